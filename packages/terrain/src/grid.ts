import type { Grid2D, Noise2D } from '@hatfield/noise-core';
import {
  checkFinite,
  checkInteger,
  checkOptions,
  checkPositive,
  PARTS,
  partsOf,
  rejectOption,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import type { Height } from './plane.js';

/** One number for both axes, or one for x and one for y. */
export type PerAxis = number | readonly number[];

/**
 * A checked grid. Its samples lie at `(left + column) * stepX` and `(top + row) * stepY`, so that two
 * windows which share a sample give it the very same coordinates.
 */
export interface Window {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  readonly stepX: number;
  readonly stepY: number;
}

/** Heights row by row. A noise gives them as float32. */
export type Samples = Float32Array | Float64Array;

const MAX_SIDE_OF_SQUARE = 8193;

/** Checks a value for each axis. */
export function readPair(
  name: string,
  value: PerAxis,
  check: (name: string, value: number) => number,
): number[] {
  if (!Array.isArray(value)) return Array(2).fill(check(name, value as number));
  if (value.length !== 2) rejectOption(name, 'a number, or one for x and one for y', value);
  return value.map((part, axis) => check(`${name}[${axis}]`, part));
}

/** A place counted in steps, less the rounding that keeps it from a whole number. */
function inSteps(place: number, step: number): number {
  const steps = place / step;
  const rounding = 1e-9 + 4 * Number.EPSILON * Math.abs(steps);
  return Math.abs(steps - Math.round(steps)) <= rounding ? Math.round(steps) : steps;
}

/** Checks a grid, and refuses one with too many samples. */
export function readGrid(grid: Grid2D): Window {
  const keys = ['width', 'height', 'x', 'y', 'step'] as const;
  const { width, height, x = 0, y = 0, step = 1 } = checkOptions(grid, keys);
  const count = checkInteger('width', width, 1) * checkInteger('height', height, 1);
  if (count > MAX_SIDE_OF_SQUARE ** 2) {
    throw new RangeError(
      `a grid of ${count} samples is over the limit of ${MAX_SIDE_OF_SQUARE ** 2}; make it in windows`,
    );
  }
  const [stepX, stepY] = readPair('step', step, checkPositive);
  const [left, top] = [inSteps(checkFinite('x', x), stepX), inSteps(checkFinite('y', y), stepY)];
  return { width, height, left, top, stepX, stepY };
}

/** The heights in a window, by the fast `fill` if the function is a noise. */
export function sampleWindow(ground: Height, window: Window): Samples {
  const { width, height, left, top, stepX, stepY } = window;
  if (typeof ground !== 'function') rejectOption('the height', 'a function of x and y', ground);
  if (PARTS in ground) {
    const { field, frequency } = partsOf(ground as unknown as Noise2D, 'the height', 2);
    if (field.dimensions !== 2) rejectOption("the height's dimension", '2', field.dimensions);
    const aspect = stepY / stepX;
    const grid = { width, height, x: left, y: top * aspect, step: [1, aspect] };
    return toNoise2D(field, frequency * stepX).fill(grid);
  }
  const samples = new Float64Array(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      const x = (left + column) * stepX;
      const y = (top + row) * stepY;
      const value = ground(x, y);
      if (!Number.isFinite(value)) checkFinite(`the height at (${x}, ${y})`, value);
      samples[at] = value;
    }
  }
  return samples;
}

/** Is told of one sample: its index, its value, and how fast the ground rises along x and y. */
type SlopeVisitor = (at: number, value: number, slopeX: number, slopeY: number) => void;

/**
 * Visits a window's samples in order. Slopes are those of `factor` times the ground, between a sample's
 * neighbours. At an edge those lie outside the window, so that windows agree.
 */
export function visitSlopes(ground: Height, window: Window, factor: number, visit: SlopeVisitor) {
  const { width, height, left, top, stepX, stepY } = window;
  const stride = width + 2;
  const wider = { ...window, width: stride, height: height + 2, left: left - 1, top: top - 1 };
  const values = sampleWindow(ground, wider);
  const [perX, perY] = [factor / (2 * stepX), factor / (2 * stepY)];
  for (let row = 1, index = 0; row <= height; row++) {
    for (let at = row * stride + 1; at <= row * stride + width; at++) {
      const slopeX = (values[at + 1] - values[at - 1]) * perX;
      visit(index++, values[at], slopeX, (values[at + stride] - values[at - stride]) * perY);
    }
  }
}
