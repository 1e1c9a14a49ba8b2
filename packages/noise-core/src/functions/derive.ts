import { dimensionRange, nearestDimension, VARIANTS, type Variants } from '../field/parts.js';
import { PARTS } from '../field/to-noise.js';
import type { Grid4D, Noise, Noise4D } from '../types.js';
import { callbackDepth } from './function-field.js';
import type { DimensionRange } from './parameters.js';

type AnyNoise = ((...values: number[]) => number) & {
  gradient(...values: unknown[]): Float64Array;
  fill: Noise4D['fill'];
};

/** The noises that have a falloff inside, and so may be flat nearly everywhere. */
export const faded = /* @__PURE__ */ new WeakSet<object>();

/** The noises that have eroded land inside, for which each far point builds a landscape. */
export const eroded = /* @__PURE__ */ new WeakSet<object>();

/** Throws where a transform would measure eroded land at thousands of scattered points. */
export function refuseEroded(noise: object, use: string): void {
  if (!eroded.has(noise)) return;
  throw new RangeError(`${use} would take minutes to measure eroded land; apply it before erode`);
}

function gridDimensions(grid: Partial<Grid4D>): number {
  if (grid?.w !== undefined) return 4;
  if (grid?.z !== undefined || grid?.depth !== undefined) return 3;
  return grid?.height === undefined ? 1 : 2;
}

/**
 * What has a plain function inside is built once for each dimension, since the function's last
 * parameters may be optional. It is also built for each depth of callbacks, or a function that calls
 * the very noise that it is part of would overwrite the outer call's working arrays.
 */
export function variantCache<T>(build: (dimensions: number) => T): (dimensions: number) => T {
  const built: T[] = [];
  return (dimensions) => {
    built[4 * callbackDepth + dimensions] ??= build(dimensions);
    return built[4 * callbackDepth + dimensions];
  };
}

/** A noise that hands each use to the variant for the number of coordinates given. */
export function noiseOfVariants(
  range: DimensionRange,
  build: (dimensions: number) => Noise,
): Noise {
  const cached = variantCache(build);
  const variant = (wanted?: number) => cached(nearestDimension(range, wanted)) as AnyNoise;
  const variants: Variants = { range, variant };
  const noise = (...values: number[]) => variant(values.length)(...values);
  noise.gradient = (...values: unknown[]) =>
    variant(values.filter((value) => typeof value === 'number').length).gradient(...values);
  noise.fill = (grid: Grid4D, out?: Float32Array) => variant(gridDimensions(grid)).fill(grid, out);
  return Object.defineProperties(noise, {
    length: { value: variant().length },
    [VARIANTS]: { value: variants },
    [PARTS]: { get: () => Reflect.get(variant(), PARTS) },
  });
}

/** Whether a value is a plain function, or a noise that has one inside. */
export function callsBack(input: unknown): boolean {
  return typeof input === 'function' && (VARIANTS in input || !(PARTS in input));
}

/**
 * The noise that `build` makes of its inputs, in the dimensions that they have in common. Options
 * that name some `axes` rule out the forms that have fewer.
 */
export function derive(
  inputs: readonly unknown[],
  build: (dimensions?: number) => Noise,
  axes = 1,
): Noise {
  const noise = inputs.some(callsBack) ? deriveVariants(inputs, build, axes) : build();
  for (const marked of [faded, eroded]) {
    if (inputs.some((input) => marked.has(input as object))) marked.add(noise);
  }
  return noise;
}

function deriveVariants(
  inputs: readonly unknown[],
  build: (dimensions?: number) => Noise,
  axes: number,
): Noise {
  const ranges = inputs.map(dimensionRange);
  const most = Math.min(...ranges.map(([, high]) => high));
  const least = Math.max(...ranges.map(([low]) => low), Math.min(axes, most));
  // With none in common, `build` throws the error that names the cause.
  return least <= most ? noiseOfVariants([least, most], build) : build();
}
