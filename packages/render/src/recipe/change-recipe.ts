import { checkObject } from '@hatfield/noise-core/internal';
import { rowName } from '../checks/table-row.js';
import { COLOR_MAPS } from '../paint/color-maps.js';
import { projectionOf } from '../raster/resolve-view.js';
import type { View } from '../raster/view.js';
import type { NoiseKind } from '../tables/noise-kind.js';
import { NOISE_KINDS, type NoiseType } from '../tables/noise-kinds.js';
import { completeRecipe, defaultRadius } from './complete-recipe.js';
import { mapNoises } from './layer-graph.js';
import { resolveRecipe } from './resolve-recipe.js';
import type { FractalSettings, Recipe, TypedRecipe } from './types.js';

const SHOWN_DIGITS = 6;

const tidy = (value: number) => Number(value.toPrecision(SHOWN_DIGITS));

function defined<T extends object>(name: string, object = {} as T): Partial<T> {
  const entries = Object.entries(checkObject(name, object)).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries(entries) as Partial<T>;
}

/** A recipe's picture drawn with another kind: features keep their size in pixels, and their slopes. */
function withType(recipe: Recipe, type: NoiseType): Recipe {
  const { noise, fractal, view, style } = recipe;
  const from: NoiseKind = NOISE_KINDS[noise.type];
  const to: NoiseKind = NOISE_KINDS[type];
  const growth = to.featureSize / from.featureSize;
  const hasDefaultSize = view.radius
    ? view.radius === defaultRadius(from)
    : view.scale === from.scale;
  const hasDefaults = hasDefaultSize && fractal.octaves === from.octaves;
  const size = view.radius
    ? { radius: hasDefaults ? defaultRadius(to) : tidy(view.radius * growth) }
    : { scale: hasDefaults ? to.scale : tidy(view.scale / growth) };
  // Kinds that mean the same by an option share its spec.
  const kept = (old: object) =>
    Object.fromEntries(
      Object.entries(old).filter(([key]) => to.options[key] === from.options[key]),
    );
  return {
    ...mapNoises(recipe, (old) => (old.type === noise.type ? { ...kept(old), type } : old)),
    fractal: hasDefaults ? { ...fractal, octaves: to.octaves } : fractal,
    view: { ...view, ...size },
    style: { ...style, relief: tidy(style.relief * growth) },
  };
}

function changeFractal({ fractal }: Recipe, changes: Partial<FractalSettings>) {
  const { octaves, gain, amplitudes, ...shared } = fractal;
  if (changes.amplitudes) return { ...shared, ...changes };
  if (changes.octaves === undefined && changes.gain === undefined)
    return { ...fractal, ...changes };
  return { ...shared, octaves: octaves ?? amplitudes?.length, gain, ...changes };
}

/** A window and a globe share nothing, and two projections share only the globe. */
function changeView({ view }: Recipe, changes: Partial<View>): Partial<View> {
  const projection = projectionOf({ ...view, ...changes });
  const radius = projection && changes.scale === undefined ? view.radius : undefined;
  return { ...(projection === view.projection && view), radius, ...changes };
}

/**
 * A recipe with some options changed. A new type keeps the size of features and drops the options
 * that it lacks, and a new colour map brings its own shading, and a new projection its own size.
 * Layers of the old type follow it. `transforms` and `layers` are replaced whole. A colour map takes
 * away the colour stops, and `null` takes away the stops or the sea level.
 */
export function changeRecipe(base: TypedRecipe, changes: TypedRecipe): Recipe {
  const start = completeRecipe(base);
  const sections = defined('changes', changes);
  const noise = defined('noise', sections.noise);
  const style = defined('style', sections.style);
  const { type: typed = start.noise.type } = noise;
  const type = rowName('noise.type', typed, NOISE_KINDS);
  const recipe = type === start.noise.type ? start : withType(start, type);
  const { colormap = recipe.style.colormap } = style;
  const isSameMap = rowName('colormap', colormap, COLOR_MAPS) === recipe.style.colormap;
  const shading = isSameMap ? recipe.style.shading : undefined;
  return resolveRecipe({
    ...recipe,
    ...sections,
    noise: { ...recipe.noise, ...noise },
    fractal: changeFractal(recipe, defined('fractal', sections.fractal)),
    view: changeView(recipe, defined('view', sections.view)),
    style: { ...recipe.style, shading, ...(style.colormap && { stops: null }), ...style },
  });
}
