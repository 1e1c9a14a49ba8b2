import { ROW_BYTES, SCRATCH_AT, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { falloff } from '@hatfield/noise-core/assembly/lanes';
import {
  columns,
  distances,
  rows,
  startBlock,
  XS_AT,
  YS_AT,
} from '@hatfield/noise-core/assembly/sweep';

// Adds round kernels to a block. What depends on only the column or the row is worked out first.

/** For the columns and for the rows: their share of the falloff, then of the ramp. */
const COLUMNS_AT = SCRATCH_AT;
const ROWS_AT = SCRATCH_AT + 2 * ROW_BYTES;

/** 1.5 · 2²³: adding it to a whole f32 within ±2²² leaves that number in the low bits. */
const ROUNDER: f32 = 12582912;

/** The true length of one unit along each of the block's axes, and the samples in a unit. */
let unitX: f32 = 1;
let unitY: f32 = 1;
let densityX: f64 = 0;
let densityY: f64 = 0;

/** Clears a block whose axes may be stretched. The steps are in the axes' own units. */
export function startDiscs(
  width: i32,
  height: i32,
  stepX: f64,
  stepY: f64,
  lengthX: f32,
  lengthY: f32,
): void {
  startBlock(width, height);
  unitX = lengthX;
  unitY = lengthY;
  // They only bound kernels, whose rims add nothing, and this keeps the bounds within ±2²².
  densityX = min(1 / stepX, 5e5);
  densityY = min(1 / stepY, 5e5);
}

/** The first column and row at or past each of two corners, within the block, times four bytes. */
// @inline
function boxBytes(corners: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  const whole = i32x4.sub(f32x4.add(f32x4.ceil(corners), rounder), rounder);
  const sizes = i32x4(columns, rows, columns, rows);
  return i32x4.shl(i32x4.min_s(i32x4.max_s(whole, i32x4.splat(0)), sizes), 2);
}

/** Adds max(0, reach2 − |Δ|²)⁴ · (bias + slope · Δ), where Δ runs from `head + tail`. */
export function addDisc(
  headX: f64,
  headY: f64,
  tail: f64,
  reach2: f32,
  bias: f32,
  slopeX: f32,
  slopeY: f32,
): void {
  const first = f64x2(load<f64>(XS_AT), load<f64>(YS_AT));
  const centre = f64x2.add(f64x2.sub(f64x2(headX, headY), first), f64x2.splat(tail));
  const reach = f64x2.promote_low_f32x4(
    f32x4.div(f32x4.splat(sqrt(reach2)), f32x4(unitX, unitY, 1, 1)),
  );
  const density = f64x2(densityX, densityY);
  const low = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.sub(centre, reach), density));
  const high = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.add(centre, reach), density));
  const box = boxBytes(f64x2.shuffle(low, high, 0, 2));
  const start = i32x4.extract_lane(box, 0) & -16;
  const end = i32x4.extract_lane(box, 2);
  const endRow = i32x4.extract_lane(box, 3);
  let row = i32x4.extract_lane(box, 1) & -8;
  if (start >= end || row >= endRow) return;

  let at = start;
  do {
    const dx = f32x4.mul(distances(XS_AT + 2 * at, headX, tail), f32x4.splat(unitX));
    v128.store(at, f32x4.mul(dx, dx), COLUMNS_AT);
    v128.store(at, f32x4.mul(dx, f32x4.splat(slopeX)), COLUMNS_AT + ROW_BYTES);
    at += 16;
  } while (at < end);
  at = row;
  do {
    const dy = f32x4.mul(distances(YS_AT + 2 * at, headY, tail), f32x4.splat(unitY));
    v128.store(at, f32x4.sub(f32x4.splat(reach2), f32x4.mul(dy, dy)), ROWS_AT);
    v128.store(
      at,
      f32x4.add(f32x4.splat(bias), f32x4.mul(dy, f32x4.splat(slopeY))),
      ROWS_AT + ROW_BYTES,
    );
    at += 16;
  } while (at < endRow);

  // Two rows share a pass. One that the box lacks is outside the kernel, or past the block's end.
  do {
    const room = v128.load32_splat(row, ROWS_AT);
    const ramp = v128.load32_splat(row, ROWS_AT + ROW_BYTES);
    const nextRoom = v128.load32_splat(row, ROWS_AT + 4);
    const nextRamp = v128.load32_splat(row, ROWS_AT + ROW_BYTES + 4);
    const rowAt = row * (ROW_BYTES / 4);
    at = start;
    do {
      const square = v128.load(at, COLUMNS_AT);
      const rise = v128.load(at, COLUMNS_AT + ROW_BYTES);
      const term = f32x4.mul(falloff(f32x4.sub(room, square)), f32x4.add(ramp, rise));
      const next = f32x4.mul(falloff(f32x4.sub(nextRoom, square)), f32x4.add(nextRamp, rise));
      const target = rowAt + at;
      v128.store(target, f32x4.add(v128.load(target, VALUES_AT), term), VALUES_AT);
      v128.store(
        target,
        f32x4.add(v128.load(target, VALUES_AT + ROW_BYTES), next),
        VALUES_AT + ROW_BYTES,
      );
      at += 16;
    } while (at < end);
    row += 8;
  } while (row < endRow);
}
