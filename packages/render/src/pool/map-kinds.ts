import { tableRow } from '../checks/table-row.js';
import { heightMap } from '../painters/height-map.js';
import { riverMap, slopeMap, splatMap } from '../painters/mask-maps.js';
import { noisePicture } from '../painters/noise-picture.js';
import { normalMap } from '../painters/normal-map.js';
import type { LocalRaster } from '../raster/raster.js';
import { paintingOf } from '../recipe/build-noise.js';
import { coastOf } from '../recipe/coast.js';
import type { Recipe } from '../recipe/types.js';
import type { Solid } from '../surface/row-sampler.js';

type Settings = Recipe['view'] & Recipe['style'];

const MAP_KINDS = {
  heights: heightMap,
  colors: noisePicture,
  'normals-opengl': (noise: Solid, settings: Settings) => normalMap(noise, settings),
  'normals-directx': (noise: Solid, settings: Settings) =>
    normalMap(noise, { ...settings, green: 'directx' }),
  slope: slopeMap,
  rivers: riverMap,
  splat: (noise: Solid, settings: Settings, recipe: Recipe) =>
    splatMap(noise, settings, coastOf(recipe)),
};

/** The name of a map that can be made of a recipe, such as its heights or its colours. */
export type MapKind = keyof typeof MAP_KINDS;

/** The older name of a {@link MapKind} with one or three channels. It has nothing to do with a recipe's layers. */
export type Layer = Exclude<MapKind, 'splat'>;

/** The array that holds the samples of a kind of map. */
export type SamplesOf<Name extends MapKind> = ReturnType<
  ReturnType<(typeof MAP_KINDS)[Name]>['rows']
>;

/** The number of samples in a pixel of a kind of map. */
export type ChannelsOf<Name extends MapKind> = Name extends 'splat' ? 4 : 1 | 3;

/** One map of a recipe, made on the calling thread. */
export function mapOf<Name extends MapKind>(recipe: Recipe, kind: Name, paint = paintingOf) {
  const create = tableRow('layer', kind, MAP_KINDS);
  const { noise, options } = paint(recipe);
  const raster = create(noise, options, recipe);
  return raster as LocalRaster<SamplesOf<Name>, ChannelsOf<Name>>;
}
