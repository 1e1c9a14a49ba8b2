import { checkFinite, checkObject, rejectOption } from '@hatfield/noise-core/internal';

/** The height of the ground at each point: a 2D noise, or any function of your own. */
export type Height = (x: number, y: number) => number;

/** A point in the coordinates of a height function. */
export type Point = [x: number, y: number];

/** A rectangle in the coordinates of a height function. */
export interface Rect {
  /** The least x. */
  x: number;
  /** The least y. */
  y: number;
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;
}

/** Returns `rect` if its corner is finite, and its sides are finite and not negative. */
export function checkRect(rect: Rect): Rect {
  checkObject('rect', rect);
  checkFinite('rect.x', rect.x);
  checkFinite('rect.y', rect.y);
  for (const side of ['width', 'height'] as const) {
    if (checkFinite(`rect.${side}`, rect[side]) < 0)
      rejectOption(`rect.${side}`, 'at least 0', rect[side]);
  }
  return rect;
}
