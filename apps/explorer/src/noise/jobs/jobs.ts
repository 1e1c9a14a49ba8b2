import { type Isotropy, measureIsotropy } from '@hatfield/analysis';
import {
  createNoise,
  DEFAULT_RELIEF,
  exportMap,
  MAP_FORMATS,
  type MapFormatName,
  type MapOptions,
  NOISE_KINDS,
  parseRecipe,
  type Recipe,
  terrainMesh,
  toBlob,
} from '@hatfield/render';
import { createPool } from '@hatfield/render/browser';
import { resolveStyle } from '@hatfield/render/internal';
import type { RecipeShaderOptions } from '@hatfield/shaders';
import { histogram, valueAt } from './read-values.js';

type Progress = (done: number) => void;

function isotropy(recipe: Recipe, onProgress: Progress): Isotropy {
  const noise = createNoise(recipe);
  try {
    return measureIsotropy(noise, { onProgress });
  } catch {
    // A noise that jumps has no wavelength to find. Any other fault comes again.
    const wavelength = NOISE_KINDS[recipe.noise.type].featureSize;
    return measureIsotropy(noise, { onProgress, wavelength });
  }
}

/** A file to make. Its options are plain numbers, which a worker can be sent. */
export interface FileOrder {
  recipe: Recipe;
  format: MapFormatName;
  options: MapOptions;
}

async function file(order: FileOrder, onProgress: Progress) {
  const pool = createPool();
  try {
    const chunks = exportMap(order.recipe, order.format, { ...order.options, pool, onProgress });
    return await toBlob(chunks, MAP_FORMATS[order.format].mediaType);
  } finally {
    await pool.close();
  }
}

/** A mesh of the surface that the colour map shades, on which a sea is level. */
async function ground(recipe: Recipe) {
  if (recipe.view.projection) return terrainMesh(recipe);
  const { colormap, relief } = resolveStyle(recipe.style);
  // Its colours go unused, and grey ones cost least.
  const style = { relief };
  const { positions, uvs, indices } = await terrainMesh({ ...recipe, style });
  const rise = relief * recipe.view.scale;
  for (let at = 1; rise > 0 && at < positions.length; at += 3)
    positions[at] = (colormap.altitude(positions[at] / rise, 0) / DEFAULT_RELIEF) * rise;
  return { positions, uvs, indices };
}

async function shader({ recipe, ...options }: { recipe: Recipe } & RecipeShaderOptions) {
  // Few visitors want one, so the other jobs do not wait for this code.
  const { createRecipeShader, SHADER_EXTENSIONS } = await import('@hatfield/shaders');
  const { source } = createRecipeShader(recipe, options);
  return { source, extension: SHADER_EXTENSIONS[options.language] };
}

/** The long calls. Even setting one up can take seconds, so each runs in a worker of its own. */
export const JOBS = {
  isotropy,
  file,
  ground,
  shader,
  histogram,
  valueAt,
  parse: (bytes: ArrayBuffer) => parseRecipe(bytes),
};
