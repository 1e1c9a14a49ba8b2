import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as render from '../src/index.js';
import { mapOf } from '../src/pool/map-kinds.js';
import { runTask } from '../src/pool/run-task.js';
import { bytesOf, crop, largestGap } from './support.js';

const { changeRecipe, createNoise, parseRecipe, resolveRecipe, stringifyRecipe } = render;

const VIEW = { width: 150, height: 140, scale: 128, origin: [130, 90] };
const LAND = resolveRecipe({
  noise: { type: 'perlin', seed: 2 },
  fractal: { octaves: 1 },
  transforms: [{ type: 'erode', seaLevel: -0.3, levels: 2 }],
  view: VIEW,
  style: { colormap: 'valleys', seaLevel: -0.3 },
});
/** As a worker paints it, which keeps the land from one picture to the next. */
function pictureOf(changes, base = LAND) {
  const recipe = changeRecipe(base, changes);
  return Buffer.from(
    runTask({ recipe, layer: 'colors', top: 0, count: recipe.view.height }).buffer,
  );
}

/** For each pixel, whether drawing the rivers changes it. */
function wetPixels(changes = {}, rivers = undefined) {
  const base = changeRecipe(LAND, changes);
  const [wet, dry] = [rivers, 0].map((rivers) => pictureOf({ style: { rivers } }, base));
  const differs = (at) => wet.compare(dry, 3 * at, 3 * at + 3, 3 * at, 3 * at + 3) !== 0;
  return Array.from({ length: wet.length / 3 }, (_, at) => differs(at));
}
const countOf = (flags) => flags.filter(Boolean).length;

describe('the version 3 fixture', () => {
  const text = readFileSync(new URL('fixtures/eroded-v3.json', import.meta.url), 'utf8');

  it('is written back whole', () => {
    expect(JSON.parse(stringifyRecipe(parseRecipe(text)))).toEqual(JSON.parse(text));
  });

  it('gives the same map', async () => {
    const heights = (await render.fillMap(parseRecipe(text))).filter((_, at) => at % 5 === 0);
    const pinned = [-0.0202, -0.02314, -0.03081, -0.06563, -0.03222, -0.05563, -0.06663, -0.05481];
    expect(largestGap(heights, pinned)).toBeLessThan(1e-4);
  });
});

it.each([
  { transforms: [{ type: 'erode' }] },
  { layers: { hills: { transforms: [{ type: 'erode' }] } } },
  { style: { rivers: 0 } },
  { style: { colormap: 'valleys' } },
])('saves %j as version 3', (recipe) => {
  expect(resolveRecipe(recipe).version).toBe(3);
});

describe('rivers', () => {
  it('that end above the coast of the colours are warned of', () => {
    const warningsOf = (style) =>
      render.recipeWarnings({ transforms: [{ type: 'erode', seaLevel: 0.2 }], style });
    expect(warningsOf({ colormap: 'valleys' })[0].message).toMatch(/end at 0.2.*coast at 0;/);
    expect([{ colormap: 'valleys', seaLevel: 0.2 }, {}].flatMap(warningsOf)).toEqual([]);
  });

  it("lie where the land's own do, and nowhere else", () => {
    const { width, height, scale, origin } = VIEW;
    const [x, y] = origin.map((pixels) => (pixels - 9) / scale);
    const rect = { x, y, width: (width + 18) / scale, height: (height + 18) / scale };
    const points = createNoise(LAND)
      .riversInRect(rect)
      .flatMap((river) => river.points)
      .map(([x, y, level]) => [x * scale - origin[0], y * scale - origin[1], level]);
    const wet = wetPixels({}, 4);
    const shown = points.filter(
      ([x, y, level]) => level > -0.29 && x > 0 && y > 0 && x < width - 1 && y < height - 1,
    );
    expect(shown.length).toBeGreaterThan(10);
    expect(shown.filter(([x, y]) => !wet[Math.round(y) * width + Math.round(x)])).toEqual([]);
    const isNear = (at) =>
      points.some(([x, y]) => Math.hypot(x - (at % width), y - Math.floor(at / width)) < 8);
    expect(wet.filter((isWet, at) => isWet && !isNear(at))).toEqual([]);
  });

  it('widen with the style, and show by default only where the colours have a sea', () => {
    expect(countOf(wetPixels({}, 3))).toBeGreaterThan(1.3 * countOf(wetPixels()));
    const colormap = { style: { colormap: 'magma', seaLevel: null } };
    expect([undefined, 1].map((rivers) => wetPixels(colormap, rivers).includes(true))).toEqual([
      false,
      true,
    ]);
  });

  it('stay through a change of values, and are missed aloud where there are none', () => {
    const terraced = [...LAND.transforms, { type: 'terraces', smoothness: 1 }];
    expect(wetPixels({ transforms: terraced })).toContain(true);
    const warningsOf = (transforms) => render.recipeWarnings({ transforms, style: { rivers: 1 } });
    expect(warningsOf(terraced)).toEqual([]);
    expect(warningsOf([])).toMatchObject([
      { about: 'rivers', message: expect.stringMatching(/add the transform erode/) },
    ]);
  });
});

it('gives the same pixels in every window, and in a worker that has drawn others', () => {
  const whole = bytesOf(mapOf(LAND, 'colors'));
  for (const window of [
    { left: 37, top: 61, width: 50, height: 70 },
    { left: 99, top: 5, width: 31, height: 9 },
  ]) {
    const { left, top, width, height } = window;
    const view = { width, height, origin: [VIEW.origin[0] + left, VIEW.origin[1] + top] };
    expect(pictureOf({ view }).equals(crop(whole, VIEW, window))).toBe(true);
  }
});

it("takes the picture's step as its footprint", () => {
  expect(render.recipeToCode(LAND)).toContain(`footprint: ${1 / VIEW.scale}`);
  // The spacing is 0.16 units, so these scales lie on both sides of four pixels to a spacing.
  for (const scale of [24, 26]) {
    const far = changeRecipe(LAND, { view: { scale } });
    const isBare = createNoise(far)(0.3, 0.7) === createNoise({ ...far, transforms: [] })(0.3, 0.7);
    const isTold = /too small for the pixels/.test(render.recipeWarnings(far)[0]?.message);
    expect([isBare, isTold]).toEqual([scale === 24, scale === 24]);
  }
});

it.each([
  [{ view: { period: [512, 512] } }, /erode cannot be used with a period/],
  [
    { noise: { type: 'wave-3d' }, view: { projection: 'sphere' } },
    /erode cannot be used on a planet/,
  ],
  [{ transforms: [{ type: 'erode', spacing: 0 }] }, /spacing must be .*got 0.*\(erode\)/],
  [{ style: { rivers: -1 } }, /rivers must be .*got -1/],
])('refuses %j by name', (changes, message) => {
  expect(() => changeRecipe(LAND, changes)).toThrow(message);
});
