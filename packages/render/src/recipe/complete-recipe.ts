import { checkObject, checkRange, rejectOption } from '@hatfield/noise-core/internal';
import { checkKeys } from '../checks/check-keys.js';
import { rowName } from '../checks/table-row.js';
import { COLOR_MAPS } from '../paint/color-maps.js';
import { readStops } from '../paint/color-stops.js';
import { resolveStyle, STYLE_KEYS } from '../paint/style.js';
import { PROJECTIONS, type Projection } from '../raster/projections.js';
import { projectionOf, resolveView } from '../raster/resolve-view.js';
import { VIEW_KEYS, type View } from '../raster/view.js';
import { RELIEF_PER_FEATURE } from '../surface/relief.js';
import { FRACTAL_OPTIONS } from '../tables/fractal-options.js';
import type { NoiseKind } from '../tables/noise-kind.js';
import { NOISE_KINDS, type NoiseType } from '../tables/noise-kinds.js';
import { type OptionSpecs, readLayerName, readOptions } from '../tables/option-spec.js';
import { MAIN_LAYER, TRANSFORMS } from '../tables/transforms.js';
import { inLayer } from './layer-graph.js';
import { checkLayerGraph } from './recipe-cost.js';
import { RECIPE_VERSION, withVersion } from './recipe-version.js';
import type {
  FractalSettings,
  LayerInput,
  Recipe,
  RecipeInput,
  RecipeLayer,
  Step,
  Style,
  StyleInput,
} from './types.js';

const SECTIONS = ['version', 'noise', 'fractal', 'transforms', 'layers', 'view', 'style'];
const LAYER_KEYS = ['noise', 'frequency', 'fractal', 'from', 'transforms'];
const MAX_LAYERS = 16;
const [MIN_FREQUENCY, MAX_FREQUENCY] = [0.001, 1000];
const MAX_TRANSFORMS = 16;
const MAX_FOOTPRINT_PIXELS = 1000;
const DEFAULT_SIDE = 1024;
/** At its kind's scale, a planet has this radius. */
const PLANET_RADIUS_PIXELS = 512;

/** A key such as `seed` at the top is misplaced, not misspelt, so the nearest section is no help. */
function checkSections(name: string, input: object, allowed: string[]): void {
  const key = Object.keys(checkObject(name, input)).find((each) => !allowed.includes(each));
  if (key === undefined) return;
  const kinds = Object.values<NoiseKind>(NOISE_KINDS);
  const sections = {
    noise: ['type', ...kinds.flatMap(({ options }) => Object.keys(options))],
    fractal: Object.keys(FRACTAL_OPTIONS),
    view: VIEW_KEYS,
    style: STYLE_KEYS,
  };
  const home = Object.entries(sections).find(([, keys]) => keys.includes(key))?.[0];
  if (home && allowed.includes(home))
    throw new TypeError(`${name} has an unknown key "${key}"; it belongs in "${home}"`);
  checkKeys(name, input, allowed);
}

function readStep<Type extends string>(
  path: string,
  step: Partial<Step<Type>>,
  table: Record<Type, { options: OptionSpecs }>,
): Step<Type> {
  const { type, ...options } = checkObject(path, step);
  const name = rowName(`${path}.type`, type as Type, table);
  return { type: name, ...readOptions(path, options, table[name].options) };
}

function readFractal(given: Partial<FractalSettings>, kind: NoiseKind): FractalSettings {
  const read = readOptions('fractal', given, FRACTAL_OPTIONS) as unknown as FractalSettings;
  checkRange('fractal.footprint', read.footprint, 0, MAX_FOOTPRINT_PIXELS);
  // A gain that was given beside amplitudes stays, for `fractal` to refuse.
  if (read.amplitudes && given.gain === undefined) delete read.gain;
  return read.amplitudes ? read : { octaves: kind.octaves, ...read };
}

function readTransforms(steps: RecipeInput['transforms']): Recipe['transforms'] {
  if (!Array.isArray(steps) || steps.length > MAX_TRANSFORMS) {
    rejectOption('transforms', `a list of at most ${MAX_TRANSFORMS} transforms`, steps);
  }
  return Array.from(steps, (step, index) => readStep(`transforms[${index}]`, step, TRANSFORMS));
}

function readNoise(given: RecipeInput['noise'] = {}, usualType: NoiseType, usualSeed?: string) {
  const { type = usualType, seed = usualSeed } = checkObject('noise', given);
  return readStep('noise', { ...given, type, seed }, NOISE_KINDS);
}

function readLayer(name: string, given: LayerInput, mainType: NoiseType): RecipeLayer {
  checkSections('a layer', given, LAYER_KEYS);
  const { from, frequency = 1, fractal = {}, transforms: steps = [] } = given;
  const transforms = readTransforms(steps);
  if (from !== undefined) {
    for (const key of ['noise', 'frequency', 'fractal'] as const) {
      if (given[key] !== undefined) rejectOption(key, 'left out beside "from"', given[key]);
    }
    return { from: readLayerName('from', from), transforms };
  }
  const noise = readNoise(given.noise, mainType, name);
  return {
    noise,
    frequency: checkRange('frequency', frequency, MIN_FREQUENCY, MAX_FREQUENCY),
    fractal: readFractal(fractal, NOISE_KINDS[noise.type]),
    transforms,
  };
}

function readLayers(
  given: RecipeInput['layers'] = {},
  mainType: NoiseType,
): Pick<Recipe, 'layers'> {
  if (Array.isArray(given)) rejectOption('layers', 'an object with a key for each name', given);
  const entries = Object.entries(checkObject('layers', given));
  if (entries.length > MAX_LAYERS)
    rejectOption('the number of layers', `at most ${MAX_LAYERS}`, entries.length);
  const layers = entries.map(([name, layer]) => {
    if (readLayerName('a key of layers', name) === MAIN_LAYER) {
      throw new RangeError(`no layer can be called "${name}", which names the recipe's own noise`);
    }
    return [name, inLayer(name, () => readLayer(name, layer, mainType))];
  });
  // Unlike an assignment, this keeps a name such as __proto__ as a key.
  return layers.length > 0 ? { layers: Object.fromEntries(layers) } : {};
}

/** The radius of a kind's planets, in noise units, unless a recipe has its own. */
export function defaultRadius({ scale }: NoiseKind): number {
  return PLANET_RADIUS_PIXELS / scale;
}

function readPlanetView(given: Partial<View>, kind: NoiseKind, { size }: Projection) {
  const aspect = size[0] / size[1];
  const { width = (given.height ?? size[1]) * aspect, height = Math.ceil(width / aspect) } = given;
  const { radius = given.scale === undefined ? defaultRadius(kind) : undefined } = given;
  return resolveView({ ...given, width, height, radius });
}

function readView(given: Partial<View>, kind: NoiseKind) {
  checkKeys('view', given, VIEW_KEYS);
  const projection = projectionOf(given);
  if (projection) return readPlanetView(given, kind, PROJECTIONS[projection]);
  const { width = DEFAULT_SIDE, height = DEFAULT_SIDE, scale = kind.scale } = given;
  return resolveView({ ...given, width, height, scale });
}

function readStyle(given: StyleInput, kind: NoiseKind): Style {
  checkKeys('style', given, STYLE_KEYS);
  const { colormap: typed = 'grey', relief = RELIEF_PER_FEATURE * kind.featureSize } = given;
  const colormap = rowName('colormap', typed, COLOR_MAPS);
  const own = {
    ...(given.stops != null && { stops: readStops(given.stops) }),
    ...(given.seaLevel != null && { seaLevel: given.seaLevel }),
    ...(given.rivers != null && { rivers: given.rivers }),
  };
  const { shading } = resolveStyle({ colormap, shading: given.shading, relief, ...own });
  return { colormap, shading, relief, ...own };
}

/** Checks a recipe's structure and writes out its defaults. Ranges are left to the noise packages. */
export function completeRecipe(input: RecipeInput): Recipe {
  const { version = RECIPE_VERSION } = checkObject('recipe', input);
  // Before the keys, which a later version may have more of.
  if (!Number.isInteger(version) || version < 1 || version > RECIPE_VERSION) {
    rejectOption(
      'version',
      `1 to ${RECIPE_VERSION}, which are all that this release reads`,
      version,
    );
  }
  checkSections('recipe', input, SECTIONS);
  const { fractal = {}, transforms = [], view = {}, style = {} } = input;
  const noise = readNoise(input.noise, 'hat');
  const kind: NoiseKind = NOISE_KINDS[noise.type];
  const recipe = withVersion({
    noise,
    fractal: readFractal(fractal, kind),
    transforms: readTransforms(transforms),
    ...readLayers(input.layers, noise.type),
    view: readView(view, kind),
    style: readStyle(style, kind),
  });
  checkLayerGraph(recipe);
  return recipe;
}
