import { writeFileSync } from 'node:fs';
import { createLayers, fromJson, toCsv, toDxf, toSvg } from '@hatfield/draw';
import { toPng } from '@hatfield/draw/node';
import { toStl } from '@hatfield/draw/stl';
import { hatOutline, hatsInRect, supertile, TILE_SHAPES } from '@hatfield/tiling';
import { expect, it } from 'vitest';
import { parseLayers, parseShape } from '../src/tiling/parsers.js';
import { workspace } from './workspace.js';

const patch = supertile('H', 1);
const title = 'Hat tiling, level-1 H supertile';

it.each([
  [
    '--cut --edge 10MM --shape 0,1',
    'a.DXF',
    () =>
      toDxf(createLayers(patch, { layers: ['cuts'], shape: TILE_SHAPES.chevron }), {
        edge: '10mm',
      }),
  ],
  [
    '--layers Hats,voronoi --colour four --metatile-level 0,1',
    'a.svg',
    () =>
      toSvg(
        createLayers(patch, {
          layers: ['hats', 'voronoi', 'metatiles'],
          coloring: 'four',
          level: [0, 1],
        }),
        { title },
      ),
  ],
])('tiling %s writes what the library does', async (flags, name, expected) => {
  const { run, read } = workspace();
  expect(await run(`tiling --level 1 ${flags} --out ${name}`)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(read(name).toString()).toBe(expected());
});

it('reads a patch that Notepad saved again, with its shape, and lets a flag overrule its edge', async () => {
  const { run, read, path } = workspace();
  await run('tiling --level 1 --shape Turtle --edge 1in --out a.json');
  writeFileSync(path('b.json'), `\ufeff${read('a.json')}`.replaceAll('\n', '\r\n'), 'utf16le');
  await run('tiling --from b.json --edge 2cm --out b.csv');
  expect(read('b.csv').toString()).toBe(toCsv(patch, { shape: TILE_SHAPES.turtle, edge: '2cm' }));
});

const plane = hatsInRect({ x: -30, y: -30, width: 60, height: 60 });
it.each([
  ['--circle -2,0,15', plane, ([x, y]) => Math.hypot(x + 2, y) < 15],
  ['--level 1 --circle -2,0,15', patch, ([x, y]) => Math.hypot(x + 2, y) < 15],
  ['--rect -9.1,-9.1,30,20', plane, ([x, y]) => Math.min(x, y) > -9.1 && x < 20.9 && y < 10.9],
  [
    '--polygon -9.1,-9.1,29.1,-9.1,-9.1,29.1',
    plane,
    ([x, y]) => Math.min(x, y) > -9.1 && x + y < 20,
  ],
])('tiling %s --inside keeps the hats whose corners are inside', async (flags, hats, isInside) => {
  const { run, read } = workspace();
  await run(`tiling ${flags} --inside --out a.json`);
  const expected = [...hats].filter((hat) => hatOutline(hat).every(isInside));
  expect(new Set(fromJson(read('a.json')))).toEqual(new Set(expected));
});

it.each([
  ['--edge 10', /--edge.*10mm/],
  ['--cut --out a.csv', /--cut is for \.svg, \.dxf and \.png/],
  ['--out a.stl', /needs --edge/],
  ['--edge 5mm --height 3 --out a.stl', /--height.*unit/],
  ['--height 3mm', /--height is for \.stl/],
  ['--width 300 --out a.dxf', /--width is for \.svg and \.png/],
  ['--width 300 --edge 5mm', /--width is in pixels/],
  ['--level 0 --width 30000 --out a.png', /pixels.*smaller width/],
  ['--inside', /--inside needs/],
  ['--from missing.json', /cannot read missing\.json: no such file/],
  ['--circle 0,0,1 --inside', /no hat/],
])('tiling %s fails in one line', async (flags, message) => {
  const { run, list } = workspace();
  const { status, stderr } = await run(`tiling ${flags}`);
  expect([status, list()]).toEqual([1, []]);
  expect(stderr).toMatch(/^hatfield: .+\n$/);
  expect(stderr).toMatch(message);
});

it('writes the STL and the PNG of the library', async () => {
  const { run, read } = workspace();
  await run('tiling --level 1 --edge 1cm --height 2,5mm --out a.stl');
  await run('tiling --level 1 --layers hats,numbers --width 300px --out a.png');
  const solids = toStl(createLayers(patch), { edge: '10mm', height: '2.5mm' });
  const picture = await toPng(createLayers(patch, { layers: ['hats', 'numbers'] }), { width: 300 });
  expect([read('a.stl').equals(solids), read('a.png').equals(picture)]).toEqual([true, true]);
});

it('reads values as people type them', () => {
  expect(parseShape(' 1, 2')).toEqual({ a: 1, b: 2 });
  expect(() => parseShape('spectre')).toThrow(/turtle.*a,b/);
  expect(parseLayers('Kites, numbers', ['hats'])).toEqual(['hats', 'kites', 'numbers']);
  expect(parseLayers('hats, kites,')).toEqual(['hats', 'kites']);
  expect(() => parseLayers(',')).toThrow(/one of hats/);
});

it.each([
  ['tiling --rect 0,0,3e8,1e-3 --cut', /cuts layer takes at most 8,388,608 .* at least/],
  ['tiling --level 9 --layers voronoi', /voronoi layer takes at most 20,000,000 .* at least/],
  ['lookup --rect 0,0,3e8,1e-3', /too far apart/],
])('%s is refused before the hats are made', async (line, message) => {
  const { run, list } = workspace();
  expect(await run(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(list()).toEqual([]);
});

it('takes a small region out of a supertile or a circle that no patch could hold', async () => {
  const { run, read } = workspace();
  const triangle = '--polygon 0,0,10,0,0,10';
  const rowsOf = async (flags) => {
    expect(await run(`tiling ${flags} ${triangle} --out a.csv`)).toMatchObject({ status: 0 });
    return read('a.csv').toString().split('\n').sort();
  };
  expect(await rowsOf('--circle 0,0,1e9')).toEqual(await rowsOf('--circle 0,0,50'));
  expect(await rowsOf('--level 20')).toEqual(await rowsOf('--level 4'));
});
