import { checkFinite } from '../../checks.js';
import type { Point } from '../../geometry/point.js';
import { distanceToSegment, encloses, sidesOf } from '../../geometry/polygon.js';
import { checkOnPlane } from '../../regions/coordinate-limit.js';
import { outlineOf } from '../outlines/corners.js';
import type { PlacedModel } from '../substitution/model.js';
import type { Spectre } from '../types.js';
import { search, spectreOf, type Trail, trailToBase } from './trail.js';

/** On an edge, rounding can put a point outside both spectres, though by far less than this. */
const ON_EDGE = 1e-9;

const sidesOfTile = (tile: PlacedModel) => sidesOf(outlineOf(spectreOf(tile)));

/**
 * Finds the spectre under a point.
 * @param x In units of a spectre's edge. It must be within ±2³⁶.
 * @param y In units of a spectre's edge, within ±2³⁶. It points up.
 * @returns The spectre. On an edge, it is one of those that meet there, and always the same one.
 * @example
 * ```js
 * import { spectreAt } from '@hatfield/tiling';
 *
 * console.log(spectreAt(5.42, 0.63)); // { position: [ 4, 3, -2, 0 ], turn: 2, kind: 'Pi' }
 * ```
 */
export function spectreAt(x: number, y: number): Spectre {
  checkFinite('x', x);
  checkFinite('y', y);
  checkOnPlane('The point', x, y);
  const point: Point = [x, y];
  const covers = (tile: PlacedModel) => encloses(sidesOfTile(tile), point);
  const touches = (tile: PlacedModel) =>
    sidesOfTile(tile).some((side) => distanceToSegment(point, side) < ON_EDGE);
  const trail = search(trailToBase(), point, covers) ?? search(trailToBase(), point, touches);
  return spectreOf((trail as Trail)[0]);
}
