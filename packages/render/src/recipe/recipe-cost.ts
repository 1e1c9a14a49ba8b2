// Each use of a layer may read it at other points, so a chain of layers that each use the last one
// twice may double the work at every link. Counting it first takes no time.
import type { Transform } from '../tables/transform.js';
import { MAIN_LAYER, TRANSFORMS } from '../tables/transforms.js';
import { type LayerGraph, type LayerReader, layerReader, layersReadBy } from './layer-graph.js';
import type { Recipe } from './types.js';

/** Both are a little above the most that a recipe with no layers can ask for. */
const [MAX_VALUE_COST, MAX_FITTING_COST] = [2000, 8000];
/** More octaves are refused by name elsewhere. */
const MAX_OCTAVES = 32;
/** A transform is far less work than an octave, but not none. */
const STEP_COST = 0.25;

/** The work in a recipe, where one octave of a noise counts as 1. */
export interface RecipeCost {
  /** For each value of the map, or of its costliest layer if that is more. */
  readonly value: number;
  /** For each of the points at which its `equalize` transforms first read their noises. */
  readonly fitting: number;
}

/** What the parts of a recipe count as, for a limit of your own. */
export interface CostWeights {
  /** The work in one octave of a noise. Default 1. */
  octave?(noise: Recipe['noise']): number;
  /** The work in a transform itself. Default 0.25. */
  transform?: number;
  /** The factor by which an `equalize` raises the work before it. Default 1. */
  equalize?: number;
}

const countOf = (octaves: unknown) => Math.min(MAX_OCTAVES, Math.max(1, Number(octaves)));

/** Counts a complete recipe's work. */
export function recipeCost(
  recipe: LayerGraph & Pick<Recipe, 'view'>,
  { octave: octaveCost = () => 1, transform = STEP_COST, equalize = 1 }: CostWeights = {},
): RecipeCost {
  type Cost = { total: number; octave: number };
  const axes = recipe.view.projection ? 3 : 2;
  let fitting = 0;
  const after = ({ total, octave }: Cost, steps: Recipe['transforms'], read: LayerReader<Cost>) => {
    for (const step of steps) {
      const { cost, isFitted }: Transform = TRANSFORMS[step.type];
      const layer = (name: unknown) => read(`${name}`).total;
      const octaves = (count: unknown) => countOf(count) * octave;
      total +=
        cost?.(step, { axes, layer, octaves }) ??
        layersReadBy(step).reduce((sum, [, name]) => sum + layer(name), 0);
      if (isFitted) {
        fitting += total;
        total *= equalize;
      }
      total += transform;
    }
    return { total, octave };
  };
  const read = layerReader<Cost>(recipe, (layer, _, read) => {
    if (layer.from !== undefined) return after(read(layer.from), layer.transforms, read);
    const octave = octaveCost(layer.noise);
    const total = octave * countOf(layer.fractal.amplitudes?.length ?? layer.fractal.octaves);
    return after({ total, octave }, layer.transforms, read);
  });
  const costs = [
    after(read(MAIN_LAYER), recipe.transforms, read),
    ...Object.keys(recipe.layers ?? {}).map((name) => read(name)),
  ];
  return { value: Math.max(...costs.map(({ total }) => total)), fitting };
}

/** Throws for a cycle of layers, an unknown name, or more work than a map could ever finish. */
export function checkLayerGraph(recipe: LayerGraph & Pick<Recipe, 'view'>): void {
  const { value, fitting } = recipeCost(recipe);
  const refuse = (subject: string, cost: number, most: number) => {
    throw new RangeError(
      `the recipe is too large: ${subject} would take the work of ${Math.ceil(cost)} octaves, and the ` +
        `most is ${most}; a layer counts again each time that it is used`,
    );
  };
  if (value > MAX_VALUE_COST) refuse('each value', value, MAX_VALUE_COST);
  if (fitting > MAX_FITTING_COST) refuse('its equalize transforms', fitting, MAX_FITTING_COST);
}
