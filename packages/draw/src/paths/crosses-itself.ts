import type { Point } from '@hatfield/tiling';
import { leftness, type Segment } from '@hatfield/tiling/internal';

const straddles = (side: Segment, [from, to]: Segment) =>
  leftness(side, from) * leftness(side, to) <= 0;

/** Whether two sides of a polygon cross or touch, other than neighbours at their common corner. */
export function crossesItself(corners: readonly Point[]): boolean {
  const sides = corners
    .map((from, index) => {
      const to = corners[(index + 1) % corners.length];
      const [left, right] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
      const [bottom, top] = [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
      return { ends: [from, to] as Segment, left, right, bottom, top };
    })
    .sort((a, b) => a.left - b.left);
  return sides.some(({ ends, right, bottom, top }, index) => {
    for (let next = index + 1; next < sides.length && sides[next].left <= right; next++) {
      const other = sides[next];
      if (other.bottom > top || other.top < bottom) continue;
      if (ends[0] === other.ends[1] || ends[1] === other.ends[0]) continue;
      if (straddles(ends, other.ends) && straddles(other.ends, ends)) return true;
    }
    return false;
  });
}
