import type { Point } from '@hatfield/tiling';
import { warnOfLayerOptions } from '../check-options.js';
import { checkPoint, checkRect } from '../checks.js';
import { checkLayers, type Layer } from '../layers/layer.js';
import { type Bounds, layerBounds } from '../layers/layer-bounds.js';
import type { LayerExportOptions } from './export-options.js';
import { type Length, parseEdge } from './length.js';
import { partOf, watchedLayers } from './progress.js';

/** Layers that have been measured and are ready to be written once. */
export interface MeasuredDrawing {
  layers: readonly Layer[];
  /** The page, if one was given. */
  bounds: Bounds;
  isPageGiven: boolean;
  origin: Point;
  edge: Length | undefined;
}

// Viewers hold coordinates as float32, which resolves 1/500 of a tile unit this far out.
const FARTHEST_UNSHIFTED = 2 ** 14;
const MEASURING_SHARE = 0.25;

function localOrigin({ x, y }: Bounds): Point {
  const isFar = Math.max(Math.abs(x), Math.abs(y)) > FARTHEST_UNSHIFTED;
  return isFar ? [Math.floor(x), Math.floor(y)] : [0, 0];
}

/** Checks the options and makes the first pass over the figures, which a file's header needs. */
export function measureDrawing(
  layers: readonly Layer[],
  options: LayerExportOptions,
): MeasuredDrawing {
  checkLayers(layers);
  warnOfLayerOptions(layers, options);
  const { origin, page, onProgress } = options;
  const edge = options.edge === undefined ? undefined : parseEdge(options.edge);
  if (origin !== undefined) checkPoint('origin', origin);
  if (page !== undefined) checkRect('page', page);
  const bounds = page ?? layerBounds(watchedLayers(layers, partOf(onProgress, 0, MEASURING_SHARE)));
  return {
    layers: watchedLayers(layers, partOf(onProgress, MEASURING_SHARE, 1)),
    bounds,
    isPageGiven: page !== undefined,
    origin: origin ?? localOrigin(bounds),
    edge,
  };
}
