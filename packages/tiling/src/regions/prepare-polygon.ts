import { type Bounds, boundsMeet, boundsOf, cornersOf, growBounds } from '../geometry/bounds.js';
import { allNear, type BoundsTree, buildBoundsTree, someNear } from '../geometry/bounds-tree.js';
import type { Point } from '../geometry/point.js';
import {
  encloses,
  enters,
  inset,
  leftness,
  lengthOf,
  type Segment,
  sidesOf,
  signedArea,
  totalLength,
} from '../geometry/polygon.js';
import { rectCorners } from '../geometry/rect.js';
import { cancelSides } from './cancel-sides.js';
import {
  emptyRegion,
  type PreparedRegion,
  reachOf,
  type Side,
  toleranceIn,
} from './prepared-region.js';
import { checkRect, type Rect, type Rings } from './region.js';

/** Sides this close, as a share of the largest coordinate, differ by rounding alone. */
const ROUNDING_SHARE = 1e-12;

const AREA_SCANLINES = 128;

interface BoundedSide extends Bounds {
  side: Segment;
}

function innerPoint(outline: readonly Point[]): Point {
  const mean = (axis: number) => outline.reduce((sum, at) => sum + at[axis], 0) / outline.length;
  return [mean(0), mean(1)];
}

function indexSides(sides: readonly Segment[]): BoundsTree<BoundedSide> {
  return buildBoundsTree(
    sides.map((side) => ({
      minX: Math.min(side[0][0], side[1][0]),
      minY: Math.min(side[0][1], side[1][1]),
      maxX: Math.max(side[0][0], side[1][0]),
      maxY: Math.max(side[0][1], side[1][1]),
      side,
    })),
  );
}

/** The sides that a ray to the right from (x, y) could cross. */
function sidesOnRay(tree: BoundsTree<BoundedSide>, [x, y]: Point): Segment[] {
  const isNear = ({ minY, maxX, maxY }: Bounds) => minY <= y && maxY > y && maxX >= x;
  return allNear(tree, isNear).map(({ side }) => side);
}

function sideTests(rim: BoundsTree<BoundedSide>, seams: Segment[], bounds: Bounds) {
  const tolerance = toleranceIn(bounds);
  const seamTree = indexSides(seams);
  function sideOf(outline: readonly Point[]): Side {
    const around = boundsOf(outline);
    const frame = sidesOf(outline);
    const isNear = (other: Bounds) => boundsMeet(around, other);
    if (someNear(rim, isNear, ({ side }) => enters(side, frame))) return 'across';
    const point = innerPoint(outline);
    const rayed = sidesOnRay(rim, point).concat(sidesOnRay(seamTree, point));
    return encloses(rayed, point) ? 'inside' : 'outside';
  }
  return {
    sideOfBounds: (part: Bounds) => sideOf(cornersOf(growBounds(part, tolerance))),
    sideOf: (outline: readonly Point[]) => sideOf(inset(outline, tolerance)),
  };
}

/** Roughly the area by the even-odd rule, from its width at some heights. */
function scanArea(rim: BoundsTree<BoundedSide>): number {
  const step = (rim.maxY - rim.minY) / AREA_SCANLINES;
  let area = 0;
  for (let line = 0; line < AREA_SCANLINES; line++) {
    const y = rim.minY + (line + 0.5) * step;
    const crossings = Float64Array.from(
      sidesOnRay(rim, [-Infinity, y]),
      ([from, to]) => from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]),
    ).sort();
    for (let at = 1; at < crossings.length; at += 2)
      area += step * (crossings[at] - crossings[at - 1]);
  }
  return area;
}

/** How much of an axis the sides cover. */
function shadowOf(sides: readonly Segment[], axis: number): number {
  const sorted = (pick: typeof Math.min) =>
    new Float64Array(sides.map((side) => pick(side[0][axis], side[1][axis]))).sort();
  const [starts, ends] = [sorted(Math.min), sorted(Math.max)];
  return ends.reduce(
    (sum, end, at) => sum + end - Math.max(starts[at], ends[at - 1] ?? -Infinity),
    0,
  );
}

/** A ring that lies on one line bounds nothing. */
function boundingSides(ring: readonly Point[]): Segment[] {
  const sides = sidesOf(ring).filter((side) => lengthOf(side) > 0);
  return sides.length > 0 && ring.some((point) => leftness(sides[0], point) !== 0) ? sides : [];
}

/** For rings that have been checked. */
export function prepareRings(rings: Rings['rings']): PreparedRegion {
  const bounds = boundsOf(rings.length === 1 ? rings[0] : rings.flat());
  const rounding = Math.min(toleranceIn(bounds), ROUNDING_SHARE * reachOf(bounds));
  const { rim, seams } = cancelSides(rings.flatMap(boundingSides), rounding);
  if (rim.length === 0) return emptyRegion(bounds);
  const tree = indexSides(rim);
  const ringsArea = rings.reduce((sum, ring) => sum + Math.abs(signedArea(ring)), 0);
  return {
    ...sideTests(tree, seams, bounds),
    bounds,
    // The first may count a hole twice; the second is only a sample.
    area: Math.min(ringsArea, scanArea(tree)),
    perimeter: totalLength(rim),
    span: () => Math.max(shadowOf(rim, 0), shadowOf(rim, 1)),
  };
}

export function prepareRect(rect: Rect): PreparedRegion {
  checkRect(rect);
  const { x, y, width, height } = rect;
  const corners = rectCorners(rect);
  const bounds = boundsOf(corners);
  if (x + width === x || y + height === y) return emptyRegion(bounds);
  return {
    ...sideTests(indexSides(sidesOf(corners)), [], bounds),
    bounds,
    area: width * height,
    perimeter: 2 * (width + height),
    span: () => Math.max(width, height),
  };
}
