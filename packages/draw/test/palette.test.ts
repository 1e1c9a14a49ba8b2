import { spectreSupertile, supertile } from '@hatfield/tiling';
import { expect, it } from 'vitest';
import {
  COLORINGS,
  createLayers,
  hatLayer,
  parsePalette,
  SPECTRE_COLORINGS,
} from '../src/index.js';

const hats = supertile('H', 2);
const fillsOf = (layer) => [...layer.shapes()].map(({ fill }) => fill);

it.each([
  ['Navy, #E9C46A;none', ['Navy', '#E9C46A', 'none']],
  ['264653-2a9d8f fa0', ['#264653', '#2a9d8f', '#fa0']],
  ['["red", \'blue\']', ['red', 'blue']],
  ['rgb(1, 2, 3),RGB(1 2 3 / 50%)', ['rgb(1,2,3)', 'rgba(1,2,3,0.5)']],
  ['183 232 235', ['rgb(183,232,235)']],
  ['navy, (0, 51, 102), (255,255,255)', ['navy', 'rgb(0,51,102)', 'rgb(255,255,255)']],
  [['1,2,3'], ['rgb(1,2,3)']],
  ['e9c46a,fff 000 111 222', ['#e9c46a', '#fff', '#000', '#111', '#222']],
  [[' hsl(-20deg 50% 40%) '], ['hsl(-20,50%,40%)']],
])('reads the palette %j', (palette, colors) => {
  expect(parsePalette(palette)).toEqual(colors);
});

it.each([
  ['bleu'],
  ['#12345'],
  ['red"/><a'],
  ['rgb(1,2'],
  ['183 232 235 128'],
  [''],
  [[]],
  [[7]],
  [null],
])('refuses the palette %j', (palette) =>
  expect(() => parsePalette(palette)).toThrow(/palette must be/),
);

it.each([
  ['hats', hats, COLORINGS],
  ['spectres', spectreSupertile('Delta', 2), SPECTRE_COLORINGS],
])('swaps colour for colour in each colouring of %s', (_, tiles, table) => {
  const palette = Array.from({ length: 24 }, (_, place) => `#0000${10 + place}`);
  for (const coloring of Object.keys(table).filter((name) => name !== 'none')) {
    const [usual, own] = [undefined, palette].map((palette) =>
      fillsOf(createLayers(tiles, { coloring, palette })[0]),
    );
    expect(palette).toEqual(expect.arrayContaining(own));
    expect(own.map((fill) => own.indexOf(fill))).toEqual(usual.map((fill) => usual.indexOf(fill)));
  }
});

it('starts a short palette again', () => {
  const colors = { H: 'red', T: 'tan', P: 'blue', F: 'red' };
  expect(fillsOf(hatLayer(hats, { palette: 'red tan blue' }))).toEqual(
    [...hats].map((hat) => (hat.mirrored ? 'tan' : colors[hat.metatile])),
  );
});

it.each([
  ['four', /four colours/],
  ['none', /takes no palette/],
  [() => 'red', /built-in colourings/],
])('refuses two colours for the colouring %s', (coloring, message) => {
  expect(() => createLayers(hats, { coloring, palette: 'red,blue' })).toThrow(message);
});
