export type { ArcOptions, EdgePair } from './art/arcs.js';
export type { MotifOptions } from './art/motif.js';
export { type Outline, outlineRegion } from './art/outline.js';
export type { Picture } from './art/picture-colors.js';
export type { ColoringKind, ColorOptions } from './colors/coloring.js';
export { type Palette, parsePalette } from './colors/palette.js';
export { cuttingLayers } from './cutting/cutting-layers.js';
export { type CanvasContext, type CanvasView, drawLayers, fitView } from './exporters/canvas.js';
export { type DxfOptions, dxfChunks, toDxf } from './exporters/dxf/document.js';
export type {
  ExportOptions,
  LayerExportOptions,
  LayerExportOptions as SheetOptions,
} from './exporters/export-options.js';
export {
  checkedLength as parseLength,
  LENGTH_UNITS,
  type Length,
  type LengthUnit,
  parseAllowance,
  parseEdge,
} from './exporters/length.js';
export { parseRegion, type RegionKind } from './exporters/region-text.js';
export { PAPER_SIZES, parseSheet, type Sheet } from './exporters/sheet.js';
export { type SvgOptions, svgChunks, toSvg } from './exporters/svg/document.js';
export { svgPathData } from './exporters/svg/path-data.js';
export { svgDefinition, svgTransform } from './exporters/svg/stamps.js';
export {
  colorByMetatile,
  colorByMirror,
  colorByOrientation,
  colorByParent,
  colorInFour,
  type HatColoring,
} from './hats/colorings/color-by.js';
export { COLORINGS, type ColoringName } from './hats/colorings/table.js';
export type { HatList } from './hats/hat-list.js';
export { type HatLayerOptions, hatLayer } from './hats/layers/hat-layer.js';
export {
  type KiteColorOptions,
  type KiteNumberOptions,
  kiteColorLayer,
  kiteLayer,
  kiteNumberLayer,
} from './hats/layers/kite-layers.js';
export { type MetatileLayerOptions, metatileLayer } from './hats/layers/metatile-layer.js';
export { isHatShape } from './hats/tile-shape.js';
export type {
  Figure,
  Figure as Shape,
  Label,
  Layer,
  Operation,
  PathContext,
} from './layers/layer.js';
export { type Bounds, layerBounds } from './layers/layer-bounds.js';
export type { LineStyle } from './layers/line-style.js';
export type { Design, Motif, Stamp } from './layers/stamp.js';
export { tracePolygon } from './paths/trace-polygon.js';
export type { TileName } from './pieces/pieces.js';
export {
  SPECTRE_COLORINGS,
  type SpectreColoring,
  type SpectreColoringName,
} from './spectres/colorings.js';
export {
  CURVES,
  type CurveKind,
  type CurveName,
  type EdgeProfile,
  type SpectreForm,
} from './spectres/curves.js';
export { type SpectreLayerOptions, spectreLayer } from './spectres/spectre-layer.js';
export type { SpectreList } from './spectres/spectre-pieces.js';
export { type SupertileLayerOptions, supertileLayer } from './spectres/supertile-layer.js';
export { type ArcLayerOptions, arcLayers } from './tiles/arc-layers.js';
export {
  type CentroidLayerOptions,
  centroidLayer,
  delaunayLayer,
  voronoiLayer,
} from './tiles/centroid-layers.js';
export {
  createLayers,
  type DrawingOptions,
  drawingLimit,
  type SpectreDrawingOptions,
  type TileDrawingOptions,
  type TilingDrawingOptions,
} from './tiles/create-layers.js';
export { type CutLayerOptions, cutLayer } from './tiles/cut-layer.js';
export { csvChunks, toCsv } from './tiles/data/csv.js';
export {
  JSON_FORMAT,
  JSON_VERSION,
  jsonChunks,
  SPECTRE_JSON_FORMAT,
  toJson,
} from './tiles/data/json.js';
export {
  fromJson,
  readSavedPatch,
  readSavedTiles,
  type SavedPatch,
  type SavedSpectres,
  type SavedTiles,
} from './tiles/data/read-json.js';
export type { DataOptions, HatRecord, SpectreRecord } from './tiles/data/tile-records.js';
export {
  LAYERS,
  type LayerKind,
  type LayerName,
  type LayerSettings,
  SPECTRE_LAYERS,
  type SpectreLayerName,
} from './tiles/layer-tables.js';
export {
  colorByPoint,
  createMosaic,
  type Mosaic,
  type MosaicOptions,
  type PointColorOptions,
} from './tiles/mosaic.js';
export { motifWarnings, type TemplateOptions, toTemplate } from './tiles/template.js';
export type { TileForm, TileList } from './tiles/tile-form.js';
export { type BuiltInLook, TILES, type TileLook } from './tiles/tile-looks.js';
