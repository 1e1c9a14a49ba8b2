import { buildLookup } from '@hatfield/kite-grid';
import { hatAt, hatColor, hatsInRect, supertile } from '@hatfield/tiling';
import { expect, it } from 'vitest';
import { createHatSet } from '../src/hats/hat-pieces.js';
import * as draw from '../src/index.js';

const { createLayers, toCsv, toDxf, toJson, toSvg } = draw;
const hats = [...supertile('H', 0)];
const layers = createLayers(hats);
const loop = {};
loop.value = loop;

it.each([
  [/options .*edge.* got "10mm"/, () => toSvg(layers, '10mm')],
  [/options .* got null/, () => toDxf(layers, null)],
  [/options .*layers.* got \["kites"\]/, () => createLayers(hats, ['kites'])],
  [/one of layers, coloring.* got "color"/, () => createLayers(hats, { color: 'four' })],
  [/got "outline"/, () => toJson(hats, { outline: true })],
  [/outlines must be a boolean, got "no"/, () => toCsv(hats, { outlines: 'no' })],
  [/title must be a string, got null/, () => toSvg(layers, { title: null })],
  [/fill must be a function, got "red"/, () => draw.hatLayer(hats, { fill: 'red' })],
  [/stroke must be a CSS colour.* got null/, () => draw.kiteLayer(hats, { stroke: null })],
  [/colour must be a CSS colour.* got \d/, () => toSvg(createLayers(hats, { coloring: hatColor }))],
  [/hat.metatile .* got undefined/, () => createLayers([{ ...hats[0], metatile: undefined }])],
  [/hat.metatile .* got "a,b"/, () => toCsv([{ ...hats[0], metatile: 'a,b' }])],
  [/layers .* got a collection$/, () => toSvg(supertile('H', 1))],
  [/layers must be an array/, () => draw.layerBounds(layers[0])],
  [/bounds .* got undefined/, () => draw.fitView(undefined, { width: 1, height: 1 })],
  [/edge .* got \{"value":1n\}/, () => toJson(hats, { edge: { value: 1n } })],
  [/edge .* got \{"value":\{"value":…/, () => toJson(hats, { edge: loop })],
])('throws %s', (message, call) => {
  expect(call).toThrow(message);
});

it('refuses a misspelt option in every layer', () => {
  const makers = Object.entries(draw).filter(([name]) => /Layer$|^arcLayers$/.test(name));
  // The kites' colours have no row in the tables.
  expect(makers).toHaveLength(Object.keys({ ...draw.LAYERS, ...draw.SPECTRE_LAYERS }).length + 1);
  for (const [, make] of makers) expect(() => make(hats, { width: 1 })).toThrow(/got "width"/);
});

it('takes a saved patch as the options of its drawing and its export', () => {
  const saved = draw.readSavedPatch(toJson(hats, { edge: '1mm' }));
  expect(toSvg(createLayers(saved.patch, saved), saved)).toBe(toSvg(layers, { edge: '1mm' }));
});

it('refuses at once a layer that would not fit in memory', () => {
  // The check reads only the size, and a real patch this large takes a while to make.
  const huge = Object.create(supertile('H', 0), { size: { value: 2 ** 27 } });
  for (const name of ['cuts', 'voronoi', 'delaunay', 'metatiles'])
    expect(() => createLayers(huge, { layers: [name] })).toThrow(/at most .* got 134,217,728/);
  expect(createLayers(huge, { layers: ['hats', 'metatiles'], level: 1 })).toHaveLength(2);
});

it('tells the lowest limit among the layers', () => {
  expect(draw.drawingLimit({ layers: ['hats', 'metatiles'], level: 1 })).toBeUndefined();
  expect(draw.drawingLimit({ layers: ['metatiles'], level: [1, 0] }).most).toBe(20_000_000);
  expect(draw.drawingLimit({ layers: ['voronoi', 'cuts'] })).toEqual({
    most: 2 ** 23,
    holder: 'the cuts layer',
  });
});

it('draws every layer from a set or a lookup table', () => {
  const table = buildLookup(hats);
  const drawn = (list) => toSvg(createLayers(list, { layers: Object.keys(draw.LAYERS) }));
  for (const list of [table, new Set(table)]) expect(drawn(list)).toBe(drawn([...table]));
});

it.each([-150, 6e10])('a set of hats from %d on holds just those that were added', (x) => {
  const all = [...hatsInRect({ x, y: x, width: 300, height: 300 }), hatAt(1e5, 0)];
  const set = createHatSet();
  for (const hat of all.filter((_, index) => index % 3 === 0)) set.add(hat);
  expect(all.filter((hat, index) => set.has(hat) !== (index % 3 === 0))).toEqual([]);
});
