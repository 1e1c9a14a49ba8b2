import { measureIsotropy } from '@hatfield/analysis';
import { hashLine, hashSite, seedKey } from '@hatfield/noise-core/internal';
import { scatter } from '@hatfield/test-support/sampling';
import { describe, expect, test } from 'vitest';
import {
  createWaveNoise2D,
  createWaveNoise3D,
  sampleGradients,
  samplePoints,
  turn,
} from '../src/index.js';
import { PEAK } from '../src/wave/constants.js';

const FACTORIES = { 2: createWaveNoise2D, 3: createWaveNoise3D };

function windowOf(delta) {
  const t = Math.max(0, 1 - delta ** 2 / 1.5 ** 2);
  return t ** 3 * (1 - 0.3 * t);
}

/** The unit vector that a hash picks: on a circle, or on a Fibonacci spiral and its opposite. */
function directionOf(hash, dimensions) {
  if (dimensions === 2) {
    const angle = (2 * Math.PI * ((hash >>> 24) + 0.5)) / 256;
    return [Math.cos(angle), Math.sin(angle)];
  }
  const [index, sign] = [hash >>> 23, hash & (1 << 22) ? -1 : 1];
  const [z, angle] = [(index + 0.5) / 512, Math.PI * index * (Math.sqrt(5) - 1)];
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(angle), radius * Math.sin(angle), z].map((part) => sign * part);
}

/** The noise by its formula, over more sites than can reach the point. */
function byDefinition(seed, phase, point) {
  const key = seedKey(seed);
  let sum = 0;
  for (let code = 0; code < 4 ** point.length; code++) {
    const site = point.map((value, axis) => Math.floor(value) - 1 + ((code >> (2 * axis)) & 3));
    const line = site.slice(0, -1).reduce((hash, index) => hashLine(hash, index), key.line);
    const hash = hashSite(key, line, site.at(-1), 9);
    const deltas = point.map((value, axis) => value - site[axis]);
    const along = directionOf(hash, point.length).reduce((dot, g, at) => dot + g * deltas[at], 0);
    const start = (2 * Math.PI * (hash & (2 ** 22 - 1))) / 2 ** 22;
    const weight = deltas.reduce((product, delta) => (product * windowOf(delta)) / PEAK, 1);
    sum += weight * Math.cos(Math.PI * along + start + phase);
  }
  return sum;
}

test('the windows on an axis never add up to more than the peak', () => {
  const sums = Array.from({ length: 1001 }, (_, at) =>
    [-1, 0, 1, 2].reduce((sum, site) => sum + windowOf(at / 1000 - site), 0),
  );
  expect(Math.max(...sums)).toBeLessThan(PEAK);
  expect(Math.max(...sums)).toBeGreaterThan(PEAK - 1e-4);
});

describe.for([2, 3])('wave noise in %iD', (dimensions) => {
  const create = FACTORIES[dimensions];

  test('is the sum of its formula, near and far', () => {
    const noise = create({ seed: 'sea', phase: -7 });
    for (const point of [...scatter(100, dimensions, 20), ...scatter(100, dimensions, 2 ** 36)]) {
      expect(noise(...point)).toBeCloseTo(byDefinition('sea', -7, point), 7);
    }
  });

  test('keeps its values', () => {
    const noise = create({ seed: 7 });
    expect(scatter(4, dimensions, 50).map((point) => noise(...point).toFixed(9))).toMatchSnapshot();
  });

  test('has the deviation that its windows give', () => {
    const values = samplePoints(create(), scatter(40_000, dimensions, 1e4).flat());
    const meanSquare = values.reduce((sum, value) => sum + value * value, 0) / values.length;
    expect(Math.sqrt(meanSquare)).toBeCloseTo(dimensions === 2 ? 0.354 : 0.25, 2);
  });

  test('turns over in half a loop, and returns in a whole one', () => {
    const [start, half, whole] = [0, 1, 2].map((turns) => create({ phase: 1 + Math.PI * turns }));
    for (const point of scatter(20, dimensions, 20)) {
      expect(half(...point)).toBeCloseTo(-start(...point), 8);
      expect(whole(...point)).toBeCloseTo(start(...point), 8);
    }
  });

  test.for([1, 2, 3, 5.3])('repeats after %d, with no seam in any of its forms', (period) => {
    const noise = create({ period });
    for (const step of [0.03, 0.37, 0.9]) {
      const grid = { width: 37, height: 21, x: -0.6, y: period - 0.3, step };
      const values = noise.fill(grid);
      values.forEach((value, at) => {
        const [x, y] = [grid.x + (at % 37) * step, grid.y + Math.floor(at / 37) * step];
        expect(value).toBeCloseTo(noise(x + period, y - period, period), 5);
      });
    }
    expect(noise(-1e-9, -1e-9, -1e-9)).toBeCloseTo(noise(1e-9, 1e-9, 1e-9), 7);
  });
});

/** The plane z = 0 of a noise in space, with its fill. */
const sliceOf = (noise) => Object.assign((x, y) => noise(x, y, 0), { fill: noise.fill });
const space = createWaveNoise3D();
// It lies at right angles to the cube's diagonal.
const slanted = turn(turn(space, { angle: Math.PI / 4 }), {
  axis: 'x',
  angle: Math.atan(Math.SQRT2),
});
test.for([
  ['the plane', createWaveNoise2D()],
  ['a straight slice of space', sliceOf(space)],
  ['a slanted slice', sliceOf(slanted)],
])('shows no direction or grid in %s', ([, field]) => {
  const { anisotropy, imprint } = measureIsotropy(field, { windows: 96 });
  expect(anisotropy).toBeLessThanOrEqual(0.04);
  expect(imprint).toBeLessThanOrEqual(0.04);
});

test.each([createWaveNoise2D, createWaveNoise3D])(
  'a point has the same bits in any batch',
  (create) => {
    const noise = create({ phase: 1 });
    for (const centre of [0, 2 ** 31]) {
      const close = scatter(200, noise.length, 2)
        .flat()
        .map((value) => centre + value);
      const withOutlier = [...close, ...Array(noise.length).fill(-1e6)];
      for (const sample of [samplePoints, sampleGradients]) {
        const alone = sample(noise, close);
        expect(sample(noise, withOutlier).subarray(0, alone.length)).toEqual(alone);
      }
    }
  },
);
