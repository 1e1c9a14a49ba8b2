export { type Contour, contours } from './contours.js';
export { type ErodeOptions, erode, type Land } from './erosion/erode.js';
export type { River, RiverOptions } from './erosion/rivers.js';
export type { PerAxis } from './grid.js';
export {
  type SlopeOptions,
  type SplatOptions,
  type SplatRule,
  slopeMask,
  splatMask,
} from './masks/ground-masks.js';
export {
  type LineMaskOptions,
  lineMask,
  type RiverMaskOptions,
  riverMask,
} from './masks/line-masks.js';
export { type ChunkMesh, type ChunkOptions, chunkMesh } from './mesh/chunk-mesh.js';
export { type SolidOptions, solidToStl, type TerrainSolid, terrainSolid } from './mesh/solid.js';
export { moveLand } from './move-land.js';
export type { Height, Point, Rect } from './plane.js';
export { type ScatterOptions, type ScatterPoint, scatter } from './scatter/scatter.js';
