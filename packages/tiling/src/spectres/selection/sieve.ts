import { type Bounds, growBounds } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { encloses, leftness, type Segment, sidesOf } from '../../geometry/polygon.js';
import {
  isWanted,
  type PreparedRegion,
  type Side,
  toleranceIn,
} from '../../regions/prepared-region.js';
import type { Rect } from '../../regions/region.js';
import { MARGIN } from '../substitution/model.js';

/** Chooses spectres, whole pieces at a time where it can. */
export interface Sieve {
  /** For bounds moved by (x, y): `inside` takes all, and `outside` none. It may say `across` when in doubt. */
  sideOf(bounds: Bounds, x: number, y: number, isTile: boolean): Side;
  /** For a spectre whose bounds were `across`. */
  takes(outline: readonly Point[]): boolean;
}

export function regionSieve(region: PreparedRegion, inside: boolean): Sieve {
  return {
    sideOf: ({ minX, minY, maxX, maxY }, x, y) =>
      region.sideOfBounds({ minX: x + minX, minY: y + minY, maxX: x + maxX, maxY: y + maxY }),
    takes: (outline) => isWanted(region.sideOf(outline), inside),
  };
}

/** A slanted edge can pass exactly through a corner, where rounding must not make an overlap. */
const TOUCHING = 1e-9;

/** Whether a segment passes through the open rectangle from the origin to (width, height). */
function crosses(side: Segment, width: number, height: number): boolean {
  const [from, to] = side;
  if (Math.max(from[0], to[0]) <= 0 || Math.min(from[0], to[0]) >= width) return false;
  if (Math.max(from[1], to[1]) <= 0 || Math.min(from[1], to[1]) >= height) return false;
  const [x, y] = [from[1] > to[1] ? width : 0, to[0] > from[0] ? height : 0];
  const slack = TOUCHING * Math.min(1, width + height);
  // These are the corners furthest to the left and to the right of the segment.
  return leftness(side, [x, y]) > slack && leftness(side, [width - x, height - y]) < -slack;
}

/** Takes what overlaps a rectangle. Unlike a prepared region, it may be as thin as it likes. */
export function windowSieve({ x: left, y: bottom, width, height }: Rect): Sieve {
  const hasArea = width > 0 && height > 0;
  return {
    sideOf(bounds, x, y, isTile) {
      const minX = x - left + bounds.minX;
      const maxX = x - left + bounds.maxX;
      const minY = y - bottom + bounds.minY;
      const maxY = y - bottom + bounds.maxY;
      if (!hasArea || maxX < 0 || minX > width || maxY < 0 || minY > height) return 'outside';
      const isWithinX = minX >= 0 && maxX <= width;
      const isWithinY = minY >= 0 && maxY <= height;
      if (isWithinX && isWithinY) return 'inside';
      if (!isTile || !(isWithinX || isWithinY)) return 'across';
      // A spectre reaches each side of its bounds, so away from the corners they decide.
      return Math.min(maxX, width - minX, maxY, height - minY) > 2 * MARGIN ? 'inside' : 'across';
    },
    takes(outline) {
      const sides = sidesOf(outline.map(([x, y]) => [x - left, y - bottom]));
      return (
        sides.some((side) => crosses(side, width, height)) ||
        encloses(sides, [width / 2, height / 2])
      );
    },
  };
}

/** Takes what lies wholly in a rectangle. */
export function insideSieve(rect: Rect): Sieve {
  const { x, y, width, height } = rect;
  const bounds = { minX: x, minY: y, maxX: x + width, maxY: y + height };
  const { minX, minY, maxX, maxY } = growBounds(bounds, toleranceIn(bounds));
  const { sideOf } = windowSieve(rect);
  return {
    sideOf: (part, partX, partY) => sideOf(part, partX, partY, false),
    takes: (outline) =>
      outline.every((at) => at[0] >= minX && at[0] <= maxX && at[1] >= minY && at[1] <= maxY),
  };
}

/** Takes the spectres that both take. */
export function bothSieves(first: Sieve, second: Sieve): Sieve {
  return {
    sideOf(bounds, x, y, isTile) {
      const byFirst = first.sideOf(bounds, x, y, isTile);
      if (byFirst === 'outside') return byFirst;
      const bySecond = second.sideOf(bounds, x, y, isTile);
      return bySecond === 'inside' ? byFirst : bySecond;
    },
    takes: (outline) => first.takes(outline) && second.takes(outline),
  };
}
