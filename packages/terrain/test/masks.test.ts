import { createWaveNoise2D, shift, stretch, turn, warp } from '@hatfield/classic-noise';
import { expect, it } from 'vitest';
import { erode, lineMask, moveLand, riverMask, slopeMask, splatMask } from '../src/index.js';

const land = erode(createWaveNoise2D({ frequency: 0.02 }), {
  spacing: 10,
  levels: 1,
  seaLevel: -0.3,
});
const ONE = { width: 1, height: 1 };
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 5));

it('gives the slope in degrees', () => {
  const plane = (x, y) => 3 * x - 4 * y;
  expect([...slopeMask(plane, { ...ONE, step: [2, 0.1] }, { height: 0.2 })]).toEqual(near([45]));
});

it.each([
  [-0.5, 0, [1, 0, 0, 0]],
  [0.2, 0.1, [0, 1, 0, 0]],
  [0.2, 3, [0, 0, 1, 0]],
  [0.9, 0.1, [0, 0, 0, 1]],
])('splats the height %d and the gradient %d as %j', (value, rise, weights) => {
  expect([...splatMask((x) => value + rise * x, ONE)]).toEqual(weights);
});

it('shares a border between rules of your own, and gives a gap to the nearest', () => {
  const rules = [{ height: [0, 100] }, { height: [100, 200] }, { height: [900, Infinity] }];
  const at = (value) => [...splatMask(() => value, ONE, { rules, heightBlend: 10 })];
  expect([at(100), at(400), at(700)]).toEqual([
    [0.5, 0.5, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
  ]);
  expect(() => splatMask(land, ONE, { rules: [{ slope: [9, 1] }] })).toThrow('rules[0].slope');
});

it('has weights that add up to one', () => {
  const weights = splatMask(land, { width: 30, height: 30 }, { height: 20, seaLevel: -0.3 });
  expect(weights.some((weight) => weight > 0.1 && weight < 0.9)).toBe(true);
  for (let at = 0; at < weights.length; at += 4)
    expect(weights.subarray(at, at + 4).reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 6);
});

it('falls evenly with the distance from a line', () => {
  const road = [
    [0, -9],
    [0, 9],
  ];
  const mask = lineMask([road], { width: 7, height: 1 }, { width: 2, reach: 4 });
  expect([...mask]).toEqual([1, 1, 0.75, 0.5, 0.25, 0, 0]);
});

it.each([
  [slopeMask, { height: 20 }],
  [splatMask, { height: 20 }],
  [riverMask, { width: (area) => Math.min(4, area / 200), reach: 6 }],
])('%o is the same in every window', (mask, options) => {
  const rows = (top, height) => [
    ...mask(land, { y: top * 0.7, width: 60, height, step: 0.7 }, options),
  ];
  const whole = rows(0, 40);
  expect(new Set(whole).size).toBeGreaterThan(20);
  expect([...rows(0, 13), ...rows(13, 27)]).toEqual(whole);
});

it.each([
  [shift, { by: [300, -20] }],
  [turn, { angle: 2 }],
  [stretch, { by: [2, -0.5] }],
  [warp, { by: createWaveNoise2D({ frequency: 0.02 }), strength: 4 }],
])('keeps the rivers on the ground after %o', (move, options) => {
  const rivers = moveLand(land, move, options).riversInRect({ x: 0, y: 0, width: 60, height: 60 });
  const ground = move(land, options);
  expect(rivers.length).toBeGreaterThan(3);
  for (const [x, y, height] of rivers.flatMap(({ points }) => points))
    expect(ground(x, y)).toBeCloseTo(height, 4);
});
