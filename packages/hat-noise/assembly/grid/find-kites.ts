import {
  AXIS_BYTES,
  LANES_AT,
  ROW_BYTES,
  SKEW,
  UNSKEW,
} from '@hatfield/noise-core/assembly/constants';
import { times } from '@hatfield/noise-core/assembly/lanes';
import { cellIndices } from '@hatfield/noise-core/assembly/simplex-cell';
import { WIDE_SHIFT } from './labels';

// Passes that take a batch from its simplex cells to its kites, in the manner of noise-core's passes.

// `locateInSimplexCells` writes these four for a point's cell, and `findKites` for its hexagon.
export const I_AT = LANES_AT;
export const J_AT = I_AT + ROW_BYTES;
export const X_AT = J_AT + ROW_BYTES;
export const Y_AT = X_AT + ROW_BYTES;
/** Four bytes: the hexagon's di and dj from the cell, nothing, and the kite's number d. */
export const KITE_AT = Y_AT + ROW_BYTES;
/** The cell's i and j as `wideIndex` gives them, in two lane arrays each. */
const WIDE_I_AT = KITE_AT + ROW_BYTES;
const WIDE_J_AT = WIDE_I_AT + 2 * ROW_BYTES;
/** The first lane array that these passes leave alone. */
export const FREE_LANES_AT = WIDE_J_AT + 2 * ROW_BYTES;

/** The x of the lattice vector (own, other), or the y of (other, own). */
// @inline
export function unskew(own: v128, other: v128): v128 {
  const sum = f32x4.convert_i32x4_s(i32x4.add(own, other));
  return f32x4.sub(f32x4.convert_i32x4_s(own), times(sum, UNSKEW));
}

// @inline
function kiteWord(d: i32, di: i32, dj: i32): v128 {
  return i32x4.splat((d << 24) | (dj << 8) | di);
}

/** The nearest of a triangle's corners is the one with the largest barycentric weight. */
function pickKites(end: i32): void {
  let at = 0;
  do {
    const x = v128.load(at, X_AT);
    const y = v128.load(at, Y_AT);
    const isUpper = f32x4.lt(x, y);
    const skewed = f32x4.add(f32x4.pmax(x, y), times(f32x4.add(x, y), SKEW));
    const first = f32x4.sub(f32x4.splat(1), skewed);
    const middle = f32x4.abs(f32x4.sub(x, y));
    const last = f32x4.sub(skewed, middle);
    const atFirst = v128.and(kiteWord(1, 0, 0), isUpper);
    const atMiddle = v128.bitselect(kiteWord(5, 0, 1), kiteWord(2, 1, 0), isUpper);
    const atLast = i32x4.sub(kiteWord(4, 1, 1), atFirst);
    const nearer = v128.bitselect(atMiddle, atFirst, f32x4.lt(first, middle));
    const isLast = f32x4.lt(f32x4.pmax(first, middle), last);
    v128.store(at, v128.bitselect(atLast, nearer, isLast), KITE_AT);
    at += 16;
  } while (at < end);
}

/** Finds the kite under each located point, and measures the point from the kite's hexagon. */
export function findKites(end: i32): void {
  pickKites(end);
  let at = 0;
  do {
    const kite = v128.load(at, KITE_AT);
    const di = v128.and(kite, i32x4.splat(1));
    const dj = v128.and(i32x4.shr_u(kite, 8), i32x4.splat(1));
    v128.store(at, i32x4.add(v128.load(at, I_AT), di), I_AT);
    v128.store(at, i32x4.add(v128.load(at, J_AT), dj), J_AT);
    v128.store(at, f32x4.sub(v128.load(at, X_AT), unskew(di, dj)), X_AT);
    v128.store(at, f32x4.sub(v128.load(at, Y_AT), unskew(dj, di)), Y_AT);
    at += 16;
  } while (at < end);
}

/** Hashes need indices only modulo 2³². Labels need them in full, and this pass prepares those. */
export function widenCells(end: i32, axesAt: i32): void {
  let at = 0;
  do {
    const x = v128.load(axesAt + at);
    const y = v128.load(axesAt + at, AXIS_BYTES);
    const i = cellIndices(x, y, x);
    const j = cellIndices(x, y, y);
    v128.store(at, f64x2.add(i, f64x2.splat(WIDE_SHIFT)), WIDE_I_AT);
    v128.store(at, f64x2.add(j, f64x2.splat(WIDE_SHIFT)), WIDE_J_AT);
    at += 16;
  } while (at < 2 * end);
}

/** The i of one point's hexagon, as `wideIndex` gives it. */
// @inline
export function wideHexagonI(at: i32): i64 {
  return load<i64>(2 * at, WIDE_I_AT) + <i64>load<u8>(at, KITE_AT);
}

// @inline
export function wideHexagonJ(at: i32): i64 {
  return load<i64>(2 * at, WIDE_J_AT) + <i64>load<u8>(at, KITE_AT + 1);
}
