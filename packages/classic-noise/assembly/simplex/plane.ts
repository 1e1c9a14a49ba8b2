import { UNSKEW, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { hashLine, keyLine } from '@hatfield/noise-core/assembly/hash';
import { dot } from '@hatfield/noise-core/assembly/lanes';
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

// @inline
function term(corner: i32, at: i32, x: v128, y: v128, withSlopes: bool): v128 {
  const room = f32x4.sub(f32x4.splat(<f32>REACH_SQUARED), dot(x, y, x, y));
  return planeKernel(lane(PICKS + corner), at, x, y, room, x, y, withSlopes);
}

// @inline
export function sumCorners(end: i32, withSlopes: bool): void {
  let at = 0;
  do {
    const x = v128.load(lane(X) + at);
    const y = v128.load(lane(Y) + at);
    const step = f32x4.convert_i32x4_s(f32x4.gt(y, x));
    const middleX = f32x4.sub(f32x4.add(x, f32x4.splat(<f32>(UNSKEW - 1))), step);
    const middleY = f32x4.add(f32x4.add(y, f32x4.splat(<f32>UNSKEW)), step);
    const toLast = f32x4.splat(<f32>(2 * UNSKEW - 1));
    let sum = f32x4.add(term(0, at, x, y, withSlopes), term(1, at, middleX, middleY, withSlopes));
    sum = f32x4.add(sum, term(2, at, f32x4.add(x, toLast), f32x4.add(y, toLast), withSlopes));
    v128.store(at, sum, VALUES_AT);
    at += 16;
  } while (at < end);
}
