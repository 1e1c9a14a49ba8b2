import type { Matrix, Point } from '@hatfield/tiling';
import { transformed } from '@hatfield/tiling/internal';
import type { PathContext } from '../layers/layer.js';

/** One unbroken line of cubic Bézier curves. */
export interface CubicPath {
  /** The start, and then two control points and an end for each curve. */
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

/** How far short lines may stray from the curve that they stand for, in tile units. */
const TOLERANCE = 1e-3;
const MOST_STEPS = 1024;

export function movedPath({ points, isClosed }: CubicPath, matrix: Readonly<Matrix>): CubicPath {
  return { points: points.map((point) => transformed(point, matrix)), isClosed };
}

/** The transform that applies `inner` first, and then `outer`. */
export function multiplied(outer: Readonly<Matrix>, [a, b, c, d, e, f]: Readonly<Matrix>): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  const [x, y] = [transformed([a, b], linear), transformed([c, d], linear)];
  return [...x, ...y, ...transformed([e, f], outer)];
}

/** By how much a transform scales lengths, on average. */
export const scaleOf = ([a, b, c, d]: Readonly<Matrix>) => Math.sqrt(Math.abs(a * d - b * c));

/** A polyline along a path. If that is closed, it ends with its first point. */
export function flatPath({ points, isClosed }: CubicPath, tolerance = TOLERANCE): Point[] {
  const line = [points[0]];
  for (let at = 0; at + 3 < points.length; at += 3) {
    const [a, b, c, d] = points.slice(at, at + 4);
    const bend = (p: Point, q: Point, r: Point) =>
      Math.hypot(p[0] - 2 * q[0] + r[0], p[1] - 2 * q[1] + r[1]);
    // A chord over 1/n of a curve strays by at most its largest second derivative over 8n².
    const needed = Math.sqrt((6 * Math.max(bend(a, b, c), bend(b, c, d))) / (8 * tolerance));
    const steps = Math.min(MOST_STEPS, Math.ceil(needed));
    for (let step = 1; step < steps; step++) {
      const [t, u] = [step / steps, 1 - step / steps];
      const along = (axis: number) =>
        u * u * (u * a[axis] + 3 * t * b[axis]) + t * t * (3 * u * c[axis] + t * d[axis]);
      line.push([along(0), along(1)]);
    }
    line.push(d);
  }
  const [[x, y], last] = [line[0], line[line.length - 1]];
  if (isClosed && (x !== last[0] || y !== last[1])) line.push(line[0]);
  return line;
}

export function tracePath(path: CubicPath, context: PathContext): void {
  const { points, isClosed } = path;
  context.moveTo(...points[0]);
  if (context.bezierCurveTo) {
    for (let at = 1; at < points.length; at += 3)
      context.bezierCurveTo(...points[at], ...points[at + 1], ...points[at + 2]);
  } else {
    for (const point of flatPath(path).slice(1, isClosed ? -1 : undefined))
      context.lineTo(...point);
  }
  if (isClosed) context.closePath();
}
