import type { Noise2D } from '@hatfield/noise-core';
import { partsOf, rejectOption, scaledField, toNoise2D } from '@hatfield/noise-core/internal';
import type { Heights } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import type { ResolvedView } from '../raster/view.js';

/** A 2D noise, or any function of x and y with values from −1 to 1. */
export type Surface = (x: number, y: number) => number;

/** What a painter takes: a `Surface`, or for a planet a 3D noise or any function of x, y and z. */
export type Solid = (x: number, y: number, z: number) => number;

/** Reads a noise at `frequency` times a point, plus `offset`, in noise units. */
export interface Reading {
  readonly frequency: number;
  readonly offset: readonly [x: number, y: number];
}

/** Gives `count` rows of a view from `top` down, with `apron` more samples on every side. */
type RowSampler = (top: number, count: number, apron: number, spare?: ArrayBuffer) => Heights;

/**
 * Samples a view at its pixels' indices, and lets the noise's frequency do the scaling. A pixel's
 * coordinates are then the same doubles in every window, whatever the scale.
 */
export function noiseInPixels(noise: Surface, view: ResolvedView, reading?: Reading): Noise2D {
  const { width, height, origin, scale } = view;
  const { field, frequency } = partsOf(noise as Noise2D);
  if (field.dimensions !== 2)
    rejectOption("the noise's number of coordinates", '2', field.dimensions);
  const offset = reading?.offset.map((length) => length * frequency) ?? [];
  const source = reading ? scaledField(field, reading.frequency, offset) : field;
  // The apron may lie past the noise's limit, as octaves may.
  const inPixels = toNoise2D({ ...source, limit: undefined }, frequency / scale);
  // The window itself may not, and fails here, not after most of it has been made.
  if (!reading) {
    noise(origin[0] / scale, origin[1] / scale);
    noise((origin[0] + width - 1) / scale, (origin[1] + height - 1) / scale);
  }
  return inPixels;
}

/** Samples the rows of a view. */
export function rowSampler(noise: Surface, view: ResolvedView, reading?: Reading): RowSampler {
  const { width, origin } = view;
  const inPixels = noiseInPixels(noise, view, reading);
  return (top, count, apron, spare) => {
    const size = { width: width + 2 * apron, height: count + 2 * apron };
    const out = reuse<Heights>(Float32Array, size.width * size.height, spare);
    inPixels.fill({ ...size, x: origin[0] - apron, y: origin[1] + top - apron }, out);
    return out;
  };
}

/** A sampler whose every result overwrites the one before. */
export function scratchSampler(noise: Surface, view: ResolvedView, reading?: Reading): RowSampler {
  const sample = rowSampler(noise, view, reading);
  let last: Heights | undefined;
  return (top, count, apron) => {
    last = sample(top, count, apron, last?.buffer);
    return last;
  };
}
