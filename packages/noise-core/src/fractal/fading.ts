import type { Field } from '../field/field.js';
import { sampleWidely } from '../field/sample-widely.js';
import { type Footprint, GONE_FROM, readSides, WHOLE_UP_TO } from './footprint.js';

/** How a fractal's octaves fade under a footprint. */
export interface Fading {
  /** The mean of the field's values, and of their absolute values. */
  readonly mean: number;
  readonly foldedMean: number;
  /** The waves in one pixel, at the root mean square of the field's frequencies. */
  readonly waves: number;
}

/** The fading of a fractal with no footprint. */
export const NO_FADING: Fading = { mean: 0, foldedMean: 0, waves: 0 };

const SAMPLE_COUNT = 4096;

/**
 * Checks a footprint and measures the field against it. A wave's slope is 2π times its frequency
 * times its height, so slopes tell the frequencies of any noise, direction by direction.
 */
export function readFading(footprint: Footprint, field: Field, frequency: number): Fading {
  const sides = readSides(footprint, field.dimensions);
  const results = sampleWidely(field, SAMPLE_COUNT, 'gradient');
  const size = field.dimensions + 1;
  let [mean, foldedMean, meanSquare, meanSquareRise, isFlat] = [0, 0, 0, 0, true];
  for (let start = 0; start < results.length; start += size) {
    const result = results.subarray(start, start + size);
    mean += result[0] / SAMPLE_COUNT;
    foldedMean += Math.abs(result[0]) / SAMPLE_COUNT;
    meanSquare += result[0] ** 2 / SAMPLE_COUNT;
    isFlat &&= result.every((slope, at) => at === 0 || slope === 0);
    for (const side of sides) {
      const rise = side.reduce((sum, length, axis) => sum + length * result[axis + 1], 0);
      meanSquareRise += rise ** 2 / SAMPLE_COUNT;
    }
  }
  const variance = meanSquare - mean ** 2;
  // A noise of flat cells has no slopes to go by: take two cells for a wave.
  const waves =
    isFlat || !(variance > 0)
      ? Math.max(...sides.map((side) => Math.hypot(...side))) / 2
      : Math.sqrt(meanSquareRise / variance) / (2 * Math.PI);
  return { mean, foldedMean, waves: waves * frequency };
}

/** The share of an octave that stays when a pixel holds so many of its waves. */
export function keptShare(waves: number): number {
  const t = Math.min(1, Math.max(0, (GONE_FROM - waves) / (GONE_FROM - WHOLE_UP_TO)));
  return t * t * (3 - 2 * t);
}
