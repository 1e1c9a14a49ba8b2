import { parseRegion, toDxf, toSvg } from '@hatfield/draw';
import { describeReport, layOut, piecesCsv } from '@hatfield/draw/fabricate';
import { TILE_SHAPES } from '@hatfield/tiling';
import { strFromU8, unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { download, goTo } from '../explorer-page.js';
import { hatCount, linkOf, press, reportOf, settled, textOf, type } from './probes.js';

/** The volume and the top of a binary STL's solids. */
function measureStl(bytes) {
  const count = bytes.readUInt32LE(80);
  expect(bytes.length).toBe(84 + 50 * count);
  let [volume, top] = [0, 0];
  for (let facet = 0; facet < count; facet++) {
    const [ax, ay, az, bx, by, bz, cx, cy, cz] = Array.from({ length: 9 }, (_, index) =>
      bytes.readFloatLE(96 + 50 * facet + 4 * index),
    );
    volume += (((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * (az + bz + cz)) / 6;
    top = Math.max(top, az);
  }
  return { volume, top };
}

export function makeCases(open) {
  test('a puzzle of curved spectres fills its frame, in all four files', async () => {
    const page = await open('#view=make&tile=spectre&curve=bump&height=4mm');
    await press(page, 'Puzzle');
    const layout = layOut({
      ...{ tile: 'spectre', curve: 'bump', layers: ['cuts'], clip: true },
      ...{ sheet: '300x200mm', margin: '12mm', edge: '9mm' },
    });
    expect(await reportOf(page)).toBe(describeReport(layout.report()));
    expect(await reportOf(page)).toMatch(/^276 × 176 mm, \d+ pieces \(0 mirrored.* m of cuts$/);
    expect(await page.locator('.tile-svg .cut').getAttribute('d')).toContain('C');

    const svg = await download(page, 'SVG');
    expect(svg.name).toBe('spectres-300x200mm.svg');
    expect(String(svg.bytes)).toContain('width="300mm" height="200mm"');
    const title = 'spectres-300x200mm';
    expect(String(svg.bytes)).toBe(toSvg(layout.layers, { ...layout, title }));
    expect(String((await download(page, 'DXF')).bytes)).toBe(toDxf(layout.layers, layout));

    const { volume, top } = measureStl((await download(page, 'STL')).bytes);
    expect(top).toBe(4);
    expect(volume / (276 * 176 * 4)).toBeCloseTo(1, 3);

    const png = PNG.sync.read((await download(page, 'PNG')).bytes);
    expect([png.width, png.height]).toEqual([2400, 1600]);
    const inkedRow = Math.floor(png.data.findIndex(Boolean) / 4 / png.width);
    expect(Math.abs(inkedRow - 12 * 8)).toBeLessThanOrEqual(2);
  });

  test('keeps typed lengths in the link, and shows the pieces that it saves', async () => {
    const page = await open('#view=make&shape=turtle');
    await press(page, 'Letter');
    const typed = { 'Short edge': '0.25 in', Margin: '0.5"', Gap: '1mm', Kerf: '0.2mm' };
    for (const [label, text] of Object.entries(typed)) await type(page, label, text);
    const lengths = { sheet: 'Letter', edge: '0.25 in', margin: '0.5"', gap: '1mm', kerf: '0.2mm' };
    expect(await linkOf(page)).toEqual({ view: 'make', shape: 'turtle', ...lengths });
    await page.reload();
    const layout = layOut({ ...lengths, shape: TILE_SHAPES.turtle });
    expect(await reportOf(page)).toBe(describeReport(layout.report()));
    expect(await hatCount(page)).toBe(layout.report().pieces);
    const svg = String((await download(page, 'SVG')).bytes);
    expect(svg).toContain('width="8.5in" height="11in"');
    expect(svg).toBe(toSvg(layout.layers, { ...layout, title: 'hats-Letter' }));
  });

  test('prints one metatile without a sheet, and leaves the kerf out of its solids', async () => {
    const page = await open(
      '#view=make&from=supertile&sheet=&edge=1cm&kerf=0.5mm&layers=hats,kites',
    );
    expect(await reportOf(page)).toContain('25 pieces (3 mirrored)');
    const { name, bytes } = await download(page, 'STL');
    expect(name).toBe('hats-H1.stl');
    expect(measureStl(bytes).volume / (25 * 800 * Math.sqrt(3) * 3)).toBeCloseTo(1, 3);
    await type(page, 'Kerf', '');
    await press(page, 'A4');
    await settled(page);
    expect(await textOf(page, '.caption')).toMatch(/needs a sheet of .* left out/);
  });

  test('a kerf that narrows the puzzle says so, and its offer gives every piece and the frame', async () => {
    const page = await open('#view=make&sheet=A4&margin=12mm&edge=12mm&clip=1&cut=1&labels=1');
    const whole = (await reportOf(page)).split(' (')[0];
    await type(page, 'Kerf', '0.2mm');
    await press(page, 'Keep it whole, with its frame');
    expect(await reportOf(page)).toContain(whole);
    const layout = layOut({
      ...{ sheet: 'A4', margin: '12mm', edge: '12mm', kerf: '0.2mm', layers: ['cuts'] },
      ...{ clip: true, labels: true, split: true },
    });
    const drawings = { plan: layout.plan(), 'frame-1': layout.frames()[0] };
    for (const [index, sheet] of layout.sheets().entries()) drawings[`sheet-${index + 1}`] = sheet;
    const files = unzipSync((await download(page, 'SVG')).bytes);
    expect(Object.keys(files)).toHaveLength(Object.keys(drawings).length);
    for (const [name, drawing] of Object.entries(drawings))
      expect(strFromU8(files[`${name}.svg`])).toBe(
        toSvg(drawing.layers, { ...drawing, title: 'hats-A4' }),
      );
    expect(await hatCount(page)).toBe(layout.report().pieces);
    await press(page, 'Previous sheet');
    expect(await textOf(page, '.toolbar output')).toBe('Frame 1');
    expect([await hatCount(page), await page.locator('.cut').count()]).toEqual([0, 1]);
  });

  test('a room comes with its numbered list and the tiles to buy, and a circle has its size', async () => {
    const corners = '0,0 1.8,0 1.8,0.9 0,1.5m';
    const page = await open('#view=make&sheet=&edge=100mm&clip=1&join=0&labels=1&avoid=1');
    await page.getByLabel('Lay out').selectOption('A polygon');
    await type(page, 'Corners', corners);
    const regions = [parseRegion('polygon', corners, '100mm')];
    const layout = layOut({ regions, edge: '100mm', clip: true, avoidSlivers: true });
    expect(await reportOf(page)).toMatch(/^1800 × 1500 mm/);
    const inks = await page
      .locator('.layer-labels')
      .evaluateAll((groups) => groups.map((group) => group.getAttribute('stroke')));
    expect(new Set(inks).size, 'numbers are light on dark tiles').toBe(2);
    expect(String((await download(page, 'List of pieces')).bytes)).toBe(piecesCsv(layout));
    const tiles = new Set(layout.pieces().map(({ id }) => id)).size;
    expect(await page.locator('.facts dd').last().innerText()).toBe(String(tiles));
    const model = strFromU8(unzipSync((await download(page, '3MF')).bytes)['3D/3dmodel.model']);
    expect(model.match(/<mesh>/g)).toHaveLength(await hatCount(page));
    expect(await textOf(page, '.message')).toContain('one slab');
    await goTo(page, 'view=make&from=circle&diameter=15cm&clip=1');
    expect(await reportOf(page)).toMatch(/^150 × 150 mm/);
  });

  test('says why nothing can be made, and recovers', async () => {
    const page = await open('#view=make');
    for (const [link, reason] of [
      ['sheet=30x30mm', 'The sheet is too small'],
      ['gap=30mm', 'swallows a hat'],
      ['edge=0.01mm', 'lays out up to 9,000'],
      ['sheet=', 'Give a sheet'],
    ]) {
      await goTo(page, `view=make&${link}`);
      await settled(page);
      expect(await textOf(page, '.stage-problem')).toContain(reason);
      expect(await hatCount(page)).toBe(0);
    }
    await press(page, 'Download DXF');
    expect(await textOf(page, '.message')).toContain('could not be made: give a sheet');
    await type(page, 'Sheet', '300x200');
    expect(await textOf(page, '.problem:not(:empty)')).toContain('such as 300x200mm');
    await type(page, 'Sheet', 'a4');
    expect(await reportOf(page)).toContain('pieces');
    expect(await page.locator('.stage-problem').isHidden()).toBe(true);
  });
}
