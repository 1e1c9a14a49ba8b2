import { createSimplexNoise2D, createWaveNoise2D, fractal } from '@hatfield/classic-noise';
import { describe, expect, test } from 'vitest';
import { erode } from '../src/index.js';

const base = fractal(createWaveNoise2D({ seed: 3, frequency: 1 / 700 }), { octaves: 3 });
const rough = fractal(createSimplexNoise2D({ frequency: 1 / 500 }), { octaves: 7 });
const RECT = { x: 0, y: 0, width: 1200, height: 1200 };
const byId = (rivers) => new Map(rivers.map((river) => [river.id, river]));

describe.each([
  ['a smooth base', base, {}, 0],
  ['a rough base', rough, { smoothness: 1, roughness: 1, seaLevel: -0.2 }, 0],
  ['a world with no sea', base, { seaLevel: -1 }, 0],
  ['a far place', base, { footprint: 12 }, 2 ** 35],
])('the rivers of %s', (_, ground, options, x) => {
  const land = erode(ground, { spacing: 100, levels: 3, ...options });
  const { seaLevel = 0 } = options;
  const rivers = land.riversInRect({ ...RECT, x });
  const known = byId(rivers);

  test('lie on the ground, and never run uphill', () => {
    expect(known.size).toBe(rivers.length);
    expect(rivers.length).toBeGreaterThan(20);
    for (const { points } of rivers) {
      expect(points.map(([px, py]) => land(px, py))).toEqual(points.map((point) => point[2]));
      expect(points.filter((point, at) => at > 0 && point[2] > points[at - 1][2])).toEqual([]);
    }
  });

  test('run along the floors of valleys', () => {
    const isInValley = ([px, py, height], [qx, qy]) => {
      const scale = 8 / Math.hypot(qx - px, qy - py);
      return [scale, -scale].every(
        (side) => land(px + side * (qy - py), py - side * (qx - px)) > height,
      );
    };
    const checks = rivers.flatMap(({ points }) =>
      points.slice(1).map((next, at) => isInValley(points[at], next)),
    );
    expect(checks.filter(Boolean).length / checks.length).toBeGreaterThan(0.8);
  });

  test('end in the sea, in a sink, or at the head of a reach that drains more', () => {
    for (const { points, into, area } of rivers) {
      const end = points.at(-1);
      expect(end[2] <= seaLevel).toBe(into === 'sea');
      if (into === 'sea' || into === 'sink') continue;
      const next =
        known.get(into) ??
        byId(land.riversInRect({ x: end[0], y: end[1], width: 0, height: 0 })).get(into);
      expect(next.points[0]).toEqual(end);
      expect(next.area).toBeGreaterThan(area);
    }
    const ends = new Set(rivers.map(({ into }) => into));
    expect([ends.has('sea'), ends.has('sink')]).toEqual([seaLevel > -1, seaLevel === -1]);
  });

  test('are whole and the same in a small window, which misses none', () => {
    const fresh = erode(ground, { spacing: 100, levels: 3, ...options });
    const [px, py] = rivers[rivers.length >> 1].points[1];
    const small = fresh.riversInRect({ x: px - 60, y: py - 60, width: 120, height: 120 });
    const crossing = rivers.filter(({ points }) =>
      points.some(([qx, qy]) => Math.abs(qx - px) <= 60 && Math.abs(qy - py) <= 60),
    );
    expect(small).toEqual(expect.arrayContaining(crossing));
    expect(small.length).toBeLessThanOrEqual(crossing.length + 1);
  });
});

test("an island's rivers drain the island", () => {
  const island = erode((x, y) => 0.7 - Math.hypot(x, y) / 10, { spacing: 1, levels: 2 });
  const rivers = island.riversInRect({ x: -9, y: -9, width: 18, height: 18 });
  const drained = rivers
    .filter(({ into }) => into === 'sea')
    .reduce((sum, { area }) => sum + area, 0);
  expect(drained / (Math.PI * 7 ** 2)).toBeGreaterThan(0.8);
  expect(drained / (Math.PI * 7 ** 2)).toBeLessThan(1.1);
});

test('minArea only leaves reaches out, and bad or vast requests are refused', () => {
  const land = erode(base, { spacing: 100, levels: 2 });
  const large = land.riversInRect(RECT).filter(({ area }) => area >= 3e4);
  expect(large.length).toBeGreaterThan(0);
  expect(land.riversInRect(RECT, { minArea: 3e4 })).toEqual(large);
  expect(() => land.riversInRect(RECT, { minArea: -1 })).toThrow(/minArea must be/);
  expect(() => land.riversInRect(RECT, { area: 1 })).toThrow(/an option must be/);
  expect(() => land.riversInRect({ ...RECT, x: 1e300 })).toThrow(RangeError);
  expect(() => land.riversInRect({ ...RECT, width: 1e8 })).toThrow(/over the limit.*in windows/);
  const fine = erode(base, { spacing: 20, levels: 6 });
  expect(() => fine.riversInRect(RECT)).toThrow(/number \d+, over the limit.*raise minArea/);
});
