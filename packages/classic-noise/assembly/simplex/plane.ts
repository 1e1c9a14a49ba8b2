import { ROW_BYTES, UNSKEW, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { hashLine, keyLine } from '@hatfield/noise-core/assembly/hash';
import { dot, plus } from '@hatfield/noise-core/assembly/lanes';
import { lane, pick, siteWord } from '@hatfield/noise-core/assembly/passes';
import { planeKernel } from '@hatfield/noise-core/assembly/slopes';
import { REACH_SQUARED } from '../../src/simplex/constants';

// 2D simplex noise at a batch of points, in passes.

// The lane arrays: the cell, the point from its first corner, and each corner's gradient.
export const I = 0;
export const J = 1;
export const X = 2;
export const Y = 3;
export const PICKS = 4;

/** −1 where the middle corner is a step along j, or 0 where it is along i. */
// @inline
export function isUpper(at: i32): v128 {
  return f32x4.gt(v128.load(lane(Y) + at), v128.load(lane(X) + at));
}

// @inline
export function hashCorners(end: i32): void {
  const line = keyLine();
  const site = siteWord(0);
  let at = 0;
  do {
    const j = v128.load(lane(J) + at);
    const i = v128.load(lane(I) + at);
    const near = hashLine(line, i);
    const far = hashLine(line, i32x4.sub(i, i32x4.splat(-1)));
    const nextJ = i32x4.sub(j, i32x4.splat(-1));
    const upper = isUpper(at);
    v128.store(lane(PICKS) + at, pick(site, near, j, 3));
    v128.store(
      lane(PICKS + 1) + at,
      pick(site, v128.bitselect(near, far, upper), i32x4.sub(j, upper), 3),
    );
    v128.store(lane(PICKS + 2) + at, pick(site, far, nextJ, 3));
    at += 16;
  } while (at < end);
}

/** A corner's term at (x, y) from the cell's first corner. */
// @inline
function term(corner: i32, at: i32, x: v128, y: v128, withSlopes: bool): v128 {
  let dx = x;
  let dy = y;
  if (corner === 1) {
    const step = f32x4.convert_i32x4_s(f32x4.gt(y, x));
    dx = f32x4.sub(plus(x, UNSKEW - 1), step);
    dy = f32x4.add(plus(y, UNSKEW), step);
  } else if (corner === 2) {
    dx = plus(x, 2 * UNSKEW - 1);
    dy = plus(y, 2 * UNSKEW - 1);
  }
  const room = f32x4.sub(f32x4.splat(<f32>REACH_SQUARED), dot(dx, dy, dx, dy));
  return planeKernel(lane(PICKS + corner), at, dx, dy, room, dx, dy, withSlopes);
}

// @inline
export function sumCorners(end: i32): void {
  let at = 0;
  do {
    const x = v128.load(lane(X) + at);
    const y = v128.load(lane(Y) + at);
    const two = f32x4.add(term(0, at, x, y, false), term(1, at, x, y, false));
    v128.store(at, f32x4.add(two, term(2, at, x, y, false)), VALUES_AT);
    at += 16;
  } while (at < end);
}

/** Sums the corners with their slopes, in a loop that keeps the module small. */
// @inline
export function sumCornersWithSlopes(end: i32): void {
  memory.fill(VALUES_AT, 0, 3 * ROW_BYTES);
  for (let corner = 0; corner < 3; corner++) {
    let at = 0;
    do {
      const own = term(corner, at, v128.load(lane(X) + at), v128.load(lane(Y) + at), true);
      v128.store(at, f32x4.add(v128.load(at, VALUES_AT), own), VALUES_AT);
      at += 16;
    } while (at < end);
  }
}
