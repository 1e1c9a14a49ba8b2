import { createLayers, toDxf, toJson, toSvg } from '@hatfield/draw';
import {
  spectreAt,
  spectreId,
  spectreNeighbors,
  spectreOutline,
  spectreSupertile,
} from '@hatfield/tiling';
import { expect, test } from 'vitest';
import { download, goTo } from '../explorer-page.js';
import {
  fillsOf,
  hatCount,
  linkOf,
  middleOf,
  nextFrame,
  press,
  shapeCount,
  textOf,
} from './probes.js';

const spectreCount = (page) => page.locator('.spectre').count();

export function spectreCases(open) {
  test('the switch keeps what fits both tiles, shows only their controls, and is one step back', async () => {
    const hats = 'kind=P&level=3&border=1&layers=hats,kites,metatiles&coloring=four&shape=40';
    const page = await open(`#${hats}`);
    const controls = () =>
      Promise.all(
        ['Morph', 'Shared border', 'Kites', 'Bump'].map((name) => page.getByLabel(name).count()),
      );
    expect(await controls()).toEqual([1, 1, 1, 0]);
    await page.getByRole('radio', { name: 'Hats' }).press('ArrowRight');
    await expect.poll(() => spectreCount(page)).toBe(559);
    expect(await linkOf(page)).toEqual({
      tile: 'spectre',
      level: '3',
      layers: 'spectres,supertiles',
      coloring: 'four',
    });
    expect(await controls()).toEqual([0, 0, 0, 1]);
    expect(await page.evaluate(() => document.activeElement.value)).toBe('spectre');
    await page.goBack();
    await expect.poll(() => hatCount(page)).toBe(1682);
    expect(await page.evaluate(() => location.hash)).toBe(`#${hats}`);
  });

  test('refuses the hats’ keys by name, and too deep a curve', async () => {
    const page = await open('#tile=spectre&kind=gamma&shape=turtle&depth=2');
    expect(await spectreCount(page)).toBe(62);
    expect(await textOf(page, '.message')).toMatch(/shape fits only hats.*depth must be/);
  });

  test('curves the edges to both ends of the slider, and saves what the library makes', async () => {
    const page = await open('#tile=spectre&level=1&layers=spectres,cuts&edge=10mm');
    const path = () => page.locator('.spectre').first().getAttribute('d');
    const paths = new Set([await path()]);
    for (const curve of ['Bump', 'Wave']) {
      await page.getByLabel(curve).check();
      for (const end of ['Home', 'End']) {
        await page.getByLabel('Depth').press(end);
        expect((await path()).match(/C/g)).toHaveLength(14);
        paths.add(await path());
      }
    }
    expect(paths.size).toBe(5);
    const spectres = spectreSupertile('Delta', 1);
    const [form, edge] = [{ curve: 'wave', depth: 0.5 }, '10mm'];
    const layers = createLayers(spectres, { layers: ['spectres', 'cuts'], ...form });
    const saved = async (label) => String((await download(page, label)).bytes);
    expect(await saved('SVG')).toBe(toSvg(layers, { edge, title: 'spectres-Delta1' }));
    expect(await saved('DXF')).toBe(toDxf(layers, { edge }));
    expect(await saved('JSON')).toBe(toJson(spectres, { edge, ...form }));
  });

  test('plays the splits down to the spectres, and lets supertiles stand in for too many', async () => {
    const page = await open('#tile=spectre&level=1&curve=bump', { reducedMotion: 'no-preference' });
    await page.clock.install();
    await press(page, 'Watch it split');
    const stages = new Set();
    while (await page.locator('.playing').count()) {
      stages.add(await textOf(page, '.caption p'));
      await page.clock.fastForward(500);
    }
    expect([...stages]).toEqual([
      '1 supertile of level 1',
      '8 supertiles of level 0',
      '9 spectres',
    ]);
    await page.clock.resume();
    await goTo(page, 'tile=spectre&level=12');
    expect(await textOf(page, '.caption')).toContain('3,905 supertiles of level 8');
    expect(await shapeCount(page)).toBeLessThan(10_000);
  });

  test('at 10¹⁰, names the spectre whose bump is under the pointer', async () => {
    const spectre = spectreAt(1e10, -1e10);
    // Edge 1 bulges outwards, so a point just past its middle is still this spectre's.
    const [, from, to] = spectreOutline(spectre);
    const x = (from[0] + to[0]) / 2 + 0.1 * (to[1] - from[1]);
    const y = (from[1] + to[1]) / 2 - 0.1 * (to[0] - from[0]);
    expect(spectreAt(x, y)).not.toEqual(spectre);
    const page = await open(`#view=plane&tile=spectre&x=${x}&y=${y}&zoom=100&curve=bump`);
    const middle = await middleOf(page);
    await page.mouse.click(middle.x, middle.y);
    expect((await linkOf(page)).spectre).toBe(spectreId(spectre));
    await nextFrame(page);
    expect(await page.locator('.neighbor').allTextContents()).toEqual(
      spectreNeighbors(spectre).map(spectreId),
    );
  });

  test('paints either tile from a palette, and says when it is too short', async () => {
    const page = await open();
    await page.getByLabel('Palette').fill('teal, e9c46a');
    await page.keyboard.press('Enter');
    expect(await fillsOf(page, '.hat')).toEqual(['#e9c46a', 'teal']);
    expect(['#e9c46a', 'teal']).toEqual(
      expect.arrayContaining(await fillsOf(page, '.segments .icon')),
    );
    expect(await textOf(page, '.panel')).not.toContain('mirrored hats dark');
    await page.getByRole('radio', { name: 'Spectres' }).click();
    await expect.poll(() => fillsOf(page, '.spectre')).toEqual(['#e9c46a', 'teal']);
    await page.getByLabel('Colouring').selectOption('four');
    expect(await fillsOf(page, '.spectre')).toHaveLength(4);
    expect(await textOf(page, '.caption')).toContain('must be four colours');
    await page.getByLabel('Colouring').selectOption('none');
    expect(await fillsOf(page, '.spectre')).toEqual(['none']);
  });
}
