import { fractal, sampleGradients } from '@hatfield/noise-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { correlation, gridPoints, scatter, spread, worstFillError } from './sampling.js';

const SEEDS = [0, '', 'abc', -1, 0.5, 2 ** 31 - 1, 2 ** 32, 2 ** 53 - 1];
const LIMIT = 2 ** 36;

function seedTests(create, { points }) {
  const sample = (noise) => points.map((point) => noise(...point));

  test('each seed is repeatable, and gives a field unrelated to the others', () => {
    const samples = SEEDS.map((seed) => sample(create({ seed })));
    SEEDS.forEach((seed, index) => {
      expect(sample(create({ seed }))).toEqual(samples[index]);
      for (const other of samples.slice(0, index)) {
        expect(Math.abs(correlation(samples[index], other))).toBeLessThan(0.25);
      }
    });
    expect(sample(create())).toEqual(samples[0]);
  });

  test('a bigint is the equal number, or the text of its digits where no number is', () => {
    const large = 7462823440804153335n;
    for (const [seed, twin] of [
      [0n, 0],
      [-7n, -7],
      [large, `${large}`],
    ]) {
      expect(create({ seed })(...points[0])).toBe(create({ seed: twin })(...points[0]));
    }
  });

  test('a generator is read only at creation', () => {
    let draws = 0;
    const noise = create({ seed: () => ++draws / 100 });
    const drawsAtCreation = draws;
    sample(fractal(noise));
    expect([drawsAtCreation > 0, draws]).toEqual([true, drawsAtCreation]);
  });

  test('two noises used in turn do not disturb each other', () => {
    const grid = { width: 9, height: 5, step: 1 / 32 };
    const alone = [sample(create({ seed: 1 })), create({ seed: 1 }).fill(grid)];
    const [first, second] = [create({ seed: 1 }), create({ seed: 2 })];
    const inTurn = points.map((point) => [second(...point), first(...point)][1]);
    first.fill(grid);
    second.fill(grid);
    expect([inTurn, first.fill(grid)]).toEqual(alone);
  });
}

function shapeTests(create, { dimensions, points, isSmooth, maxSlope, featureSize }) {
  const noise = create({ seed: 3 });

  test('stays within [-1, 1], as do its fractals of 1 to 12 octaves', () => {
    const grid = { width: 48, height: 48, step: 0.37 * featureSize };
    for (let octaves = 1; octaves <= 12; octaves++) {
      const mode = ['fbm', 'ridged', 'turbulence'][octaves % 3];
      expect(
        fractal(noise, { octaves, mode })
          .fill(grid)
          .every((v) => Math.abs(v) <= 1),
      ).toBe(true);
    }
  });

  test.each([0, -0.4, 2 ** 31, -3e10, LIMIT - 64])('is varied and has no step near %d', (start) => {
    // Bisecting towards the largest change homes in on a step, wherever a border may lie.
    const shortest = Math.max(2e-9, Math.abs(start) * 2 ** -49);
    const valueAt = (point, axis, shift) => noise(...point.with(axis, point[axis] + shift));
    const near = points.slice(0, 120).map((point) => point.map((value) => start + (value % 32)));
    expect(spread(near.map((point) => noise(...point)))).toBeGreaterThan(0.03);
    if (maxSlope === Infinity) return;
    near.forEach((point, index) => {
      const axis = index % dimensions;
      let [low, high] = [0, featureSize / 8];
      while (high - low > shortest) {
        const middle = (low + high) / 2;
        const [a, b, c] = [low, middle, high].map((shift) => valueAt(point, axis, shift));
        if (Math.abs(b - a) > Math.abs(c - b)) high = middle;
        else low = middle;
      }
      const change = Math.abs(valueAt(point, axis, high) - valueAt(point, axis, low));
      expect(change).toBeLessThan(2 * maxSlope * shortest);
    });
  });

  test.each([
    ['noise', create({ seed: 3, frequency: 1.5 })],
    ['fractal', fractal(noise, { octaves: 3 })],
  ])("the %s's gradient agrees with central differences", (_, subject) => {
    const h = 1e-6;
    const misses = points.filter((point) => {
      const [value, ...slopes] = subject.gradient(...point);
      expect(value).toBeCloseTo(subject(...point), 12);
      return slopes.some((slope, axis) => {
        const at = (shift) => subject(...point.with(axis, point[axis] + shift));
        return Math.abs(slope - (at(h) - at(-h)) / (2 * h)) > 1e-4;
      });
    });
    // A noise with creases may have one within h of a point.
    expect(misses.length).toBeLessThanOrEqual(isSmooth ? 0 : 2);
  });

  test('frequency scales the coordinates', () => {
    const doubled = create({ seed: 3, frequency: 2 });
    for (const point of points) expect(doubled(...point)).toBe(noise(...point.map((v) => 2 * v)));
  });
}

function fillTests(create, { dimensions, maxSlope }) {
  const noise = create({ seed: 'fill' });
  const start = fc.oneof(
    fc.integer({ min: -5000, max: 5000 }).map((value) => value / 97),
    fc.constantFrom(2 ** 31 - 0.5, 3e10, 40 - LIMIT),
  );
  const steps = fc.constantFrom(1e-4, 1 / 64, 0.03, 0.06, 0.11, 1 / 4, 0.28, 0.93);
  const grids = fc.record({
    width: fc.integer({ min: 1, max: 37 }),
    height: fc.integer({ min: 1, max: 19 }),
    depth: fc.integer({ min: 1, max: 2 }),
    x: start,
    y: start,
    z: start,
    w: start,
    step: fc.oneof(steps, fc.array(steps, { minLength: dimensions, maxLength: dimensions })),
  });

  test('fill agrees with single calls to 2e-5, near and far', () => {
    const subjects = fc.constantFrom(noise, fractal(create({ frequency: 0.7 }), { octaves: 3 }));
    const agrees = (subject, grid) => {
      expect(worstFillError(subject, grid)).toBeLessThan(2e-5);
    };
    fc.assert(fc.property(subjects, grids, agrees), { numRuns: 40 });
    agrees(noise, { width: 530, height: 3, x: -4.1, y: 0.3, step: 1 / 64 });
    for (const step of [1e-7, 1e-300]) agrees(noise, { width: 9, height: 3, x: 0.3, y: 0.2, step });
    agrees(noise, { width: 5, height: 140, x: 0.3, y: -1.1, step: 1 / 64 });
  });

  test.each([1 / 64, 1 / 4])('two fills side by side equal one wide fill, at step %d', (step) => {
    const height = dimensions === 1 ? 1 : 8;
    const [left, right] = [0, 8 * step].map((x) => noise.fill({ width: 8, height, x, step }));
    const rows = Array.from({ length: height }, (_, row) =>
      [left, right].flatMap((half) => [...half.subarray(8 * row, 8 * row + 8)]),
    );
    expect([...noise.fill({ width: 16, height, step })]).toEqual(rows.flat());
  });

  test('fill defaults to the origin and step 1, and writes only its own samples', () => {
    const grid = { width: 3, height: 2 };
    const points = gridPoints(grid, dimensions);
    const out = new Float32Array(8).fill(9);
    expect(noise.fill(grid, out)).toBe(out);
    expect([...out.subarray(points.length)]).toEqual(Array(8 - points.length).fill(9));
    if (maxSlope < Infinity) expect(worstFillError(noise, grid)).toBeLessThan(2e-5);
  });
}

function batchTests(create, { dimensions, points, isSmooth, maxSlope }) {
  const noise = create({ seed: 'batch', frequency: 0.7 });

  test('sampleGradients agrees with single calls, at points far apart and close together', () => {
    const near = points.slice(0, 61).map((point) => point.map((value) => 3e10 + (value % 2)));
    for (const subject of [noise, fractal(noise, { octaves: 2 })]) {
      for (const list of [points.slice(0, 61), near]) {
        const results = sampleGradients(subject, list.flat());
        const misses = list.filter((point, at) =>
          subject.gradient(...point).some((exact, part) => {
            const tolerance = part === 0 ? 2e-5 : 1e-5 * Math.min(maxSlope, 100);
            return !(Math.abs(results[at * (dimensions + 1) + part] - exact) < tolerance);
          }),
        );
        expect(misses.length).toBeLessThanOrEqual(isSmooth ? 0 : 1);
      }
    }
  });
}

function badInputTests(create, { dimensions, needsHatPlane }) {
  const noise = create();
  const along = (axis, value) => Array(dimensions).fill(0.3).with(axis, value);

  test('a coordinate that is not finite gives NaN', () => {
    for (let axis = 0; axis < dimensions; axis++) {
      for (const value of [NaN, Infinity, -Infinity]) {
        expect(noise(...along(axis, value))).toBeNaN();
        expect([...noise.gradient(...along(axis, value))]).toEqual(Array(dimensions + 1).fill(NaN));
      }
    }
  });

  test.each([LIMIT + 1, -1e15, 1e300])('at %d it throws or stays in range', (x) => {
    const grid = { width: 9, height: 2, x, step: 1 / 64 };
    const uses = [
      () => [noise(...along(0, x))],
      () => [noise.gradient(...along(0, x))[0]],
      () => noise.fill(grid),
      () => fractal(noise).fill(grid),
    ];
    for (const use of uses) {
      if (needsHatPlane) expect(use).toThrow(RangeError);
      else expect(use().every((value) => Math.abs(value) <= 1)).toBe(true);
    }
  });

  test('a bad option or grid is named, with its value', () => {
    expect(() => create({ frequency: 0 })).toThrow(/frequency must be .*above 0, got 0/);
    expect(() => create({ seed: NaN })).toThrow(/seed must be .*, got NaN/);
    expect(() => create({ sead: 1 })).toThrow(/an option must be one of "seed".*got "sead"/);
    expect(() => create(7)).toThrow(/options must be an object, got 7/);
    expect(() => noise.fill({ width: 1.5, height: 1 })).toThrow(/width must be .*, got 1.5/);
    expect(() => noise.fill({ width: 2 ** 29, height: 1 })).toThrow(/536870912 samples.*windows/);
    expect(() => noise.fill({ width: 4, height: 1 }, new Float32Array(3))).toThrow(/at least 4/);
  });
}

/**
 * What every noise promises. `featureSize` is roughly its wavelength, `maxSlope` bounds its
 * derivative (Infinity if it has steps by nature), and `isSmooth` is false if it has creases.
 */
export function describeNoiseContract(name, create, traits = {}) {
  const dimensions = create().length;
  const { featureSize = 1 } = traits;
  const points = scatter(400, dimensions, 200 * featureSize);
  const context = { dimensions, points, featureSize, isSmooth: true, maxSlope: 30, ...traits };
  describe(`the contract of ${name}`, () => {
    for (const tests of [seedTests, shapeTests, fillTests, batchTests, badInputTests])
      tests(create, context);
  });
}
