import type { Point } from '@hatfield/tiling';
import { sidesOf } from '@hatfield/tiling/internal';
import type { PathContext } from '../../layers/layer.js';
import type { EdgeCurve } from '../../paths/edge-curve.js';
import { pointsBetween, traceCurvedEdge } from '../../paths/trace-curved.js';
import type { Polygon } from '../geometry/polygon.js';

/** A straight line, or a whole curved edge of a tile. */
export interface Side {
  from: Point;
  to: Point;
  curve?: EdgeCurve;
  /** Whether the curve starts at `to`. */
  isBackward?: boolean;
}

/** A closed chain of sides, with the material on its left. */
export type Ring = readonly Side[];

/** One object that can be picked up: a tile, or what trimming and joining make of tiles. */
export interface Part<Tile> {
  /** The tile that gives it its colour and classes. */
  tile: Tile;
  /** Whether it is one tile, neither trimmed nor joined. */
  isWhole: boolean;
  /** Its outline and any holes. Whole parts make them anew each time, which saves memory. */
  rings(): Ring[];
}

/** The side as the neighbour has it. */
export function reversed({ from, to, curve, isBackward }: Side): Side {
  return { from: to, to: from, curve, isBackward: !isBackward };
}

export function straightRing(polygon: Polygon): Ring {
  return sidesOf(polygon).map(([from, to]) => ({ from, to }));
}

/** Goes on from the side's start to its end. */
export function traceSide({ from, to, curve, isBackward }: Side, context: PathContext): void {
  if (curve) traceCurvedEdge([from, to], curve, Boolean(isBackward), context);
  else context.lineTo(...to);
}

export function traceRing(ring: Ring, context: PathContext): void {
  context.moveTo(...ring[0].from);
  for (const side of ring) {
    const isLeftToClosing = side === ring.at(-1) && !(side.curve && context.bezierCurveTo);
    if (!isLeftToClosing) traceSide(side, context);
    else for (const point of pointsOf(side).slice(1)) context.lineTo(...point);
  }
  context.closePath();
}

/** The corners of a polyline along some sides, without its end. */
export function flatRing(sides: Ring): Polygon {
  const points: Point[] = [];
  for (const { from, to, curve, isBackward = false } of sides) {
    points.push(from);
    if (curve) points.push(...pointsBetween(from, to, curve.corners, isBackward));
  }
  return points;
}

export const pointsOf = (side: Side) => flatRing([side]);

export function movedPart<Tile>(part: Part<Tile>, [dx, dy]: Point): Part<Tile> {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  const moveSide = (side: Side) => ({ ...side, from: move(side.from), to: move(side.to) });
  return { ...part, rings: () => part.rings().map((ring) => ring.map(moveSide)) };
}
