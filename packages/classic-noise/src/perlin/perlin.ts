import type {
  Noise1D,
  Noise2D,
  Noise3D,
  Noise4D,
  NoiseOptions,
  PeriodOptions,
} from '@hatfield/noise-core';
import {
  checkChoice,
  deriveKey,
  type Field,
  periodicField,
  readNoiseOptions,
  readPeriod,
  type SeedKey,
  toNoise1D,
  toNoise2D,
  toNoise3D,
  toNoise4D,
} from '@hatfield/noise-core/internal';
import { gradientTables, type PerlinGradients } from './gradients.js';
import { perlinFills } from './perlin-fills.js';
import { perlinSum } from './perlin-sum.js';
import { readSmoothstep } from './smoothstep.js';

/** The options of Perlin noise. */
export interface PerlinOptions extends NoiseOptions, PeriodOptions {
  /** The order of the blend, 0 to 500: 0 is linear, 1 cubic and 2, the default, quintic. */
  smoothstep?: number;
  /** Where the gradients come from: a `hash`, the default, a `permutation` or a fixed `list`. */
  gradients?: PerlinGradients;
}

function createField(
  dimensions: Field['dimensions'],
  options: PerlinOptions,
  fillsOf?: typeof perlinFills,
): [field: Field, frequency: number] {
  const { key: seed, frequency } = readNoiseOptions(options, 'smoothstep', 'gradients', 'period');
  const { smoothstep, gradients = 'hash', period } = options;
  const coefficients = readSmoothstep(smoothstep);
  checkChoice('gradients', gradients, ['hash', 'permutation', 'list']);

  const fieldOf = (key: SeedKey, cells: readonly number[]): Field => {
    const tables = gradientTables(gradients, dimensions, key);
    const setup = { ...tables, dimensions, key, cells, coefficients };
    const sum = perlinSum(setup);
    return {
      ...sum,
      ...fillsOf?.(setup, sum.gradient),
      octave: (index) => fieldOf(deriveKey(key, index), cells),
    };
  };
  if (period === undefined) return [fieldOf(seed, Array(dimensions).fill(0)), frequency];
  return [periodicField(fieldOf, seed, readPeriod(period, dimensions, frequency)), frequency];
}

/**
 * Ken Perlin's gradient noise (1985, 2002) on the line.
 *
 * Its gradients are slopes spread evenly from −1 to 1, or ±1 with `gradients: 'list'`. Values have
 * a standard deviation of 0.28.
 *
 * @param options - The seed, frequency and `period`, and the kind of blend and gradients.
 */
export function createPerlinNoise1D(options: PerlinOptions = {}): Noise1D {
  return toNoise1D(...createField(1, options));
}

/**
 * Ken Perlin's gradient noise (1985, 2002) on the plane.
 *
 * Values have a standard deviation of 0.31, and are 0 wherever both coordinates, times the
 * frequency, are whole. Fills use SIMD from two dimensions up, for a `smoothstep` of up to 20.
 *
 * @param options - The seed and frequency, a `period` to make it tileable, and the kind of blend
 * and gradients.
 * @example
 * ```js
 * import { createPerlinNoise2D } from '@hatfield/classic-noise';
 *
 * const noise = createPerlinNoise2D({ seed: 7, frequency: 1 / 64, period: 256 });
 * console.log(noise(10, 20), noise(266, 20)); // the same, to rounding
 * ```
 */
export function createPerlinNoise2D(options: PerlinOptions = {}): Noise2D {
  return toNoise2D(...createField(2, options, perlinFills));
}

/**
 * Ken Perlin's gradient noise (1985, 2002) in space.
 *
 * Values have a standard deviation of 0.22.
 *
 * @param options - The seed, frequency and `period`, and the kind of blend and gradients.
 */
export function createPerlinNoise3D(options: PerlinOptions = {}): Noise3D {
  return toNoise3D(...createField(3, options, perlinFills));
}

/**
 * Ken Perlin's gradient noise (1985, 2002) in four dimensions.
 *
 * Values have a standard deviation of 0.17.
 *
 * @param options - The seed, frequency and `period`, and the kind of blend and gradients.
 */
export function createPerlinNoise4D(options: PerlinOptions = {}): Noise4D {
  return toNoise4D(...createField(4, options, perlinFills));
}
