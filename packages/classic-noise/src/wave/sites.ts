import { DIRECTION_BITS, GOLDEN_STEP, type SeedKey } from '@hatfield/noise-core/internal';
import * as constants from './constants.js';

// V8 folds local constants into the code, but not imported ones.
const NARROWING = 1 / constants.REACH ** 2;
const CUBIC = 1 / constants.PEAK;
const QUARTIC = constants.FLATTENING / constants.PEAK;
const PLANE_SHIFT = 32 - DIRECTION_BITS;
const SPACE_BITS = constants.SPACE_DIRECTION_BITS;
const TURN_STEPS = constants.TURN_STEPS;
const SINE_1 = constants.SINE_1;
const SINE_3 = constants.SINE_3;
const SINE_5 = constants.SINE_5;
const SINE_7 = constants.SINE_7;
const SINE_9 = constants.SINE_9;
/** 1.5 · 2⁵²: adding it and taking it away rounds to a whole number. */
const ROUNDER = 6755399441055744;

/** All that sets one wave noise apart. */
export interface WaveSetup {
  readonly dimensions: 2 | 3;
  readonly key: SeedKey;
  /** The waves' directions times their wave number: pairs in the plane, and fours in space. */
  readonly waves: Float64Array;
  /** In steps of a turn, as a signed 32-bit integer. */
  readonly phase: number;
  /** For each axis, the cells after which it repeats, or 0. */
  readonly cells: Int32Array;
}

/** The word that the last axis's hash is crossed with, as in `hashSite`. */
export function saltedWord(key: SeedKey): number {
  return (key.site + Math.imul(constants.SITE_SALT, GOLDEN_STEP)) | 0;
}

/** A site's index on an axis that repeats after `cells`. It is at most one past either end. */
export function wrapIndex(index: number, cells: number): number {
  if (index === -1) return (cells - 1) | 0;
  const near = index === ((cells + 1) | 0) ? 1 : index;
  return near === cells ? 0 : near;
}

/** Where the wave that a hash picks stands among the waves in the plane. */
export const planeWaveAt = (hash: number): number => (hash >>> PLANE_SHIFT) << 1;

/** Where the wave that a hash picks stands among the waves in space. */
export const spaceWaveAt = (hash: number): number => (hash >>> (32 - SPACE_BITS)) << 2;

/** Where the wave of a hash starts, in turns. */
export const startOf = (hash: number, phase: number): number =>
  (((hash << SPACE_BITS) + phase) | 0) / TURN_STEPS;

/** The cosine of a number of turns. */
export function cosTurns(turns: number): number {
  const t = 0.25 - Math.abs(turns - (turns + ROUNDER - ROUNDER));
  const square = t * t;
  const fourth = square * square;
  // In this order the steps wait less on one another than in Horner's.
  return (SINE_3 * square + SINE_1 + fourth * (SINE_7 * square + SINE_5 + SINE_9 * fourth)) * t;
}

/** The window of a site that lies `delta` away on one axis. */
export function windowAt(delta: number): number {
  const t = 1 - delta * delta * NARROWING;
  return t * t * t * (CUBIC - QUARTIC * t);
}

/** The derivative of {@link windowAt}. */
export function windowSlopeAt(delta: number): number {
  const t = 1 - delta * delta * NARROWING;
  return -2 * NARROWING * delta * t * t * (3 * CUBIC - 4 * QUARTIC * t);
}
