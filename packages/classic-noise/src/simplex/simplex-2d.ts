import type { Noise2D, NoiseOptions, PeriodOptions, PhaseOptions } from '@hatfield/noise-core';
import {
  checkFinite,
  createDirections,
  deriveKey,
  type Field,
  readNoiseOptions,
  readPeriod,
  type SeedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { PLANE_SCALE } from './constants.js';
import { sweepPlane } from './plain-sweep.js';
import { planeFills } from './plane-fills.js';
import { directionAt, planeSum } from './plane-sum.js';
import { tileablePlane } from './tileable-plane.js';

/** The options of {@link createSimplexNoise2D}. */
export interface Simplex2DOptions extends NoiseOptions, PeriodOptions, PhaseOptions {}

function planeField(key: SeedKey, directions: Float64Array): Field {
  return {
    ...planeSum(key, directions),
    ...planeFills(key, directions, {
      fillPlainly: (block) => sweepPlane(directions, (i, j) => directionAt(key, i, j), block),
    }),
    octave: (index) => planeField(deriveKey(key, index), directions),
  };
}

/**
 * Ken Perlin's simplex noise (2001) on the plane, with 256 evenly spread gradients.
 *
 * Values have a standard deviation of 0.54. With a `period`, the noise is turned by 45°, because
 * its lattice repeats only along the diagonals.
 *
 * @param options - The seed and frequency, a `period` to make it tileable, and a `phase` to
 * animate it.
 * @example
 * ```js
 * import { createSimplexNoise2D } from '@hatfield/classic-noise';
 *
 * const noise = createSimplexNoise2D({ seed: 'my world' });
 * const [value, dx, dy] = noise.gradient(0.3, 0.8);
 * console.log(noise(0.3, 0.8), value, dx, dy);
 * ```
 */
export function createSimplexNoise2D(options: Simplex2DOptions = {}): Noise2D {
  const { key, frequency } = readNoiseOptions(options, 'period', 'phase');
  const { period, phase = 0 } = options;
  const directions = createDirections(PLANE_SCALE, checkFinite('phase', phase));
  const field =
    period === undefined
      ? planeField(key, directions)
      : tileablePlane(key, readPeriod(period, 2, frequency), directions);
  return toNoise2D(field, frequency);
}
