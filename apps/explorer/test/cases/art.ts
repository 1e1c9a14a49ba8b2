import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { download, goTo } from '../explorer-page.js';
import {
  differenceFromScreen,
  fillsOf,
  hatCount,
  linkOf,
  press,
  reportOf,
  textOf,
  type,
} from './probes.js';

/** Drops a file on the picture. */
async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('.picture', 'drop', { dataTransfer });
}

const DRAWING =
  '<script>document.title = "ran"</script><rect width="70" height="150" fill="navy"/>' +
  '<circle cx="110" cy="50" r="20" fill="crimson" onclick="alert(1)"/></svg>';

const WASHER =
  '<svg xmlns="http://www.w3.org/2000/svg" width="100cm" height="100cm" viewBox="0 0 100 100">' +
  '<rect x="5" y="5" width="90" height="60" rx="10"/><circle cx="50" cy="35" r="20"/></svg>';

export function artCases(open) {
  test('a motif drawn on the template is on every tile and in the file, but in no link', async () => {
    const page = await open('#level=1&marks=0&shape=turtle&zoom=1.5');
    const template = String((await download(page, 'Motif template')).bytes);
    await drop(page, 'bird.svg', template.replace('</svg>', DRAWING));
    await page.waitForSelector('use', { state: 'attached' });
    expect(await page.locator('use').count()).toBe(25);
    const { bytes } = await download(page, 'SVG');
    expect(await differenceFromScreen(page, 'image/svg+xml', bytes)).toBeLessThan(0.005);
    expect(bytes + (await page.locator('.tile-svg').innerHTML())).not.toMatch(/script|onclick/);

    await page.context().grantPermissions(['clipboard-write']);
    await press(page, 'Copy link');
    expect(await textOf(page, '.message')).toContain('cannot hold “bird.svg”');
    await page.getByRole('link', { name: 'Make' }).click();
    await page.waitForSelector('[data-view=make] use', { state: 'attached' });
    expect(await page.locator('use').count()).toBe(await hatCount(page));
    await page.reload();
    expect(await textOf(page, '.message')).toContain('“bird.svg”, which a link cannot hold');
  });

  test('a photograph becomes a mosaic in Make, without its clear part, and a palette is counted', async () => {
    const png = new PNG({ width: 40, height: 10 });
    for (let pixel = 0; pixel < 400; pixel++)
      png.data.set(
        [
          [250, 0, 0, 255],
          [0, 0, 250, 255],
          [0, 0, 250, 255],
          [0, 0, 0, 0],
        ][Math.floor((pixel % 40) / 10)],
        4 * pixel,
      );
    const page = await open('#level=0');
    await drop(page, 'flag.png', PNG.sync.write(png));
    await page.waitForSelector('[data-view=make] .hat');
    expect(await linkOf(page)).toMatchObject({ picture: 'flag.png', sheet: '1200x300mm' });
    expect(Number.parseFloat(await reportOf(page)) / 900).toBeCloseTo(1, 1);
    expect(await fillsOf(page, '.hat')).toEqual(expect.arrayContaining(['#0000fa', '#fa0000']));
    await type(page, 'Short edge', '10mm');
    await type(page, 'Palette', 'blue, red, green');
    await reportOf(page);
    expect(await fillsOf(page, '.hat')).toEqual(['blue', 'red']);
    expect(await textOf(page, '.facts')).toMatch(/^Plain, blue\s+\d+\s+Plain, red/);
  });

  test('an outline is filled at its real size, and a bad file loses nothing', async () => {
    const page = await open('#view=make&edge=2cm');
    await drop(page, 'washer.svg', WASHER);
    expect(await textOf(page, '.message')).toContain('with no sheet');
    expect(await reportOf(page)).toMatch(/^90 × 60 cm/);
    for (const [name, content, cause] of [
      ['empty.svg', '', 'is empty'],
      ['notes.jpg', 'hello', 'no photograph'],
    ]) {
      await drop(page, name, content);
      expect(await textOf(page, `.message:has-text("${name}")`)).toContain(cause);
    }
    expect(await linkOf(page)).toMatchObject({ from: 'outline', outline: 'washer.svg' });
  });

  test('strands take the palette, and say where they cannot', async () => {
    const page = await open('#level=1&layers=arcs&palette=red,blue');
    expect(await page.locator('[class^=layer-arcs]').count()).toBe(2);
    await press(page, 'Comet');
    expect(await textOf(page, '.caption')).toContain('edges all have a length');
    await goTo(page, 'view=plane&zoom=100&layers=arcs&palette=red,blue');
    await expect.poll(() => textOf(page, '.caption')).toContain('only in Iterations and Make');
  });
}
