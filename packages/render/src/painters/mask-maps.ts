// Masks for a terrain's materials. Each has a pixel for every pixel of the height map.
import { slopeMask, splatMask } from '@hatfield/terrain';
import { type Rivers, riverCover } from '../paint/rivers.js';
import { localRaster, type Picture, type Pixels } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import { readRelief } from '../surface/relief.js';
import { noiseInPixels, type Solid, type Surface } from '../surface/row-sampler.js';
import { flooded } from '../surface/sea.js';
import type { PictureOptions } from './noise-picture.js';
import { painterView } from './painter-view.js';

const WHITE = 255;
const UPRIGHT_DEGREES = 90;
/** The pixels from a river's bank over which its mask fades to black. */
const BANK_PIXELS = 8;

/** The ground with pixels as its unit of length, the height of the value 1, and the grid of some rows. */
function inPixels(noise: Solid, options: PictureOptions) {
  const view = painterView(options);
  const [x, y] = view.origin;
  return {
    view,
    ground: noiseInPixels(flooded(noise, options) as Surface, view),
    height: readRelief(options) * view.scale,
    gridOf: (top: number, count: number) => ({ x, y: y + top, width: view.width, height: count }),
  };
}

function greys(mask: Float32Array, most: number, spare?: ArrayBuffer): Pixels {
  const pixels = reuse<Pixels>(Uint8ClampedArray, mask.length, spare);
  for (let at = 0; at < mask.length; at++) pixels[at] = (mask[at] * WHITE) / most;
  return pixels;
}

/** The angle of the ground, from black where it is flat to white where it is upright. */
export function slopeMap(noise: Solid, options: PictureOptions): Picture {
  const { view, ground, height, gridOf } = inPixels(noise, options);
  return localRaster(view, 1, (top, count, spare) =>
    greys(slopeMask(ground, gridOf(top, count), { height }), UPRIGHT_DEGREES, spare),
  );
}

/** The rivers that a picture shows, in white that fades beyond their banks. */
export function riverMap(_noise: Solid, options: PictureOptions): Picture {
  const view = painterView(options);
  const cover = riverCover(options.land as Rivers, view, options.rivers ?? 1, BANK_PIXELS);
  return localRaster(view, 1, (top, count, spare) => greys(cover(top, count), 1, spare));
}

/** The weights of sand, grass, rock and snow, as red, green, blue and alpha that add up to 255. */
export function splatMap(noise: Solid, options: PictureOptions, seaLevel: number) {
  const { view, ground, height, gridOf } = inPixels(noise, options);
  return localRaster(view, 4, (top, count, spare) => {
    const weights = splatMask(ground, gridOf(top, count), { height, seaLevel });
    const pixels = reuse<Pixels>(Uint8ClampedArray, weights.length, spare);
    // It is the running total that is rounded, so that the errors do not add up.
    for (let at = 0, total = 0; at < weights.length; at++) {
      if (at % 4 === 0) total = 0;
      const before = Math.round(total);
      total += weights[at] * WHITE;
      pixels[at] = Math.round(total) - before;
    }
    return pixels;
  });
}
