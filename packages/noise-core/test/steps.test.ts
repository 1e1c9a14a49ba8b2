import { createSimplexNoise2D, createSimplexNoise3D } from '@hatfield/classic-noise';
import { createHatNoise2D } from '@hatfield/hat-noise';
import { worstFillError } from '@hatfield/test-support/sampling';
import { expect, test } from 'vitest';
import { fractal, stretch } from '../src/index.js';
import { partsOf, toNoise2D } from '../src/internal/index.js';

const grid = { width: 21, height: 13, x: -0.4, y: 7.1, step: 1 / 64 };

test.each([[[1, 0.2]], [[3, 1]], [[-1, 1]], [[2, -0.5]], [[-1, -1]]])(
  'a stretch by %j keeps the fast fill, and its values',
  (by) => {
    for (const noise of [createSimplexNoise2D(), createHatNoise2D()]) {
      const fillBatch = () => expect.unreachable('the block went as batches');
      const blocksOnly = toNoise2D({ ...partsOf(noise).field, fillBatch }, 1);
      expect(worstFillError(stretch(blocksOnly, { by }), grid)).toBeLessThan(2e-5);
      expect(worstFillError(stretch(fractal(noise), { by }), grid)).toBeLessThan(2e-5);
    }
  },
);

test('steps that differ vastly are filled at once', () => {
  for (const step of [
    [1e-12, 1e7],
    [1e7, 1e-12],
  ]) {
    expect(worstFillError(createSimplexNoise2D(), { ...grid, step })).toBeLessThan(2e-5);
  }
});

test("an author's field is told of one step only if both axes have it", () => {
  const steps = [];
  const fillBlock = ({ step }) => void steps.push(step);
  const noise = toNoise2D({ ...partsOf(createSimplexNoise2D()).field, fillBlock }, 2);
  for (const step of [0.5, [0.5, 0.5], [0.5, 1]]) noise.fill({ ...grid, step });
  expect(steps).toEqual([1, 1, Infinity]);
});

test('a list of steps must suit the grid', () => {
  const [plane, space] = [createSimplexNoise2D(), createSimplexNoise3D()];
  expect(() => plane.fill({ ...grid, step: [1] })).toThrow(/step\[1\] must be .*got undefined/);
  expect(() => plane.fill({ ...grid, step: [1, 0] })).toThrow(/step\[1\] must be .*above 0, got 0/);
  expect(() => plane.fill({ ...grid, step: [1, 1, 1] })).toThrow(/step must be .*2 of them/);
  expect(() => space.fill({ ...grid, depth: 2, step: [1, 1] })).toThrow(/step\[2\] must be/);
  expect(worstFillError(space, { ...grid, step: [0.1, 0.2] })).toBeLessThan(2e-5);
});
