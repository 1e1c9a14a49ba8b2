import type { Point } from '@hatfield/tiling';
import type { ShownTiling, Tile } from '../tiles/shown-tiling.js';

function best(
  tiling: ShownTiling,
  tiles: readonly Tile[],
  score: (centre: Point) => number,
): Tile | undefined {
  const scores = tiles.map((tile) => score(tiling.centroid(tile)));
  return tiles[scores.indexOf(Math.max(...scores))];
}

export function nearestTile(
  tiling: ShownTiling,
  tiles: readonly Tile[],
  [x, y]: Point,
): Tile | undefined {
  return best(tiling, tiles, (centre) => -Math.hypot(centre[0] - x, centre[1] - y));
}

/** The allowed neighbour that lies most nearly in a direction, or the tile itself if none lies that way. */
export function neighborToward(
  tiling: ShownTiling,
  tile: Tile,
  direction: Point,
  allows: (tile: Tile) => boolean,
): Tile {
  const [x, y] = tiling.centroid(tile);
  const alignment = ([toX, toY]: Point) =>
    ((toX - x) * direction[0] + (toY - y) * direction[1]) / Math.hypot(toX - x, toY - y);
  const ahead = tiling
    .neighbors(tile)
    .filter((next) => allows(next) && alignment(tiling.centroid(next)) > 0);
  return best(tiling, ahead, alignment) ?? tile;
}
