import type { Kite } from '@hatfield/tiling';
import { checkCoordinate } from '../checks.js';

const SKEW = (Math.sqrt(3) - 1) / 2;
const UNSKEW = (3 - Math.sqrt(3)) / 6;
// The head's product with a hexagon index is exact, so only the small tail's is rounded.
const UNSKEW_HEAD = 27 / 128;
const UNSKEW_TAIL = 0.0003873654051871177;

const SIXTH_TURN = Math.PI / 3;
const FIRST_AXIS = Math.PI / 12;

/**
 * Finds the kite under a point.
 * @param x In noise units. {@link tileToNoise} converts a point of the tiling.
 * @param y In noise units. It points up.
 * @throws RangeError if a coordinate is NaN or beyond ±2³⁶.
 * @example
 * ```js
 * import { kiteAt, tileToNoise } from '@hatfield/kite-grid';
 *
 * console.log(kiteAt(...tileToNoise(6.5, 4.33))); // { i: 2, j: 2, d: 1 }
 * ```
 */
export function kiteAt(x: number, y: number): Kite {
  checkCoordinate('x', x);
  checkCoordinate('y', y);
  const skew = (x + y) * SKEW;
  const cellI = Math.floor(x + skew);
  const cellJ = Math.floor(y + skew);
  const diagonal = cellI + cellJ;
  const localX = x - cellI + diagonal * UNSKEW_HEAD + diagonal * UNSKEW_TAIL;
  const localY = y - cellJ + diagonal * UNSKEW_HEAD + diagonal * UNSKEW_TAIL;

  // The hexagon is the nearest corner of the cell.
  let nearest = { di: 0, dj: 0, dx: localX, dy: localY };
  for (let corner = 1; corner < 4; corner++) {
    const di = corner & 1;
    const dj = corner >> 1;
    const dx = localX - di + (di + dj) * UNSKEW;
    const dy = localY - dj + (di + dj) * UNSKEW;
    if (dx * dx + dy * dy < nearest.dx ** 2 + nearest.dy ** 2) nearest = { di, dj, dx, dy };
  }
  const sector = Math.round((Math.atan2(nearest.dy, nearest.dx) - FIRST_AXIS) / SIXTH_TURN);
  return { i: cellI + nearest.di, j: cellJ + nearest.dj, d: (sector + 6) % 6 };
}
