import type { Rgb } from '../paint/color.js';
import type { Ground } from '../paint/color-map.js';
import { greyOf } from '../paint/color-maps.js';
import { hillShade } from '../paint/hill-shade.js';
import { isPlainGrey, type Paint } from '../paint/style.js';
import type { HeightMap, Heights, Picture, Pixels, Samples } from '../raster/raster.js';
import type { ArrayType } from '../raster/reuse.js';
import type { PlanetView } from '../raster/view.js';
import { DEFAULT_RELIEF } from '../surface/relief.js';
import type { Solid } from '../surface/row-sampler.js';
import { globeFields } from './globe-fields.js';
import { globeReader } from './globe-reader.js';
import { planetRaster } from './planet-raster.js';

const RGB = { Type: Uint8ClampedArray as ArrayType<Pixels>, channels: 3 } as const;
const HALF_BYTE = 127.5;

function valueRaster<Strip extends Samples>(
  noise: Solid,
  view: PlanetView,
  Type: ArrayType<Strip>,
  sampleOf: (value: number) => number,
) {
  const read = globeReader(noise, view.radius);
  return planetRaster(view, { Type, channels: 1 }, (strip, count, out) => {
    const values = read(strip.directions);
    for (let row = 0, written = 0; row < count; row++) {
      for (let column = 0; column < view.width; column++) {
        out[written++] = sampleOf(values[strip.sampleAt(column, row)]);
      }
    }
  });
}

/** A planet's values. */
export function planetHeights(noise: Solid, view: PlanetView): HeightMap {
  return valueRaster<Heights>(noise, view, Float32Array, (value) => value);
}

/** A planet's normals, in the frame of the ground at each pixel. */
export function planetNormals(noise: Solid, view: PlanetView, relief: number, greenSign: number) {
  const read = globeReader(noise, view.radius);
  const slope = new Float64Array(5);
  return planetRaster(view, RGB, (strip, count, out) => {
    const values = read(strip.directions);
    for (let row = 0, written = 0; row < count; row++) {
      for (let column = 0; column < view.width; column++) {
        strip.slopeAt(values, column, row, slope);
        const x = -slope[0] * relief;
        const y = -slope[1] * relief * greenSign;
        const length = Math.sqrt(x * x + y * y + 1);
        out[written++] = (1 + x / length) * HALF_BYTE;
        out[written++] = (1 + y / length) * HALF_BYTE;
        out[written++] = (1 + 1 / length) * HALF_BYTE;
      }
    }
  });
}

/** A planet in colour. */
export function planetPicture(noise: Solid, view: PlanetView, paint: Paint): Picture {
  if (isPlainGrey(paint)) return valueRaster(noise, view, RGB.Type, greyOf);
  const { colormap, shading, relief } = paint;
  const read = globeFields(noise, view.radius, paint);
  const steepness = relief / DEFAULT_RELIEF;
  const ground: Ground = { value: 0, valuePerPixel: 0, slope: 0, moisture: 0, detail: 0 };
  const color: Rgb = [0, 0, 0];
  const slope = new Float64Array(5);
  return planetRaster(view, RGB, (strip, count, out) => {
    const { directions } = strip;
    const { values, moisture, detail, altitudes } = read(directions);
    for (let row = 0, written = 0; row < count; row++) {
      for (let column = 0; column < view.width; column++) {
        const at = strip.sampleAt(column, row);
        strip.slopeAt(values, column, row, slope);
        ground.valuePerPixel = Math.sqrt(slope[0] ** 2 + slope[1] ** 2) / view.scale;
        strip.slopeAt(altitudes, column, row, slope);
        ground.slope = Math.sqrt(slope[0] ** 2 + slope[1] ** 2) * steepness;
        ground.value = values[at];
        ground.moisture = moisture[at];
        ground.detail = detail[at];
        ground.latitude = Math.asin(directions[3 * at + 1]);
        colormap.paint(ground, color);
        if (shading > 0) {
          // "From the north-west" means nothing at a pole. These slopes to the east and south carry
          // the latitude's cosine, so that the light has no side there, and leaves no pinch.
          const east = slope[2] * directions[3 * at + 2] - slope[4] * directions[3 * at];
          const strength = steepness * shading;
          hillShade(color, east * strength, -slope[3] * strength);
        }
        for (let channel = 0; channel < 3; channel++) out[written++] = color[channel];
      }
    }
  });
}
