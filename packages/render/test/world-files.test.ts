import { PNG } from 'pngjs';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, it } from 'vitest';
import * as render from '../src/index.js';
import { inPenOrder } from '../src/lines/pen-lines.js';
import { paintingOf } from '../src/recipe/build-noise.js';

const [WIDTH, HEIGHT, SCALE, SEA] = [90, 70, 50, -0.1];
const LAND = render.resolveRecipe({
  noise: { type: 'wave', seed: 2 },
  fractal: { octaves: 2 },
  transforms: [{ type: 'erode', spacing: 0.2, levels: 1, seaLevel: SEA }, { type: 'turn' }],
  view: { width: WIDTH, height: HEIGHT, scale: SCALE, origin: [40, -20] },
  style: { rivers: 4 },
});
const ground = render.createNoise(LAND);
const fileOf = async (format, options) =>
  Buffer.from(await (await render.toBlob(render.exportMap(LAND, format, options))).arrayBuffer());
const pixelsOf = async (format) => PNG.sync.read(await fileOf(format)).data;
const linesOf = async (kind) =>
  JSON.parse(await fileOf('geojson', { interval: 0.1 })).features.filter(
    ({ properties }) => properties.kind === kind,
  );

it('writes the slope of the height map, and splat weights that add up to 255', async () => {
  const [heights, slope, splat] = await Promise.all([
    render.fillMap(LAND),
    pixelsOf('slope'),
    pixelsOf('splat'),
  ]);
  const rise = (LAND.style.relief * SCALE) / 2;
  for (let at = WIDTH + 1; at < heights.length - WIDTH; at += WIDTH + 1) {
    const steepness = Math.hypot(
      heights[at + 1] - heights[at - 1],
      heights[at + WIDTH] - heights[at - WIDTH],
    );
    expect(Math.abs(slope[4 * at] - (Math.atan(steepness * rise) * 510) / Math.PI)).toBeLessThan(
      0.51,
    );
  }
  const weightsAt = (at) => [...splat.subarray(4 * at, 4 * at + 4)];
  const sums = Array.from(heights, (_, at) => weightsAt(at).reduce((sum, weight) => sum + weight));
  expect(new Set(sums)).toEqual(new Set([255]));
  const sandy = heights.filter((_, at) => weightsAt(at)[0] > 128);
  expect(Math.max(...sandy)).toBeCloseTo(SEA, 1);
});

it('writes the coast, contours and rivers in noise units, and the same rivers as a mask', async () => {
  const [coast, contours, rivers] = await Promise.all(['coast', 'contour', 'river'].map(linesOf));
  expect([coast[0].properties.level, contours[0].properties.level]).toEqual([SEA, 0]);
  const misses = [...coast, ...contours].flatMap(({ properties, geometry }) =>
    geometry.coordinates.map(([x, y]) => Math.abs(ground(x, y) - properties.level)),
  );
  expect(misses.sort((a, b) => a - b)[misses.length >> 1]).toBeLessThan(0.002);
  const mask = await pixelsOf('rivers');
  const shown = rivers
    .flatMap(({ geometry }) => geometry.coordinates)
    .map(([x, y]) => [Math.round(x * SCALE - 40), Math.round(y * SCALE + 20)])
    .filter(([x, y]) => x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT);
  expect(shown.length).toBeGreaterThan(10);
  expect(shown.filter(([x, y]) => mask[4 * (y * WIDTH + x)] < 230)).toEqual([]);
  expect(mask).toContain(0);
});

it.each(['warp', 'stretch', 'shift'])(
  "keeps a recipe's rivers on the ground after a %s",
  (type) => {
    const recipe = render.changeRecipe(LAND, { transforms: [...LAND.transforms, { type }] });
    const { noise, options } = paintingOf(recipe);
    const points = options.land
      .riversInRect({ x: 0, y: 0, width: 2, height: 2 })
      .flatMap(({ points }) => points);
    expect(points.length).toBeGreaterThan(10);
    expect(points.filter(([x, y, height]) => Math.abs(noise(x, y) - height) > 1e-4)).toEqual([]);
    expect(render.recipeToCode(recipe)).toMatch(new RegExp(`moveLand\\(noise\\d+, ${type}, `));
  },
);

it('draws a map of unfilled lines within its frame, in layers and millimetres', async () => {
  const svg = `${await fileOf('svg', { printWidth: 99 })}`;
  expect(svg).toContain('width="99mm" height="79mm" viewBox="0 0 99 79"');
  expect(new Set(svg.match(/<\w+|fill="\w+"/g))).toEqual(
    new Set(['<svg', '<g', '<path', 'fill="none"']),
  );
  expect(svg.match(/(?<=<g id=")[\w-]+/g)).toEqual(
    expect.arrayContaining(['sea', 'contours', 'rivers', 'coast']),
  );
  const points = svg
    .split('<g id="frame"')[0]
    .match(/[\d.-]+,[\d.-]+/g)
    .map((text) => text.split(',').map(Number));
  expect(points.filter(([x, y]) => !(x >= 5 && x <= 94 && y >= 5 && y <= 74))).toEqual([]);
});

it('orders lines for a pen, and joins those that meet', () => {
  const along = (...xs) => xs.map((x) => [x, 0]);
  expect(inPenOrder([along(9, 8), along(3, 2), along(1, 2)])).toEqual([
    along(1, 2, 3),
    along(8, 9),
  ]);
});

it('writes a solid of the real size, as three.js reads it', async () => {
  const solid = new STLLoader().parse(
    new Uint8Array(await fileOf('stl', { printWidth: 178, base: 5 })).buffer,
  );
  solid.computeBoundingBox();
  const heights = await render.fillMap(LAND);
  const top = 5 + 2 * (Math.max(...heights) - Math.min(...heights)) * LAND.style.relief * SCALE;
  const { min, max } = solid.boundingBox;
  expect([...min, ...max]).toEqual([0, 0, 0, 178, 138, expect.closeTo(top, 3)]);
});

it.each([
  ['rivers', {}, {}, /no rivers; add the transform erode/],
  ['splat', render.PRESETS.planet.recipe, {}, /needs a flat map/],
  ['svg', { view: { width: 9000, height: 9000 } }, {}, /has 9000x9000/],
  ['stl', { view: { width: 3000, height: 3000 } }, {}, /9000000 vertices/],
  ['svg', {}, { interval: 0 }, /interval must be/],
  ['geojson', {}, { base: 2 }, /base/],
  ['png', {}, { printWidth: 2 }, /printWidth/],
])('refuses %s of %j with %j', async (format, recipe, options, message) => {
  await expect(async () =>
    render.toBlob(render.exportMap(recipe, format, options)),
  ).rejects.toThrow(message);
});
