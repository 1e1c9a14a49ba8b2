import type { Transform } from '../tables/transform.js';
import { MAIN_LAYER, TRANSFORMS } from '../tables/transforms.js';
import type { NoiseLayer, Recipe, RecipeLayer } from './types.js';

/** The parts of a recipe that decide its noise. */
export type LayerGraph = Pick<Recipe, 'noise' | 'fractal' | 'transforms' | 'layers'>;

/** The pixels after which a noise repeats, if it does. */
export type Period = Recipe['view']['period'];

/** Gives what has been made of the layer with a name, for a reader that needs a period. */
export type LayerReader<Result> = (name: string, period?: Period) => Result;

const quoted = (names: string[], separator: string) =>
  names.map((name) => JSON.stringify(name)).join(separator);

/** The names of the layers that a transform reads, by the options that hold them. */
export function layersReadBy(step: Recipe['transforms'][number]): [option: string, name: string][] {
  const { options }: Transform = TRANSFORMS[step.type];
  const keys = Object.keys(options).filter((key) => options[key].type === 'layer' && step[key]);
  return keys.map((key) => [key, `${step[key]}`]);
}

/** The period that a noise needs before each of some transforms, and then `last`, which they leave. */
export function periodsThrough(steps: Recipe['transforms'], last: Period): Period[] {
  const periods = [last];
  for (const step of [...steps].reverse()) {
    const { periodBefore }: Transform = TRANSFORMS[step.type];
    const [after] = periods;
    periods.unshift(
      after && periodBefore
        ? [periodBefore(step, 0, after[0]), periodBefore(step, 1, after[1])]
        : after,
    );
  }
  return periods;
}

/** A recipe's own noise and fractal as the layer `main`, and then its named layers. */
export function layersOf({ noise, fractal, layers = {} }: LayerGraph): Map<string, RecipeLayer> {
  const main: NoiseLayer = { noise, frequency: 1, fractal, transforms: [] };
  return new Map([[MAIN_LAYER, main], ...Object.entries(layers)]);
}

/** For each layer that the map is made from, the number of places that read it. */
export function readerCounts(recipe: LayerGraph): Map<string, number> {
  const layers = layersOf(recipe);
  const counts = new Map<string, number>();
  function countReads({ from, transforms = [] }: Partial<RecipeLayer> = {}): void {
    const names = transforms.flatMap(layersReadBy).map(([, name]) => name);
    for (const name of from === undefined ? names : [from, ...names])
      counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  countReads({ from: MAIN_LAYER, transforms: recipe.transforms });
  for (const name of counts.keys()) countReads(layers.get(name));
  return counts;
}

/** The layers that the map is made from, `main` included. The others are kept, but nothing shows them. */
export function usedLayersOf(recipe: LayerGraph): Map<string, RecipeLayer> {
  const layers = layersOf(recipe);
  const readers = readerCounts(recipe);
  return new Map([...layers].filter(([name]) => readers.has(name)));
}

/** Whether the recipe's own noise has a phase, or a layer that it reads. */
export function hasPhase(recipe: LayerGraph): boolean {
  const layers = [...usedLayersOf(recipe).values()];
  return layers.some((layer) => layer.from === undefined && layer.noise.phase !== undefined);
}

/** A copy of a recipe in which its own noise, and that of each layer, is changed. */
export function mapNoises(
  recipe: Recipe,
  change: (noise: Recipe['noise']) => Recipe['noise'],
): Recipe {
  const layers = Object.entries(recipe.layers ?? {}).map(([name, layer]) => [
    name,
    layer.from === undefined ? { ...layer, noise: change(layer.noise) } : layer,
  ]);
  return {
    ...recipe,
    noise: change(recipe.noise),
    ...(recipe.layers && { layers: Object.fromEntries(layers) }),
  };
}

/** Does some work on a layer, and names the layer in any error. */
export function inLayer<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && name !== MAIN_LAYER)
      error.message += `, in the layer ${JSON.stringify(name)}`;
    throw error;
  }
}

/** Makes something of each layer when it is first read with a period, and only then, however many read it. */
export function layerReader<Result>(
  recipe: LayerGraph,
  make: (layer: RecipeLayer, name: string, read: LayerReader<Result>, period: Period) => Result,
): LayerReader<Result> {
  const layers = layersOf(recipe);
  const made = new Map<string, Result>();
  const open: string[] = [];
  return function read(name, period) {
    const key = `${period} ${name}`;
    if (made.has(key)) return made.get(key) as Result;
    const layer = layers.get(name);
    if (!layer) {
      const reader = open.length > 0 ? `the layer ${quoted(open.slice(-1), '')}` : 'a transform';
      throw new RangeError(
        `${reader} reads ${quoted([name], '')}, but no layer has that name; there are ${quoted([...layers.keys()], ', ')}`,
      );
    }
    if (open.includes(name)) {
      const cycle = [...open.slice(open.indexOf(name)), name];
      throw new RangeError(`layers cannot form a cycle, but ${quoted(cycle, ' reads ')}`);
    }
    open.push(name);
    const result = make(layer, name, read, period);
    open.pop();
    made.set(key, result);
    return result;
  };
}
