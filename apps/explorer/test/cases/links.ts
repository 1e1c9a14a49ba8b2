import { expect, test } from 'vitest';
import { DESKTOP, goTo } from '../explorer-page.js';
import { hatCount, linkOf, press, reportOf, textOf } from './probes.js';

export function linkCases(open) {
  test('Back undoes each choice, a whole slider drag, and a change of view', async () => {
    const page = await open('#level=2');
    await page.getByRole('radio', { name: 'F' }).check();
    await press(page, 'Previous level');
    for (const angle of ['40', '50', '60']) await page.getByLabel('Morph').fill(angle);
    await page.getByRole('link', { name: 'Plane' }).click();
    await page.waitForSelector('.scale-bar');
    for (const [link, hats] of [
      [{ kind: 'F', level: '1', shape: 'turtle' }, 16],
      [{ kind: 'F', level: '1' }, 16],
      [{ kind: 'F' }, 112],
      [{ level: '2' }, 169],
    ]) {
      await page.goBack();
      expect(await linkOf(page)).toEqual(link);
      await expect.poll(() => hatCount(page)).toBe(hats);
    }
  });

  test('a broken link keeps what is right, says what is wrong, and stays text', async () => {
    const page = await open('#kind=p&level=99');
    expect(await hatCount(page)).toBe(96);
    expect(await textOf(page, '.message')).toContain('level must be a whole number from 0 to 12');
    const markup = '<img src=x onerror=alert(1)>';
    for (const [hash, complaint] of [
      [`kind=${markup}`, markup],
      [`${encodeURIComponent(markup)}=1`, markup],
      [`hat=${markup}&edge=${markup}`, markup],
      ['shape=spectre', 'or one of chevron, hat'],
      [`palette=${markup}`, 'palette must be a list of colours'],
      ['curve=bump', 'curve fits only spectres'],
      ['tile=ghost', 'tile must be one of hat, spectre'],
      ['view=moon', 'view must be one of'],
      ['level=%E0%A4%A&shape=constructor&__proto__=1', 'shape must be'],
      [`level=1&layers=${'hats,'.repeat(20_000)}`, 'too long'],
    ]) {
      await goTo(page, hash);
      expect(await textOf(page, '.message')).toContain(complaint);
      expect(await page.locator('#messages img, main img').count()).toBe(0);
      expect(await hatCount(page)).toBe(169);
    }
    await goTo(page, 'level=1&shape=Turtle');
    expect(await page.locator('.message').count()).toBe(0);
  });

  test('a link without a tile shows hats, and is written back as it was', async () => {
    const link =
      'kind=P&level=1&border=1&layers=hats,cuts&coloring=four&shape=70&hat=h4_4&edge=1in';
    const page = await open(`#${link}`);
    expect(await page.getByRole('radio', { name: 'Hats' }).isChecked()).toBe(true);
    expect(await page.getByRole('link', { name: 'Iterations' }).getAttribute('href')).toBe(
      `#${link}`,
    );
  });

  test('the tile, its colours, layers and shape follow from view to view', async () => {
    const page = await open('#kind=P&level=1&border=1&layers=hats,centroids&palette=red,%23abc');
    const visit = async (name) => {
      await page.getByRole('link', { name }).click();
      await page.waitForSelector(`[data-view="${name.toLowerCase()}"] .caption h2`);
      expect(await page.locator('.message').count()).toBe(0);
      return linkOf(page);
    };
    await press(page, 'Turtle');
    const look = { layers: 'hats,centroids', palette: 'red,#abc', shape: 'turtle' };
    expect(await visit('Plane')).toEqual({ view: 'plane', ...look });
    await press(page, 'Hat');
    const { shape, ...ofHats } = look;
    expect(await visit('Iterations')).toEqual({ kind: 'P', level: '1', border: '1', ...ofHats });
    expect(await visit('Make')).toEqual({ view: 'make', ...ofHats });
    await page.getByRole('radio', { name: 'Spectres' }).click();
    await page.getByLabel('Wave').check();
    const ofSpectres = { tile: 'spectre', curve: 'wave', layers: 'spectres,centroids' };
    expect(await visit('Iterations')).toEqual({ level: '1', ...ofHats, ...ofSpectres });
    await press(page, 'Cut, tile or print…');
    await page.waitForSelector('[data-view=make]');
    expect(await reportOf(page)).toContain('9 pieces');
  });

  test('served alone, its link to the manual says how to get one', async () => {
    const page = await open();
    const href = await page.getByRole('link', { name: 'Manual' }).evaluate((link) => link.href);
    await page.goto(href);
    expect(await textOf(page, 'main')).toContain('npm run docs');
  });

  test('the copied link opens the same picture', async () => {
    const page = await open();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.getByLabel('Voronoi').check();
    await page.getByLabel('Colouring').selectOption('parent');
    await page.getByLabel('Metatiles to outline').fill('1');
    await page.getByLabel('Morph').fill('70');
    await press(page, 'Copy link');
    const picture = await page.locator('.tile-svg').innerHTML();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    await open(new URL(copied).hash);
    expect(await page.locator('.tile-svg').innerHTML()).toBe(picture);
  });

  test('a button that sets a value clears the refused text in its box', async () => {
    for (const [hash, label, button, value] of [
      ['#view=make', 'Sheet', 'Puzzle', '300x200mm'],
      ['#view=plane', 'Centre x', 'Origin', '0'],
      ['#view=plane', 'Hat id', 'Origin', ''],
    ]) {
      const page = await open(hash);
      const box = page.getByRole('textbox', { name: label });
      await box.fill('nonsense');
      await box.press('Enter');
      await press(page, button);
      await expect.poll(() => box.inputValue()).toBe(value);
    }
  });

  test('the address names a view that was slow to load, though the last was used meanwhile', async () => {
    const page = await open('#level=1', DESKTOP);
    const requests = [];
    await page.route('**/*.js', (route) => requests.push(route));
    await page.getByRole('link', { name: 'Plane' }).click();
    await expect.poll(() => requests.length).toBeGreaterThan(0);
    await press(page, 'Next level');
    await page.unroute('**/*.js');
    await page.waitForSelector('.scale-bar');
    expect(await linkOf(page)).toEqual({ view: 'plane' });
  });
}
