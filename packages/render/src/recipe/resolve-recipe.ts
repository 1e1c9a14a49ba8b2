// The noise packages know their own limits, so checking an option means calling them. A fractal or
// a transform may first read its noise at thousands of points, so here they get one that is free.
import { fractal, type Noise2D } from '@hatfield/noise-core';
import type { NoiseKind } from '../tables/noise-kind.js';
import { NOISE_KINDS } from '../tables/noise-kinds.js';
import { applyTransform, buildFractal, frequencyOf, runCall } from './build-noise.js';
import { completeRecipe } from './complete-recipe.js';
import { inLayer, layersOf } from './layer-graph.js';
import type { NoiseLayer, Recipe, TypedRecipe } from './types.js';

// A function's parameters tell its dimension, and so how many axes an option may list.
const FLAT = {
  2: ((_x: number, _y: number) => 0) as Noise2D,
  3: ((_x: number, _y: number, _z: number) => 0) as unknown as Noise2D,
};

const dimensionsOf = ({ view }: Recipe): 2 | 3 => (view.projection ? 3 : 2);

function checkNoise(layer: NoiseLayer, recipe: Recipe): void {
  const space = { view: recipe.view, dimensions: dimensionsOf(recipe) };
  const frequency = frequencyOf(layer, recipe);
  const { factory, check }: NoiseKind = NOISE_KINDS[layer.noise.type];
  buildFractal<Noise2D>(
    { ...layer, fractal: { octaves: 1 } },
    { frequency },
    space,
    (target, ...parameters) => {
      if (!check || target !== factory) return runCall(target, ...parameters);
      check(...(parameters as never[]));
      return FLAT[space.dimensions];
    },
  );
  fractal(FLAT[space.dimensions], { ...layer.fractal, footprint: undefined });
}

function checkTransforms(transforms: Recipe['transforms'], recipe: Recipe): void {
  const { featureSize } = NOISE_KINDS[recipe.noise.type];
  const flat = FLAT[dimensionsOf(recipe)];
  const context = {
    featureSize,
    mainFeatureSize: featureSize,
    pixelSize: 1 / recipe.view.scale,
    dimensions: dimensionsOf(recipe),
    seed: '',
    period: recipe.view.period,
    layer: () => flat,
    sibling: (_size: number, octaves: number) => fractal(flat, { octaves }),
  };
  transforms.forEach((step, index) => {
    // With only a type, there is nothing to check.
    if (Object.keys(step).length === 1) return;
    try {
      applyTransform(flat, step, context, runCall);
    } catch (error) {
      // A warp has octaves too, and a recipe may hold several warps.
      if (error instanceof Error) error.message += `, in transforms[${index}] (${step.type})`;
      throw error;
    }
  });
}

/**
 * Checks everything in a recipe, and returns a copy with every default written out. It is quick
 * however costly the noise is.
 */
export function resolveRecipe(input: TypedRecipe): Recipe {
  const recipe = completeRecipe(input);
  for (const [name, layer] of layersOf(recipe)) {
    inLayer(name, () => {
      if (layer.from === undefined) checkNoise(layer, recipe);
      checkTransforms(layer.transforms, recipe);
    });
  }
  checkTransforms(recipe.transforms, recipe);
  return recipe;
}
