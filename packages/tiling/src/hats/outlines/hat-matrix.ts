import { type MapIndex, unlessIndex } from '../../checks.js';
import { type Matrix, type Point, transformed } from '../../geometry/point.js';
import { centroidOf } from '../../geometry/polygon.js';
import { checkHatPlacement } from '../checks.js';
import { type Pair, rotate, toPoint } from '../grid/lattice.js';
import type { HatPlacement } from '../types.js';
import { hatOutline } from './hat-outline.js';
import { TILE_CORNERS } from './tile-corners.js';
import { shortPlacement, stretchPoint } from './tile-outline.js';
import { checkShape, type TileShape } from './tile-shape.js';

const HAT_CENTROID: Point = [1.5, 0];

/** The outline that `hatMatrix` moves: the hat's 13 corners, or the 14 of a Tile(a,b) shape. */
export function baseOutline(shape?: TileShape): Point[] {
  if (shape === undefined) return hatOutline({ m: 0, n: 0, turn: 0, mirrored: false });
  checkShape(shape);
  return TILE_CORNERS.map(({ at, short }) => stretchPoint(at, short, shape));
}

function anchorOf(hat: HatPlacement, shape?: TileShape): Point {
  if (shape === undefined) return toPoint(hat.m, hat.n);
  checkShape(shape);
  const short = shortPlacement(hat);
  return stretchPoint([hat.m, hat.n], [short.m, short.n], shape);
}

/**
 * Gives the transform that puts `baseOutline(shape)` in a hat's place. Use it to draw every hat
 * from one path, sprite or mesh.
 * @param hat The hat to place.
 * @param shape The Tile(a,b) shape to draw. Default: the hat.
 * @example
 * ```js
 * import { hatAt, hatMatrix } from '@hatfield/tiling';
 *
 * console.log(`<use href="#hat" transform="matrix(${hatMatrix(hatAt(6.5, 4.33))})"/>`);
 * ```
 */
export function hatMatrix(hat: HatPlacement, shape?: TileShape | MapIndex): Matrix {
  checkHatPlacement(hat);
  const direction: Pair = rotate([1, 0], hat.turn);
  const [cos, sin] = toPoint(direction[0], direction[1]);
  const [e, f] = anchorOf(hat, unlessIndex(shape));
  return hat.mirrored ? [cos, sin, sin, 0 - cos, e, f] : [cos, sin, 0 - sin, cos, e, f];
}

/**
 * Gives a hat's centre of area, which is a good place for a label or a game piece.
 * @param hat The hat.
 * @param shape The Tile(a,b) shape in which it is drawn. Default: the hat.
 * @example
 * ```js
 * import { hatCentroid, hatFromId } from '@hatfield/tiling';
 *
 * const [x, y] = hatCentroid(hatFromId('h6_0'));
 * console.log(x, y); // 7.5 0
 * ```
 */
export function hatCentroid(hat: HatPlacement, shape?: TileShape | MapIndex): Point {
  const matrix = hatMatrix(hat, shape);
  return transformed(
    typeof shape === 'object' ? centroidOf(baseOutline(shape)) : HAT_CENTROID,
    matrix,
  );
}
