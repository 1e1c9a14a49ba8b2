import { AXES_AT, AXIS_BYTES, ROW_BYTES, VALUES_AT } from '../src/simd/layout';
import { narrow } from './lanes';

// What the fills share in which each site adds its kernel to the samples that it covers. The order of
// the sites and a sample's distance from one must not depend on the block, so that a sample gets the
// same bits in every window that holds it.

export const XS_AT = AXES_AT;
export const YS_AT = AXES_AT + AXIS_BYTES;

// The block being swept.
export let columns = 0;
export let rows = 0;

/** The distances of four columns or rows from `head + rest`. */
// @inline
export function distances(at: i32, head: f64, rest: f64): v128 {
  const heads = f64x2.splat(head);
  const rests = f64x2.splat(rest);
  return narrow(
    f64x2.sub(f64x2.sub(v128.load(at), heads), rests),
    f64x2.sub(f64x2.sub(v128.load(at, 16), heads), rests),
  );
}

/** Clears the block, ready for kernels to be added. */
export function startBlock(width: i32, height: i32): void {
  columns = width;
  rows = height;
  for (let row = 0; row < height * ROW_BYTES; row += ROW_BYTES) {
    let at = row;
    do {
      v128.store(at, f32x4.splat(0), VALUES_AT);
      at += 16;
    } while (at < row + width * 4);
  }
}
