import { checkFinite, checkInteger, checkObject } from '../../checks.js';
import { checkOnPlane } from '../../regions/coordinate-limit.js';
import { kiteMark, kiteUnder } from '../grid/kites.js';
import type { Hat, Kite } from '../types.js';
import { hatOfTrail, trailToMark } from './trail.js';

/** Points on the plane have |i| and |j| up to √3·2³⁶, so this leaves a wide margin. */
const HEXAGON_LIMIT = 2 ** 37;

/**
 * Finds the hat that covers a kite. It works in integers, so nothing is rounded.
 * @param kite Its `i` and `j` must be within ±2³⁷.
 */
export function hatOnKite(kite: Kite): Hat {
  checkObject('kite', kite, 'i, j, d');
  checkInteger('kite.i', kite.i, -HEXAGON_LIMIT, HEXAGON_LIMIT);
  checkInteger('kite.j', kite.j, -HEXAGON_LIMIT, HEXAGON_LIMIT);
  checkInteger('kite.d', kite.d, 0, 5);
  return hatOfTrail(trailToMark(kiteMark(kite)));
}

/**
 * Finds the hat under a point. Nothing is built first, and the time grows only with the logarithm
 * of the distance from the origin.
 * @param x In tile units, in which a hat's short edge is 1. It must be within ±2³⁶.
 * @param y In tile units, within ±2³⁶. It points up.
 * @returns The hat. On an edge, it is one of the hats that meet there.
 * @example
 * ```js
 * import { hatAt } from '@hatfield/tiling';
 *
 * console.log(hatAt(6.5, 4.33)); // { m: 4, n: 4, turn: 2, mirrored: false, metatile: 'H' }
 * ```
 */
export function hatAt(x: number, y: number): Hat {
  checkFinite('x', x);
  checkFinite('y', y);
  checkOnPlane('The point', x, y);
  return hatOnKite(kiteUnder(x, y));
}
