import { fractal, type Noise2D, type Noise3D } from '@hatfield/noise-core';
import { type Land, moveLand } from '@hatfield/terrain';
import { remembering } from '../surface/remembering.js';
import { slice } from '../surface/slice.js';
import { volume } from '../surface/volume.js';
import { type Call, isLibraryFunction, libraryFunction } from '../tables/library-function.js';
import type { NoiseKind } from '../tables/noise-kind.js';
import { NOISE_KINDS, typesWith } from '../tables/noise-kinds.js';
import type { Transform, TransformContext } from '../tables/transform.js';
import { MAIN_LAYER, TRANSFORMS, type TransformType } from '../tables/transforms.js';
import { completeRecipe } from './complete-recipe.js';
import { layerReader, type Period, periodsThrough, readerCounts } from './layer-graph.js';
import type { NoiseLayer, Recipe, Step, TypedRecipe } from './types.js';

const FRACTAL = /* @__PURE__ */ libraryFunction('noise-core', { fractal });
const MOVE_LAND = /* @__PURE__ */ libraryFunction('terrain', { moveLand });
const SLICE = /* @__PURE__ */ libraryFunction('render', { slice });
const VOLUME = /* @__PURE__ */ libraryFunction('render', { volume });

function periodOption({ type }: Recipe['noise'], { period, scale }: Recipe['view']): object {
  if (!period) return {};
  const kind: NoiseKind = NOISE_KINDS[type];
  if (!kind.tiles) {
    const tileable = Object.entries<NoiseKind>(NOISE_KINDS).filter(([, row]) => row.tiles);
    throw new RangeError(
      `${type} noise takes no period, because ${kind.whyNoPeriod ?? 'it has no way to repeat'}; ` +
        `the types that tile are ${tileable.map(([name]) => name).join(', ')}`,
    );
  }
  const spans = period.map((pixels) => pixels / scale);
  const depths = ['z', 'w'].filter((axis) => axis in kind.options).map(() => Infinity);
  return { period: [...spans, ...depths] };
}

const rowOf = ({ type }: Step<TransformType>): Transform => TRANSFORMS[type];

/** Makes the call of one transform. */
export function applyTransform<Result>(
  noise: Result,
  { type, ...given }: Step<TransformType>,
  context: Required<TransformContext> & Pick<Recipe['view'], 'period'>,
  call: Call<Result>,
): Result {
  const transform = rowOf({ type });
  if (
    context.period?.some(
      (span, axis) => span < Infinity && transform.keepsPeriod?.(given, axis) === false,
    )
  ) {
    throw new RangeError(
      `this ${type} cannot be used with a period, because ${transform.whyNoPeriod}`,
    );
  }
  if (context.dimensions === 3 && transform.whyOnlyFlat) {
    throw new RangeError(
      `${type} cannot be used on a planet or in a volume, because ${transform.whyOnlyFlat}`,
    );
  }
  const { with: other, ...options } = given;
  const noises = other === undefined ? [noise] : [noise, context.layer(`${other}`)];
  if (Object.keys(options).length === 0) return call(transform.apply, ...noises);
  return call(transform.apply, ...noises, transform.parameters?.(options, context) ?? options);
}

/** A layer's frequency in noise units, which makes up for the size of its kind's features. */
export function frequencyOf({ noise, frequency }: NoiseLayer, recipe: Recipe): number {
  return (
    frequency * (NOISE_KINDS[noise.type].featureSize / NOISE_KINDS[recipe.noise.type].featureSize)
  );
}

/** The layer with the recipe's seed joined to its own, and its slice moved with the recipe's. */
function placed(layer: NoiseLayer, { noise: main }: Recipe): NoiseLayer {
  const noise = { ...layer.noise, seed: `${main.seed}/${layer.noise.seed}` };
  for (const axis of ['z', 'w'] as const) {
    if (noise[axis] !== undefined) noise[axis] += main[axis] ?? 0;
  }
  return { ...layer, noise };
}

/** Makes the calls of one fractal of a layer's kind. `changes` go to the kind's factory. */
export function buildFractal<Result>(
  {
    noise,
    fractal: { footprint, ...octaves },
  }: { noise: Recipe['noise']; fractal: Partial<Recipe['fractal']> },
  changes: object,
  { view, dimensions }: { view: Recipe['view']; dimensions: 2 | 3 },
  call: Call<Result>,
): Result {
  const { type, z, w, ...options } = noise;
  if (dimensions === 3 && z === undefined) {
    throw new RangeError(
      `${type} noise has only two dimensions, and ${view.projection ? 'a planet' : 'a volume'} needs three; ` +
        `the types that have them are ${typesWith('z')}`,
    );
  }
  const kind: NoiseKind = NOISE_KINDS[type];
  const given = { ...options, ...periodOption(noise, view), ...changes };
  const base = call(kind.factory, { ...given, ...kind.parameters?.(given, call) });
  const filter = footprint ? { footprint: footprint / view.scale } : {};
  const sum = call(FRACTAL, base, { ...octaves, ...filter });
  if (dimensions === 2) return z === undefined ? sum : call(SLICE, sum, { z, w });
  return z === 0 && w === undefined ? sum : call(VOLUME, sum, { z, w });
}

/**
 * Makes the calls that build a recipe's noise, which for a planet has three dimensions. Running
 * them and printing them share this path. A layer that is used twice is one result, passed twice,
 * after `share` has had it.
 */
export function buildNoises<Result>(
  recipe: Recipe,
  call: Call<Result>,
  dimensions: 2 | 3 = recipe.view.projection ? 3 : 2,
  share = (result: Result) => result,
): { noise: Result; variation?: Result; land?: Result } {
  /** A result, the layer whose own noise it began as, the number of transforms since then, and the land whose rivers lie on it. */
  type Built = { result: Result; source: NoiseLayer; done: number; land?: Result };
  const spaceWith = (period: Period) => ({ view: { ...recipe.view, period }, dimensions });
  const readers = readerCounts(recipe);
  const mainFeatureSize = NOISE_KINDS[recipe.noise.type].featureSize;
  function transformed(
    start: (period: Period) => Built,
    steps: Recipe['transforms'],
    last: Period,
  ) {
    const [first, ...periods] = periodsThrough(steps, last);
    return steps.reduce(({ result, source, done, land }: Built, step, index): Built => {
      const period = periods[index];
      const seed = `${source.noise.seed}/${step.type} ${done}`;
      const context = {
        featureSize: mainFeatureSize / source.frequency,
        mainFeatureSize,
        pixelSize: 1 / recipe.view.scale,
        dimensions,
        seed,
        period,
        layer: (name: string) => read(name, period).result,
        sibling: (size: number, octaves: number) =>
          buildFractal(
            { ...source, fractal: { octaves } },
            { seed, frequency: frequencyOf(source, recipe) / size },
            spaceWith(period),
            call,
          ),
      };
      const next = applyTransform(result, step, context, (target, noise, ...rest) => {
        if (land && rowOf(step).movesPoints) land = call(MOVE_LAND, land, target, ...rest);
        return call(target, noise, ...rest);
      });
      return { result: next, source, done: done + 1, land: rowOf(step).makesRivers ? next : land };
    }, start(first));
  }
  const read = layerReader<Built>(recipe, (layer, name, read, last) => {
    function start(period: Period): Built {
      if (layer.from !== undefined) return read(layer.from, period);
      const source = name === MAIN_LAYER ? layer : placed(layer, recipe);
      const frequency = frequencyOf(source, recipe);
      const changes = frequency === 1 ? {} : { frequency };
      return { result: buildFractal(source, changes, spaceWith(period), call), source, done: 0 };
    }
    const built = transformed(start, layer.transforms, last);
    return readers.get(name) === 1 ? built : { ...built, result: share(built.result) };
  });
  const main = (period: Period) => read(MAIN_LAYER, period);
  const { result: noise, land } = transformed(main, recipe.transforms, recipe.view.period);
  // Colour maps read their moisture far away, where an island or a layered map may be all sea,
  // and where eroded land would have to be built as well.
  const isPlace = recipe.transforms.some(
    (step) => rowOf(step).marksPlace || rowOf(step).makesRivers || step.with,
  );
  return { noise, land, variation: isPlace ? main(recipe.view.period).result : undefined };
}

/** The result of the last call that builds a recipe's noise. */
export function buildNoise<Result>(recipe: Recipe, call: Call<Result>, dimensions?: 2 | 3): Result {
  return buildNoises(recipe, call, dimensions).noise;
}

/** The `Call` that really makes the noise. */
export const runCall: Call<Noise2D> = (target, ...parameters) =>
  target.run(
    ...(parameters.map((each) => (isLibraryFunction(each) ? each.run : each)) as never[]),
  ) as Noise2D;

/** Really makes the noises of a complete recipe. */
export function makeNoises(recipe: Recipe, dimensions?: 2 | 3) {
  return buildNoises(recipe, runCall, dimensions, remembering);
}

/** What painters take for a complete recipe: its noise, in 3D for a planet, and their options. */
export function paintingOf(recipe: Recipe, noises = makeNoises(recipe)) {
  const { noise, variation, land } = noises;
  const options = { ...recipe.view, ...recipe.style, variation, land: land as Land | undefined };
  return { noise, options };
}

/** Whether a complete recipe's map has rivers: whether its main line of transforms erodes it. */
export function hasRivers(recipe: Recipe): boolean {
  return buildNoises(recipe, () => true).land === true;
}

/**
 * The noise that a recipe describes, with its fractal, layers and transforms, in noise units. For a
 * 3D or 4D kind it is a slice, even in a planet's recipe. The style's sea level is no part of it.
 */
export function createNoise(recipe: TypedRecipe): Noise2D {
  return makeNoises(completeRecipe(recipe), 2).noise;
}

/** The 3D noise that a recipe of a 3D or 4D kind describes. A planet lies `view.radius` from its origin. */
export function createNoise3D(recipe: TypedRecipe): Noise3D {
  return makeNoises(completeRecipe(recipe), 3).noise as unknown as Noise3D;
}
