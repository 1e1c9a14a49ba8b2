import { checkChoice, checkOut } from '@hatfield/noise-core/internal';
import type { TypedRecipe } from '../recipe/types.js';
import { gather, renderStrips } from './render.js';
import { checkRenderOptions } from './render-options.js';
import type { RenderOptions } from './types.js';

/** The options of {@link fillMap}. */
export interface FillOptions extends RenderOptions {
  /** The array to fill. Default: a new one. */
  out?: Float32Array<ArrayBuffer>;
}

/** The values in a recipe's view, row by row. */
export async function fillMap(recipe: TypedRecipe, options: FillOptions = {}) {
  const { out, ...rest } = checkRenderOptions(options, ['out']);
  const heights = renderStrips(recipe, 'heights', rest);
  return gather(heights, checkOut(out, Float32Array, heights.width * heights.height));
}

/** Grey or RGB bytes as opaque RGBA, which a canvas's `ImageData` takes. */
export function toRgba(pixels: Uint8ClampedArray, channels: 1 | 3): Uint8ClampedArray<ArrayBuffer> {
  checkChoice('channels', channels, [1, 3]);
  const rgba = new Uint8ClampedArray((pixels.length / channels) * 4);
  const nextChannel = channels === 1 ? 0 : 1;
  for (let from = 0, to = 0; from < pixels.length; from += channels, to += 4) {
    rgba[to] = pixels[from];
    rgba[to + 1] = pixels[from + nextChannel];
    rgba[to + 2] = pixels[from + 2 * nextChannel];
    rgba[to + 3] = 255;
  }
  return rgba;
}
