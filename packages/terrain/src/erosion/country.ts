import {
  type Field,
  type NoiseParts,
  rejectOption,
  type SeedKey,
  scaledField,
} from '@hatfield/noise-core/internal';
import { PlaceCache } from './cache.js';
import { UPLAND } from './layout.js';

/** How much a river climbs in one spacing, where the relief is 1. */
export const RISE = 0.03;
/** How much steeper each level of streams is than the one before. */
export const STEEPER = 1.65;
/** How far under the sea the rivers end. This drowns their mouths, and makes the coast ragged. */
export const DIP = 0.006;

/** The relief of a coastal plain. */
const PLAIN = 0.15;
/** The share of that which is left in the open sea, so that no hill breaks its surface. */
const SEA_BED = 0.06;
/** The depth of the base at which the open sea starts. */
const SHELF = 0.08;

/** What every part of one land is built from. Lengths are in spacings. */
export interface Country {
  readonly key: SeedKey;
  readonly cache: PlaceCache;
  readonly base: Field;
  /** The length of a spacing, in the coordinates of the caller. */
  readonly spacing: number;
  readonly seaLevel: number;
  /** The levels of streams, before a footprint drops any. */
  readonly levels: number;
  /** The base's height over the sea, where 1 is the highest that it can be. */
  altitude(x: number, y: number): number;
}

/** Puts a base into spacings. */
export function createCountry(
  { field, frequency }: NoiseParts,
  { spacing, seaLevel, levels, key }: Pick<Country, 'spacing' | 'seaLevel' | 'levels' | 'key'>,
): Country {
  const base = scaledField(field, spacing * frequency, []);
  const point = new Float64Array(4);
  const result = new Float64Array(1);
  return {
    key,
    cache: new PlaceCache(),
    base,
    spacing,
    seaLevel,
    levels,
    altitude(x, y) {
      point[0] = x;
      point[1] = y;
      // A fill would be faster, but its last bits differ between machines, and one bit can turn a river.
      base.value(point, result);
      if (Number.isNaN(result[0])) {
        const allowed = 'a number everywhere, since rivers come from far outside the view';
        rejectOption(`the base at (${x * spacing}, ${y * spacing})`, allowed, result[0]);
      }
      return (Math.min(result[0], 1) - seaLevel) / (1 - seaLevel);
    },
  };
}

/** How steep the country is where the base has this altitude. */
export function reliefAt(altitude: number): number {
  if (altitude < 0) return PLAIN * Math.max(SEA_BED, 1 + altitude / SHELF);
  // A power of 1.25, by roots because every engine rounds those alike.
  return PLAIN + 2 * altitude * Math.sqrt(Math.sqrt(2 * altitude));
}

/** The relief of a slope whose foot lies at height `z`. */
export function reliefAbove(relief: number, z: number): number {
  return relief + UPLAND * Math.max(z, 0);
}

/** The climb in one cell of a level's streams, where the relief is 1. */
export function riseOf(level: number): number {
  let rise = RISE;
  for (let step = 0; step < level; step++) rise *= STEEPER / 2;
  return rise;
}
