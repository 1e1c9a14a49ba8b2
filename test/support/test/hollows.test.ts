import { expect, test } from 'vitest';
import { hollowShare } from '../hollows.js';

test('a walled pit is a hollow until its wall is breached, or it holds the sea', () => {
  const map = (pit, gap) =>
    Float32Array.from({ length: 25 }, (_, at) => ({ 12: pit, 13: gap, 14: gap })[at] ?? 3);
  expect(hollowShare(map(2, 3))).toBe(1 / 25);
  expect(hollowShare(map(2, 1))).toBe(0);
  expect(hollowShare(map(-1, 3))).toBe(0);
});
