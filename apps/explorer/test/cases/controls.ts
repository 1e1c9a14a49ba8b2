import { expect, test } from 'vitest';
import { DESKTOP, download, goTo, PHONE } from '../explorer-page.js';
import { linkOf, middleOf, press, settled, textOf, type } from './probes.js';

/** In the page: works each control once, undoes that, and names those that left the stage as it was. */
async function idleControls() {
  const stage = document.querySelector('.stage');
  const frame = async () => {
    do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    while (stage.ariaBusy);
  };
  await frame();
  const idle = [];
  for (const input of document.querySelectorAll('.panel section :is(input, select, .stop)')) {
    const isOn = input.matches('[type=radio]:checked, [aria-pressed=true]');
    if (isOn || input.type === 'text' || !input.checkVisibility()) continue;
    const stateOf = () => `${input.value} ${input.checked} ${input.ariaPressed}`;
    const [before, hash, state] = [stage.innerHTML, location.hash, stateOf()];
    if (input.type === 'range') input.value = input.value === input.max ? input.min : input.max;
    if (input.type === 'select-one') input.selectedIndex = input.selectedIndex === 1 ? 2 : 1;
    if (input.type === 'range') input.dispatchEvent(new Event('input'));
    else if (input.type === 'select-one') input.dispatchEvent(new Event('change'));
    else input.click();
    await frame();
    if (stage.innerHTML === before) idle.push((input.labels[0] ?? input).textContent);
    location.hash = hash;
    while (stateOf() !== state) await frame();
    await frame();
  }
  return idle;
}

export function controlCases(open) {
  test.each([
    'level=0&shape=turtle',
    'level=1&splits=1',
    'tile=spectre&level=1&splits=1',
    'view=plane&zoom=100',
    'view=make&tile=spectre&from=circle&diameter=50mm&clip=1',
  ])('each control changes the picture or says why not: %s', async (link) => {
    const page = await open(`#${link}`);
    expect(await page.evaluate(idleControls)).toEqual([]);
  });

  test('where clusters stand in, the caption says how to see a setting, and Make still works', async () => {
    const page = await open('#view=plane&zoom=1&tile=spectre&curve=wave');
    expect(await textOf(page, '.caption')).toContain('Zoom in to see your curves.');
    await goTo(page, 'kind=T&level=6&shape=turtle&coloring=four');
    expect(await textOf(page, '.caption')).toContain('level 5 to see your shape and colouring.');
    expect(await textOf(page, '.panel')).toContain('Make opens it at level 4');
    await press(page, 'Cut, tile or print…');
    await page.waitForSelector('[data-view=make] .hat');
    expect(await textOf(page, '.caption')).toContain('1156 pieces');
  });

  test('a refused value gives its cause and no file, and mending it moves nothing', async () => {
    const page = await open('#view=make&from=supertile&kerf=0.1mm');
    await settled(page);
    const save = page.getByRole('button', { name: 'Download SVG' });
    const place = () => save.evaluate((node) => node.offsetTop);
    const before = await place();
    for (const [label, refused, cause, mended] of [
      ['Palette', 'teal, blurple', '"blurple"', 'teal'],
      ['Kerf', '0.2', 'it has no unit', '0,2 mm'],
    ]) {
      await type(page, label, refused);
      expect(await textOf(page, '.problem:not(:empty)')).toContain(cause);
      await save.click();
      expect(await textOf(page, '.message')).toContain(`mend ${label} first`);
      expect(await place()).toBe(before);
      await page.getByRole('textbox', { name: label }).fill(mended);
      expect((await download(page, 'SVG')).name).toBe('hats-H1.svg');
    }
    expect(await linkOf(page)).toMatchObject({ kerf: '0,2 mm', palette: 'teal' });
  });

  test('reads numbers as people type them', async () => {
    const page = await open('#view=plane&zoom=100');
    for (const [text, x] of [
      ['10 000 000 000', '10000000000'],
      ['−1 234,5', '-1234.5'],
      ['1,5', '1.5'],
      ['1,500', '1500'],
    ]) {
      await type(page, 'Centre x', text);
      expect((await linkOf(page)).x).toBe(x);
    }
    await type(page, 'Centre x', 'far');
    expect(await textOf(page, '.problem:not(:empty)')).toBe(
      'Centre x must be a number, got “far”.',
    );
  });

  test('Back undoes only the last drag of a slider, or the last pick of a tile', async () => {
    const page = await open('#level=1');
    const { x, y } = await middleOf(page);
    const morph = (left) => page.getByLabel('Morph').click({ position: { x: left, y: 10 } });
    for (const act of [morph, (right) => page.mouse.click(x + right - 100, y)]) {
      await act(60);
      const first = await linkOf(page);
      await act(200);
      await expect.poll(() => linkOf(page)).not.toEqual(first);
      await page.goBack();
      expect(await linkOf(page)).toEqual(first);
    }
  });

  test('a worker that fails is tried again, by itself and on request', async () => {
    const page = await open('#level=0', DESKTOP);
    await page.evaluate(() => {
      let failures = 3;
      window.Worker = class extends Worker {
        postMessage(request) {
          if (failures-- > 0) this.dispatchEvent(new Event('error'));
          else super.postMessage(request);
        }
      };
    });
    await goTo(page, 'view=make&from=supertile');
    await press(page, 'Try again');
    await page.waitForSelector('.hat');
  });

  test('on a phone, each target is 44 pixels, and the tile’s card covers nothing', async () => {
    const page = await open('#level=1&hat=h4_4', PHONE);
    const [stage, card, panel] = await Promise.all(
      ['.stage', '.inspector', '.panel'].map((part) => page.locator(part).boundingBox()),
    );
    expect(card.y).toBeGreaterThanOrEqual(stage.y + stage.height);
    expect(card.y + card.height).toBeLessThanOrEqual(panel.y);
    for (const view of ['iterations', 'plane', 'make']) {
      if (view !== 'iterations') await goTo(page, `view=${view}`);
      await page.waitForSelector(`[data-view=${view}] section`);
      const small = await page.locator('a, button, input, select, summary').evaluateAll((nodes) =>
        nodes
          .filter((node) => {
            const { width, height } = (node.closest('label') ?? node).getBoundingClientRect();
            return node.checkVisibility() && Math.min(width, height) < 44;
          })
          .map((node) => node.outerHTML),
      );
      expect(small).toEqual([]);
    }
  });
}
