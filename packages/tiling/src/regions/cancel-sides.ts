import type { Bounds } from '../geometry/bounds.js';
import { allNear, buildBoundsTree } from '../geometry/bounds-tree.js';
import type { Point } from '../geometry/point.js';
import { lengthOf, type Segment, totalLength } from '../geometry/polygon.js';

const FEW_SIDES = 16;

/** What is left of a polygon's sides. */
interface Remains {
  /** The stretches that have the inside on one hand and the outside on the other. */
  rim: Segment[];
  /** Steps between corners that differ by rounding. They bound nothing, but close the rim. */
  seams: Segment[];
}

/** A side, with its midpoint for bounds: those of long sides would all overlap. */
interface Entry extends Bounds {
  side: Segment;
  index: number;
  length: number;
  isTaken: boolean;
}

function entryOf(side: Segment, index: number): Entry {
  const x = (side[0][0] + side[1][0]) / 2;
  const y = (side[0][1] + side[1][1]) / 2;
  const length = lengthOf(side);
  return { minX: x, minY: y, maxX: x, maxY: y, side, index, length, isTaken: false };
}

/** Parts the sides, in their order, so that any two that could be parallel stay together. */
function groupBySlant(sides: readonly Segment[], tolerance: number): number[][] {
  const lows = new Float64Array(sides.length);
  const highs = new Float64Array(sides.length);
  sides.forEach((side, index) => {
    const length = lengthOf(side);
    // The squared cosine is the same both ways along a line, and changes no faster than the angle.
    const slant = ((side[1][0] - side[0][0]) / length) ** 2;
    lows[index] = slant - (4 * tolerance) / length;
    highs[index] = slant + (4 * tolerance) / length;
  });
  const sortedHighs = highs.sort();
  const starts = lows
    .slice()
    .sort()
    .filter((low, at) => at === 0 || low > sortedHighs[at - 1]);
  const groups: number[][] = Array.from(starts, () => []);
  lows.forEach((low, index) => {
    groups[lastUpTo(starts, low)].push(index);
  });
  return groups;
}

/** The index of the last of some rising numbers that is at most `value`. */
function lastUpTo(rising: Float64Array, value: number): number {
  let low = 0;
  for (let high = rising.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Whether two sides of the list could share a stretch. A few are settled by their bounds. */
function couldOverlap(sides: readonly Segment[], indices: number[], tolerance: number): boolean {
  if (indices.length > FEW_SIDES) return true;
  for (let first = 1; first < indices.length; first++)
    for (let second = 0; second < first; second++) {
      const a = sides[indices[first]];
      const b = sides[indices[second]];
      if (gapAlong(a, b, 0) <= tolerance && gapAlong(a, b, 1) <= tolerance) return true;
    }
  return false;
}

function gapAlong(a: Segment, b: Segment, axis: number): number {
  return Math.max(
    Math.min(a[0][axis], a[1][axis]) - Math.max(b[0][axis], b[1][axis]),
    Math.min(b[0][axis], b[1][axis]) - Math.max(a[0][axis], a[1][axis]),
  );
}

/** Groups sides by the line that they lie on. The longest comes first, as it aims best. */
function groupByLine(entries: Entry[], tolerance: number): Entry[][] {
  const tree = buildBoundsTree(entries);
  const groups: Entry[][] = [];
  for (const entry of [...entries].sort((a, b) => b.length - a.length)) {
    if (entry.isTaken) continue;
    entry.isTaken = true;
    const from = entry.side[0];
    const runX = (entry.side[1][0] - from[0]) / entry.length;
    const runY = (entry.side[1][1] - from[1]) / entry.length;
    const offset = (x: number, y: number) => runX * (y - from[1]) - runY * (x - from[0]);
    const isOnLine = (point: Point) => Math.abs(offset(point[0], point[1])) <= tolerance;
    const meetsLine = ({ minX, minY, maxX, maxY }: Bounds) =>
      offset(runY > 0 ? minX : maxX, runX > 0 ? maxY : minY) >= -tolerance &&
      offset(runY > 0 ? maxX : minX, runX > 0 ? minY : maxY) <= tolerance;
    const group = [entry];
    for (const other of allNear(tree, meetsLine)) {
      if (other.isTaken || !other.side.every(isOnLine)) continue;
      other.isTaken = true;
      group.push(other);
    }
    groups.push(group);
  }
  return groups;
}

/** Along a line, each end of a side turns the cover from even to odd or back. */
function oddlyCovered(group: readonly Segment[]): Segment[] {
  const [from, to] = group[0];
  const axis = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]) ? 0 : 1;
  const ends = group.flat().sort((a, b) => a[axis] - b[axis] || a[1 - axis] - b[1 - axis]);
  return group.map((_, index) => [ends[2 * index], ends[2 * index + 1]]);
}

/** The lines that may hold more than one side, each with its sides. */
function sharedLines(sides: readonly Segment[], tolerance: number): Entry[][] {
  return groupBySlant(sides, tolerance)
    .filter((indices) => couldOverlap(sides, indices, tolerance))
    .flatMap((indices) =>
      groupByLine(
        indices.map((at) => entryOf(sides[at], at)),
        tolerance,
      ),
    )
    .filter((line) => line.length > 1);
}

/** Takes out every stretch that is walked an even number of times, to within `tolerance`. */
export function cancelSides(sides: Segment[], tolerance: number): Remains {
  const seams: Segment[] = [];
  // Rounding can part the sides of one line into groups, whose leftovers meet in the next round.
  for (let rim = sides; ; ) {
    const replacements = new Map<number, Segment[]>();
    for (const line of sharedLines(rim, tolerance)) {
      const walked = line.map(({ side }) => side);
      const odd = oddlyCovered(walked);
      if (totalLength(odd) >= totalLength(walked) - tolerance) continue;
      line.forEach(({ index }, at) => {
        const isSeam = lengthOf(odd[at]) <= tolerance;
        if (isSeam) seams.push(odd[at]);
        replacements.set(index, isSeam ? [] : [odd[at]]);
      });
    }
    if (replacements.size === 0) return { rim, seams };
    rim = rim.flatMap((side, index) => replacements.get(index) ?? [side]);
  }
}
