import { checkFinite, checkOptions, checkPositive, rejectOption } from '../checks.js';
import type { NoiseOptions, Seed } from '../types.js';
import { mix, type SeedKey } from './hash.js';
import { GOLDEN_STEP } from './hash-constants.js';

// Each type of seed starts from its own state, so 7 and '7' differ.
const NUMBER_START = { line: 1, site: 0 };
const TEXT_START = { line: 2, site: 0 };
const GENERATOR_START = { line: 3, site: 0 };
const GENERATOR_DRAWS = 4;

/** A key unrelated to `key`, for one of several fields that share a seed, such as octaves. */
export function deriveKey(key: SeedKey, word: number): SeedKey {
  const site = key.site ^ mix((key.line + GOLDEN_STEP) | 0) ^ word;
  const line = key.line ^ mix(site);
  return { line, site: site ^ mix(line) };
}

function absorbNumber(key: SeedKey, value: number): SeedKey {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, value + 0); // Adding 0 turns -0 into 0.
  return deriveKey(deriveKey(key, bits.getInt32(0)), bits.getInt32(4));
}

/** Reduces a seed to a key. Every bit of a number counts, and every character of a text. */
export function seedKey(seed: Seed): SeedKey {
  if (typeof seed === 'bigint') {
    return seedKey(Number.isSafeInteger(Number(seed)) ? Number(seed) : `${seed}`);
  }
  if (typeof seed === 'string') {
    let key = deriveKey(TEXT_START, seed.length);
    for (let at = 0; at < seed.length; at++) key = deriveKey(key, seed.charCodeAt(at));
    return key;
  }
  if (typeof seed === 'function') {
    let key = GENERATOR_START;
    for (let draw = 0; draw < GENERATOR_DRAWS; draw++) {
      key = absorbNumber(key, checkFinite("the seed function's result", seed()));
    }
    return key;
  }
  if (Number.isFinite(seed)) return absorbNumber(NUMBER_START, seed);
  return rejectOption('seed', 'a finite number, a string or a function', seed);
}

/** Whether a seed is 0 or left out, for the noises that then keep their source's own pattern. */
export function isZeroSeed(seed: Seed = 0): boolean {
  return seed === 0 || seed === 0n;
}

/** Checks and reads the options that every factory takes. It refuses all others but `ownKeys`. */
export function readNoiseOptions<Options extends NoiseOptions>(
  options: Options,
  ...ownKeys: (keyof Options)[]
): { key: SeedKey; frequency: number } {
  const { seed = 0, frequency = 1 } = checkOptions(options, ['seed', 'frequency', ...ownKeys]);
  return { frequency: checkPositive('frequency', frequency), key: seedKey(seed) };
}
