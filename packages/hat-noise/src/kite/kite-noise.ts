import type { Noise2D, NoiseOptions, PhaseOptions } from '@hatfield/noise-core';
import {
  checkFinite,
  createDirections,
  deriveKey,
  type Field,
  lazyModule,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  simdFills,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { wasm } from '../generated/kite.js';
import { KITE_SCALE } from './constants.js';
import { kiteSum } from './kite-sum.js';
import { MAX_SWEEP_STEP, writeKiteTables } from './kite-tables.js';
import { sweepKites } from './plain-sweep.js';

/** The options of {@link createKiteNoise2D}. */
export interface KiteNoiseOptions extends NoiseOptions, PhaseOptions {}

const getModule = /* @__PURE__ */ lazyModule(wasm, writeKiteTables);

function kiteField(key: SeedKey, directions: Float64Array): Field {
  return {
    dimensions: 2,
    ...kiteSum(key, directions),
    ...simdFills(getModule, 2, {
      key,
      directions,
      maxBlockStep: MAX_SWEEP_STEP,
      fillPlainly: (block) => sweepKites(key, directions, block),
    }),
    octave: (index) => kiteField(deriveKey(key, index), directions),
  };
}

/**
 * Rzyhak's kite noise: a gradient at every corner of the periodic grid of kites.
 *
 * Values have a standard deviation of 0.36.
 *
 * @param options - The seed and frequency, and a `phase` to animate it.
 * @example
 * ```js
 * import { createKiteNoise2D } from '@hatfield/hat-noise';
 *
 * console.log(createKiteNoise2D({ seed: 7 })(0.3, 0.8));
 * ```
 */
export function createKiteNoise2D(options: KiteNoiseOptions = {}): Noise2D {
  refusePeriod(
    options,
    'the grid of kites does not repeat along x or y; Perlin, simplex and cellular noise tile',
  );
  const { key, frequency } = readNoiseOptions(options, 'phase');
  const { phase = 0 } = options;
  const directions = createDirections(KITE_SCALE, checkFinite('phase', phase));
  return toNoise2D(kiteField(key, directions), frequency);
}
