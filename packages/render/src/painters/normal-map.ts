import { checkChoice } from '@hatfield/noise-core/internal';
import { planetNormals } from '../planet/planet-painters.js';
import { localRaster, type Picture, type Pixels } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import type { View } from '../raster/view.js';
import { isPlanet } from '../raster/view.js';
import { type ReliefOptions, readRelief } from '../surface/relief.js';
import { type Solid, type Surface, scratchSampler } from '../surface/row-sampler.js';
import { flooded, type SeaOptions } from '../surface/sea.js';
import { painterView } from './painter-view.js';

/** Which window to turn into normals, and for which engines. */
export interface NormalMapOptions extends View, ReliefOptions, SeaOptions {
  /** Green points up the picture for `opengl` (the default), and down it for `directx`. */
  green?: 'opengl' | 'directx';
}

const HALF_BYTE = 127.5;

/**
 * Writes the unit normal (along the row, down the picture, out of it) at sample `at` of heights
 * whose rows are `stride` apart. `rise` is the height of the value 1, in pixels.
 */
function normalAt(
  heights: Float32Array,
  at: number,
  { stride, rise }: { stride: number; rise: number },
  out: Float64Array,
): void {
  const x = ((heights[at - 1] - heights[at + 1]) * rise) / 2;
  const y = ((heights[at - stride] - heights[at + stride]) * rise) / 2;
  const length = Math.sqrt(x * x + y * y + 1);
  out[0] = x / length;
  out[1] = y / length;
  out[2] = 1 / length;
}

/** A tangent-space normal map of a window, from the slopes between neighbouring pixels. */
export function normalMap(ground: Solid, options: NormalMapOptions): Picture {
  const view = painterView(options);
  const noise = flooded(ground, options);
  const green = checkChoice('green', options.green ?? 'opengl', ['opengl', 'directx']);
  const greenSign = green === 'opengl' ? -1 : 1;
  if (isPlanet(view)) return planetNormals(noise, view, readRelief(options), greenSign);
  const surface = { stride: view.width + 2, rise: readRelief(options) * view.scale };
  const sample = scratchSampler(noise as Surface, view);
  const normal = new Float64Array(3);
  return localRaster(view, 3, (top, count, spare) => {
    const heights = sample(top, count, 1);
    const pixels = reuse<Pixels>(Uint8ClampedArray, view.width * count * 3, spare);
    let written = 0;
    for (let row = 1; row <= count; row++) {
      for (let column = 1; column <= view.width; column++) {
        normalAt(heights, row * surface.stride + column, surface, normal);
        pixels[written++] = (1 + normal[0]) * HALF_BYTE;
        pixels[written++] = (1 + normal[1] * greenSign) * HALF_BYTE;
        pixels[written++] = (1 + normal[2]) * HALF_BYTE;
      }
    }
    return pixels;
  });
}
