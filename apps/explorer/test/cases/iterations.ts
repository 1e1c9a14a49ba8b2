import {
  hatFromId,
  hatId,
  hatNeighbors,
  metatileChildren,
  supertileMetatile,
} from '@hatfield/tiling';
import { expect, test } from 'vitest';
import { goTo } from '../explorer-page.js';
import { hatCount, linkOf, middleOf, press, shapeCount, textOf } from './probes.js';

export function iterationsCases(open) {
  test('shows the hats of a link at once, with its lengths and counts', async () => {
    const page = await open('#kind=H&level=2', { reducedMotion: 'no-preference' });
    expect(await hatCount(page)).toBe(169);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    expect(await textOf(page, '.panel')).toMatch(
      /50\.862.*36\.557.*45\.299.*0\.769°.*147.*22.*6\.6818/s,
    );
    await goTo(page, 'kind=P&level=3');
    expect(await hatCount(page)).toBe(658);
    expect(await page.locator('.artwork .tag').allTextContents()).toEqual([
      'α',
      'a',
      'b',
      'a',
      'b',
    ]);
    await page.getByLabel('Shared border tiles').check();
    expect(await hatCount(page)).toBe(1682);
    expect(await page.locator('.shared').count()).toBe(1682 - 658);
  });

  test('opens with the bare tiles and one hat, and offers the lengths', async () => {
    const page = await open();
    const marks = page.locator('.artwork .marks > *');
    expect([await hatCount(page), await marks.count()]).toEqual([169, 0]);
    expect(await page.getByRole('img', { name: 'One hat' }).locator('path').count()).toBe(1 + 8);
    expect(await page.locator('.lengths').isHidden()).toBe(true);
    await page.getByLabel('Outlines and lengths').check();
    await page.reload();
    await expect.poll(() => page.locator('.artwork .tag').allTextContents()).toContain('c − b');
    await page.getByLabel('Outlines and lengths').uncheck();
    expect([await linkOf(page), await marks.count()]).toEqual([{}, 0]);
  });

  test('gives each H, T and P an arrow that points down at turn 0, as in the paper', async () => {
    const page = await open('#level=2&splits=2&marks=0');
    const arrows = (await page.locator('.arrows').getAttribute('d')).split('Z').slice(0, -1);
    const metatiles = metatileChildren(supertileMetatile('H', 2))
      .flatMap((child) => metatileChildren(child))
      .filter(({ kind }) => kind !== 'F');
    expect(arrows).toHaveLength(metatiles.length);
    const unturned = arrows.map((arrow, index) => {
      const [x0, y0, x1, y1] = arrow.match(/[\d.]+/g).map(Number);
      const { turn } = metatiles[index];
      const twelfths = Math.round((6 * Math.atan2(y0 - y1, x1 - x0)) / Math.PI);
      return 30 * ((twelfths - 2 * turn + 24) % 12);
    });
    expect([...new Set(unturned)]).toEqual([270]);
  });

  test('zooms about the pointer, pans, keeps both in the link, and fits again', async () => {
    const page = await open('#marks=0');
    const boxOf = () => page.locator('.hat').first().boundingBox();
    const whole = await boxOf();
    const [x, y] = [Math.round(whole.x), Math.round(whole.y)];
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, -600);
    await expect.poll(async () => (await linkOf(page)).zoom).toBe('4');
    const zoomed = await boxOf();
    expect(zoomed.width / whole.width).toBeCloseTo(4, 0);
    expect(Math.hypot(zoomed.x - x, zoomed.y - y)).toBeLessThan(8);
    await page.mouse.down();
    await page.mouse.move(x + 100, y - 50, { steps: 3 });
    await page.mouse.up();
    await page.getByRole('link', { name: 'Iterations' }).click();
    await page.reload();
    const moved = await boxOf();
    expect(Math.hypot(moved.x - zoomed.x - 100, moved.y - zoomed.y + 50)).toBeLessThan(1);
    await press(page, 'Fit');
    expect(await linkOf(page)).toEqual({});
    expect((await boxOf()).x).toBeCloseTo(whole.x, 1);
  });

  test('colours kites by their number, where hats have kites', async () => {
    const page = await open('#level=1');
    await page.getByLabel('Colouring').selectOption({ label: 'Kite number' });
    const kites = await page
      .locator('.kite-color')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d').match(/M/g).length));
    expect(kites).toEqual(Array(8).fill(25));
    expect(await page.locator('.hat[fill="none"]').count()).toBe(25);
    await press(page, 'Turtle');
    expect(await textOf(page, '.caption')).toContain('Kite colours fit only the hat');
    expect(await page.locator('.kite-color, .hat[fill="none"]').count()).toBe(0);
  });

  test('holds under 10,000 shapes at high levels', async () => {
    const page = await open('#level=4&layers=hats,kites,numbers,centroids');
    expect(await hatCount(page)).toBe(7921);
    expect(await shapeCount(page)).toBeLessThan(10_000);
    await goTo(page, 'level=12&border=1');
    expect(await shapeCount(page)).toBeLessThan(10_000);
    expect(await textOf(page, '.caption')).toContain('stand in for');
  });

  test('draws each layer, and drops those that fit only the hat when it morphs', async () => {
    const page = await open(
      '#level=0&layers=hats,kites,metatiles,voronoi,delaunay,centroids,numbers,cuts',
    );
    const layers = page.locator('.tile-svg > g:has(path, text)');
    expect(await layers.count()).toBe(8);
    await press(page, 'Chevron');
    expect(await layers.count()).toBe(5);
    expect(await textOf(page, '.caption')).toContain(
      'kites, metatiles and numbers fit only the hat',
    );
    expect((await page.locator('.hat').first().getAttribute('d')).match(/[ML]/g)).toHaveLength(6);
  });

  test('puts a kite’s number in the middle of the kite', async () => {
    const page = await open('#level=0&layers=kites,numbers');
    const corners = (await page.locator('.kite').getAttribute('d')).split('Z')[0];
    const ys = corners.match(/(?<=,)[-\d.]+/g).map(Number);
    const baseline = await page.evaluate(
      () => document.querySelector('.number').getStartPositionOfChar(0).y,
    );
    const halfDigit = 0.27;
    expect(baseline - halfDigit).toBeCloseTo(ys.reduce((sum, y) => sum + y) / 4, 1);
  });

  test('plays the splits down to the hats', async () => {
    const page = await open('#level=1', { reducedMotion: 'no-preference' });
    await page.clock.install();
    await press(page, 'Watch it split');
    const stages = new Set();
    while (await page.locator('.playing').count()) {
      stages.add(await textOf(page, '.caption p'));
      await page.clock.fastForward(500);
    }
    expect([...stages]).toEqual(['1 metatile of level 1', '10 metatiles of level 0', '25 hats']);
    expect(await page.locator('.splitting path').count()).toBe(0);
  });

  test('describes the hat pointed at, and walks among hats by keyboard', async () => {
    const page = await open('#level=2');
    const { x, y } = await middleOf(page);
    await page.mouse.move(x, y);
    const id = await textOf(page, '.inspector code');
    const neighbors = hatNeighbors(hatFromId(id)).map(hatId);
    expect(await page.locator('.neighbor').allTextContents()).toEqual(neighbors);
    expect(await textOf(page, '.inspector')).toMatch(/.₀ › .₁ › H₂/);
    await page.mouse.click(x, y);
    expect(await linkOf(page)).toEqual({ hat: id });
    await page.keyboard.press('ArrowRight');
    expect(neighbors).toContain(await textOf(page, '.inspector code'));
    await page.keyboard.press('Escape');
    await page.keyboard.press('-');
    expect(await linkOf(page)).toEqual({ level: '1' });
    // No key picks a hat that is not shown.
    await goTo(page, 'splits=1');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    expect(await linkOf(page)).toEqual({ splits: '1' });
  });
}
