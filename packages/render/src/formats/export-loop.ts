import { checkRange } from '@hatfield/noise-core/internal';
import { tableRow } from '../checks/table-row.js';
import type { MapKind } from '../pool/map-kinds.js';
import { renderStrips } from '../pool/render.js';
import { checkRenderOptions } from '../pool/render-options.js';
import type { RenderOptions } from '../pool/types.js';
import { loopFrames } from '../recipe/loop-frames.js';
import type { TypedRecipe } from '../recipe/types.js';
import type { Chunks } from './bytes.js';
import { formatFor } from './map-formats.js';
import { animatedPngChunks } from './png.js';

const MAP_KINDS = {
  png: 'colors',
  png16: 'heights',
  'normals-opengl': 'normals-opengl',
  'normals-directx': 'normals-directx',
  slope: 'slope',
  rivers: 'rivers',
  splat: 'splat',
} satisfies Record<string, MapKind>;

const [MIN_FPS, DEFAULT_FPS, MAX_FPS] = [0.01, 30, 240];

/** The options of {@link exportLoop}. */
export interface LoopOptions extends RenderOptions {
  /** From 1 to 10,000. Frame k adds 2πk ÷ `frames` to the recipe's phase. */
  frames: number;
  /** Frames a second, from 0.01 to 240. Browsers play one above 90 at only 10. Default 30. */
  fps?: number;
  /** Each frame's format: any of the PNG formats of `exportMap`. Default `png`. */
  format?: keyof typeof MAP_KINDS;
}

/** One turn of a recipe's phase as an animated PNG that loops for ever, made strip by strip. */
export function exportLoop(recipe: TypedRecipe, options: LoopOptions): Chunks {
  checkRenderOptions(options, ['frames', 'fps', 'format']);
  const { frames, fps = DEFAULT_FPS, format = 'png', onProgress, ...rest } = options;
  const kind = tableRow('format', format, MAP_KINDS);
  formatFor(recipe, format);
  const recipes = loopFrames(recipe, frames);
  const frameAt = (index: number) =>
    renderStrips(recipes[index], kind, {
      ...rest,
      onProgress: (fraction) => onProgress?.((index + fraction) / frames),
    });
  checkRange('fps', fps, MIN_FPS, MAX_FPS);
  const bitDepth = kind === 'heights' ? 16 : 8;
  return animatedPngChunks(frameAt, { frames, fps, bitDepth, deflate: options.deflate });
}
