import { expect, it } from 'vitest';
import { scatter } from '../src/index.js';

const square = (x, y, side) => ({ x, y, width: side, height: side });
const sorted = (points) => points.toSorted((a, b) => a.x - b.x || a.y - b.y);

it.each([
  [-70, 1],
  [3.3, 0.07],
  [2 ** 36 - 400, 1.7],
])('keeps its distance, fills the plane and is alike in all windows, from %d', (start, spacing) => {
  const side = 200 * spacing;
  const whole = sorted(scatter(square(start, start, side), { spacing, seed: 'woods' }));
  expect(whole.length / 200 ** 2).toBeGreaterThan(0.57);
  let nearest = Infinity;
  whole.forEach(({ x, y }, at) => {
    for (let next = at + 1; whole[next]?.x < x + spacing; next++)
      nearest = Math.min(nearest, Math.hypot(whole[next].x - x, whole[next].y - y));
  });
  expect(nearest).toBeGreaterThanOrEqual(spacing);
  const cuts = [0, 1, 2, 3, 4].map((at) => start + (at * side) / 5);
  const parts = cuts.flatMap((x) =>
    cuts.flatMap((y) => scatter(square(x, y, side / 5), { spacing, seed: 'woods' })),
  );
  expect(JSON.stringify(sorted(parts))).toBe(JSON.stringify(whole));
});

it('thins by a density without moving a point, or tilting its random number', () => {
  const rect = square(0, 0, 100);
  const all = scatter(rect, { spacing: 1 });
  const known = new Set(all.map((point) => JSON.stringify(point)));
  const thin = scatter(rect, { spacing: 1, density: (x) => (x < 50 ? 0 : 0.5) });
  expect(thin.every((point) => point.x >= 50 && known.has(JSON.stringify(point)))).toBe(true);
  expect(thin.length / all.length).toBeCloseTo(0.25, 1);
  expect(thin.reduce((sum, { random }) => sum + random, 0) / thin.length).toBeCloseTo(0.5, 1);
  expect(scatter(rect, { spacing: 1, density: 0 })).toEqual([]);
  expect(scatter(rect, { spacing: 1, seed: 1 })[0]).not.toEqual(all[0]);
});

it('keeps its points from release to release', () => {
  expect(scatter(square(0, 0, 2), { spacing: 1, seed: 7 })).toMatchInlineSnapshot(`
    [
      {
        "random": 0.02911038207821548,
        "x": 0.03575923020126485,
        "y": 0.9852742533376593,
      },
      {
        "random": 0.3706108652986586,
        "x": 1.7761785683086126,
        "y": 0.941414925688207,
      },
    ]
  `);
});

it.each([
  [square(0, 0, 1e5), { spacing: 1 }, /about 5800000000 points/],
  [square(0, 0, 1), {}, /spacing must be/],
  [square(1e15, 0, 1), { spacing: 1 }, /each coordinate/],
  [square(0, 0, 9), { spacing: 1, density: 2 }, /density must be/],
  [square(0, 0, 9), { spacing: 1, density: () => {} }, /the density at/],
])('refuses %o with %o', (rect, options, message) => {
  expect(() => scatter(rect, options)).toThrow(message);
});
