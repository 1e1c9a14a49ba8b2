import type { Lookup } from '@hatfield/kite-grid';
import { COORDINATE_LIMIT, hexagonLabels } from '@hatfield/kite-grid/internal';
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
import { HAT_SCALE } from '../kite/constants.js';
import { kiteSum } from '../kite/kite-sum.js';
import { MAX_SWEEP_STEP } from '../kite/kite-tables.js';
import { sweepKites } from '../kite/plain-sweep.js';
import { lookupField } from '../lookup/lookup-field.js';
import { checkLookup } from '../lookup/lookup-labels.js';
import { NO_PERIOD } from '../plane/no-period.js';
import { planeLabels } from '../plane/plane-labels.js';
import { hatModule } from './hat-module.js';

/** The options of {@link createHatNoise2D}. */
export interface HatNoiseOptions extends NoiseOptions, PhaseOptions {
  /**
   * A table to take the hats from. A sample in a kite for which it has no hat throws a RangeError.
   * Its answers must not change while a noise uses it. Default: the endless plane.
   */
  lookup?: Lookup;
}

const getModule = /* @__PURE__ */ hatModule(lazyModule, hexagonLabels);

function hatField(key: SeedKey, directions: Float64Array): Field {
  return {
    dimensions: 2,
    limit: COORDINATE_LIMIT,
    ...kiteSum(key, directions, planeLabels()),
    ...simdFills(getModule, 2, {
      key,
      directions,
      maxBlockStep: MAX_SWEEP_STEP,
      fillPlainly: (block) => sweepKites(key, directions, block, planeLabels()),
    }),
    octave: (index) => hatField(deriveKey(key, index), directions),
  };
}

/**
 * Rzyhak's hat noise: kite noise with four more sites in every hat, which share one gradient. It
 * throws a RangeError where a coordinate, times the frequency, is past ±2³⁶.
 *
 * Values have a standard deviation of 0.30.
 *
 * @param options - The seed and frequency, a `phase` to animate it, and an optional table of hats.
 * @example
 * ```js
 * import { createHatNoise2D } from '@hatfield/hat-noise';
 *
 * const noise = createHatNoise2D({ seed: 7, frequency: 1 / 128 });
 * console.log(noise(10, 20), noise.fill({ width: 64, height: 64 }));
 * ```
 */
export function createHatNoise2D(options: HatNoiseOptions = {}): Noise2D {
  refusePeriod(options, NO_PERIOD);
  const { key, frequency } = readNoiseOptions(options, 'phase', 'lookup');
  const { lookup, phase = 0 } = options;
  const directions = createDirections(HAT_SCALE, checkFinite('phase', phase));
  if (lookup !== undefined) {
    return toNoise2D(lookupField(key, directions, checkLookup(lookup)), frequency);
  }
  return toNoise2D(hatField(key, directions), frequency);
}
