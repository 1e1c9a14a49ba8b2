import type { FractalMode } from '@hatfield/noise-core';
import type { ColorMapName } from '../paint/color-maps.js';
import type { ColorStop } from '../paint/color-stops.js';
import type { ResolvedView, View } from '../raster/view.js';
import type { NOISE_KINDS, NoiseType } from '../tables/noise-kinds.js';
import type { OptionValue } from '../tables/option-spec.js';
import type { AnyOptions, TypedStep } from '../tables/option-types.js';
import type { TRANSFORMS, TransformType } from '../tables/transforms.js';

/** A row of a table by name, with that row's options. */
export interface Step<Type extends string> {
  type: Type;
  [option: string]: OptionValue | undefined;
}

/** The octaves. `amplitudes` stands in place of `octaves` and `gain`. */
export interface FractalSettings {
  octaves?: number;
  lacunarity: number;
  gain?: number;
  amplitudes?: readonly number[];
  mode: FractalMode;
  /** In pixels: octaves finer than this fade out. */
  footprint: number;
}

/** How values become colours and heights. */
export interface Style {
  colormap: ColorMapName;
  /** The strength of hill shading, from 0 (none) to 100. */
  shading: number;
  /** The height of the value 1, in noise units, for shading, normal maps and meshes. */
  relief: number;
  /** Colours of your own, in place of the colour map's. */
  stops?: readonly ColorStop[];
  /** Lower values are water: flat in heights and meshes, and coloured by their depth. */
  seaLevel?: number;
  /** How wide the rivers of eroded land are drawn. Default: 1 if the colours have a sea, or else 0. */
  rivers?: number;
}

/** A layer that starts from a noise of its own. Its seed is joined to the recipe's. */
export interface NoiseLayer extends Pick<Recipe, 'noise' | 'fractal' | 'transforms'> {
  from?: undefined;
  /** How many of its features fit across one of the recipe's own noise, whatever their kinds. */
  frequency: number;
}

/** A layer that starts from another. */
export interface DerivedLayer extends Pick<Recipe, 'transforms'> {
  from: string;
}

/** A named noise that a recipe's transforms, and its other layers, can read. */
export type RecipeLayer = NoiseLayer | DerivedLayer;

/** A layer in which anything may be left to its default. */
export interface LayerInput extends Pick<RecipeInput, 'noise' | 'fractal' | 'transforms'> {
  from?: string;
  frequency?: number;
}

type TypedSteps<Input> = Omit<Input, 'noise' | 'transforms' | 'layers'> &
  Pick<TypedRecipe, 'noise' | 'transforms'>;

/** A noise, its fractal and transforms, and a picture of it: plain data, with nothing left out. */
export interface Recipe {
  /** The lowest that can hold the recipe, whichever was given. */
  version: 1 | 2 | 3;
  noise: Step<NoiseType> & AnyOptions<typeof NOISE_KINDS>;
  fractal: FractalSettings;
  transforms: (Step<TransformType> & AnyOptions<typeof TRANSFORMS>)[];
  /** Left out if there are none. */
  layers?: Record<string, RecipeLayer>;
  view: ResolvedView;
  style: Style;
}

/** A style in which anything may be left out. In changes, `null` takes away the stops, the sea or the rivers' own width. */
export interface StyleInput extends Partial<Omit<Style, 'stops' | 'seaLevel' | 'rivers'>> {
  stops?: Style['stops'] | null;
  seaLevel?: number | null;
  rivers?: number | null;
}

/** A recipe in which anything may be left to its default. Its options may be set by any key. */
export interface RecipeInput {
  version?: 1 | 2 | 3;
  noise?: Partial<Step<NoiseType>> & AnyOptions<typeof NOISE_KINDS>;
  fractal?: Partial<FractalSettings>;
  transforms?: readonly Recipe['transforms'][number][];
  layers?: Readonly<Record<string, LayerInput>>;
  view?: Partial<View>;
  style?: StyleInput;
}

/**
 * What functions take. Where a recipe is written out, the compiler refuses an option that its noise
 * or transform lacks. Any `Recipe` or `RecipeInput` is one too.
 */
export interface TypedRecipe extends Omit<RecipeInput, 'noise' | 'transforms' | 'layers'> {
  layers?: Readonly<Record<string, TypedSteps<LayerInput>>>;
  noise?: Partial<TypedStep<typeof NOISE_KINDS>>;
  transforms?: readonly TypedStep<typeof TRANSFORMS>[];
}
