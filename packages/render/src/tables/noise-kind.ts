import type { Pair } from '../raster/view.js';
import type { Call, LibraryFunction } from './library-function.js';
import type { OptionSpecs, OptionValue } from './option-spec.js';

/** One row of `NOISE_KINDS`. Its defaults are part of the recipe format, and never change. */
export interface NoiseKind {
  readonly summary: string;
  readonly factory: LibraryFunction;
  /** The options of its factory by name, and `z` and `w` if it is a slice of more dimensions. */
  readonly options: OptionSpecs;
  /** The usual distance from one peak of the plain noise to the next, in noise units. */
  readonly featureSize: number;
  /** The default pixels per noise unit. */
  readonly scale: number;
  /** The default number of octaves. */
  readonly octaves: number;
  /** Whether it is tileable, and so takes a period. */
  readonly tiles?: boolean;
  /** The smallest period that it fits unstretched, in noise units. Default [1, 1]. */
  readonly cell?: Pair;
  /** Whether it has one point in each cell, so that a period needs several cells. */
  readonly isScattered?: boolean;
  /** Ends the sentence "It takes no period, because …". */
  readonly whyNoPeriod?: string;
  /** Checks the factory's options in its place, where making the noise is slow. */
  readonly check?: LibraryFunction['run'];
  /** The options of the factory that a recipe cannot hold as they are. */
  parameters?(options: Record<string, OptionValue | undefined>, call: Call<unknown>): object;
}

const LANDSCAPE = { featurePixels: 512, octaves: 8 };
const PATTERN = { featurePixels: 128, octaves: 1 };

function sizes(featureSize: number, { featurePixels, octaves }: typeof LANDSCAPE) {
  return { featureSize, scale: Math.round(featurePixels / featureSize), octaves };
}

/** The defaults of a kind that shows best as a few large features with much detail. */
export function landscape(featureSize: number) {
  return sizes(featureSize, LANDSCAPE);
}

/** The defaults of a kind that shows best plain: octaves would hide its features, or wash it out. */
export function pattern(featureSize: number) {
  return sizes(featureSize, PATTERN);
}
