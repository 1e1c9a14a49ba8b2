import { availableParallelism } from 'node:os';
import {
  CUBE_FACES,
  changeRecipe,
  MAP_FORMATS,
  type MapFormatName,
  type MapOptions,
  type Recipe,
  stringifyRecipe,
} from '@hatfield/render';
import { createPool, deflate } from '@hatfield/render/node';
import type { Command } from 'commander';
import { checkOutputs, type FlagPath, sayWritten, writeOutput } from '../files/write-output.js';
import { parseNumber } from '../flags/parsers.js';
import { addRecipeFlags, type RecipeFlags, recipeFromFlags } from '../recipe/recipe-flags.js';
import { warnOfRecipe } from '../recipe/warn-of-recipe.js';
import { withProgress } from '../terminal/progress.js';
import {
  addFormatFlags,
  type FormatFlags,
  formatFromFlags,
  formatOptions,
} from './format-flags.js';
import { addLoopFlags, type LoopFlags, type MapFile, mapFiles } from './map-files.js';
import {
  addPictureFlags,
  type PictureFlags,
  pictureChanges,
  warnOfIdleStyle,
} from './picture-flags.js';

interface MapFlags extends RecipeFlags, PictureFlags, LoopFlags, FormatFlags {
  saveRecipe?: string;
  workers?: number;
}

// Up to about here, a map is done before workers would have started and warmed up.
const SMALL_JOB_PIXELS = 1500 ** 2;
// A planet's pixels lie on no grid, and each costs about as much as this many of a window's.
const PLANET_PIXEL_COST = 8;
// A vertex for each pixel of a planet's default picture would make a file of well over 100 MB.
const GLOBE_COARSENESS = 4;

function defaultWorkers({ view }: Recipe, { frames = 1 }: MapFlags): number | undefined {
  const faces = view.projection === 'cube' ? CUBE_FACES.length : 1;
  const cost = frames * faces * (view.projection ? PLANET_PIXEL_COST : 1);
  const isSmall = view.width * view.height * cost <= SMALL_JOB_PIXELS;
  return isSmall || availableParallelism() === 1 ? 0 : undefined;
}

function checkPaths(files: MapFile[], { recipe, saveRecipe }: MapFlags): void {
  const maps = files.map(({ path }): FlagPath => ['--out', path]);
  checkOutputs(maps, recipe === undefined ? [] : [['--recipe', recipe]]);
  if (saveRecipe === undefined) return;
  if (/(^|[\\/])\s*$/.test(saveRecipe)) {
    throw new RangeError(`--save-recipe must name a file, got ${JSON.stringify(saveRecipe)}`);
  }
  // Saving over the recipe that was read is a way to edit it.
  checkOutputs([...maps, ['--save-recipe', saveRecipe]]);
}

function contentOf({ view }: Recipe, format: MapFormatName, files: MapFile[], flags: MapFlags) {
  const parts = [
    files.length > 1 && `${files.length} files`,
    flags.frames !== undefined && flags.frames > 1 && `${flags.frames} frames`,
    `${view.projection === 'cube' && !view.face ? 'six faces of ' : ''}${view.width}x${view.height} pixels`,
    MAP_FORMATS[format].summary,
  ];
  return parts.filter(Boolean).join(', ');
}

async function writeFiles(
  files: MapFile[],
  label: string,
  options: MapOptions,
  workers?: number,
): Promise<void> {
  const pool = createPool({ workers });
  try {
    await withProgress(label, async (report) => {
      for (const [index, { path, chunks }] of files.entries()) {
        const onProgress = (fraction: number) => report((index + fraction) / files.length);
        await writeOutput(path, chunks({ ...options, pool, onProgress, deflate }));
      }
    });
  } finally {
    await pool.close();
  }
}

function recipeFor(format: MapFormatName, flags: MapFlags): Recipe {
  const recipe = recipeFromFlags(flags, pictureChanges(flags));
  const { projection, width, height } = recipe.view;
  const isGlobe = projection && (format === 'glb' || format === 'obj');
  if (!isGlobe || flags.size || flags.recipe !== undefined) return recipe;
  const view = { width: width / GLOBE_COARSENESS, height: height / GLOBE_COARSENESS };
  return changeRecipe(recipe, { view });
}

async function writeNoise(flags: MapFlags): Promise<void> {
  const { out, saveRecipe } = flags;
  const format = formatFromFlags(flags);
  const recipe = recipeFor(format, flags);
  const options = await formatOptions(format, flags);
  const files = mapFiles(recipe, format, flags);
  checkPaths(files, flags);
  warnOfRecipe(recipe, { hasScale: true });
  if (saveRecipe === undefined) warnOfIdleStyle(recipe, format, flags);
  async function writeMap() {
    await writeFiles(files, out, options, flags.workers ?? defaultWorkers(recipe, flags));
    sayWritten(out, contentOf(recipe, format, files, flags));
  }
  if (saveRecipe === undefined) return writeMap();
  // The map is made once the recipe's file is open, so a path that cannot be written fails at once.
  async function* recipeAfterMap() {
    await writeMap();
    yield stringifyRecipe(recipe);
  }
  await writeOutput(saveRecipe, recipeAfterMap());
  sayWritten(saveRecipe, 'the recipe');
}

/** Adds `hatfield noise`. */
export function addNoiseCommand(program: Command): void {
  const command = program
    .command('noise')
    .description(
      'write a window of an endless noise map, or a planet, as a picture, height map, mesh or drawn map',
    );
  addLoopFlags(addPictureFlags(addRecipeFlags(command))).optionsGroup('Output:');
  addFormatFlags(command)
    .option('--save-recipe <file>', 'also write the recipe, as JSON')
    .option('--workers <number>', 'threads (default: one a core; 0 for small maps)', parseNumber)
    .action(writeNoise);
}
