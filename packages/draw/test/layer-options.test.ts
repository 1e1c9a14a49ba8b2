import { spectreSupertile, supertile, TILE_SHAPES } from '@hatfield/tiling';
import { afterEach, expect, it, vi } from 'vitest';
import * as draw from '../src/index.js';
import { stlChunks } from '../src/solids/stl.js';
import { DRAWING_FORMATS } from '../src/tiles/formats.js';
import { layOut } from '../src/tiles/layout/index.js';

const { createLayers, toSvg } = draw;
const hats = supertile('H', 1);
const spectres = spectreSupertile('Delta', 1);
const lines = { stroke: 'teal', strokeWidth: 0.5 };
const warnings = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warnings.mockClear());

it('styles the lowest layer of a drawing, or its cuts', () => {
  expect(createLayers(hats, { ...lines, layers: ['kites', 'hats'] })).toMatchObject([
    lines,
    { strokeWidth: 0.025 },
  ]);
  expect(createLayers(spectres, { ...lines, layers: ['voronoi'] })).toMatchObject([lines]);
  expect(createLayers(hats, { ...lines, layers: ['hats', 'cuts'] })[1]).toMatchObject(lines);
  expect(layOut({ ...lines, tiles: hats }).layers).toMatchObject([lines]);
});

it.each([
  [draw.hatLayer, hats],
  [draw.spectreLayer, spectres],
])('colours one layer as a drawing is coloured: %#', (makeLayer, tiles) => {
  const own = (tile) => (tile.turn % 2 ? 'red' : 'blue');
  const choices = [{}, { coloring: 'four' }, { coloring: 'parent', level: 1 }, { fill: own }];
  const pictures = choices.map((options) => toSvg([makeLayer(tiles, options)]));
  expect(choices.map((options) => toSvg(createLayers(tiles, options)))).toEqual(pictures);
  expect(toSvg([makeLayer(tiles, { coloring: own })])).toBe(pictures[3]);
  expect(new Set(pictures).size).toBe(choices.length);
  expect(warnings).not.toHaveBeenCalled();
});

it.each([
  [/shape has no effect/, () => draw.kiteLayer(hats, { shape: TILE_SHAPES.turtle })],
  [/palette has no effect/, () => draw.voronoiLayer(hats, { palette: 'red' })],
  [/stroke has no effect/, () => draw.kiteNumberLayer(hats, { stroke: 'red' })],
  [/layers has no effect/, () => draw.hatLayer(hats, { layers: ['kites'] })],
  [/fill is left out, because palette/, () => createLayers(hats, { fill: String, palette: 'red' })],
  [/coloring .* beside fill/, () => draw.hatLayer(hats, { fill: String, coloring: 'four' })],
  [/coloring has no effect on an exporter/, () => toSvg(createLayers(hats), { coloring: 'four' })],
  [/coloring has no effect/, () => draw.toCsv(hats, { coloring: 'four' })],
  [/stroke has .* exporter/, () => draw.toDxf(createLayers(hats, lines), { stroke: 'red' })],
  [/palette has .* exporter/, () => stlChunks(createLayers(hats), { edge: '1cm', palette: 'red' })],
])('warns once that %s', (message, call) => {
  call();
  call();
  expect(warnings.mock.calls).toEqual([[expect.stringMatching(message)]]);
});

it('lets one object serve the layers and their exporter', () => {
  const options = { ...lines, title: 'Shared' };
  const { hatLayer, kiteLayer, metatileLayer, cutLayer, voronoiLayer, arcLayers } = draw;
  for (const make of [hatLayer, kiteLayer, metatileLayer, cutLayer, voronoiLayer, arcLayers])
    toSvg([make(hats, options)].flat(), options);
  const cutting = () => ({ ...options, layers: ['hats', 'cuts'], level: [0, 1] });
  toSvg(createLayers(hats, cutting()), cutting());
  const layout = layOut({ ...cutting(), tiles: hats, edge: '1cm', gap: '1mm' });
  toSvg(layout.layers, layout);
  draw.toJson(layout.patch, layout);
  toSvg(layout.layers, cutting());
  expect(warnings).not.toHaveBeenCalled();
});

it('fills the tiles of a DXF for either name of a colouring', async () => {
  const write = async (options) => {
    const drawing = { patch: hats, layers: createLayers(hats, options) };
    return [...(await DRAWING_FORMATS.dxf.write(drawing, options))].join('');
  };
  expect(await write({ fill: () => 'red' })).toBe(await write({ coloring: () => 'red' }));
});

const drawers = {
  hatLayer: (options) => toSvg([draw.hatLayer(hats, options)]),
  spectreLayer: (options) => toSvg([draw.spectreLayer(spectres, options)]),
  createLayers: (options) => toSvg(createLayers(hats, options)),
  layOut: (options) => toSvg(layOut({ tiles: hats, ...options }).layers),
  toSvg: (options) => toSvg(createLayers(hats), options),
};

it.each([
  ['hatLayer', 'coloring', 'rainbow'],
  ['hatLayer', 'coloring', 'none', { palette: 'red' }],
  ['hatLayer', 'coloring', 'four', { palette: 'red' }],
  ['hatLayer', 'coloring', (hat) => hat.turn],
  ['spectreLayer', 'coloring', 'parent', { level: 99 }],
  ['createLayers', 'fill', 'red'],
  ['createLayers', 'stroke', null],
  ['layOut', 'strokeWidth', '1px'],
  ['toSvg', 'width', '100%'],
])('%s keeps running with the %s %s, which the release ignored', (name, option, value, rest) => {
  expect(drawers[name]({ ...rest, [option]: value })).toBe(drawers[name]({ ...rest }));
  expect(warnings.mock.calls).toEqual([[expect.stringContaining(`${option} is left out`)]]);
});

it.each([
  ['H', 1, 1, 1],
  ['H', 1, 2, 1],
  ['F', 2, 2, 1],
  // With those on its border, an H has three H, a T, three P and six F.
  ['H', 2, 1, 3 + 1 + 3 + 6],
])('outlines a bordered %s of level %d at level %d with %d', (kind, size, level, count) => {
  const bordered = [...supertile(kind, size, { border: true })];
  expect([...draw.metatileLayer(bordered, { level }).shapes()]).toHaveLength(count);
});
