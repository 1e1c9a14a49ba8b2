import type { Curve } from '../transforms/apply-curve.js';

/** A point that a curve passes through. */
export interface Knot {
  readonly x: number;
  readonly y: number;
}

/** Even stretches of x, each of which knows its first piece, so that a search takes a step or so. */
const BUCKETS = 1024;
/** Numbers kept for each piece: its start, 1 / its width, and a cubic's four coefficients. */
const PIECE_SIZE = 6;

/** `level` is `smooth` with flat ends, so that it has no crease where it stops. */
export type SlopeRule = 'smooth' | 'level' | 'linear';

/** The harmonic mean of the secants on either side never overshoots (Fritsch and Butland). */
function knotSlope(knots: readonly Knot[], at: number, rule: SlopeRule): number {
  const run = (from: number) =>
    (knots[from + 1].x - knots[from].x) / (knots[from + 1].y - knots[from].y);
  if (at === 0 || at === knots.length - 1)
    return rule === 'level' ? 0 : 1 / run(Math.max(at - 1, 0));
  return run(at - 1) * run(at) > 0 ? 2 / (run(at - 1) + run(at)) : 0;
}

/** For each knot, the numbers of the cubic that starts there. After the last knot it is flat. */
export function splinePieces(knots: readonly Knot[], rule: SlopeRule): number[][] {
  return knots.map(({ x, y }, at) => {
    if (at === knots.length - 1) return [x, 0, y, 0, 0, 0];
    const [width, rise] = [knots[at + 1].x - x, knots[at + 1].y - y];
    const [first, last] = [at, at + 1].map((knot) =>
      rule === 'linear' ? rise : knotSlope(knots, knot, rule) * width,
    );
    return [x, 1 / width, y, first, 3 * rise - 2 * first - last, first + last - 2 * rise];
  });
}

/** The curve through knots whose x rises. It is monotone between two of them, and flat outside them all. */
export function monotoneSpline(knots: readonly Knot[], rule: SlopeRule = 'level'): Curve {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const heights = knots.map(({ y }) => y);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const pieces = Float64Array.from([...splinePieces(knots, rule).flat(), Infinity]);
  const bucketsPerUnit = BUCKETS / (last.x - first.x || 1);
  const firstPieces = Int32Array.from({ length: BUCKETS + 1 }, (_, bucket) => {
    const start = first.x + bucket / bucketsPerUnit;
    return PIECE_SIZE * knots.findLastIndex(({ x }) => x <= start);
  });

  const place = new Float64Array(1);
  /** Finds the piece of `values[at]`, and writes how far along it that lies to `place`. */
  const locate = (values: Float32Array | Float64Array, at: number) => {
    const x = Math.max(first.x, Math.min(values[at], last.x));
    let index = firstPieces[((x - first.x) * bucketsPerUnit) | 0];
    while (x >= pieces[index + PIECE_SIZE]) index += PIECE_SIZE;
    place[0] = (x - pieces[index]) * pieces[index + 1];
    return index;
  };

  return {
    map(values, start, end) {
      for (let at = start; at < end; at++) {
        const index = locate(values, at);
        const t = place[0];
        const y =
          pieces[index + 2] +
          t * (pieces[index + 3] + t * (pieces[index + 4] + t * pieces[index + 5]));
        values[at] = Math.max(low, Math.min(y, high));
      }
    },
    slope(values, count) {
      for (let at = 0; at < count; at++) {
        const isBefore = values[at] < first.x;
        const index = locate(values, at);
        const t = place[0];
        const rise = pieces[index + 3] + t * (2 * pieces[index + 4] + 3 * t * pieces[index + 5]);
        values[at] = isBefore ? 0 : rise * pieces[index + 1];
      }
    },
  };
}
