import { cutOff } from '@hatfield/noise-core';
import { checkRange } from '@hatfield/noise-core/internal';
import type { Solid } from './row-sampler.js';

/** Where the water stands. */
export interface SeaOptions {
  /** From −1 to 1. Lower values are water: flat, and coloured by their depth. Default: no sea. */
  seaLevel?: number;
}

/** Checks a sea level, if there is one. */
export function readSeaLevel({ seaLevel }: SeaOptions): number | undefined {
  return seaLevel === undefined ? undefined : checkRange('seaLevel', seaLevel, -1, 1);
}

/** The surface of the land and of any sea. */
export function flooded<Noise extends Solid>(noise: Noise, options: SeaOptions): Noise {
  const level = readSeaLevel(options);
  return level === undefined ? noise : (cutOff(noise as Solid, { level }) as Solid as Noise);
}
