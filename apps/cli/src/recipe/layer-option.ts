import {
  FRACTAL_OPTIONS,
  type LayerInput,
  NOISE_KINDS,
  type OptionSpecs,
  type Recipe,
  type RecipeLayer,
} from '@hatfield/render';
import { usedLayersOf } from '@hatfield/render/internal';
import { InvalidArgumentError, Option } from 'commander';
import { choiceParser, parseNumber } from '../flags/parsers.js';
import { readSettings, specParser } from '../flags/spec-flags.js';
import { warn } from '../terminal/messages.js';

/** What one `--layer` says about the layer with a name. */
export interface LayerFlag extends Required<Pick<LayerInput, 'noise' | 'fractal'>> {
  name: string;
  frequency?: number;
}

const EXAMPLE = 'hills:type=simplex:frequency=4:mode=ridged';

function parseLayer(text: string, kindOptions: OptionSpecs): LayerFlag {
  const [name, ...settings] = text.split(':');
  if (name.includes('='))
    throw new InvalidArgumentError(`Expected a name first, as in ${EXAMPLE}.`);
  const layer: LayerFlag = { name, noise: {}, fractal: {} };
  const specs: OptionSpecs = { ...kindOptions, ...FRACTAL_OPTIONS };
  const keys = ['type', 'frequency', ...Object.keys(specs)];
  const expected = `type, frequency, or an option of the noise or its fractal, as in ${EXAMPLE}`;
  for (const [key, value] of readSettings(settings, keys, expected)) {
    if (key === 'frequency') layer.frequency = parseNumber(value);
    else if (key === 'type')
      Object.assign(layer.noise, { type: choiceParser(Object.keys(NOISE_KINDS))(value) });
    else {
      Object.assign(key in FRACTAL_OPTIONS ? layer.fractal : layer.noise, {
        [key]: specParser(specs[key])(value),
      });
    }
  }
  return layer;
}

/** `--layer name:option=value:…`, which may be repeated. */
export function layerOption(kindOptions: OptionSpecs): Option {
  const help = `adds a noise for transforms to read, or changes a recipe's, as in ${EXAMPLE}`;
  return new Option('--layer <name:option=value>', help).argParser(
    (text, earlier: LayerFlag[] = []) => [...earlier, parseLayer(text, kindOptions)],
  );
}

function changed(
  old: LayerInput | RecipeLayer,
  { name, noise, fractal, frequency }: LayerFlag,
): LayerInput {
  if (old.from !== undefined) {
    throw new TypeError(
      `--layer cannot change "${name}", which has no noise of its own; it starts from "${old.from}"`,
    );
  }
  const isSameType = noise.type === undefined || noise.type === old.noise?.type;
  const { octaves, gain, amplitudes, ...shared } = old.fractal ?? {};
  const isCounted = 'octaves' in fractal || 'gain' in fractal;
  const weights =
    amplitudes && !isCounted ? { amplitudes } : { octaves: octaves ?? amplitudes?.length, gain };
  return {
    noise: { ...(isSameType ? old.noise : { seed: old.noise?.seed }), ...noise },
    frequency: frequency ?? old.frequency,
    fractal: { ...shared, ...(!fractal.amplitudes && weights), ...fractal },
    transforms: old.transforms,
  };
}

/** A recipe's layers, with those that the flags add or change. */
export function withLayerFlags(recipe: Recipe, flags: LayerFlag[]): Record<string, LayerInput> {
  const layers = new Map<string, LayerInput>(Object.entries(recipe.layers ?? {}));
  for (const flag of flags) layers.set(flag.name, changed(layers.get(flag.name) ?? {}, flag));
  return Object.fromEntries(layers);
}

/** A misspelt name, or a missing `--transform`, would leave a `--layer` with no effect. */
export function warnOfIdleLayers(recipe: Recipe, flags: LayerFlag[]): void {
  const used = usedLayersOf(recipe);
  for (const name of new Set(flags.map((flag) => flag.name))) {
    if (used.has(name)) continue;
    warn(
      `the layer "${name}" has no effect, since no transform reads it; ` +
        `the noise is made from "${[...used.keys()].join('", "')}"`,
    );
  }
}
