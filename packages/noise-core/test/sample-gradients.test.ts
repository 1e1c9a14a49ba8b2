import * as classic from '@hatfield/classic-noise';
import { createHatNoise2D, createKiteNoise2D } from '@hatfield/hat-noise';
import { scatter } from '@hatfield/test-support/sampling';
import { afterEach, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { partsOf, toNoise } from '../src/internal/index.js';

const { curl, fractal, sampleGradients, samplePoints } = core;

/** The largest difference between a batch's results and those of single calls. */
function worstError(results, points, single) {
  const expected = points.flatMap((point) => [...single(...point)]);
  expect(results).toHaveLength(expected.length);
  return Math.max(...expected.map((exact, at) => Math.abs(results[at] - exact)));
}

/** The same noise, but one that fails if its slopes are worked out point by point. */
function batchesOnly(noise) {
  const strict = (field) => ({
    ...field,
    gradient: () => expect.unreachable('a slope came from a single call'),
    octave: (index, scale) => strict(field.octave(index, scale)),
  });
  const { field, frequency } = partsOf(noise);
  return toNoise(strict(field), frequency);
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ...['Simplex2D', 'Simplex3D', 'Simplex4D', 'Perlin2D', 'Perlin3D', 'Perlin4D'],
  ...['Value2D', 'Value3D', 'Wave2D', 'Wave3D', 'Kite2D', 'Hat2D'],
])('%s noise has its slopes in SIMD', (name) => {
  const all = { ...classic, createHatNoise2D, createKiteNoise2D };
  const noise = all[`create${name.slice(0, -2)}Noise${name.slice(-2)}`]({ frequency: 0.6 });
  const points = scatter(515, noise.length, 4);
  const results = sampleGradients(batchesOnly(noise), points.flat());
  expect(worstError(results, points, noise.gradient)).toBeLessThan(2e-5);
});

const TRANSFORMS = {
  ridged: (a) => fractal(a, { mode: 'ridged', octaves: 3 }),
  absolute: (a) => core.absolute(a),
  sineOf: (a) => core.sineOf(a),
  contrast: (a) => core.contrast(a, { amount: 3 }),
  terraces: (a) => core.terraces(a, { steps: 3, smoothness: 0.8 }),
  curve: (a) =>
    core.curve(a, {
      points: [
        [-0.5, 1],
        [0, 0],
        [0.4, 0.3],
      ],
    }),
  add: (a) => core.add(a, 0.7),
  multiply: (a, b) => core.multiply(a, b),
  mix: (a, b) => core.mix(a, 0.3, { amount: b }),
  max: (a, b) => core.max(a, b, { smoothness: 0.3 }),
  select: (a, b) => core.select(a, b, { by: core.shift(b, { by: 3 }), smoothness: 0.8 }),
  falloff: (a) => core.falloff(a, { radius: 4 }),
  stretch: (a) => core.stretch(a, { by: [-2, 0.5] }),
  turn: (a) => core.turn(a, { angle: 1 }),
  warp: (a, b) => core.warp(a, { by: b, strength: 0.4 }),
  'nested deeper than the shared memory': (a, b) =>
    Array(9)
      .fill(b)
      .reduce((sum) => core.mix(core.turn(sum, { angle: 1 }), b, { amount: 0.1 }), a),
};

test.each(Object.keys(TRANSFORMS))('slopes stay in batches through %s', (name) => {
  for (const create of [classic.createWaveNoise2D, classic.createPerlinNoise3D]) {
    const pair = [
      create({ seed: 1, frequency: 0.8 }),
      create({ seed: 2, frequency: 1.3, period: 5 }),
    ];
    const points = scatter(70, pair[0].length, 4);
    const results = sampleGradients(TRANSFORMS[name](...pair.map(batchesOnly)), points.flat());
    expect(worstError(results, points, TRANSFORMS[name](...pair).gradient)).toBeLessThan(1e-4);
  }
});

test('a fractal that has faded away is flat', () => {
  const faded = fractal(classic.createWaveNoise2D(), { footprint: 1e3 });
  expect([...sampleGradients(faded, [1, 2])]).toEqual([Math.fround(faded(1, 2)), 0, 0]);
});

test.each([
  ['the plane', classic.createSimplexNoise2D({ frequency: 0.3 }), 2],
  ['space', fractal(classic.createWaveNoise3D({ frequency: 0.3 })), 3],
  ['a plain function', (x, y, z = 0) => Math.sin(x + z) * Math.cos(y), 3],
])("samplePoints gives a curl's velocities in %s", (_, noise, dimensions) => {
  const [flow, points] = [curl(noise), scatter(515, dimensions, 9)];
  const layout = { stride: dimensions + 1, components: [1, 2, 3].slice(0, dimensions) };
  const list = Float64Array.from(points.flatMap((point) => [NaN, ...point]));
  expect(worstError(samplePoints(flow, list, undefined, layout), points, flow)).toBeLessThan(2e-5);
});

test('a point that is not finite gets NaN throughout, and spoils no other', () => {
  const noise = classic.createSimplexNoise2D();
  const out = new Float32Array(10).fill(9);
  expect(sampleGradients(noise, [0.3, 0.4, Infinity, 0, 0.3, 0.4], out)).toBe(out);
  const alone = sampleGradients(noise, [0.3, 0.4]);
  expect([...out]).toEqual([...alone, NaN, NaN, NaN, ...alone, 9]);
});

test('an array that is too short, and a flow, are refused', () => {
  const noise = classic.createSimplexNoise2D();
  expect(() => sampleGradients(noise, [0, 0], new Float32Array(2))).toThrow(/at least 3, got 2/);
  expect(() => samplePoints(curl(noise), [0, 0], new Float32Array(1))).toThrow(/at least 2, got 1/);
  expect(() => sampleGradients(curl(noise), [0, 0])).toThrow(/got a flow; samplePoints/);
});

test('slopes and flows need no WebAssembly', async () => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const fresh = await import('@hatfield/classic-noise');
  const noise = fresh.fractal(fresh.createSimplexNoise3D(), { mode: 'turbulence', octaves: 2 });
  const [flow, points] = [fresh.curl(noise), scatter(50, 3, 9)];
  const gradients = fresh.sampleGradients(noise, points.flat());
  expect(worstError(gradients, points, noise.gradient)).toBeLessThan(2e-5);
  expect(worstError(fresh.samplePoints(flow, points.flat()), points, flow)).toBeLessThan(2e-5);
});
