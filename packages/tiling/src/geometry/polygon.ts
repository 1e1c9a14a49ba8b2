import type { Point } from './point.js';

export type Segment = readonly [from: Point, to: Point];

export function sidesOf(polygon: readonly Point[]): Segment[] {
  return polygon.map((from, index) => [from, polygon[(index + 1) % polygon.length]]);
}

/** Twice the area of a triangle: positive if the point is to the left of the segment. */
export function leftness(segment: Segment, point: Point): number {
  const from = segment[0];
  const to = segment[1];
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

export function lengthOf(segment: Segment): number {
  return Math.sqrt((segment[1][0] - segment[0][0]) ** 2 + (segment[1][1] - segment[0][1]) ** 2);
}

export function totalLength(sides: readonly Segment[]): number {
  return sides.reduce((sum, side) => sum + lengthOf(side), 0);
}

/** Negative for a polygon that runs clockwise. */
export function signedArea(polygon: readonly Point[]): number {
  return sidesOf(polygon).reduce((sum, side) => sum + leftness(side, polygon[0]) / 2, 0);
}

/** The centre of area. */
export function centroidOf(outline: readonly Point[]): Point {
  const [firstX, firstY] = outline[0];
  let x = 0;
  let y = 0;
  // A fan of triangles from the first corner, each weighted by twice its area.
  for (const side of sidesOf(outline)) {
    const weight = leftness(side, outline[0]);
    x += weight * (side[0][0] + side[1][0] - 2 * firstX);
    y += weight * (side[0][1] + side[1][1] - 2 * firstY);
  }
  const total = 6 * signedArea(outline);
  return [firstX + x / total, firstY + y / total];
}

export function moved(polygon: readonly Point[], [dx, dy]: Point): Point[] {
  return polygon.map((point) => [point[0] + dx, point[1] + dy]);
}

/** Some tiles, such as the chevron and the comet, have edges of no length. */
export function withoutRepeats(polygon: readonly Point[]): Point[] {
  return polygon.filter(([x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    return x !== nextX || y !== nextY;
  });
}

/** The even-odd rule, by a ray to the right. Sides that cannot meet the ray may be left out. */
export function encloses(sides: readonly Segment[], point: Point): boolean {
  let isInside = false;
  for (const side of sides) {
    const endsAbove = side[1][1] > point[1];
    const startsAbove = side[0][1] > point[1];
    const isLeft = leftness(side, point) > 0;
    if (startsAbove !== endsAbove && isLeft === endsAbove) isInside = !isInside;
  }
  return isInside;
}

function straddles(line: Segment, segment: Segment): boolean {
  const startsLeft = leftness(line, segment[0]) > 0;
  return startsLeft !== leftness(line, segment[1]) > 0;
}

/** Whether any part of a segment lies in the polygon with these sides. */
export function enters(segment: Segment, sides: readonly Segment[]): boolean {
  return (
    sides.some((side) => straddles(segment, side) && straddles(side, segment)) ||
    encloses(sides, segment[0])
  );
}

export function distanceToSegment([x, y]: Point, [from, to]: Segment): number {
  const [runX, runY] = [to[0] - from[0], to[1] - from[1]];
  const [dx, dy] = [x - from[0], y - from[1]];
  const share = Math.max(0, Math.min(1, (dx * runX + dy * runY) / (runX ** 2 + runY ** 2)));
  return Math.hypot(dx - share * runX, dy - share * runY);
}

/** Moves every side of a counter-clockwise polygon inwards by a small distance. */
export function inset(polygon: readonly Point[], distance: number): Point[] {
  const normals = sidesOf(polygon).map((side) => {
    const [from, to] = side;
    const length = lengthOf(side);
    return [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  });
  return polygon.map(([x, y], index) => {
    const before = normals[(index || polygon.length) - 1];
    const after = normals[index];
    const miter = distance / (1 + before[0] * after[0] + before[1] * after[1]);
    return [x + miter * (before[0] + after[0]), y + miter * (before[1] + after[1])];
  });
}
