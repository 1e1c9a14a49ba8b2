export type { MapIndex } from './checks.js';
export type { Matrix, Point } from './geometry/point.js';
export { hatKites } from './hats/grid/kites.js';
export { hatTiling } from './hats/hat-tiling.js';
export { hatAt, hatOnKite } from './hats/locate/hat-at.js';
export { fourColoring, hatColor } from './hats/locate/hat-color.js';
export { hatFromId, hatId } from './hats/locate/hat-id.js';
export { hatNeighbors, hatRings } from './hats/locate/hat-neighbors.js';
export { hatParent, hatParents, metatilesOfPatch } from './hats/metatiles/hat-parents.js';
export { metatileChildren, metatileHats } from './hats/metatiles/metatile-children.js';
export {
  type MetatileDimensions,
  metatileDimensions,
} from './hats/metatiles/metatile-dimensions.js';
export { metatileOutline } from './hats/metatiles/metatile-outline.js';
export { metatilesInRect } from './hats/metatiles/metatiles-in-rect.js';
export { baseOutline, hatCentroid, hatMatrix } from './hats/outlines/hat-matrix.js';
export { hatOutline } from './hats/outlines/hat-outline.js';
export { planeMatrix } from './hats/outlines/plane-matrix.js';
export { tileOutline } from './hats/outlines/tile-outline.js';
export { TILE_SHAPES, type TileShape } from './hats/outlines/tile-shape.js';
export { createPatch } from './hats/patch/create-patch.js';
export {
  type PatchMesh,
  type PatchMorph,
  patchBoundary,
  patchMesh,
  patchMorph,
} from './hats/patch/patch-mesh.js';
export type { PatchTopology } from './hats/patch/patch-topology.js';
export { hatsInRect } from './hats/selection/hats-in-rect.js';
export { narrowPatch } from './hats/selection/narrow-patch.js';
export {
  type HatLimit,
  type HatSelection,
  hatsInCircle,
  hatsInPolygon,
  selectHats,
} from './hats/selection/select-hats.js';
export {
  type SupertileOptions,
  supertile,
  supertileMetatile,
  supertileSize,
} from './hats/substitution/supertile.js';
export type {
  Hat,
  HatPlacement,
  Kite,
  Metatile,
  MetatileKind,
  Patch,
} from './hats/types.js';
export { MAX_MESH_SIZE, type TileMesh } from './mesh/join-edges.js';
export { MAX_PATCH_SIZE } from './patch/patch-size.js';
export type { RegionOptions, TileLimit, TileSelection } from './patch/selection.js';
export { COORDINATE_LIMIT } from './regions/coordinate-limit.js';
export {
  type Circle,
  MAX_POLYGON_CORNERS,
  type Rect,
  type Region,
  type Rings,
} from './regions/region.js';
export { spectreAt } from './spectres/locate/spectre-at.js';
export { spectreColor } from './spectres/locate/spectre-color.js';
export { spectreFromId, spectreId } from './spectres/locate/spectre-id.js';
export { spectreNeighbors, spectreRings } from './spectres/locate/spectre-neighbors.js';
export {
  spectreCentroid,
  spectreMatrix,
  spectreOutline,
} from './spectres/outlines/spectre-outline.js';
export { createSpectrePatch } from './spectres/patch/create-spectre-patch.js';
export { type SpectreMesh, spectreBoundary, spectreMesh } from './spectres/patch/spectre-mesh.js';
export { spectreChildren, spectresOfPiece } from './spectres/pieces/spectre-children.js';
export { isMystic, spectreParent, spectreParents } from './spectres/pieces/spectre-parents.js';
export { spectrePieceOutline } from './spectres/pieces/spectre-piece-outline.js';
export {
  spectreSupertile,
  spectreSupertilePiece,
  spectreSupertileSize,
} from './spectres/pieces/spectre-supertile.js';
export { narrowSpectrePatch } from './spectres/selection/narrow-spectre-patch.js';
export {
  type SpectreSelection,
  selectSpectres,
  spectresInCircle,
  spectresInPolygon,
  spectresInRect,
} from './spectres/selection/select-spectres.js';
export { spectreTiling } from './spectres/spectre-tiling.js';
export { SPECTRE_KINDS } from './spectres/substitution/rules.js';
export type {
  Spectre,
  SpectreKind,
  SpectrePatch,
  SpectrePiece,
  SpectrePlacement,
  SpectrePosition,
} from './spectres/types.js';
export { createTiling } from './tilings/create-tiling.js';
export type {
  BasicTiling,
  BorderOptions,
  ClusterOutlineOptions,
  TileCluster,
  TilePatch,
  Tiling,
  TilingDefinition,
} from './tilings/tiling.js';
