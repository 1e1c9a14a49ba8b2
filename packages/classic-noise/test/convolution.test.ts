import { seedKey } from '@hatfield/noise-core/internal';
import { mean, spread, worstFillError } from '@hatfield/test-support/sampling';
import { expect, test, vi } from 'vitest';
import { poissonGrid } from '../src/convolution/poisson.js';
import { createGaborNoise2D, createSparseConvolutionNoise2D } from '../src/index.js';

test.each([0.3, 4, 250])(
  'a cell with a mean of %d sites has a Poisson number of them',
  (meanPerCell) => {
    const siteGrid = poissonGrid(seedKey(1), {
      cellsPerUnit: 1,
      meanPerCell,
      siteLength: 2,
      mark: (_, at) => at + 2,
    });
    const sites = new Float64Array(siteGrid.capacity);
    const counts = Array.from(
      { length: 8000 },
      (_, at) => siteGrid.draw(Float64Array.of(at % 90, Math.floor(at / 90)), sites, 0) / 2,
    );
    expect(mean(counts) / meanPerCell).toBeCloseTo(1, 1);
    expect(spread(counts) ** 2 / meanPerCell).toBeCloseTo(1, 1);
    expect(mean(counts.map((count) => Number(count === 0)))).toBeCloseTo(
      Math.exp(-meanPerCell),
      1.5,
    );
  },
);

test('density is the mean number of kernels over a point', () => {
  const values = createGaborNoise2D({ density: 0.7 }).fill({ width: 100, height: 100, step: 3.1 });
  expect(mean(values.map((value) => Number(value === 0)))).toBeCloseTo(Math.exp(-0.7), 1.5);
});

test('a profile is the round kernel that joins its values', () => {
  const cone = (dx, dy) => 1 - Math.hypot(dx, dy) / 2;
  const [data, code] = [[7, 0], cone].map((kernel) =>
    createSparseConvolutionNoise2D({ kernel, radius: 2 }),
  );
  expect(data(0.3, 0.8)).toBeCloseTo(code(0.3, 0.8), 12);
  expect(spread(data.fill({ width: 80, height: 80, step: 1.9 }))).toBeCloseTo(0.3, 1.5);
});

test('a kernel that ends in a step still gives a noise without one', () => {
  const noise = createSparseConvolutionNoise2D({ kernel: (dx) => 2 + dx, resolution: 8 });
  const line = noise.fill({ width: 8000, height: 1, step: 0.001 });
  expect(Math.max(...line.slice(1).map((value, at) => Math.abs(value - line[at])))).toBeLessThan(
    0.01,
  );
  expect(worstFillError(noise, { width: 20, height: 20, step: 0.17 })).toBeLessThan(2e-5);
});

test('the limiter keeps lone, tall kernels in range, with no flat top', () => {
  const values = createSparseConvolutionNoise2D({ density: 0.05 })
    .fill({ width: 200, height: 200, step: 0.2 })
    .sort();
  expect([values.at(-1) > 0.97, values.at(-1) < 1, values[0] > -1]).toEqual([true, true, true]);
  expect(new Set(values.slice(-10)).size).toBe(10);
});

test('a bad kernel or option is named', () => {
  const create = (options) => () => createSparseConvolutionNoise2D(options);
  expect(create({ kernel: (dx, dy) => 1 / Math.hypot(dx, dy) })).toThrow(
    /kernel\(0, 0\) must be .*got Infinity/,
  );
  expect(create({ kernel: [0, 0] })).toThrow(/kernel must be other than 0/);
  expect(create({ density: 0 })).toThrow(/density must be .*got 0/);
  expect(() => createGaborNoise2D({ bandwidth: 0 })).toThrow(/bandwidth must be .*got 0/);
});

test('fills work without WebAssembly', async () => {
  vi.resetModules();
  const fresh = await import('../src/index.js');
  vi.stubGlobal('WebAssembly', undefined);
  const noises = [
    fresh.createGaborNoise2D(),
    fresh.createSineNoise3D(),
    fresh.createCellularNoise2D({ output: 'cell' }),
  ];
  const errors = noises.map((noise) => worstFillError(noise, { width: 9, height: 7, step: 0.3 }));
  vi.unstubAllGlobals();
  expect(Math.max(...errors)).toBeLessThan(2e-5);
});
