// All that is asked of Clipper2, by Angus Johnson, which works on a grid of integers.
import type { Point } from '@hatfield/tiling';
import {
  booleanOp,
  Clipper64,
  ClipType,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Paths64,
} from 'clipper2-ts';
import type { Polygon } from './polygon.js';

type Polygons = readonly Polygon[];

const STEPS_PER_UNIT = 2 ** 20;
// Keeps a point on corners as sharp as 60°, the sharpest of any Tile(a,b).
const MITER_LIMIT = 2.1;

/** A grid round the first point. Its origin is whole, so a point is rounded alike in every call. */
function gridAt([[first]]: Polygons) {
  const [left, bottom] = first.map(Math.round);
  const steps = (length: number) => Math.round(length * STEPS_PER_UNIT);
  return {
    onto: (polygons: Polygons): Paths64 =>
      polygons.map((polygon) =>
        polygon.map((point) => ({ x: steps(point[0] - left), y: steps(point[1] - bottom) })),
      ),
    off: (paths: Paths64) =>
      paths.map((path) =>
        path.map(({ x, y }): Point => [left + x / STEPS_PER_UNIT, bottom + y / STEPS_PER_UNIT]),
      ),
  };
}

function combine(operation: ClipType, subject: Polygons, clip: Polygons): Polygon[] {
  if (subject.length === 0) return [];
  const { onto, off } = gridAt(subject);
  return off(booleanOp(operation, onto(subject), onto(clip), FillRule.EvenOdd));
}

/** The area that any polygons fill, as outlines that run counter-clockwise and holes that run clockwise. */
export function filled(polygons: Polygons, rule: 'evenodd' | 'nonzero'): Polygon[] {
  if (polygons.length === 0) return [];
  const { onto, off } = gridAt(polygons);
  const fillRule = rule === 'evenodd' ? FillRule.EvenOdd : FillRule.NonZero;
  return off(booleanOp(ClipType.Union, onto(polygons), [], fillRule));
}

export function intersection(subject: Polygons, clip: Polygons): Polygon[] {
  return combine(ClipType.Intersection, subject, clip);
}

export function difference(subject: Polygons, clip: Polygons): Polygon[] {
  return combine(ClipType.Difference, subject, clip);
}

/** Moves every side outwards by `distance`, or inwards if that is negative. Corners stay sharp. */
export function offset(polygons: Polygons, distance: number): Polygon[] {
  if (polygons.length === 0) return [];
  const { onto, off } = gridAt(polygons);
  const steps = distance * STEPS_PER_UNIT;
  return off(inflatePaths(onto(polygons), steps, JoinType.Miter, EndType.Polygon, MITER_LIMIT));
}

/** The stretches of open lines that lie in `clip`. */
export function linesWithin(lines: Polygons, clip: Polygons): Polygon[] {
  if (lines.length === 0) return [];
  const { onto, off } = gridAt(lines);
  const clipper = new Clipper64();
  clipper.addOpenSubject(onto(lines));
  clipper.addClip(onto(clip));
  const within: Paths64 = [];
  clipper.execute(ClipType.Intersection, FillRule.EvenOdd, [], within);
  return off(within);
}
