import { blend, type Rgb } from '../paint/color.js';
import type { Ground } from '../paint/color-map.js';
import { greyOf } from '../paint/color-maps.js';
import { APRON, type Fields, fieldSampler } from '../paint/field-sampler.js';
import { hillShade } from '../paint/hill-shade.js';
import { RIVER_WATER, type Rivers, riverCover } from '../paint/rivers.js';
import { isPlainGrey, type Paint, resolveStyle, type StyleOptions } from '../paint/style.js';
import { planetPicture } from '../planet/planet-painters.js';
import { localRaster, type Picture, type Pixels } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import type { ResolvedView, View } from '../raster/view.js';
import { isPlanet } from '../raster/view.js';
import { DEFAULT_RELIEF } from '../surface/relief.js';
import { type Solid, type Surface, scratchSampler } from '../surface/row-sampler.js';
import { painterView } from './painter-view.js';

/** Which window to paint, and how. */
export interface PictureOptions extends View, StyleOptions {}

function paintStrip(
  fields: Fields & { rivers?: Float32Array },
  view: ResolvedView,
  paint: Paint,
  pixels: Pixels,
): Pixels {
  const { values, moisture, detail, altitudes, rivers } = fields;
  const { colormap, shading, relief } = paint;
  const { coast = -Infinity } = colormap;
  const stride = view.width + 2 * APRON;
  const rows = values.length / stride - 2 * APRON;
  const slopePerRise = ((relief / DEFAULT_RELIEF) * view.scale) / 2;
  const ground: Ground = { value: 0, valuePerPixel: 0, slope: 0, moisture: 0, detail: 0 };
  const color: Rgb = [0, 0, 0];
  let written = 0;
  for (let row = APRON; row < rows + APRON; row++) {
    for (let at = row * stride + APRON; at < (row + 1) * stride - APRON; at++) {
      const slopeX = (altitudes[at + 1] - altitudes[at - 1]) * slopePerRise;
      const slopeY = (altitudes[at + stride] - altitudes[at - stride]) * slopePerRise;
      const changeX = values[at + 1] - values[at - 1];
      const changeY = values[at + stride] - values[at - stride];
      ground.value = values[at];
      ground.valuePerPixel = (Math.abs(changeX) + Math.abs(changeY)) / 2;
      ground.slope = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
      ground.moisture = moisture[at];
      ground.detail = detail[at];
      colormap.paint(ground, color);
      if (shading > 0) hillShade(color, slopeX * shading, slopeY * shading);
      if (rivers && ground.value > coast - ground.valuePerPixel)
        blend(color, RIVER_WATER, rivers[written / 3]);
      for (let channel = 0; channel < 3; channel++) pixels[written++] = color[channel];
    }
  }
  return pixels;
}

function greyPicture(noise: Surface, view: ResolvedView): Picture {
  const sample = scratchSampler(noise, view);
  return localRaster(view, 1, (top, count, spare) => {
    const values = sample(top, count, 0);
    const pixels = reuse<Pixels>(Uint8ClampedArray, values.length, spare);
    for (let at = 0; at < values.length; at++) pixels[at] = greyOf(values[at]);
    return pixels;
  });
}

/**
 * A window of `noise` in colour; unshaded grey has one channel. Nothing is normalised, so
 * neighbouring windows meet.
 */
export function noisePicture(noise: Solid, options: PictureOptions): Picture {
  const view = painterView(options);
  const ownLand = (noise as Partial<Rivers>)?.riversInRect && (noise as Solid & Rivers);
  const paint = resolveStyle({ ...options, land: options.land ?? ownLand });
  if (isPlanet(view)) return planetPicture(noise, view, paint);
  if (isPlainGrey(paint)) return greyPicture(noise as Surface, view);
  const sample = fieldSampler(noise as Surface, view, paint);
  const cover = paint.land && riverCover(paint.land, view, paint.rivers);
  return localRaster(view, 3, (top, count, spare) => {
    const pixels = reuse<Pixels>(Uint8ClampedArray, view.width * count * 3, spare);
    return paintStrip({ ...sample(top, count), rivers: cover?.(top, count) }, view, paint, pixels);
  });
}
