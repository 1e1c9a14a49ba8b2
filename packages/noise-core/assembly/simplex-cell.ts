import { SKEW, UNSKEW_HEAD, UNSKEW_TAIL } from '../src/math/simplex-lattice';
import { AXIS_BYTES, LANES_AT, ROW_BYTES } from '../src/simd/layout';
import { wrapToIntegers } from './lanes';

// The simplex lattice's cells. Finding them in f64 keeps far points precise.

/** The cells' indices in full, for two points, along the axis on which they lie at `own`. */
// @inline
export function cellIndices(x: v128, y: v128, own: v128): v128 {
  return f64x2.floor(f64x2.add(own, f64x2.mul(f64x2.add(x, y), f64x2.splat(SKEW))));
}

/** Two points' coordinates from their cells' first vertices, whose indices add up to `sum`. */
// @inline
function offsets(own: v128, index: v128, sum: v128): v128 {
  const head = f64x2.sub(index, f64x2.mul(sum, f64x2.splat(UNSKEW_HEAD)));
  const offset = f64x2.add(f64x2.sub(own, head), f64x2.mul(sum, f64x2.splat(UNSKEW_TAIL)));
  return f32x4.demote_f64x2_zero(offset);
}

/** The pass that writes each point's cell (i, j) to lane arrays 0 and 1, and its (x, y) there to 2 and 3. */
export function locateInSimplexCells(end: i32, axesAt: i32): void {
  let at = 0;
  do {
    const x = v128.load(axesAt + 2 * at);
    const y = v128.load(axesAt + 2 * at, AXIS_BYTES);
    const i = cellIndices(x, y, x);
    const j = cellIndices(x, y, y);
    const both = wrapToIntegers(i, j);
    v128.store64_lane(at, both, 0, LANES_AT);
    v128.store64_lane(at, both, 1, LANES_AT + ROW_BYTES);
    v128.store64_lane(at, offsets(x, i, f64x2.add(i, j)), 0, LANES_AT + 2 * ROW_BYTES);
    v128.store64_lane(at, offsets(y, j, f64x2.add(i, j)), 0, LANES_AT + 3 * ROW_BYTES);
    at += 8;
  } while (at < ((end + 15) & -16));
}
