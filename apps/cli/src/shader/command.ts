import { createRecipeShader, SHADER_EXTENSIONS, type ShaderLanguage } from '@hatfield/shaders';
import type { Command } from 'commander';
import { checkOutputs, STANDARD_OUTPUT, sayWritten, writeOutput } from '../files/write-output.js';
import { exporterFor, formatOption, type OutputFlags } from '../flags/output-flags.js';
import { parseNumber } from '../flags/parsers.js';
import { addScaleFlags, type PictureFlags, pictureChanges } from '../noise/picture-flags.js';
import { addRecipeFlags, type RecipeFlags, recipeFromFlags } from '../recipe/recipe-flags.js';
import { warnOfRecipe } from '../recipe/warn-of-recipe.js';
import { warn } from '../terminal/messages.js';

interface ShaderFlags extends RecipeFlags, Pick<PictureFlags, 'scale' | 'period'>, OutputFlags {
  name: string;
  dimensions?: 2 | 3;
  frequency?: number;
  animated?: boolean;
}

const LANGUAGES = Object.fromEntries(
  Object.entries(SHADER_EXTENSIONS).map(([language, extension]) => [
    extension,
    language as ShaderLanguage,
  ]),
);

async function writeShader(flags: ShaderFlags): Promise<void> {
  const { out, name, dimensions, frequency, animated } = flags;
  const language = exporterFor(flags, LANGUAGES);
  checkOutputs([['--out', out]], flags.recipe === undefined ? [] : [['--recipe', flags.recipe]]);
  const recipe = recipeFromFlags(flags, pictureChanges(flags));
  const { source } = createRecipeShader(recipe, {
    language,
    name,
    dimensions,
    frequency,
    animated,
  });
  // A shader has no pixels, but a period bends its features as it does a picture's.
  const hasScale = recipe.view.period !== undefined;
  warnOfRecipe(recipe, { hasScale });
  if (flags.scale !== undefined && !hasScale && !recipe.fractal.footprint)
    warn('--scale has no effect on a shader without --period or --footprint; try --frequency');
  await writeOutput(out, [source]);
  const takes = animated ? '(p, phase)' : '(p)';
  if (out !== STANDARD_OUTPUT) sayWritten(out, `${name}Value${takes} and ${name}Gradient${takes}`);
}

/** Adds `hatfield shader`. */
export function addShaderCommand(program: Command): void {
  const command = program
    .command('shader')
    .description("write a noise or a recipe as source in GLSL, WGSL, HLSL or Godot's language");
  const extensions = Object.keys(LANGUAGES).join(', ');
  addScaleFlags(addRecipeFlags(command).optionsGroup('Repeating:'))
    .optionsGroup('Functions:')
    .option('--name <name>', 'starts their names, so that land gives landValue(p)', 'noise')
    .option(
      '--dimensions <number>',
      'of the point p: 2, or 3 for a 3D type (default: 3 for a planet, or else 2)',
      parseNumber,
    )
    .option('--frequency <number>', 'noise units for each unit of p (default: 1)', parseNumber)
    .option('--animated', 'they take a phase in radians too, as in landValue(p, phase)')
    .optionsGroup('Output:')
    .option(
      '-o, --out <file>',
      `file to write, or - for standard output; the extension picks the language: ${extensions}`,
      STANDARD_OUTPUT,
    )
    .addOption(formatOption(LANGUAGES))
    .action(writeShader);
}
