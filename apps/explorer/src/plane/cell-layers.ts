import type { Layer, TileList } from '@hatfield/draw';
import type { Point, Rect } from '@hatfield/tiling';
import { layersOfTiles, parentLayer, standInLayer } from '../drawing/layers.js';
import type { Settings } from '../drawing/settings.js';
import type { Content } from '../drawing/tile-svg.js';
import { growRect } from '../scene/camera.js';
import { middleOf } from '../scene/polygon.js';
import type { Tiling } from '../tiles/tiling.js';
import { type Detail, onPlane } from './detail.js';

export function contentOf(tiling: Tiling, { level }: Detail, settings: Settings): Content {
  return level === undefined ? tiling.form(settings) : { unit: tiling.inflation ** level };
}

/** The stand-ins in a rectangle, with their parents' outlines if that layer is on. */
export function standInLayers(
  tiling: Tiling,
  rect: Rect,
  level: number,
  settings: Settings,
  keeps = (_: Point) => true,
): Layer[] {
  const finest = Math.max(0, level - 1);
  const clusters = tiling
    .clustersInRect(rect, level, finest)
    .filter((each) => keeps(middleOf(tiling.outline(each, finest))));
  const parents = settings.layers.includes(`${tiling.words.cluster}s`)
    ? [parentLayer(tiling, tiling.clustersInRect(rect, level + 1, finest), level + 1, finest)]
    : [];
  return [standInLayer(tiling, clusters, settings, level, finest), ...parents];
}

/** The layers of the tiles that are centred in a cell. */
export function cellLayers(
  tiling: Tiling,
  cell: Rect,
  { level, reach, cellSize }: Detail,
  settings: Settings,
): Layer[] {
  // By index, not by bounds, so that rounding can give no tile to two cells or to none.
  const isIn = (value: number, start: number) =>
    Math.floor(value / cellSize) === Math.round(start / cellSize);
  const keeps = ([x, y]: Point) => isIn(x, cell.x) && isIn(y, cell.y);
  if (level !== undefined) return standInLayers(tiling, onPlane(cell), level, settings, keeps);
  const tiles = [...tiling.inRect(onPlane(cell))].filter((tile) => keeps(tiling.centroid(tile)));
  return layersOfTiles(tiling, tiles as TileList, settings).map((layer) => {
    if (layer.name !== 'delaunay') return layer;
    // Its edges join tiles of two cells.
    const around = tiling.inRect(onPlane(growRect(cell, reach)));
    return layersOfTiles(tiling, around, { ...settings, layers: ['delaunay'] })[0];
  });
}
