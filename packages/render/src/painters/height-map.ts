import { planetHeights } from '../planet/planet-painters.js';
import { type HeightMap, localRaster } from '../raster/raster.js';
import type { View } from '../raster/view.js';
import { isPlanet } from '../raster/view.js';
import { rowSampler, type Solid, type Surface } from '../surface/row-sampler.js';
import { flooded, type SeaOptions } from '../surface/sea.js';
import { painterView } from './painter-view.js';

/** The values of a noise in a window. Nothing is normalised, so neighbouring windows meet. */
export function heightMap(ground: Solid, options: View & SeaOptions): HeightMap {
  const view = painterView(options);
  const noise = flooded(ground, options);
  if (isPlanet(view)) return planetHeights(noise, view);
  const sample = rowSampler(noise as Surface, view);
  return localRaster(view, 1, (top, count, spare) => sample(top, count, 0, spare));
}
