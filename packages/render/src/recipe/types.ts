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
  /** How many copies of the noise to sum. Default: the kind's own number. */
  octaves?: number;
  /** How many times finer each octave is than the one before. Default 2. */
  lacunarity: number;
  /** How strong each octave is, compared with the one before. Default 0.5. */
  gain?: number;
  /** The octaves' strengths, in place of `octaves` and `gain`. Default: the powers of `gain`. */
  amplitudes?: readonly number[];
  /** `fbm`, the default, is the plain sum; `turbulence` gives billows, and `ridged` crests. */
  mode: FractalMode;
  /**
   * Octaves that are too fine for this many pixels fade out. 1 stops aliasing, and the most is
   * 1000. Default 0.
   */
  footprint: number;
}

/** How values become colours and heights. */
export interface Style {
  /** The name of the colours, from `COLOR_MAPS`. Default `grey`. */
  colormap: ColorMapName;
  /** The strength of hill shading, from 0 (none) to 100. Default: the colour map's own. */
  shading: number;
  /**
   * The height of the value 1, in noise units, for shading, normal maps and meshes. Default: 0.12
   * feature sizes.
   */
  relief: number;
  /** Colours of your own, by rising value, in place of the colour map's. Default: none. */
  stops?: readonly ColorStop[];
  /**
   * Lower values are water: flat in heights and meshes, and coloured by their depth. Default: no
   * sea but the colour map's own.
   */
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
  /** The name of a layer to start from. By default it starts from a noise of its own. */
  from?: string;
  /** How many times finer its features are than the recipe's. Default 1. */
  frequency?: number;
}

type TypedSteps<Input> = Omit<Input, 'noise' | 'transforms' | 'layers'> &
  Pick<TypedRecipe, 'noise' | 'transforms'>;

/** A noise, its fractal and transforms, and a picture of it: plain data, with nothing left out. */
export interface Recipe {
  /** The lowest that can hold the recipe, whichever was given. */
  version: 1 | 2 | 3;
  /** The `type` of noise, its `seed`, and the options of that type. */
  noise: Step<NoiseType> & AnyOptions<typeof NOISE_KINDS>;
  /** The octaves. */
  fractal: FractalSettings;
  /** Steps that change the fractal in turn. */
  transforms: (Step<TransformType> & AnyOptions<typeof TRANSFORMS>)[];
  /** Further noises by name, which transforms can read. Missing if there are none. */
  layers?: Record<string, RecipeLayer>;
  /** The window that is seen of the endless map. */
  view: ResolvedView;
  /** How values become colours and heights. */
  style: Style;
}

/** A style in which anything may be left out. In changes, `null` takes away the stops, the sea or the rivers' own width. */
export interface StyleInput extends Partial<Omit<Style, 'stops' | 'seaLevel' | 'rivers'>> {
  /** Colours of your own, by rising value, in place of the colour map's. Default: none. */
  stops?: Style['stops'] | null;
  /**
   * Lower values are water: flat in heights and meshes, and coloured by their depth. Default: no
   * sea but the colour map's own.
   */
  seaLevel?: number | null;
  /**
   * How wide the rivers of eroded land are drawn. Default: 1 if the colours have a sea, or else 0.
   */
  rivers?: number | null;
}

/** A recipe in which anything may be left to its default. Its options may be set by any key. */
export interface RecipeInput {
  /** The version of the format. Default: the lowest that can hold the recipe. */
  version?: 1 | 2 | 3;
  /**
   * The `type` of noise, its `seed`, and the options of that type. Default: hat noise with the seed
   * 0. In a layer, the default is the recipe's type, seeded by the layer's name.
   */
  noise?: Partial<Step<NoiseType>> & AnyOptions<typeof NOISE_KINDS>;
  /** The octaves. Default: the plain sum of the type's own number of them. */
  fractal?: Partial<FractalSettings>;
  /** Steps that change the fractal in turn, each with its `type` and options. Default: none. */
  transforms?: readonly Recipe['transforms'][number][];
  /** Further noises by name, which transforms can read. Default: none. */
  layers?: Readonly<Record<string, LayerInput>>;
  /**
   * The window that is seen of the endless map. Default: 1024 by 1024 pixels from the origin, at
   * the type's own scale.
   */
  view?: Partial<View>;
  /** How values become colours and heights. Default: unshaded grey. */
  style?: StyleInput;
}

/**
 * What functions take. Where a recipe is written out, the compiler refuses an option that its noise
 * or transform lacks. Any `Recipe` or `RecipeInput` is one too.
 */
export interface TypedRecipe extends Omit<RecipeInput, 'noise' | 'transforms' | 'layers'> {
  /** Further noises by name, which transforms can read. Default: none. */
  layers?: Readonly<Record<string, TypedSteps<LayerInput>>>;
  /**
   * The `type` of noise, its `seed`, and the options of that type. Default: hat noise with the seed
   * 0. In a layer, the default is the recipe's type, seeded by the layer's name.
   */
  noise?: Partial<TypedStep<typeof NOISE_KINDS>>;
  /** Steps that change the fractal in turn, each with its `type` and options. Default: none. */
  transforms?: readonly TypedStep<typeof TRANSFORMS>[];
}
