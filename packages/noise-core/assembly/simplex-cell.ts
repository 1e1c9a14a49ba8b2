import { SKEW, UNSKEW_HEAD, UNSKEW_TAIL } from '../src/math/simplex-lattice';
import { AXIS_BYTES, LANES_AT, ROW_BYTES } from '../src/simd/layout';
import { narrow, wrapToIntegers } from './lanes';

// The simplex lattice's cells. Finding them in f64 keeps far points precise.

/** The cells' indices in full, for two points, along the axis on which they lie at `own`. */
// @inline
export function cellIndices(x: v128, y: v128, own: v128): v128 {
  return f64x2.floor(f64x2.add(own, f64x2.mul(f64x2.add(x, y), f64x2.splat(SKEW))));
}

/** Two points' coordinates from their cells' first vertices. V8 merges the work that axes repeat. */
// @inline
function offsets(x: v128, y: v128, own: v128): v128 {
  const sum = f64x2.add(cellIndices(x, y, x), cellIndices(x, y, y));
  const head = f64x2.sub(cellIndices(x, y, own), f64x2.mul(sum, f64x2.splat(UNSKEW_HEAD)));
  return f64x2.add(f64x2.sub(own, head), f64x2.mul(sum, f64x2.splat(UNSKEW_TAIL)));
}

/** The pass that writes each point's cell (i, j) to lane arrays 0 and 1, and its (x, y) there to 2 and 3. */
export function locateInSimplexCells(end: i32, axesAt: i32): void {
  let at = 0;
  do {
    const x = v128.load(axesAt + 2 * at);
    const y = v128.load(axesAt + 2 * at, AXIS_BYTES);
    const nextX = v128.load(axesAt + 2 * at, 16);
    const nextY = v128.load(axesAt + 2 * at, AXIS_BYTES + 16);
    v128.store(
      at,
      wrapToIntegers(cellIndices(x, y, x), cellIndices(nextX, nextY, nextX)),
      LANES_AT,
    );
    v128.store(
      at,
      wrapToIntegers(cellIndices(x, y, y), cellIndices(nextX, nextY, nextY)),
      LANES_AT + ROW_BYTES,
    );
    v128.store(
      at,
      narrow(offsets(x, y, x), offsets(nextX, nextY, nextX)),
      LANES_AT + 2 * ROW_BYTES,
    );
    v128.store(
      at,
      narrow(offsets(x, y, y), offsets(nextX, nextY, nextY)),
      LANES_AT + 3 * ROW_BYTES,
    );
    at += 16;
  } while (at < end);
}
