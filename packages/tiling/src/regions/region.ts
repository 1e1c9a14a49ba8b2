import { checkFinite, checkObject, mustBe, numberError } from '../checks.js';
import type { Point } from '../geometry/point.js';
import { checkOnPlane, isOnPlane } from './coordinate-limit.js';

/** A rectangle in tile units; (x, y) is the corner with the least coordinates. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A circle in tile units, centred on (x, y). */
export interface Circle {
  x: number;
  y: number;
  radius: number;
}

/** A region with holes and islands, in tile units. */
export interface Rings {
  /**
   * The corners of each outline, which may wind either way. A point is inside if an odd number of
   * them go round it, so a ring within another is a hole.
   */
  rings: readonly (readonly Point[])[];
}

/**
 * A rectangle, a circle, the corners of a polygon, or several rings of corners.
 *
 * An overlap with a tile that is thinner than 10⁻⁹ does not count, so a tile's own outline selects
 * that tile alone. Far from the origin, the tolerance is a few roundings of a coordinate.
 */
export type Region = Rect | Circle | readonly Point[] | Rings;

export function checkRect(rect: Rect): void {
  checkObject('rect', rect, 'x, y, width, height');
  for (const field of ['x', 'y', 'width', 'height'] as const)
    checkFinite(`rect.${field}`, rect[field]);
  for (const field of ['width', 'height'] as const)
    if (rect[field] < 0) throw numberError(`rect.${field}`, '0 or more', rect[field]);
  for (const x of [rect.x, rect.x + rect.width])
    for (const y of [rect.y, rect.y + rect.height]) checkOnPlane('Each corner of rect', x, y);
}

export function checkCircle(circle: Circle): void {
  checkObject('circle', circle, 'x, y, radius');
  for (const field of ['x', 'y', 'radius'] as const) checkFinite(`circle.${field}`, circle[field]);
  const { x, y, radius } = circle;
  if (radius < 0) throw numberError('circle.radius', '0 or more', radius);
  for (const reach of [-radius, radius]) {
    checkOnPlane('The circle', x + reach, y);
    checkOnPlane('The circle', x, y + reach);
  }
}

/** The most corners that a polygon may have: 2²². */
export const MAX_POLYGON_CORNERS = 4_194_304;

function checkCornerCount(name: string, count: number): void {
  if (count > MAX_POLYGON_CORNERS)
    throw new RangeError(mustBe(name, `at most ${MAX_POLYGON_CORNERS} (2^22)`, count));
}

export function checkPolygon(points: readonly Point[], list = 'points'): void {
  if (!Array.isArray(points)) throw new TypeError(mustBe(list, 'an array of [x, y]', points));
  if (points.length < 3) throw new RangeError(mustBe(`${list}.length`, '3 or more', points.length));
  checkCornerCount(`${list}.length`, points.length);
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    // Names for errors are slow to make, so they wait for a corner that needs one.
    const isPair = Array.isArray(point) && Number.isFinite(point[0]) && Number.isFinite(point[1]);
    if (isPair && isOnPlane(point[0], point[1])) continue;
    const name = `${list}[${index}]`;
    if (!Array.isArray(point)) throw new TypeError(mustBe(name, 'a pair [x, y]', point));
    for (const axis of [0, 1]) checkFinite(`${name}[${axis}]`, point[axis]);
    checkOnPlane(name, point[0], point[1]);
  }
}

export function checkRings({ rings }: Rings): void {
  if (!Array.isArray(rings)) throw new TypeError(mustBe('rings', 'an array of polygons', rings));
  if (rings.length === 0) throw new RangeError(mustBe('rings.length', '1 or more', 0));
  let count = 0;
  for (const [index, ring] of rings.entries()) {
    checkPolygon(ring, `rings[${index}]`);
    count += ring.length;
    checkCornerCount('the number of corners in rings', count);
  }
}

export const isRect = (region: Region): region is Rect =>
  'width' in region && !('radius' in region);
