import type { Layer } from '@hatfield/draw';
import type { Point, Rect } from '@hatfield/tiling';
import { growRect } from '@hatfield/tiling/internal';
import { layersOfTiles } from '../drawing/layers.js';
import { parentLayer, standInLayer } from '../drawing/stand-ins.js';
import type { Content } from '../drawing/tile-svg.js';
import { middleOf } from '../scene/polygon.js';
import { formOf } from '../tiles/form.js';
import type { Settings } from '../tiles/settings.js';
import type { Detail, ShownTiling } from '../tiles/shown-tiling.js';
import { onPlane } from './detail.js';

export function contentOf(tiling: ShownTiling, { level }: Detail, settings: Settings): Content {
  return level === undefined ? formOf(tiling, settings) : { unit: tiling.inflation ** level };
}

/** The stand-ins in a rectangle, with their parents' outlines if that layer is on. */
export function standInLayers(
  tiling: ShownTiling,
  rect: Rect,
  level: number,
  settings: Settings,
  keeps = (_: Point) => true,
): Layer[] {
  const finest = Math.max(0, level - 1);
  const clusters = tiling
    .clustersInRect(rect, level)
    .filter((each) => keeps(middleOf(tiling.clusterOutline(each, { finest }))));
  const parents = settings.layers.includes(`${tiling.cluster}s`)
    ? [parentLayer(tiling, tiling.clustersInRect(rect, level + 1), level + 1, finest)]
    : [];
  return [standInLayer(tiling, clusters, settings, level, finest), ...parents];
}

/** The layers of the tiles that are centred in a cell. */
export function cellLayers(
  tiling: ShownTiling,
  cell: Rect,
  { level, reach, cellSize }: Detail,
  settings: Settings,
): Layer[] {
  // By index, not by bounds, so that rounding can give no tile to two cells or to none.
  const isIn = (value: number, start: number) =>
    Math.floor(value / cellSize) === Math.round(start / cellSize);
  const keeps = ([x, y]: Point) => isIn(x, cell.x) && isIn(y, cell.y);
  if (level !== undefined) return standInLayers(tiling, onPlane(cell), level, settings, keeps);
  const tiles = [...tiling.select({ regions: [onPlane(cell)] })].filter((tile) =>
    keeps(tiling.centroid(tile)),
  );
  return layersOfTiles(tiling, tiles, settings).map((layer) => {
    if (layer.name !== 'delaunay') return layer;
    // Its edges join tiles of two cells.
    const around = tiling.select({ regions: [onPlane(growRect(cell, reach))] });
    return layersOfTiles(tiling, around, { ...settings, layers: ['delaunay'] })[0];
  });
}
