import type { Point } from '@hatfield/tiling';
import type { PathContext } from '../layers/layer.js';
import type { EdgeCurve } from './edge-curve.js';
import { tracePolygon } from './trace-polygon.js';

/** Both tiles of an edge work from its start, so they get the very same points. */
export function pointsBetween(from: Point, to: Point, form: readonly Point[], isBackward: boolean) {
  const [[x, y], [endX, endY]] = isBackward ? [to, from] : [from, to];
  const [dx, dy] = [endX - x, endY - y];
  const points = form.map(
    (point): Point => [x + (point[0] * dx - point[1] * dy), y + (point[0] * dy + point[1] * dx)],
  );
  return isBackward ? points.reverse() : points;
}

/** Goes on from `from` to `to` along a curve, which starts at `to` if `isBackward`. */
export function traceCurvedEdge(
  [from, to]: readonly [Point, Point],
  curve: EdgeCurve,
  isBackward: boolean,
  context: PathContext,
): void {
  const form = context.bezierCurveTo ? curve.controls : curve.corners;
  const points = pointsBetween(from, to, form, isBackward);
  points.push(to);
  if (!context.bezierCurveTo) for (const [x, y] of points) context.lineTo(x, y);
  else {
    for (let at = 0; at < points.length; at += 3)
      context.bezierCurveTo(...points[at], ...points[at + 1], ...points[at + 2]);
  }
}

/** Draws a closed outline. Each curve starts at a corner with an even index. */
export function traceOutline(
  corners: readonly Point[],
  curve: EdgeCurve | undefined,
  context: PathContext,
): void {
  if (!curve || !context.bezierCurveTo) {
    tracePolygon(flatOutline(corners, curve), context);
    return;
  }
  context.moveTo(...corners[0]);
  for (const [index, from] of corners.entries())
    traceCurvedEdge([from, corners[(index + 1) % corners.length]], curve, index % 2 === 1, context);
  context.closePath();
}

/** The outline of `traceOutline` as a polygon. */
export function flatOutline(
  corners: readonly Point[],
  curve: EdgeCurve | undefined,
): readonly Point[] {
  if (!curve) return corners;
  const points: Point[] = [];
  for (const [index, from] of corners.entries()) {
    const to = corners[(index + 1) % corners.length];
    points.push(from, ...pointsBetween(from, to, curve.corners, index % 2 === 1));
  }
  return points;
}
