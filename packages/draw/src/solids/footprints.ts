import type { Point } from '@hatfield/tiling';
import { encloses, leftness, sidesOf, signedArea } from '@hatfield/tiling/internal';
import type { Figure } from '../layers/layer.js';

/** A counter-clockwise outline, then its holes, clockwise. */
export type Footprint = Point[][];

// A corner moves at most this many times as far as its sides, however sharp it is.
const MITRE_LIMIT = 4;

const before = (ring: readonly Point[], index: number) => ring[(index || ring.length) - 1];
const after = (ring: readonly Point[], index: number) => ring[(index + 1) % ring.length];

/** The direction from one point to another, with a length of 1. */
export function heading([ax, ay]: Point, [bx, by]: Point): Point {
  const length = Math.hypot(bx - ax, by - ay);
  return [(bx - ax) / length, (by - ay) / length];
}

/** Leaves out corners that repeat or lie in line with their neighbours, which would give empty triangles. */
function trueCorners(ring: readonly Point[], tolerance: number): Point[] {
  const isFlat = (a: Point, b: Point, c: Point) =>
    Math.abs(leftness([a, b], c)) <= tolerance * Math.hypot(c[0] - a[0], c[1] - a[1]);
  const kept: Point[] = [];
  const last = (back: number) => kept[kept.length - back];
  for (const point of ring) {
    while (kept.length > 1 && isFlat(last(2), last(1), point)) kept.pop();
    kept.push(point);
  }
  while (kept.length > 2) {
    if (isFlat(last(2), last(1), kept[0])) kept.pop();
    else if (isFlat(last(1), kept[0], kept[1])) kept.shift();
    else return kept;
  }
  return [];
}

/** Moves every side to its left. */
function movedLeft(ring: readonly Point[], distance: number): Point[] {
  return ring.map((point, index) => {
    const [ax, ay] = heading(before(ring, index), point);
    const [bx, by] = heading(point, after(ring, index));
    const reach = distance / Math.max(1 + ax * bx + ay * by, 2 / MITRE_LIMIT ** 2);
    return [point[0] - (ay + by) * reach, point[1] + (ax + bx) * reach];
  });
}

const counterClockwise = (ring: Point[]) => (signedArea(ring) < 0 ? ring.reverse() : ring);

/**
 * The areas within a figure's outlines, at the points that `place` gives, shrunk by `inset` and rounded as
 * in the file. An outline within an odd number of others is a hole, whichever way it runs.
 */
export function footprintsOf(
  figure: Figure,
  place: (x: number, y: number) => Point,
  inset: number,
): Footprint[] {
  const traced: Point[][] = [[]];
  figure.trace({
    moveTo: (x, y) => traced.push([place(x, y)]),
    lineTo: (x, y) => traced[traced.length - 1].push(place(x, y)),
    closePath() {},
  });
  const rings = traced
    .map((ring) => counterClockwise(trueCorners(ring, 2 * inset)))
    .filter((ring) => ring.length > 0);
  // A hole may touch its outline, so a point just within it is tried.
  const around = rings.map((ring) => {
    if (rings.length === 1) return [];
    const [within] = movedLeft(ring, inset);
    return rings.filter((other) => other !== ring && encloses(sidesOf(other), within));
  });
  // Holes shrink more than outlines do, so that where the two touched there is a bridge.
  const finished = (ring: Point[], index: number) =>
    movedLeft(ring, index === 0 ? inset : -2 * inset).map(
      ([x, y]): Point => [Math.fround(x), Math.fround(y)],
    );
  return rings.flatMap((ring, index) => {
    const depth = around[index].length;
    if (depth % 2 === 1) return [];
    const holes = rings.filter(
      (_, at) => around[at].length === depth + 1 && around[at].includes(ring),
    );
    return [[ring, ...holes.map((hole) => hole.toReversed())].map(finished)];
  });
}
