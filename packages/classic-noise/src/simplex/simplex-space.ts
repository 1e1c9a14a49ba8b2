import type { Noise3D, Noise4D, NoiseOptions } from '@hatfield/noise-core';
import {
  deriveKey,
  type Field,
  lazyModule,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  type SimdModule,
  simdFills,
  toNoise3D,
  toNoise4D,
} from '@hatfield/noise-core/internal';
import { evenVectors } from '../common/vectors.js';
import { wasm as wasm3D } from '../generated/simplex-3d.js';
import { wasm as wasm4D } from '../generated/simplex-4d.js';
import {
  PEAK_3D,
  UNSKEW_HEAD_3D,
  UNSKEW_HEAD_4D,
  UNSKEW_TAIL_3D,
  UNSKEW_TAIL_4D,
} from './constants.js';
import { hyperspaceSum } from './hyperspace-sum.js';
import { type SpaceLattice, sweepSpace } from './plain-sweep.js';
import { spaceSum } from './space-sum.js';

interface Plan {
  readonly dimensions: 3 | 4;
  readonly sum: (key: SeedKey, vectors: Float64Array) => Field;
  readonly wasm: string;
  readonly unskew: SpaceLattice['unskew'];
  /** The largest sum that unit gradients can give, found by search and rounded up. */
  readonly peak: number;
  /** At coarser steps a kernel covers too few samples to repay its set-up. */
  readonly maxBlockStep: number;
}

interface Space extends Plan {
  readonly vectors: Float64Array;
  readonly getModule: () => SimdModule | null;
}

const NO_PERIOD = 'simplex noise tiles only in 2D; Perlin noise tiles in every dimension';

let space3D: Space | undefined;
let space4D: Space | undefined;

function createSpace(plan: Plan): Space {
  const vectors = evenVectors(plan.dimensions, 1 / plan.peak);
  const getModule = lazyModule(plan.wasm);
  return { ...plan, vectors, getModule };
}

function spaceField(space: Space, key: SeedKey): Field {
  const { dimensions, vectors, getModule, maxBlockStep } = space;
  return {
    ...space.sum(key, vectors),
    ...simdFills(getModule, dimensions, {
      key,
      vectors,
      maxBlockStep,
      fillPlainly: (block) => sweepSpace(key, space, block),
    }),
    octave: (index) => spaceField(space, deriveKey(key, index)),
  };
}

/**
 * Ken Perlin's simplex noise (2001) in space, with 256 evenly spread gradients.
 *
 * Values have a standard deviation of 0.39.
 *
 * @param options - The seed and frequency.
 * @example
 * ```js
 * import { createSimplexNoise3D } from '@hatfield/classic-noise';
 *
 * const noise = createSimplexNoise3D({ seed: 7 });
 * for (let time = 0; time < 1; time += 0.25) console.log(noise(0.3, 0.8, time));
 * ```
 */
export function createSimplexNoise3D(options: NoiseOptions = {}): Noise3D {
  refusePeriod(options, NO_PERIOD);
  const { key, frequency } = readNoiseOptions(options);
  space3D ??= createSpace({
    dimensions: 3,
    sum: spaceSum,
    wasm: wasm3D,
    unskew: [UNSKEW_HEAD_3D, UNSKEW_TAIL_3D],
    peak: PEAK_3D,
    maxBlockStep: 0.26,
  });
  return toNoise3D(spaceField(space3D, key), frequency);
}

/**
 * Simplex noise in four dimensions. Values have a standard deviation of 0.25.
 *
 * @param options - The seed and frequency.
 */
export function createSimplexNoise4D(options: NoiseOptions = {}): Noise4D {
  refusePeriod(options, NO_PERIOD);
  const { key, frequency } = readNoiseOptions(options);
  space4D ??= createSpace({
    dimensions: 4,
    sum: hyperspaceSum,
    wasm: wasm4D,
    unskew: [UNSKEW_HEAD_4D, UNSKEW_TAIL_4D],
    peak: 0.00921084,
    maxBlockStep: 0.3,
  });
  return toNoise4D(spaceField(space4D, key), frequency);
}
