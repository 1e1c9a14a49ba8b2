export { type Chunks, toBlob } from './formats/bytes.js';
export { exportLoop, type LoopOptions } from './formats/export-loop.js';
export { exrChunks } from './formats/exr.js';
export { glbChunks } from './formats/glb.js';
export {
  exportMap,
  MAP_FORMATS,
  type MapFormat,
  type MapFormatName,
  type MapOptions,
} from './formats/map-formats.js';
export { npyChunks } from './formats/npy.js';
export { objChunks } from './formats/obj.js';
export { type PngOptions, type PngRaster, png16Chunks, pngChunks } from './formats/png.js';
export { rawChunks } from './formats/raw.js';
export type { Mesh } from './mesh/mesh.js';
export { terrainMesh } from './mesh/terrain-mesh.js';
export type { Rgb } from './paint/color.js';
export type { ColorMap, Ground } from './paint/color-map.js';
export { COLOR_MAPS, type ColorMapName } from './paint/color-maps.js';
export type { ColorStop } from './paint/color-stops.js';
export { STYLE_OPTIONS, type StyleOptions } from './paint/style.js';
export { heightMap } from './painters/height-map.js';
export { noisePicture, type PictureOptions } from './painters/noise-picture.js';
export { type NormalMapOptions, normalMap } from './painters/normal-map.js';
export type { ChannelsOf, Layer, MapKind, SamplesOf } from './pool/map-kinds.js';
export { renderStrips, type StripSource } from './pool/render.js';
export type * from './pool/types.js';
export { type FillOptions, fillMap, toRgba } from './pool/whole-map.js';
export {
  CUBE_FACES,
  type CubeFace,
  PROJECTIONS,
  type Projection,
  type ProjectionName,
} from './raster/projections.js';
export type {
  HeightMap,
  Heights,
  LocalRaster,
  Picture,
  Pixels,
  Raster,
  Samples,
} from './raster/raster.js';
export { DEFAULT_SCALE, type Pair, type ResolvedView, type View } from './raster/view.js';
export { createNoise, createNoise3D } from './recipe/build-noise.js';
export { changeRecipe } from './recipe/change-recipe.js';
export { removeLayer, renameLayer } from './recipe/edit-layers.js';
export { MAX_RECIPE_SIZE, parseRecipe, stringifyRecipe } from './recipe/json.js';
export { loopFrames } from './recipe/loop-frames.js';
export { PRESETS, type Preset, type PresetName } from './recipe/presets.js';
export { type CostWeights, type RecipeCost, recipeCost } from './recipe/recipe-cost.js';
export { recipeToCode } from './recipe/recipe-to-code.js';
export { RECIPE_VERSION } from './recipe/recipe-version.js';
export { type RecipeWarning, recipeWarnings } from './recipe/recipe-warnings.js';
export { resolveRecipe } from './recipe/resolve-recipe.js';
export type * from './recipe/types.js';
export { DEFAULT_RELIEF, type ReliefOptions } from './surface/relief.js';
export type { Solid, Surface } from './surface/row-sampler.js';
export type { SeaOptions } from './surface/sea.js';
export { type SlicePlace, slice } from './surface/slice.js';
export { volume } from './surface/volume.js';
export { FRACTAL_OPTIONS } from './tables/fractal-options.js';
export type { NoiseKind } from './tables/noise-kind.js';
export { NOISE_KINDS, type NoiseType } from './tables/noise-kinds.js';
export type { OptionSpec, OptionSpecs, OptionValue, Slider } from './tables/option-spec.js';
export type { Transform } from './tables/transform.js';
export { MAIN_LAYER, TRANSFORMS, type TransformType } from './tables/transforms.js';
