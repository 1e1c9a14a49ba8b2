import { ROW_BYTES } from '../../src/simd/layout';

// What happens to a fill between one noise and the next; src/simd/steps.ts describes each step.
// A step may write up to three numbers past a row's end, where arrays have room to spare.

// @inline
function largerSize(size: v128, coordinates: v128): v128 {
  return f64x2.pmax(size, f64x2.abs(coordinates));
}

// @inline
function isWithin(size: v128, limit: f64): bool {
  return !v128.any_true(f64x2.gt(size, f64x2.splat(limit)));
}

export function scale(from: i32, to: i32, count: i32, factor: f64, offset: f64, limit: f64): bool {
  const factors = f64x2.splat(factor);
  const offsets = f64x2.splat(offset);
  let size = f64x2.splat(0);
  let at = 0;
  do {
    const low = f64x2.add(f64x2.mul(v128.load(from + at), factors), offsets);
    const high = f64x2.add(f64x2.mul(v128.load(from + at, 16), factors), offsets);
    v128.store(to + at, low);
    v128.store(to + at, high, 16);
    size = f64x2.pmax(size, largerSize(f64x2.abs(low), high));
    at += 32;
  } while (at < count * 8);
  return isWithin(size, limit);
}

// @inline
function loadPair(at: i32, stride: i32, size: i32): v128 {
  if (size === 8) return v128.load64_lane(at + stride, v128.load64_zero(at), 1);
  return f64x2.promote_low_f32x4(v128.load32_lane(at + stride, v128.load32_zero(at), 1));
}

// @inline
function gatherPairs(
  from: i32,
  stride: i32,
  size: i32,
  to: i32,
  count: i32,
  factor: f64,
  limit: f64,
): bool {
  let isGood = i32x4.splat(-1);
  let source = from;
  let at = to;
  do {
    const low = f64x2.mul(loadPair(source, stride, size), f64x2.splat(factor));
    const high = f64x2.mul(loadPair(source + 2 * stride, stride, size), f64x2.splat(factor));
    v128.store(at, low);
    v128.store(at, high, 16);
    isGood = v128.and(
      isGood,
      f64x2.le(f64x2.add(f64x2.abs(low), f64x2.abs(high)), f64x2.splat(limit)),
    );
    source += 4 * stride;
    at += 32;
  } while (at < to + count * 8);
  return i64x2.all_true(isGood);
}

export function gather4(
  from: i32,
  stride: i32,
  to: i32,
  count: i32,
  factor: f64,
  limit: f64,
): bool {
  return gatherPairs(from, stride, 4, to, count, factor, limit);
}

export function gather8(
  from: i32,
  stride: i32,
  to: i32,
  count: i32,
  factor: f64,
  limit: f64,
): bool {
  return gatherPairs(from, stride, 8, to, count, factor, limit);
}

export function shift(
  from: i32,
  to: i32,
  shifts: i32,
  width: i32,
  rows: i32,
  reach: f64,
  limit: f64,
): bool {
  const reaches = f64x2.splat(reach);
  let size = f64x2.splat(0);
  for (let row = 0; row < rows; row++) {
    const start = row * width * 8;
    let at = 0;
    do {
      const pair = f64x2.promote_low_f32x4(v128.load64_zero(shifts + row * ROW_BYTES + (at >> 1)));
      const moved = f64x2.add(v128.load(from + start + at), f64x2.mul(reaches, pair));
      v128.store(to + start + at, moved);
      size = largerSize(size, moved);
      at += 16;
    } while (at < width * 8);
  }
  return isWithin(size, limit);
}

/** Without `isShaped`, the values are only scaled and added, which is all that most octaves need. */
// @inline
function addShaped(
  values: i32,
  sums: i32,
  width: i32,
  rows: i32,
  valueBits: i32,
  slope: f32,
  sumBits: i32,
  base: f32,
  bound: f32,
  isShaped: bool,
): void {
  let row = 0;
  do {
    let at = row;
    do {
      let value = v128.load(values + at);
      let sum = v128.load(sums + at);
      if (isShaped) {
        value = v128.and(value, i32x4.splat(valueBits));
        sum = v128.or(v128.and(sum, i32x4.splat(sumBits)), f32x4.splat(base));
      }
      sum = f32x4.add(sum, f32x4.mul(value, f32x4.splat(slope)));
      if (isShaped) sum = f32x4.pmin(f32x4.pmax(sum, f32x4.splat(-bound)), f32x4.splat(bound));
      v128.store(sums + at, sum);
      at += 16;
    } while (at < row + width * 4);
    row += ROW_BYTES;
  } while (row < rows * ROW_BYTES);
}

export function add(
  values: i32,
  sums: i32,
  width: i32,
  rows: i32,
  valueBits: i32,
  slope: f32,
  sumBits: i32,
  base: f32,
  bound: f32,
): void {
  const isShaped = (valueBits & sumBits) !== -1 || bound < Infinity;
  if (isShaped) addShaped(values, sums, width, rows, valueBits, slope, sumBits, base, bound, true);
  if (!isShaped) addShaped(values, sums, width, rows, -1, slope, -1, 0, bound, false);
}

export function copyRows(from: i32, stride: i32, to: i32, width: i32, rows: i32): void {
  for (let row = 0; row < rows; row++) {
    let at = 0;
    do {
      v128.store(to + row * ROW_BYTES + at, v128.load(from + row * stride * 4 + at));
      at += 16;
    } while (at < width * 4);
  }
}
