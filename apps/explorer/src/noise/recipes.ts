import {
  changeRecipe,
  createNoise,
  createNoise3D,
  heightMap,
  MAIN_LAYER,
  NOISE_KINDS,
  type NoiseKind,
  type NoiseType,
  PRESETS,
  type PresetName,
  parseRecipe,
  type Recipe,
  type RecipeInput,
  resolveRecipe,
} from '@hatfield/render';
import type { Field } from '../shell/fields.js';
import { reasonOf } from '../shell/link.js';
import { checkCost } from './cost.js';

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
const SECTIONS = ['noise', 'fractal', 'view', 'style'] as const;
const ONE_OCTAVE = resolveRecipe({ fractal: { octaves: 1 } }).fractal;
const texts = new WeakMap<Recipe, string>();

/** The recipe's noise alone, as one octave with no transform. */
export function plainOf(recipe: Recipe): Recipe {
  return { ...recipe, fractal: ONE_OCTAVE, transforms: [] };
}

/** A recipe with another kind of noise. It stops repeating, or turns flat, if it must. */
export function withKind(recipe: Recipe, type: NoiseType): Recipe {
  const kind: NoiseKind = NOISE_KINDS[type];
  if (recipe.view.projection && !('z' in kind.options))
    return withKind(changeRecipe(recipe, { view: { projection: 'flat' } }), type);
  const view = { ...recipe.view, period: kind.tiles ? recipe.view.period : undefined };
  return changeRecipe({ ...recipe, view }, { noise: { type } });
}

export function featureSizeOf({ noise }: Recipe): number {
  return NOISE_KINDS[noise.type].featureSize;
}

export function octavesOf({ fractal }: Pick<Recipe, 'fractal'>): number {
  return fractal.amplitudes?.length ?? fractal.octaves ?? 1;
}

/** The names that a transform can read. */
export function layerNamesOf({ layers = {} }: Recipe): string[] {
  return [MAIN_LAYER, ...Object.keys(layers)];
}

/** Hands back a recipe that the page can draw, and throws for any other. */
export function admit(recipe: Recipe): Recipe {
  checkCost(recipe);
  // Throws for a window past the noise's end.
  const create = recipe.view.projection ? createNoise3D : createNoise;
  heightMap(create(plainOf(recipe)), recipe.view);
  return recipe;
}

export function presetRecipe(name: PresetName): Recipe {
  return resolveRecipe(PRESETS[name].recipe);
}

function withoutDefaults(recipe: Recipe): RecipeInput {
  const { version, noise, transforms, view, style } = recipe;
  const base = {
    noise: { type: noise.type },
    view: view.projection && { projection: view.projection },
    style: { colormap: style.colormap },
  };
  const defaults = resolveRecipe(base);
  const sections = SECTIONS.map((name) => {
    const usual: Record<string, unknown> = { ...defaults[name] };
    // A planet's scale follows from its radius, and would stand in for one that is left out.
    if (name === 'view' && view.projection) usual.scale = view.scale;
    const changed = Object.entries(recipe[name]).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]),
    );
    return [name, { ...base[name as keyof typeof base], ...Object.fromEntries(changed) }] as const;
  });
  const used = [
    ...sections,
    ['transforms', transforms] as const,
    ['layers', recipe.layers ?? {}] as const,
  ].filter(([, values]) => Object.keys(values).length > 0);
  return { version, ...Object.fromEntries(used) };
}

const shortJson = (recipe: Recipe) => JSON.stringify(withoutDefaults(recipe));
const PRESETS_BY_JSON = new Map(PRESET_NAMES.map((name) => [shortJson(presetRecipe(name)), name]));

/** A preset's name, or else JSON without the defaults. Equal recipes have equal texts. */
export function textOf(recipe: Recipe): string {
  const json = texts.get(recipe) ?? shortJson(recipe);
  texts.set(recipe, json);
  return PRESETS_BY_JSON.get(json) ?? json;
}

/** Reads what `textOf` writes, and the name of a kind. */
export const readRecipe: Field<Recipe>['read'] = (text) => {
  const name = text.trim().toLowerCase();
  if (Object.hasOwn(PRESETS, name)) return presetRecipe(name as PresetName);
  if (Object.hasOwn(NOISE_KINDS, name))
    return resolveRecipe({ noise: { type: name as NoiseType } });
  if (!name.startsWith('{')) {
    throw new RangeError(`must be JSON, a kind of noise, or one of ${PRESET_NAMES.join(', ')}`);
  }
  try {
    return admit(parseRecipe(text));
  } catch (cause) {
    throw new RangeError(`cannot be used: ${reasonOf(cause)}`, { cause });
  }
};
