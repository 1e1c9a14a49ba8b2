import {
  changeRecipe,
  FRACTAL_OPTIONS,
  NOISE_KINDS,
  type NoiseKind,
  type NoiseType,
  type OptionSpecs,
  PRESETS,
  type PresetName,
  type Recipe,
  type RecipeInput,
} from '@hatfield/render';
import { type Command, Help, Option } from 'commander';
import { flagOf, givenOptions, specOption, tableOption } from '../flags/spec-flags.js';
import { warn } from '../terminal/messages.js';
import { type LayerFlag, layerOption, warnOfIdleLayers, withLayerFlags } from './layer-option.js';
import { readRecipe } from './read-recipe.js';
import { transformOption } from './transform-option.js';

/** The flags that choose a noise. The tables of `@hatfield/render` name the rest. */
export interface RecipeFlags {
  preset?: PresetName;
  recipe?: string;
  type?: NoiseType;
  transform?: Recipe['transforms'];
  layer?: LayerFlag[];
}

const KINDS = Object.entries<NoiseKind>(NOISE_KINDS);
const KIND_OPTIONS: OptionSpecs = Object.assign({}, ...KINDS.map(([, kind]) => kind.options));
const KIND_HEADING = 'Flags of one type:';

function typesWith(name: string): string[] {
  return KINDS.filter(([, kind]) => name in kind.options).map(([type]) => type);
}

/** Keeps the kinds' own flags out of a subcommand's help. Hidden flags would get no "did you mean". */
function formatItemList(this: Help, heading: string, items: string[], help: Help): string[] {
  const pointer = '  Each type has a page of its own flags, as in: hatfield help cellular';
  const shown = heading === KIND_HEADING ? [pointer] : items;
  return Help.prototype.formatItemList.call(this, heading, shown, help);
}

/** Adds `--preset`, `--recipe`, `--type`, `--transform`, `--layer`, and the kinds' and the fractal's options. */
export function addRecipeFlags(command: Command): Command {
  const type = tableOption('--type <name>', NOISE_KINDS);
  type.description = `${Object.keys(NOISE_KINDS).join(', ')}; see hatfield help types`;
  command
    .optionsGroup('Start from (other flags override it):')
    .addOption(tableOption('--preset <name>', PRESETS))
    .addOption(new Option('--recipe <file>', 'a recipe in JSON').conflicts('preset'))
    .optionsGroup('Noise (hat by default):')
    .addOption(type)
    .configureHelp({ formatItemList });
  for (const [name, spec] of Object.entries(KIND_OPTIONS)) {
    const option = specOption(name, spec);
    command.addOption(name === 'seed' ? option : option.helpGroup(KIND_HEADING));
  }
  command.optionsGroup('Fractal and transforms:');
  for (const [name, spec] of Object.entries(FRACTAL_OPTIONS)) {
    const option = specOption(name, spec);
    command.addOption(name === 'amplitudes' ? option.conflicts(['octaves', 'gain']) : option);
  }
  return command
    .addOption(transformOption())
    .addOption(layerOption(KIND_OPTIONS))
    .optionsGroup('Options:');
}

function baseRecipe({ preset, recipe }: RecipeFlags): RecipeInput {
  if (recipe !== undefined) return readRecipe(recipe);
  return preset === undefined ? {} : PRESETS[preset].recipe;
}

/** The recipe that the flags ask for, with a command's own changes to its view and style. */
export function recipeFromFlags(
  flags: RecipeFlags,
  picture: Pick<RecipeInput, 'view' | 'style'> = {},
): Recipe {
  const base = baseRecipe(flags);
  const type = flags.type ?? base.noise?.type ?? 'hat';
  const options = givenOptions(flags, KIND_OPTIONS);
  const stray = Object.keys(options).find((name) => !(name in NOISE_KINDS[type].options));
  if (stray !== undefined) {
    throw new TypeError(
      `${type} noise has no ${flagOf(stray)}; it is for ${typesWith(stray).join(', ')}`,
    );
  }
  const recipe = changeRecipe(base, {
    noise: { type, ...options },
    fractal: givenOptions(flags, FRACTAL_OPTIONS),
    transforms: flags.transform,
    layers: flags.layer && withLayerFlags(changeRecipe(base, { noise: { type } }), flags.layer),
    ...picture,
  });
  warnOfIdleLayers(recipe, flags.layer ?? []);
  const ratio = ['gain', 'lacunarity'].find((name) => name in flags);
  if (ratio && recipe.fractal.octaves === 1)
    warn(`--${ratio} has no effect on a single octave; ask for more with --octaves`);
  return recipe;
}
