import { gridPoints, scatter, worstFillError } from '@hatfield/test-support/sampling';
import * as theirs from 'simplex-noise';
import { describe, expect, test, vi } from 'vitest';
import { fractal, sampleGradients, samplePoints, warp } from '../src/index.js';
import * as ours from '../src/simplex-noise/index.js';

/** Lehmer's generator. */
function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const worstOf = (values, expected) =>
  expected.reduce((worst, value, at) => Math.max(worst, Math.abs(value - values[at])), 0);
const valuesOf = (noise, points) => points.map((point) => noise(...point));

test('has the exports of simplex-noise', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
});

test('shuffles alike, even with generators that leave their range', () => {
  const constants = [0, 0.5, 1, 1.7, 42, -0.3, NaN, 1e12].map((value) => () => () => value);
  const wide = () => {
    const random = seeded(5);
    return () => 4 * random() - 1;
  };
  for (const create of [() => seeded(1), wide, ...constants]) {
    const [first, second] = [create(), create()];
    expect(ours.buildPermutationTable(first)).toEqual(theirs.buildPermutationTable(second));
    expect(first()).toBe(second());
  }
});

test('draws from Math.random by default, and names a seed that is no generator', () => {
  expect(ours.createNoise2D().fill({ width: 9, height: 1, step: 0.3 })).not.toEqual(
    ours.createNoise2D().fill({ width: 9, height: 1, step: 0.3 }),
  );
  expect(() => ours.createNoise2D('my world')).toThrow(/random must be a function .*"my world"/);
});

describe.each([2, 3, 4])('in %d dimensions', (dimensions) => {
  const name = `createNoise${dimensions}D`;
  const [create, createPeer] = [ours, theirs].map((library) => library[name]);
  const [noise, peer] = [create(seeded(7)), createPeer(seeded(7))];
  const near = scatter(2000, dimensions, 300);
  // Their points lie on the borders of the simplices, where the noise steps in 3D and 4D.
  const grids = [1, 1 / 2, 1 / 3, 1 / 8, 0.1, 1 / 64].flatMap((step) =>
    [0, -7 * step, 1e6].map((x) => ({ width: 13, height: 11, depth: 5, x, w: step, step })),
  );

  test('gives the same values to 1e-12: near, far, and on borders', () => {
    const far = [1e5, 5e8].flatMap((reach) => scatter(2000, dimensions, reach));
    const points = [...near, ...far, ...grids.flatMap((grid) => gridPoints(grid, dimensions))];
    expect(worstOf(valuesOf(noise, points), valuesOf(peer, points))).toBeLessThan(1e-12);
  });

  test('gives them in fills and batches too, with another noise in between', () => {
    const other = create(seeded(8));
    const wide = { width: 530, height: 3, x: -260, y: 255, step: 0.15 };
    const uneven = { width: 20, height: 60, step: [0.1, 0.02, 0.3, 1].slice(0, dimensions) };
    for (const grid of [...grids, wide, uneven]) {
      const points = gridPoints(grid, dimensions);
      other.fill(grid);
      expect(worstOf(noise.fill(grid), valuesOf(peer, points))).toBeLessThan(2e-6);
    }
    const batch = samplePoints(noise, Float64Array.from(near.flat()));
    expect(worstOf(batch, valuesOf(peer, near))).toBeLessThan(2e-6);
  });

  test('has the slopes of those values', () => {
    const h = 1e-6;
    for (const point of near.slice(0, 200)) {
      const at = (axis, shift) => peer(...point.with(axis, point[axis] + shift));
      const slopes = point.map((_, axis) => (at(axis, h) - at(axis, -h)) / (2 * h));
      expect(worstOf(noise.gradient(...point), [peer(...point), ...slopes])).toBeLessThan(1e-5);
    }
  });

  test('gives those slopes in batches too', () => {
    const points = near.slice(0, 531);
    const batch = sampleGradients(noise, Float64Array.from(points.flat()));
    expect(
      worstOf(
        batch,
        points.flatMap((point) => [...noise.gradient(...point)]),
      ),
    ).toBeLessThan(2e-5);
  });

  test.each([{ octaves: 6 }, { octaves: 4, lacunarity: 2.17, gain: 0.6 }])(
    'makes the fractal that its users write, for %j',
    (options) => {
      const { octaves, lacunarity = 2, gain = 0.5 } = options;
      const ownLoop = (...point) => {
        let [sum, total, amplitude, frequency] = [0, 0, 1, 1];
        for (let octave = 0; octave < octaves; octave++) {
          sum += amplitude * peer(...point.map((coordinate) => coordinate * frequency));
          total += amplitude;
          amplitude *= gain;
          frequency *= lacunarity;
        }
        return sum / total;
      };
      const whole = fractal(noise, options);
      const points = scatter(300, dimensions, 20);
      expect(worstOf(valuesOf(whole, points), valuesOf(ownLoop, points))).toBeLessThan(1e-12);
      const grid = { width: 20, height: 9, depth: 3, step: 1 / 32 };
      const expected = valuesOf(ownLoop, gridPoints(grid, dimensions));
      expect(worstOf(whole.fill(grid), expected)).toBeLessThan(2e-6);
    },
  );
});

test('a warp by one of these noises moves x and y apart', () => {
  const by = ours.createNoise2D(seeded(1));
  const across = warp((x, y) => x - y, { by, strength: 0.2 });
  expect(Math.abs(across(0.3, 0.3))).toBeGreaterThan(1e-3);
});

test('fills work without WebAssembly', async () => {
  vi.resetModules();
  const fresh = await import('../src/simplex-noise/index.js');
  vi.stubGlobal('WebAssembly', undefined);
  const error = worstFillError(fresh.createNoise3D(seeded(1)), { width: 9, height: 7, step: 0.1 });
  vi.unstubAllGlobals();
  expect(error).toBeLessThan(1e-7);
});
