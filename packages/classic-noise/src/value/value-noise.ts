import type { Noise2D, Noise3D, NoiseOptions, PeriodOptions } from '@hatfield/noise-core';
import {
  DIRECTION_BITS,
  deriveKey,
  type Field,
  GOLDEN_STEP,
  periodicField,
  readNoiseOptions,
  readPeriod,
  type SeedKey,
  toNoise2D,
  toNoise3D,
} from '@hatfield/noise-core/internal';
import { VECTOR_SIZE } from '../common/vectors.js';
import { latticeOf } from '../perlin/perlin-cell.js';
import { perlinFills } from '../perlin/perlin-fills.js';
import { readSmoothstep } from '../perlin/smoothstep.js';
import { VALUE_SALT, valueSum } from './value-sum.js';

/** The options of value noise. */
export interface ValueOptions extends NoiseOptions, PeriodOptions {
  /** The order of the blend, 0 to 500: 0 is linear, 1 cubic and 2, the default, quintic. */
  smoothstep?: number;
}

let levels: Float64Array | undefined;

/** Perlin noise's module does the fills: to it, a value is a vector that is 0 but for its last part. */
function createLevels(): Float64Array {
  const count = 1 << DIRECTION_BITS;
  const table = new Float64Array(VECTOR_SIZE * count);
  for (let index = 0; index < count; index++)
    table[VECTOR_SIZE * (index + 1) - 1] = (2 * index + 1) / count - 1;
  return table;
}

function createField(dimensions: 2 | 3, options: ValueOptions): [field: Field, frequency: number] {
  const { key: seed, frequency } = readNoiseOptions(options, 'smoothstep', 'period');
  const coefficients = readSmoothstep(options.smoothstep);
  levels ??= createLevels();
  const shared = { dimensions, vectors: levels, coefficients, hasValues: true };
  const fieldOf = (key: SeedKey, cells: readonly number[]): Field => {
    const site = (key.site + Math.imul(VALUE_SALT, GOLDEN_STEP)) | 0;
    const setup = { ...shared, key: { line: key.line, site }, cells };
    const lattice = latticeOf(setup);
    const gradient: Field['gradient'] = (point, out) =>
      valueSum(lattice, point, out, 1 + dimensions);
    return {
      dimensions,
      value: (point, out) => valueSum(lattice, point, out, 1),
      gradient,
      ...perlinFills(setup, gradient),
      octave: (index) => fieldOf(deriveKey(key, index), cells),
    };
  };
  const { period } = options;
  if (period === undefined) return [fieldOf(seed, Array(dimensions).fill(0)), frequency];
  return [periodicField(fieldOf, seed, readPeriod(period, dimensions, frequency)), frequency];
}

/**
 * Value noise: one of 256 evenly spread values at each whole-number point, blended smoothly.
 *
 * Values have a standard deviation of 0.45, or 0.40 in 3D.
 */
export function createValueNoise2D(options: ValueOptions = {}): Noise2D {
  return toNoise2D(...createField(2, options));
}

/** Value noise in space: a random value at each whole-number point, blended smoothly. */
export function createValueNoise3D(options: ValueOptions = {}): Noise3D {
  return toNoise3D(...createField(3, options));
}
