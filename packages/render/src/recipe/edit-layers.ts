import { rejectOption } from '@hatfield/noise-core/internal';
import { readLayerName } from '../tables/option-spec.js';
import { layersReadBy } from './layer-graph.js';
import { resolveRecipe } from './resolve-recipe.js';
import type { Recipe, RecipeLayer, TypedRecipe } from './types.js';

function layersWith(name: string, { layers = {} }: Recipe): [string, RecipeLayer][] {
  if (!Object.hasOwn(layers, name))
    rejectOption('name', "that of one of the recipe's layers", name);
  return Object.entries(layers);
}

/** A recipe in which a layer has another name, wherever it is read. The map stays the same. */
export function renameLayer(input: TypedRecipe, name: string, newName: string): Recipe {
  const recipe = resolveRecipe(input);
  const layers = layersWith(name, recipe);
  readLayerName('the new name', newName);
  if (newName !== name && layers.some(([other]) => other === newName)) {
    throw new RangeError(`there is already a layer called ${JSON.stringify(newName)}`);
  }
  const renamed = (old: string) => (old === name ? newName : old);
  const redirected = (steps: Recipe['transforms']) =>
    steps.map((step) => ({
      ...step,
      ...Object.fromEntries(layersReadBy(step).map(([option, old]) => [option, renamed(old)])),
    }));
  const entries = layers.map(([old, layer]) => [
    renamed(old),
    { ...layer, from: layer.from && renamed(layer.from), transforms: redirected(layer.transforms) },
  ]);
  return resolveRecipe({
    ...recipe,
    transforms: redirected(recipe.transforms),
    layers: Object.fromEntries(entries),
  });
}

/**
 * A recipe without a layer, and without the transforms that read it. It throws if another layer
 * starts from this one, since nothing of that one would be left.
 */
export function removeLayer(input: TypedRecipe, name: string): Recipe {
  const recipe = resolveRecipe(input);
  const others = layersWith(name, recipe).filter(([other]) => other !== name);
  const heir = others.find(([, { from }]) => from === name)?.[0];
  if (heir !== undefined) {
    throw new RangeError(
      `the layer ${JSON.stringify(heir)} starts from ${JSON.stringify(name)}, so remove it first`,
    );
  }
  const kept = (steps: Recipe['transforms']) =>
    steps.filter((step) => layersReadBy(step).every(([, read]) => read !== name));
  const entries = others.map(([other, layer]) => [
    other,
    { ...layer, transforms: kept(layer.transforms) },
  ]);
  return resolveRecipe({
    ...recipe,
    transforms: kept(recipe.transforms),
    layers: Object.fromEntries(entries),
  });
}
