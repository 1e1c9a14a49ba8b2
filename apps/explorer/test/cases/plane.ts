import { hatAt, hatId, hatOutline } from '@hatfield/tiling';
import { expect, test } from 'vitest';
import { goTo, PHONE } from '../explorer-page.js';
import { linkOf, middleOf, nextFrame, shapeCount, textOf, tilesUnder } from './probes.js';

async function holesAround(page) {
  const { x, y } = await middleOf(page);
  const pixels = Array.from({ length: 49 }, (_, index) => ({
    x: x + 151.3 * ((index % 7) - 3),
    y: y + 122.7 * (Math.floor(index / 7) - 3),
  }));
  return (await tilesUnder(page, pixels)).filter((box) => !box).length;
}

export function planeCases(open) {
  test('draws a hat at 10¹⁰ to within a pixel, and names it', async () => {
    const page = await open('#view=plane&zoom=60');
    await page.getByLabel('Centre x').fill('1e10');
    await page.getByLabel('Centre y').fill('-10,000,000,000');
    await page.keyboard.press('Enter');
    await nextFrame(page);
    const hat = hatAt(1e10, -1e10);
    const xs = hatOutline(hat).map(([x]) => 60 * (x - 1e10));
    const ys = hatOutline(hat).map(([, y]) => -60 * (y + 1e10));
    const exact = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    const [box] = await tilesUnder(page, [await middleOf(page)]);
    for (const side of exact.keys()) expect(Math.abs(box[side] - exact[side])).toBeLessThan(1);
    await page.locator('.picture').press('Enter');
    expect((await linkOf(page)).hat).toBe(hatId(hat));
  });

  test('fills the view with under 10,000 shapes at any zoom, in any shape', async () => {
    const page = await open('#view=plane');
    for (const place of [
      'zoom=2.7',
      'zoom=2',
      'zoom=12&layers=hats,numbers',
      'zoom=1e-8',
      'x=-6e10&y=5e10&shape=comet',
      'tile=spectre&x=-6e10&y=5e10&zoom=5&curve=bump&depth=0.5',
      'tile=spectre&zoom=2&layers=spectres,supertiles',
      'tile=spectre&x=6e10&zoom=0.01',
      'tile=spectre&zoom=1e-8',
    ]) {
      await goTo(page, `view=plane&${place}`);
      await page.waitForSelector(
        `.tile-switch [value=${place.includes('spectre') ? 'spectre' : 'hat'}]:checked`,
      );
      await nextFrame(page);
      expect(await shapeCount(page), place).toBeLessThan(10_000);
      expect(await holesAround(page), place).toBe(0);
    }
  });

  test('pans by mouse and keyboard in one step of the history, and zooms by wheel', async () => {
    const page = await open('#view=plane&zoom=20');
    const { x, y } = await middleOf(page);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 300, y + 200, { steps: 5 });
    await page.mouse.up();
    await page.keyboard.press('ArrowUp');
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => linkOf(page)).toEqual({ view: 'plane', x: '15', y: '12', zoom: '10' });
    await expect.poll(() => holesAround(page)).toBe(0);
    await page.goBack();
    expect(await linkOf(page)).toEqual({ view: 'plane', zoom: '20' });
    await expect.poll(() => page.getByLabel('Centre x').inputValue()).toBe('0');
  });

  test('follows a pinch and a tap', async () => {
    const page = await open('#view=plane', PHONE);
    const { x, y } = await middleOf(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...offsets) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
      });
    await touch('touchStart', -40, 40);
    await touch('touchMove', -80, 80);
    await touch('touchEnd');
    await expect.poll(() => linkOf(page)).toEqual({ view: 'plane', zoom: '24' });
    await page.touchscreen.tap(x + 24, y - 72);
    await expect.poll(async () => (await linkOf(page)).hat).toBe(hatId(hatAt(1, 3)));
  });

  test('stops at ±2³⁶ and says so', async () => {
    const page = await open(`#view=plane&x=${2 ** 36}&y=${-(2 ** 36)}&layers=hats,delaunay,cuts`);
    expect(await textOf(page, '.caption')).toContain('end here');
    await page.locator('.picture').press('ArrowRight');
    expect((await linkOf(page)).x).toBe(`${2 ** 36}`);
    await page.getByLabel('Centre x').fill('1e12');
    await page.keyboard.press('Enter');
    expect(await textOf(page, '.problem:not(:empty)')).toContain('to 68719476736, got “1e12”');
  });
}
