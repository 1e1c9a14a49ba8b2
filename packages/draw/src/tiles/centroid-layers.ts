import { checkOptions, madeWith } from '../check-options.js';
import type { Layer } from '../layers/layer.js';
import type { LineStyle } from '../layers/line-style.js';
import { dotLayer, siteDelaunayLayer, siteVoronoiLayer } from '../layers/site-layers.js';
import { piecesOf, type TileForm, type TileList } from './pieces-of.js';

/** How the layers that are made of the tiles' centroids are drawn. */
export interface CentroidLayerOptions extends LineStyle, TileForm {}

/** A dot on each tile's centroid, with the class `centroid`. */
export function centroidLayer(tiles: TileList<unknown>, options: CentroidLayerOptions = {}): Layer {
  checkOptions(options, 'tileLines');
  return madeWith(options, dotLayer(piecesOf(tiles, options), options));
}

/**
 * Draws the Delaunay edges between the tiles' centroids, each once, with the class `delaunay`. They
 * are those of the whole plane, so no slivers span a bay of the patch.
 * @param tiles Up to 20 million hats or spectres.
 * @param options Their shape, and the style of the lines.
 */
export function delaunayLayer(tiles: TileList<unknown>, options: CentroidLayerOptions = {}): Layer {
  checkOptions(options, 'tileLines');
  return madeWith(options, siteDelaunayLayer(piecesOf(tiles, options), options));
}

/**
 * Draws the Voronoi cell of each tile's centroid, with the class `voronoi`. The cells, computed by
 * d3-delaunay, are those of the whole plane. So cells on the rim have their true outline, and
 * overlapping patches agree.
 * @param tiles Up to 20 million hats or spectres.
 * @param options Their shape, and the style of the lines.
 */
export function voronoiLayer(tiles: TileList<unknown>, options: CentroidLayerOptions = {}): Layer {
  checkOptions(options, 'tileLines');
  return madeWith(options, siteVoronoiLayer(piecesOf(tiles, options), options));
}
