import { createSimplexNoise3D, createWaveNoise2D } from '@hatfield/classic-noise';
import { createHatNoise2D } from '@hatfield/hat-noise';
import { equalize, fractal, remap, samplePoints, warp } from '@hatfield/noise-core';
import { partsOf } from '@hatfield/noise-core/internal';
import { hollowShare } from '@hatfield/test-support/hollows';
import {
  correlation,
  gridPoints,
  mean,
  scatter,
  worstFillError,
} from '@hatfield/test-support/sampling';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { PlaceCache } from '../src/erosion/cache.js';
import { createCountry } from '../src/erosion/country.js';
import { createDrainage, ROW } from '../src/erosion/drainage.js';
import { createWobble, measureWobble } from '../src/erosion/wobble.js';
import { erode } from '../src/index.js';

const base = fractal(createWaveNoise2D({ seed: 3, frequency: 1 / 7 }), { octaves: 3 });
const land = erode(base, { spacing: 1 });
/** A stretch of coast, with mountains behind it. */
const COAST = { width: 96, height: 96, x: 6, y: 6, step: 1 / 32 };
const coastPoints = scatter(300, 2, 1.5).map((point) => point.map((value) => value + 7.5));
const island = (x, y) => (Math.hypot(x - 600, y - 600) < 450 ? 0.6 : -1);

describe('land drains, and keeps its coast', () => {
  test.each([
    ['wave noise', base, 1],
    ['hat noise', fractal(createHatNoise2D({ seed: 2, frequency: 1 / 1500 }), { octaves: 3 }), 50],
    ['a painted island', island, 100],
  ])('on %s', (_, ground, spacing) => {
    const grid = { width: 288, height: 288, step: spacing / 24 };
    const heights = erode(ground, { spacing, levels: 3 }).fill(grid);
    const sides = gridPoints(grid, 2).map((point, at) => ground(...point) > 0 === heights[at] > 0);
    expect(hollowShare(heights)).toBeLessThan(0.005);
    expect(mean(sides)).toBeGreaterThan(0.9);
    expect(heights.every((height) => Math.abs(height) <= 1)).toBe(true);
  });

  test('where a fractal does not', () => {
    const rough = fractal(createWaveNoise2D({ seed: 3, frequency: 1 / 3 }), { octaves: 6 });
    expect(hollowShare(rough.fill({ width: 192, height: 192, step: 1 / 16 }))).toBeGreaterThan(
      0.01,
    );
  });

  test('at the sea level that is asked for', () => {
    const grid = { width: 64, height: 64, step: 1 / 4 };
    const [before, after] = [base, erode(base, { spacing: 1, seaLevel: -0.2, levels: 2 })].map(
      (noise) => noise.fill(grid),
    );
    expect(mean([...before].map((value, at) => value > -0.2 === after[at] > -0.2))).toBeGreaterThan(
      0.9,
    );
  });
});

describe('land is a noise like any other', () => {
  test('fills and batches agree with calls, whatever the options and the place', () => {
    const options = fc.record({
      levels: fc.integer({ min: 0, max: 6 }),
      smoothness: fc.constantFrom(0, 0.3, 1),
      roughness: fc.constantFrom(0, 1),
      seed: fc.nat(),
    });
    const start = fc.constantFrom(-0.3, 7, 2 ** 31 - 0.2, 40 - 2 ** 36);
    const agrees = (chosen, x, y) => {
      const subject = erode(base, { spacing: 0.7, seaLevel: -0.1, ...chosen });
      const grid = { width: 41, height: 23, x, y, step: 0.19 / 2 ** chosen.levels };
      expect(worstFillError(subject, grid)).toBeLessThan(2e-5);
      expect(samplePoints(subject, gridPoints(grid, 2).flat())).toEqual(subject.fill(grid));
    };
    fc.assert(fc.property(options, start, start, agrees), { numRuns: 8 });
    expect(worstFillError(land, COAST)).toBeLessThan(2e-5);
  });

  test.each([0, 2 ** 36 - 64])('windows near %d agree bit for bit, in any order', (x) => {
    // It straddles the border between two provinces.
    const grid = { width: 70, height: 9, x: x + 15, y: 13.9, step: 1 / 32 };
    const whole = erode(base, { spacing: 1 }).fill(grid);
    const other = erode(base, { spacing: 1 });
    for (const left of [63, 21, 0, 49, 7]) {
      const part = other.fill({ ...grid, width: 7, x: grid.x + left / 32 });
      const rows = Array.from({ length: 9 }, (_, row) => [
        ...whole.subarray(70 * row + left).subarray(0, 7),
      ]);
      expect([...part]).toEqual(rows.flat());
      land.fill({ width: 3, height: 3, step: 0.1 });
    }
  });

  test('there is no step at the border of a cell, a plot or a province', () => {
    const inland = erode(base, { spacing: 1, seaLevel: -1 });
    for (const [x, y] of [
      [15.5, 3],
      [0.3, 13.5],
    ]) {
      const heights = inland.fill({ width: 20_000, height: 1, x, y, step: 1 / 20_000 });
      const column = inland.fill({ width: 1, height: 4000, x, y, step: 1 / 4000 });
      const steepest = (values) =>
        values
          .slice(1)
          .reduce((most, value, at) => Math.max(most, Math.abs(value - values[at])), 0) *
        values.length;
      expect(Math.max(steepest(heights), steepest(column))).toBeLessThan(8);
    }
  });

  test('the gradient agrees with central differences, on land and at sea', () => {
    const h = 1e-7;
    expect(new Set(coastPoints.map((point) => land(...point) > 0)).size).toBe(2);
    for (const [x, y] of coastPoints) {
      const [value, byX, byY] = land.gradient(x, y);
      expect(value).toBeCloseTo(land(x, y), 12);
      expect(byX).toBeCloseTo((land(x + h, y) - land(x - h, y)) / (2 * h), 4);
      expect(byY).toBeCloseTo((land(x, y + h) - land(x, y - h)) / (2 * h), 4);
    }
  });

  test('it can be transformed further, and gives NaN for a point that is not finite', () => {
    const warped = warp(remap(land, { to: [0, 1] }), { strength: 0.1 });
    expect(worstFillError(warped, { ...COAST, width: 20, height: 20 })).toBeLessThan(2e-5);
    expect([land(NaN, 0), land(0, Infinity)]).toEqual([NaN, NaN]);
    expect(Math.abs(land(1e300, -1e15))).toBeLessThanOrEqual(1);
  });

  test('a base may itself fill another land', () => {
    const inner = erode(base, { spacing: 1 });
    const filling = (x, y) =>
      base(x, y) + (x > 7.9 && x < 8 ? 0 * inner.fill({ width: 2, height: 1, step: 0.01 })[0] : 0);
    const plain = (x, y) => base(x, y);
    expect(erode(filling, { spacing: 1 }).fill(COAST)).toEqual(
      erode(plain, { spacing: 1 }).fill(COAST),
    );
  });

  test('it is the same land without WebAssembly', async () => {
    const expected = coastPoints.map((point) => land(...point));
    vi.resetModules();
    const fresh = await import('../src/index.js');
    vi.stubGlobal('WebAssembly', undefined);
    const slow = fresh.erode(base, { spacing: 1 });
    const found = coastPoints.map((point) => slow(...point));
    const error = worstFillError(slow, { ...COAST, width: 9, height: 9 });
    vi.unstubAllGlobals();
    expect(found).toEqual(expected);
    expect(error).toBeLessThan(2e-5);
  });

  test('a seed keeps its land', () => {
    const points = [
      [7.3, 6.1],
      [9.9, 5.2],
      [3, 11],
      [-1e9, 4e10],
    ];
    expect(points.map((point) => land(...point).toFixed(9))).toMatchInlineSnapshot(`
      [
        "0.146439261",
        "0.248167830",
        "0.062560141",
        "0.070372237",
      ]
    `);
  });
});

describe('the options', () => {
  const hills = { ...COAST, x: 8, y: 4, step: 1 / 128 };
  const fill = (options, grid = hills) => erode(base, { spacing: 1, ...options }).fill(grid);
  const bends = (heights) =>
    [...heights.subarray(2)].map((height, at) =>
      at % 96 < 94 ? Math.abs(height - 2 * heights[at + 1] + heights[at]) : 0,
    );

  test('smoothness rounds the creases, and roughness adds detail between them', () => {
    // Only close samples tell a crease from a tight curve.
    const close = { ...hills, x: 8.2, y: 4.4, step: 1 / 1024 };
    const sharpest = (options) => Math.max(...bends(fill({ roughness: 0, ...options }, close)));
    expect(sharpest({ smoothness: 1 })).toBeLessThan(sharpest({ smoothness: 0 }) / 3);
    const typical = (options) => bends(fill(options)).sort((a, b) => a - b)[4608];
    expect(typical({ roughness: 1 })).toBeGreaterThan(1.5 * typical({ roughness: 0 }));
  });

  test('another seed has other valleys', () => {
    const slopes = (seed) =>
      [...fill({ seed })].map((height, at, all) => height - (at % 96 ? all[at - 1] : height));
    expect(Math.abs(correlation(slopes(1), slopes(2)))).toBeLessThan(0.3);
  });

  test('a footprint drops detail but keeps the lie of the land, and at last leaves the base', () => {
    const grid = { width: 96, height: 96, x: 6, y: 3, step: 1 / 16 };
    const [fine, coarse] = [0, 1 / 8].map((footprint) => [...fill({ footprint }, grid)]);
    expect(correlation(fine, coarse)).toBeGreaterThan(0.95);
    expect(mean(bends(Float32Array.from(coarse)))).toBeLessThan(
      0.8 * mean(bends(Float32Array.from(fine))),
    );
    expect(fill({ footprint: 0.3 }, grid)).toEqual(base.fill(grid));
  });

  test.each([
    [undefined, /spacing must be the distance between rivers.*got undefined/],
    [{ spacing: 0 }, /spacing must be .*got 0/],
    [{ spacing: 1e-300 }, /spacing must be .*got 1e-300/],
    [{ spacing: '5' }, /spacing must be .*got "5"/],
    [{ spacing: 1, levels: 7 }, /levels must be .*0 to 6, got 7/],
    [{ spacing: 1, seaLevel: 1 }, /seaLevel must be .*got 1/],
    [{ spacing: 1, smooth: 1 }, /an option must be .*got "smooth"/],
  ])('%j is refused', (options, message) => {
    expect(() => erode(base, options)).toThrow(message);
  });

  test('a bad base is named', () => {
    expect(() => erode(createSimplexNoise3D(), { spacing: 1 })).toThrow(/base of 2 dimensions/);
    expect(() => erode(7, { spacing: 1 })).toThrow(/base must be a noise/);
    const painted = erode((x) => (x >= 0 ? 0.5 : undefined), { spacing: 1 });
    expect(() => painted.fill(COAST)).toThrow(/the base at \(-.*must be a number everywhere/);
    expect(worstFillError(land, { ...COAST, width: 8, height: 8 })).toBeLessThan(2e-5);
  });

  test('work far beyond the samples is refused before the base is read', () => {
    const ground = vi.fn((x, y) => base(x, y));
    const fine = erode(ground, { spacing: 1 });
    expect(() => fine.fill({ width: 256, height: 256 })).toThrow(/give erode a footprint of 1,/);
    expect(() => equalize(remap(fine, { to: [0, 1] }))).toThrow(/apply it before erode/);
    expect(() => fractal(fine, { footprint: 1 })).toThrow(/apply it before erode/);
    expect(ground).not.toHaveBeenCalled();
  });
});

test("the rivers' nodes lie in no rows", () => {
  const settings = { spacing: 1, seaLevel: 0, levels: 4, key: { line: 1, site: 2 } };
  const { node } = createDrainage(createCountry(partsOf(base), settings));
  const phases = gridPoints({ width: 48, height: 48 }, 2).map(
    (place) => (2 * Math.PI * node(...place).dy) / ROW,
  );
  // Perfect rows give 1, and jitter alone gives 0.54.
  expect(Math.hypot(mean(phases.map(Math.cos)), mean(phases.map(Math.sin)))).toBeLessThan(0.1);
});

test('the wobble never folds the plane, even at its roughest', () => {
  const wobble = createWobble({ line: 1, site: 2 }, { levels: 4, roughness: 1, footprint: 0 });
  const out = new Float64Array(6);
  const areas = scatter(20_000, 2, 50).map((point) => {
    measureWobble(wobble, Float64Array.from(point), out);
    return out[2] * out[5] - out[3] * out[4];
  });
  expect(Math.min(...areas)).toBeGreaterThan(0);
  expect(mean(areas)).toBeCloseTo(1, 1);
});

test('the cache forgets what is old, keeps what is used, and uses its memory again', () => {
  const build = vi.fn((column) => new Float32Array(30_000).fill(column));
  const lookup = new PlaceCache().remember(build);
  const buffers = new Set();
  for (let column = 1; column <= 600; column++) {
    buffers.add(lookup(column, 0).buffer);
    expect([lookup(column, 0).at(-1), lookup(-7, 0).at(-1)]).toEqual([column, -7]);
  }
  expect(build).toHaveBeenCalledTimes(601);
  expect(lookup(1, 0)[0]).toBe(1);
  expect(build).toHaveBeenCalledTimes(602);
  expect([...buffers].reduce((sum, { byteLength }) => sum + byteLength, 0)).toBe(32 * 2 ** 20);
});
