import { tableRow } from '../checks/table-row.js';
import { heightMap } from '../painters/height-map.js';
import { noisePicture } from '../painters/noise-picture.js';
import { normalMap } from '../painters/normal-map.js';
import type { LocalRaster } from '../raster/raster.js';
import { paintingOf } from '../recipe/build-noise.js';
import type { Recipe } from '../recipe/types.js';
import type { Solid } from '../surface/row-sampler.js';

type Settings = Recipe['view'] & Recipe['style'];

const MAP_KINDS = {
  heights: heightMap,
  colors: noisePicture,
  'normals-opengl': (noise: Solid, settings: Settings) => normalMap(noise, settings),
  'normals-directx': (noise: Solid, settings: Settings) =>
    normalMap(noise, { ...settings, green: 'directx' }),
};

/** The name of a map that can be made of a recipe, such as its heights or its colours. */
export type MapKind = keyof typeof MAP_KINDS;

/** The older name of {@link MapKind}. It has nothing to do with a recipe's layers. */
export type Layer = MapKind;

/** The array that holds the samples of a kind of map. */
export type SamplesOf<Name extends MapKind> = ReturnType<
  ReturnType<(typeof MAP_KINDS)[Name]>['rows']
>;

/** One map of a recipe, made on the calling thread. */
export function mapOf<Name extends MapKind>(recipe: Recipe, kind: Name, paint = paintingOf) {
  const create = tableRow('layer', kind, MAP_KINDS);
  const { noise, options } = paint(recipe);
  const raster = create(noise, options);
  return raster as LocalRaster<SamplesOf<Name>>;
}
