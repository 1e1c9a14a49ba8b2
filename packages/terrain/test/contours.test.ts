import { createWaveNoise2D, fractal } from '@hatfield/classic-noise';
import { expect, it } from 'vitest';
import { contours } from '../src/index.js';

const hills = fractal(createWaveNoise2D());
const segmentsOf = ([{ lines }]) =>
  lines.flatMap((line) => line.slice(1).map((to, at) => `${line[at]} ${to}`));

it("traces a circle as one closed line, in the ground's coordinates", () => {
  const grid = { x: 8, y: -5, width: 201, height: 101, step: [0.02, 0.04] };
  const [circle, none] = contours((x, y) => Math.hypot(x - 10, y + 3), grid, [1.5, 9]);
  expect([circle.lines.length, none]).toEqual([1, { level: 9, lines: [] }]);
  const [line] = circle.lines;
  expect(line.at(-1)).toEqual(line[0]);
  const misses = line.map(([x, y]) => Math.abs(Math.hypot(x - 10, y + 3) - 1.5));
  expect(Math.max(...misses)).toBeLessThan(1e-3);
});

it('leaves out the frame, and repeats no point where samples lie on the level', () => {
  const [{ lines }] = contours((x, y) => x + y, { width: 3, height: 3 }, [2]);
  expect(lines.map((line) => line.map(String).sort())).toEqual([['0,2', '1,1', '2,0']]);
});

it('gives the same segments in two windows as in one, and ends lines only at the edge', () => {
  const step = 0.03;
  const trace = (column, width) =>
    contours(hills, { x: column * step, width, height: 90, step }, [0]);
  const whole = trace(0, 151);
  const halves = [trace(0, 51), trace(50, 101)].flatMap(segmentsOf);
  expect(halves.length).toBeGreaterThan(500);
  expect(halves.sort()).toEqual(segmentsOf(whole).sort());
  const open = whole[0].lines.filter((line) => `${line[0]}` !== `${line.at(-1)}`);
  for (const [x, y] of open.flatMap((line) => [line[0], line.at(-1)]))
    expect(x * y * (x - 150 * step) * (y - 89 * step)).toBeCloseTo(0, 12);
});

it('refuses too many points or samples with their number, and a level that is none', () => {
  const levels = Array.from({ length: 1000 }, (_, at) => at + 0.5);
  const stripes = (x) => 1000 * (x % 2);
  expect(() => contours(stripes, { width: 201, height: 100 }, levels)).toThrow(
    /about (199|200)\d{5} points/,
  );
  expect(() => contours(hills, { width: 1e5, height: 1e5 }, [0])).toThrow('10000000000 samples');
  expect(() => contours(hills, { width: 2, height: 2 }, 0.5)).toThrow('levels must be a list');
});
