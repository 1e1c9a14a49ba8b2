import { createWaveNoise2D } from '@hatfield/classic-noise';
import { scatter, worstFillError } from '@hatfield/test-support/sampling';
import { expect, test } from 'vitest';
import { add, fractal, max, min, mix, multiply, select } from '../src/index.js';

const noise = createWaveNoise2D({ seed: 1, frequency: 0.7 });
const clamp = (value) => Math.max(-1, Math.min(value, 1));

test.each([
  ['add', add(noise, 0.2), (v) => v + 0.2],
  ['add to a number', add(-0.6, noise), (v) => v - 0.6],
  ['multiply', multiply(noise, 0.5), (v) => v / 2],
  ['multiply past the range', multiply(noise, -3), (v) => -3 * v],
  ['min', min(noise, 0.1), (v) => Math.min(v, 0.1)],
  ['max', max(0.1, noise), (v) => Math.max(v, 0.1)],
  ['mix', mix(noise, 1, { amount: 0.25 }), (v) => 0.75 * v + 0.25],
  ['mix of two numbers', mix(0, 3, { amount: noise }), (v) => 1.5 * (v + 1)],
  ['select', select(-0.5, noise, { by: noise, smoothness: 0 }), (v) => (v < 0 ? -0.5 : v)],
  ['a plain function', add((x, y) => noise(x, y), 0.2), (v) => v + 0.2],
])('%s takes a number as a constant noise', (_, joined, formula) => {
  for (const [x, y] of scatter(40, 2, 20)) {
    const expected = (dx) => clamp(formula(noise(x + dx, y)));
    expect(joined(x, y)).toBeCloseTo(expected(0), 12);
    expect(joined.gradient(x, y)[1]).toBeCloseTo((expected(1e-6) - expected(-1e-6)) / 2e-6, 5);
  }
  const grid = { width: 9, height: 5, x: 0.3, step: 0.13 };
  for (const each of [joined, fractal(joined)])
    expect(worstFillError(each, grid)).toBeLessThan(2e-5);
});

test('numbers alone, or one that is not finite, are refused', () => {
  expect(() => add(0.1, 0.2)).toThrow(/noise must be a noise.*got 0.1/);
  expect(() => min(noise, NaN)).toThrow(/other must be a number from .*got NaN/);
});
