// A period holds a whole number of a noise's cells, so one that is small for its scale bends them.

import type { NoiseKind } from '../tables/noise-kind.js';
import { NOISE_KINDS } from '../tables/noise-kinds.js';
import { MAIN_LAYER } from '../tables/transforms.js';
import { frequencyOf } from './build-noise.js';
import { completeRecipe } from './complete-recipe.js';
import {
  layerReader,
  layersReadBy,
  type Period,
  periodsThrough,
  usedLayersOf,
} from './layer-graph.js';
import { riverFault } from './river-fault.js';
import { seedFault } from './seed-fault.js';
import type { NoiseLayer, Recipe, TypedRecipe } from './types.js';

/** Why a valid recipe will not look as its author expects. */
export interface RecipeWarning {
  /** What is at fault: a seed that is not what it seems, the size of the features, or rivers that are missing or miss the sea. */
  readonly about: 'seed' | 'scale' | 'rivers';
  /** The cause, as a clause without a full stop. Unless it is about the scale, it ends with its remedy. */
  readonly message: string;
  /** A `view.scale` at which the features look right. A planet takes it in place of its radius. */
  readonly scale: number;
}

type View = Recipe['view'];

/** A squash that the eye notices. Simplex noise in a square period is often at 2/√3, about 1.15. */
const MAX_SQUASH = 1.25;
/** Two pixels for each feature may all fall on its zeros. */
const MIN_FEATURE_PIXELS = 2;
/** A period this small has no room for cells that are both many and large. */
const TINY_PERIOD_PIXELS = 16;
/** Enough scattered points along a period for them to look scattered. */
const ADVISED_CELLS = 4;
const ADVISED_DIGITS = 3;
/** Three cells or more always fit within `MAX_SQUASH`. */
const MAX_TRIES = 8;

/** For each axis, the cells in a period and how much each is shrunk to fit. */
function fitOf({ cell = [1, 1] }: NoiseKind, { period = [Infinity, Infinity], scale }: View) {
  return period.map((pixels, axis) => {
    const wanted = pixels / scale / cell[axis];
    const cells = Math.round(wanted) || 1;
    return { cells, shrink: pixels < Infinity ? cells / wanted : 1 };
  });
}

function isTooFine({ featureSize }: NoiseKind, { period = [Infinity, Infinity], scale }: View) {
  return featureSize * scale <= MIN_FEATURE_PIXELS && Math.min(...period) > TINY_PERIOD_PIXELS;
}

function faultOf(kind: NoiseKind, view: View, shown = view): string | undefined {
  if (isTooFine(kind, view)) {
    const cause = view.projection ? `a radius of ${view.radius}` : `a scale of ${shown.scale}`;
    return `at ${cause} the features are too small for pixels to show`;
  }
  const [across, down] = fitOf(kind, view);
  const subject = `at a scale of ${shown.scale} a period of ${shown.period?.join('x')}`;
  if (kind.isScattered && Math.min(across.cells, down.cells) === 1) {
    return `${subject} repeats after a single cell, so the picture is flat or a regular pattern`;
  }
  const squash = Math.max(across.shrink / down.shrink, down.shrink / across.shrink);
  if (squash <= MAX_SQUASH) return undefined;
  return `${subject} squashes the largest features ${Number(squash.toFixed(1))} to 1`;
}

/** Puts ever more cells along the period's tighter axis, until the other axis fits as well. */
function workingScale(kind: NoiseKind, view: View): number {
  const { period } = view;
  const scale = isTooFine(kind, view) ? kind.scale : view.scale;
  if (!period) return scale;
  const { cell = [1, 1] } = kind;
  const oneCellScale = Math.min(period[0] / cell[0], period[1] / cell[1]);
  const fewest = Math.max(Math.round(oneCellScale / scale), kind.isScattered ? ADVISED_CELLS : 1);
  for (let more = 0; more < MAX_TRIES; more++) {
    const candidate = Number((oneCellScale / (fewest + more)).toPrecision(ADVISED_DIGITS));
    if (!faultOf(kind, { ...view, scale: candidate })) return candidate;
  }
  return scale;
}

/** The noises that a map is made from, each with a period that it needs there. */
function sourcesOf(recipe: Recipe): [name: string, NoiseLayer, Period][] {
  const sources: ReturnType<typeof sourcesOf> = [];
  function follow(
    steps: Recipe['transforms'],
    last: Period,
    start: (period: Period) => void,
  ): void {
    const [first, ...periods] = periodsThrough(steps, last);
    start(first);
    for (const [at, step] of steps.entries())
      for (const [, name] of layersReadBy(step)) read(name, periods[at]);
  }
  const read = layerReader<void>(recipe, (layer, name, read, last) =>
    follow(layer.transforms, last, (period) =>
      layer.from === undefined ? sources.push([name, layer, period]) : read(layer.from, period),
    ),
  );
  follow(recipe.transforms, recipe.view.period, (period) => read(MAIN_LAYER, period));
  return sources;
}

/** The first layer that is at fault at a scale, with a scale that mends that layer. */
function firstWarning(recipe: Recipe, scale: number): RecipeWarning | undefined {
  for (const [name, layer, period] of sourcesOf(recipe)) {
    const kind: NoiseKind = NOISE_KINDS[layer.noise.type];
    const frequency = frequencyOf(layer, recipe);
    const view = { ...recipe.view, period, scale: scale / frequency };
    const fault = faultOf(kind, view, { ...recipe.view, scale });
    if (!fault) continue;
    if (name === MAIN_LAYER)
      return { about: 'scale', message: fault, scale: workingScale(kind, view) };
    return {
      about: 'scale',
      message: `${fault}, in the layer ${JSON.stringify(name)}`,
      scale: Number((workingScale(kind, view) * frequency).toPrecision(ADVISED_DIGITS)),
    };
  }
  return undefined;
}

function scaleWarnings(recipe: Recipe): RecipeWarning[] {
  const warning = firstWarning(recipe, recipe.view.scale);
  if (!warning) return [];
  // What mends one layer may spoil another.
  let { scale } = warning;
  for (let tries = 0; tries < MAX_TRIES; tries++)
    scale = firstWarning(recipe, scale)?.scale ?? scale;
  return [{ ...warning, scale }];
}

/** What will not be as a recipe's author expects: the size of its features, a seed, or its rivers. Usually nothing. */
export function recipeWarnings(input: TypedRecipe): RecipeWarning[] {
  const recipe = completeRecipe(input);
  const ofScale = scaleWarnings(recipe);
  const { scale } = ofScale[0] ?? recipe.view;
  const ofSeeds = [...usedLayersOf(recipe).values()].flatMap((layer): RecipeWarning[] => {
    const message = layer.from === undefined && seedFault(layer.noise.seed);
    return message ? [{ about: 'seed', message, scale }] : [];
  });
  const message = riverFault(recipe);
  const ofRivers: RecipeWarning[] = message ? [{ about: 'rivers', message, scale }] : [];
  return [...ofScale, ...ofSeeds, ...ofRivers];
}
