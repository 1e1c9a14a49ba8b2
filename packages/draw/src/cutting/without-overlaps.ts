import { CellIndex, TOLERANCE } from './cell-index.js';
import { Segments } from './segments.js';

/** From and to, as distances along a line. */
type Span = [number, number];

/** A line from (x, y), with a direction of length 1. */
interface Ray {
  x: number;
  y: number;
  dx: number;
  dy: number;
  length: number;
}

/** The span of a ray along which one of the segments runs, if it does. */
function sharedSpan({ x, y, dx, dy, length }: Ray, { values }: Segments, segment: number) {
  const at = 4 * segment;
  const [ax, ay] = [values[at] - x, values[at + 1] - y];
  const [bx, by] = [values[at + 2] - x, values[at + 3] - y];
  const [alongA, alongB] = [ax * dx + ay * dy, bx * dx + by * dy];
  const from = Math.max(0, Math.min(alongA, alongB));
  const to = Math.min(length, Math.max(alongA, alongB));
  if (to - from < TOLERANCE) return undefined;
  const offsetA = ay * dx - ax * dy;
  const slope = (by * dx - bx * dy - offsetA) / (alongB - alongA);
  const isOn = (along: number) => Math.abs(offsetA + slope * (along - alongA)) < TOLERANCE;
  return isOn(from) && isOn(to) ? ([from, to] as Span) : undefined;
}

/**
 * For each list of lines, the parts that lie neither on `taken` nor on an earlier line of any list.
 * They are added to `taken`.
 */
export function withoutOverlaps(lists: readonly Segments[], taken: Segments): Segments[] {
  const sum = (key: 'size' | 'totalLength') =>
    lists.reduce((total, list) => total + list[key], taken[key]);
  const index = new CellIndex((2 * sum('totalLength')) / sum('size') || 1, sum('size'));
  let count = 0;
  taken.each((x, y, endX, endY) => index.add(count++, x, y, endX, endY));

  return lists.map((list) => {
    const kept = new Segments();
    list.each((x, y, endX, endY) => {
      const length = Math.hypot(endX - x, endY - y);
      if (length === 0) return;
      const [dx, dy] = [(endX - x) / length, (endY - y) / length];
      const ray = { x, y, dx, dy, length };
      const spans: Span[] = [[length, length]];
      const collect = (segment: number) => {
        const span = sharedSpan(ray, taken, segment);
        if (span) spans.push(span);
      };
      index.near(collect, x, y, endX, endY);
      // Only the leftovers of an overlap are rounding. Dropping a short line would open its path.
      const shortest = spans.length > 1 ? TOLERANCE : 0;
      let done = 0;
      for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
        if (from - done > shortest) {
          const part = [x + done * dx, y + done * dy, x + from * dx, y + from * dy] as const;
          index.add(taken.size, ...part);
          taken.add(...part);
          kept.add(...part);
        }
        done = Math.max(done, to);
      }
    });
    return kept;
  });
}
