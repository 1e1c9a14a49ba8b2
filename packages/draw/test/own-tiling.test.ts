import { createTiling, hatTiling, spectreTiling } from '@hatfield/tiling';
import { signedArea } from '@hatfield/tiling/internal';
import { expect, it } from 'vitest';
import { createLayers, TILES, toCsv, toDxf, toJson, toSvg } from '../src/index.js';
import { layOut } from '../src/tiles/layout/index.js';
import { cornersOf, linesOf, parseDxf, parseSvg } from './support/drawing.js';

const SIDE = 3;
const squares = createTiling({
  name: 'square',
  at: (x, y) => [Math.floor(x / SIDE), Math.floor(y / SIDE)],
  id: (square) => square.join(),
  fromId: (id) => id.split(',').map(Number),
  color: ([column, row]) => (column + row) & 1,
  // biome-ignore format: a square
  baseOutline: () => [[0, 0], [SIDE, 0], [SIDE, SIDE], [0, SIDE]],
  matrix: ([column, row]) => [1, 0, 0, 1, SIDE * column, SIDE * row],
});
const board = { x: 0, y: 0, width: 12, height: 9 };
const patch = squares.select({ regions: [board] });
const pathsOf = (layers, name) =>
  parseSvg(toSvg(layers)).filter((element) => element.class?.split(' ')[0] === name);
const areaOf = (paths) => paths.reduce((sum, path) => sum - signedArea(cornersOf(path)), 0);

it('draws the squares of a board', () => {
  const layers = createLayers(patch, { tile: squares, layers: ['squares', 'voronoi'] });
  const paths = pathsOf(layers, 'square');
  expect([paths.length, areaOf(paths)]).toEqual([12, 12 * 9]);
  expect(new Set(paths.map(({ fill }) => fill)).size).toBe(2);
  expect(Math.abs(areaOf(pathsOf(layers, 'voronoi')))).toBeCloseTo(12 * 9);
});

it('clips them to a region with a hole', () => {
  // biome-ignore format: a ring a line
  const rings = [
    [[1, 1], [11, 1], [11, 8], [1, 8]],
    [[5, 2], [7, 2], [7, 4], [5, 4]],
  ];
  const { layers } = layOut({ tile: squares, regions: [{ rings }], clip: true });
  expect(areaOf(pathsOf(layers, 'square'))).toBeCloseTo(10 * 7 - 2 * 2);
});

it('cuts each edge once, and engraves none', () => {
  const job = { tile: squares, regions: [board], edge: '10mm', layers: ['squares', 'cuts'] };
  const layout = layOut(job);
  expect(layout.report()).toMatchObject({ pieces: 12, cutLength: 10 * (4 * 12 + 5 * 9) });
  expect(layout.layers.map(({ operation }) => operation.kind)).toEqual(['fill', 'cut']);
  const apart = layOut({ ...job, layers: ['cuts'], kerf: '1mm' });
  expect(apart.report().cutLength).toBeCloseTo(12 * 4 * 31, 2);
  expect(parseDxf(toDxf(apart.layers, apart)).entities).toHaveLength(12);
});

it('lists them, with ids that hold a comma', () => {
  expect(toCsv(patch, { tile: squares }).split('\n')[1]).toBe('"0,0",1.5,1.5,tile,"1,0 0,1"');
  expect(JSON.parse(toJson(patch, { tile: squares })).squares).toHaveLength(12);
});

it.each([
  [{ layers: ['kites'] }, /fits only hats; for squares, choose from squares, voronoi/],
  [{ curve: 'bump' }, /curve fits only spectres/],
  [{ level: 1 }, /squares have no clusters/],
])('refuses %j', (options, message) => {
  expect(() => createLayers(patch, { ...options, tile: squares })).toThrow(message);
});

it.each([hatTiling, spectreTiling])('draws every layer and colouring of the $name', (tiling) => {
  const { layers, colorings, defaultKind } = TILES[tiling.name];
  const tiles = tiling.select({ supertile: { kind: defaultKind, level: 1 } });
  for (const name of Object.keys(layers)) {
    const [layer] = createLayers(tiles, { tile: tiling, layers: [name] });
    expect([...layer.shapes()].length).toBeGreaterThan(0);
  }
  for (const coloring of Object.keys(colorings))
    expect(linesOf(createLayers(tiles, { coloring })[0])).toHaveLength(tiles.size);
});
