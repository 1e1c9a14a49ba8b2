import type { Noise2D, NoiseFunction } from '@hatfield/noise-core';
import {
  callsBack,
  checkFinite,
  type NoiseParts,
  noiseOfVariants,
  partsOf,
  rejectOption,
  toNoise2D,
  wrapFar,
} from '@hatfield/noise-core/internal';
import { checkKeys } from '../checks/check-keys.js';
import { fixAxes } from './fix-axes.js';

/** Where a plane cuts a noise of three or four dimensions. */
export interface SlicePlace {
  /** The third coordinate. Default 0. */
  z?: number;
  /** The fourth coordinate, of a 4D noise. Default 0. */
  w?: number;
}

/** The plane of a 3D or 4D noise at fixed `z` and `w`, as a 2D noise with the same fast `fill`. */
export function slice(noise: NoiseFunction, place: SlicePlace = {}): Noise2D {
  const { z = 0, w = 0 }: SlicePlace = checkKeys('place', place, ['z', 'w']);
  const dimensions = place.w === undefined ? 3 : 4;
  const build = () => sliceParts(partsOf(noise, 'noise', dimensions), z, w);
  return callsBack(noise) ? (noiseOfVariants([2, 2], build) as Noise2D) : build();
}

function sliceParts({ field, frequency }: NoiseParts, z: number, w: number): Noise2D {
  if (field.dimensions < 3) rejectOption("the noise's dimension", '3 or 4', field.dimensions);
  const depths = [checkFinite('z', z), checkFinite('w', w)].map((at) => wrapFar(at * frequency));
  return toNoise2D(fixAxes(field, 2, depths), frequency);
}
