import type { LibraryFunction } from './library-function.js';
import type { OptionSpecs, OptionValue } from './option-spec.js';

type Options = Record<string, OptionValue | undefined>;

/** What a transform may ask of its recipe. */
export interface TransformContext {
  /** The feature size of the layer which is transformed, in noise units. */
  readonly featureSize: number;
  /** The feature size of the recipe's own noise, in which places count. Default: `featureSize`. */
  readonly mainFeatureSize?: number;
  /** The distance between the picture's pixels, in noise units. Default: there is no picture. */
  readonly pixelSize?: number;
  /** The number of the noise's coordinates. Default 2. */
  readonly dimensions?: 2 | 3;
  /** A seed for this transform alone, which follows the recipe's. Default: none. */
  readonly seed?: string;
  /** The finished layer of a name. Missing where there can be no layers. */
  layer?(name: string): unknown;
  /** An unrelated fractal of the recipe's kind and period, with features `size` times as large. */
  sibling(size: number, octaves: number): unknown;
}

/** The work in the parts of a recipe that a transform may read, for each value. */
export interface TransformWork {
  /** The number of the noise's coordinates. */
  readonly axes: number;
  /** The work in the layer of a name. */
  layer(name: unknown): number;
  /** The work in some octaves of the noise that is transformed. */
  octaves(count: unknown): number;
}

/** One row of `TRANSFORMS`. Its defaults are part of the recipe format, and never change. */
export interface Transform {
  readonly summary: string;
  readonly apply: LibraryFunction;
  /** The layer that an option `with` names is the second parameter of `apply`. */
  readonly options: OptionSpecs;
  /** Turns the recipe's options into those of `apply`, where the two differ. */
  parameters?(options: Options, context: TransformContext): object;
  /** The options that have no effect once `by` names a layer. Default: none. */
  readonly replacedByLayer?: readonly string[];
  /** Whether a noise that repeats along an axis still does afterwards. Default: it does. */
  keepsPeriod?(options: Options, axis: number): boolean;
  /** Ends the sentence "It cannot be used with a period, because …". Default: it keeps a period. */
  readonly whyNoPeriod?: string;
  /** The period that a noise needs along an axis, to repeat after `span` afterwards. Default: `span`. */
  periodBefore?(options: Options, axis: number, span: number): number;
  /** Ends the sentence "It cannot be used on a planet, because …". Default: it works in 3D too. */
  readonly whyOnlyFlat?: string;
  /** The work that it adds to a value, where a plain octave is 1. Default: that of the layers it names. */
  cost?(options: Options, work: TransformWork): number;
  /** Whether it reads its noise elsewhere than at the point, and leaves the values alone. Default false. */
  readonly movesPoints?: boolean;
  /** Whether it first measures its noise at many points, and so is slow to make. Default false. */
  readonly isFitted?: boolean;
  /** Whether its result has a centre, far from which it may be flat. Default false. */
  readonly marksPlace?: boolean;
  /** Whether its result has `riversInRect`. Later transforms keep the rivers, or move them along. Default false. */
  readonly makesRivers?: boolean;
}
