import { createHatNoise2D, createKiteNoise2D } from '@hatfield/hat-noise';
import { scatter, spread, worstFillError } from '@hatfield/test-support/sampling';
import { expect, test } from 'vitest';
import { cutOff, equalize, falloff, fractal, max, remap, warp } from '../src/index.js';

const kite = createKiteNoise2D({ seed: 4 });
const BINS = 20;

test.each([
  ['hat noise', createHatNoise2D(), [-1, 1]],
  ['turbulence', fractal(kite, { mode: 'turbulence' }), [0, 1]],
  ['ridges', fractal(kite, { mode: 'ridged', octaves: 1 }), [-0.5, 0.25]],
])('%s has a flat histogram, far from the fitted points', (_, noise, [low, high]) => {
  const grid = { width: 400, height: 400, x: 3e6, y: -5e6, step: 0.377 };
  const values = equalize(noise, { range: [low, high] }).fill(grid);
  const counts = Array(BINS).fill(0);
  for (const value of values) {
    counts[Math.min(BINS - 1, Math.floor(((value - low) / (high - low)) * BINS))]++;
  }
  const errors = counts.map((count) => Math.abs((count * BINS) / values.length - 1));
  expect(Math.max(...errors)).toBeLessThan(0.06);
});

test('it keeps the order of values', () => {
  const even = equalize(kite);
  const points = scatter(3000, 2, 50).sort((p, q) => kite(...p) - kite(...q));
  const values = points.map((point) => even(...point));
  expect(values).toEqual(values.toSorted((p, q) => p - q));
});

test('a flat part goes to the middle of its share', () => {
  const sea = scatter(50, 2, 50).find((point) => kite(...point) < 0);
  expect(equalize(cutOff(kite))(...sea)).toBeCloseTo(-0.5, 1);
  expect([...equalize((_x) => 0.3).gradient(2)].map(Math.abs)).toEqual([0, 0]);
});

test('a noise with an edge is fitted inside it', () => {
  const bounded = (x, y) => {
    if (Math.hypot(x, y) > 100) throw new RangeError('outside');
    return kite(x, y);
  };
  expect(equalize(bounded)(0.3, 0.1)).toBeCloseTo(equalize(kite)(0.3, 0.1), 1);
});

test('an island is refused rather than made flat, unless something else fills the plane', () => {
  const island = falloff(kite, { center: 30, radius: 50 });
  for (const noise of [island, warp(island, { by: kite, strength: 1 })])
    expect(() => equalize(noise)).toThrow(/equalize must come before falloff/);
  expect(equalize(max(island, kite))(500.3, 0.2)).toBeCloseTo(equalize(kite)(500.3, 0.2), 3);
});

test.each([1e-7, 1e-5, 1e-3, 0.1])('a noise that varies by %d fills as it is called', (span) => {
  const even = equalize(remap(kite, { to: [0.7, 0.7 + span] }));
  const grid = { width: 40, height: 40, step: 0.07 };
  expect(spread([...even.fill(grid)])).toBeGreaterThan(0.4);
  for (const noise of [even, fractal(even)]) expect(worstFillError(noise, grid)).toBeLessThan(2e-5);
});

test('a noise that varies only by rounding stays flat', () => {
  const flat = equalize((x, y) => kite(x, y) + 0.3 - kite(x, y));
  expect(new Set(flat.fill({ width: 20, height: 20, step: 0.07 }))).toEqual(new Set([0]));
});
