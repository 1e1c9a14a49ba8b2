import type { Point, Rect } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { MAX_TILES } from '../drawing/showable.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';
import type { IterationsState } from './state.js';

/** A supertile, split as far as the page can hold. */
export interface Family {
  tiling: ShownTiling;
  root: Cluster;
  /** The root alone, then its children, then theirs. */
  generations: Cluster[][];
  /** Missing if there are too many. */
  tiles?: Tile[];
  tileCount: number;
  /** How many splits there are to show, that into tiles included. */
  splits: number;
  bounds: Rect;
  /** The level of the last generation. */
  finest: number;
  outline(cluster: Cluster): Point[];
  /** Whether a tile is among `tiles`. */
  holds(tile: Tile): boolean;
  /** Whether the root owns a cluster of `generations`, or only shares it with a neighbour. */
  owns(cluster: Cluster): boolean;
}

// A split makes seven or eight times as many.
const MAX_CLUSTERS_TO_SPLIT = 1000;

function generationsOf(
  tiling: ShownTiling,
  root: Cluster,
  options: { border: boolean },
): Cluster[][] {
  const generations = [[root]];
  let last = generations[0];
  while (last[0].level > 0 && last.length <= MAX_CLUSTERS_TO_SPLIT) {
    const children = last.flatMap((parent) => tiling.children(parent, options));
    last = [...new Map(children.map((child) => [tiling.clusterId(child), child])).values()];
    generations.push(last);
  }
  return generations;
}

export function familyOf(tiling: ShownTiling, state: IterationsState): Family {
  const { kind, level, border } = state;
  const root = tiling.supertile(kind, level);
  const generations = generationsOf(tiling, root, { border });
  const finest = level + 1 - generations.length;
  const outline = (cluster: Cluster) => tiling.clusterOutline(cluster, { finest });
  const tileCount = tiling.supertileSize(kind, level, { border });
  const tiles: Tile[] | undefined =
    tileCount <= MAX_TILES
      ? [...tiling.clusterTiles(tiling.supertile(kind, level), { border })]
      : undefined;
  const placeOf = (tile: Tile) => `${tiling.centroid(tile)}`;
  const places = new Set(tiles?.map(placeOf));
  const own = border ? generationsOf(tiling, root, { border: false }) : generations;
  const owned = new Set(own.flat().map(tiling.clusterId));
  // In their plain form, so that a morph or a curve does not move the picture.
  const outlines = [...generations.flat().map(outline), ...(tiles ?? []).map(tiling.outline)];
  return {
    tiling,
    root,
    generations,
    tiles,
    tileCount,
    splits: generations.length - (tiles ? 0 : 1),
    bounds: rectAround(outlines.flat()),
    finest,
    outline,
    holds: (tile) => places.has(placeOf(tile)),
    owns: (cluster) => owned.has(tiling.clusterId(cluster)),
  };
}
