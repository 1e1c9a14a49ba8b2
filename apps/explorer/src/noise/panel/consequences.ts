import { NOISE_KINDS, type OptionSpecs, type Recipe, resolveRecipe } from '@hatfield/render';
import { labelOf, listOf, titleOf } from '../stage/caption.js';

/** Gives a sentence if an edit changed a setting other than the one that it was about. */
type Consequence = (before: Recipe, after: Recipe) => string | false | undefined;

const hasOtherKind = (before: Recipe, after: Recipe) => before.noise.type !== after.noise.type;
const lowered = (recipe: Recipe) => `${recipe.noise.type.replace(/-(\d)d$/, ' $1D')} noise`;
const sizeOf = ({ view }: Recipe) => `${view.width} × ${view.height}`;
const layerCount = ({ layers = {} }: Recipe) => Object.keys(layers).length;

const repeating: Consequence = (before, after) => {
  if (!before.view.period === !after.view.period) return false;
  if (after.view.projection) return 'A planet has no edges, so it is no longer tileable.';
  if (!hasOtherKind(before, after)) return false;
  return after.view.period
    ? `${titleOf(before)} cannot repeat, so this is ${lowered(after)} now.`
    : `${titleOf(after)} cannot repeat, so it is no longer tileable.`;
};

const dimensions: Consequence = (before, after) =>
  hasOtherKind(before, after) &&
  before.view.projection !== after.view.projection &&
  (after.view.projection
    ? `${titleOf(before)} has only two dimensions, so the planet is of ${lowered(after)}.`
    : `${titleOf(after)} has only two dimensions, so this is a flat map now.`);

const ownSize: Consequence = (before, after) =>
  before.view.projection !== after.view.projection &&
  sizeOf(before) !==
    sizeOf(
      resolveRecipe({
        noise: { type: before.noise.type },
        view: { projection: before.view.projection },
      }),
    ) &&
  `The Size is ${sizeOf(after)} now.`;

const ownOptions: Consequence = (before, after) => {
  const specs: OptionSpecs = NOISE_KINDS[before.noise.type].options;
  const differs = (key: string, value: unknown) => `${before.noise[key]}` !== `${value}`;
  const lost = Object.keys(specs).filter(
    (key) => differs(key, specs[key].default) && differs(key, after.noise[key]),
  );
  return (
    hasOtherKind(before, after) &&
    lost.length > 0 &&
    `${titleOf(after)} does not take over your ${listOf(lost.map(labelOf))}.`
  );
};

const amplitudes: Consequence = (before, after) =>
  before.fractal.amplitudes &&
  !after.fractal.amplitudes &&
  'Octaves and Gain have taken the place of the Amplitudes.';

const ownColors: Consequence = ({ style: before }, { style: after }) =>
  before.stops &&
  before.colormap !== after.colormap &&
  'The colour map has taken the place of your own colours.';

const readers: Consequence = (before, after) => {
  const kept = Object.keys(after.layers ?? {});
  const steps = ({ transforms, layers = {} }: Recipe) =>
    kept.reduce((sum, name) => sum + (layers[name]?.transforms.length ?? 0), transforms.length);
  return (
    layerCount(after) < layerCount(before) &&
    steps(after) < steps(before) &&
    'The transforms that read this layer have gone with it.'
  );
};

const CONSEQUENCES = [repeating, dimensions, ownSize, ownOptions, amplitudes, ownColors, readers];

/** What else gave way when one control changed a recipe, in sentences for the user. */
export function consequencesOf(before: Recipe, after: Recipe): string[] {
  return CONSEQUENCES.flatMap((sentenceOf) => sentenceOf(before, after) || []);
}
