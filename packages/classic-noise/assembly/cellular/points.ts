import {
  AXIS_BYTES,
  BLOCK_BYTES,
  LANES_AT,
  OWN_AT,
  ROW_BYTES,
  VALUES_AT,
} from '@hatfield/noise-core/assembly/constants';
import { times } from '@hatfield/noise-core/assembly/lanes';
import {
  BITS_2D,
  BITS_3D,
  CELL,
  EUCLIDEAN,
  F1,
  JITTER_SETTING,
  MANHATTAN,
  OUTPUT_SETTING,
  PERIODS_SETTING,
  SETTINGS_BYTES,
} from '../../src/cellular/cellular-constants';
import { cellsAt, fractionsAt } from '../square-cells';

// What cellular noise's paths share. All take a distance by the same steps, along z, then x,
// then y, so they give a sample the same bits.

/** A row of i32 for each axis: the cell of each coordinate. */
export const CELLS_AT = LANES_AT;
/** A row of f32 for each axis: each coordinate, from the centre of its cell. */
export const PLACES_AT = CELLS_AT + 3 * ROW_BYTES;
/** The first lane array that the rows of points leave free. */
export const FIRST_FREE_LANE = 6;

/** For each sample: two distances (squared if Euclidean), and the hash of the nearest point. */
export const NEAREST_AT = VALUES_AT;
export const SECOND_AT = OWN_AT + SETTINGS_BYTES;
export const HASHES_AT = SECOND_AT + BLOCK_BYTES;

/** Distances closer than this may be in the wrong order as floats. */
export const TIE_MARGIN: f32 = 4e-6;

// @inline
export function setting(index: i32): f64 {
  return load<f64>(OWN_AT + 8 * index);
}

// @inline
export function periodOf(axis: i32): i32 {
  return <i32>setting(PERIODS_SETTING + axis);
}

/** How far a point can be from the centre of its cell, along each axis. */
// @inline
export function pointReach(): v128 {
  return f32x4.splat(<f32>setting(JITTER_SETTING) / 2);
}

// @inline
export function needsSecond(output: i32): bool {
  return output !== F1 && output !== CELL;
}

export function locate(axis: i32, count: i32, axesAt: i32): void {
  const half = f32x4.splat(0.5);
  for (let at = 0; at < count * 4; at += 16) {
    const from = axesAt + axis * AXIS_BYTES + 2 * at;
    v128.store(axis * ROW_BYTES + at, cellsAt(from), CELLS_AT);
    v128.store(axis * ROW_BYTES + at, f32x4.sub(fractionsAt(from), half), PLACES_AT);
  }
}

/** In place of a row: the samples are a batch's, so each has its own y and z. */
export const NO_ROW = -1;

/** Four samples' entries in an axis's row of `table`. Those of a block share their y and z. */
// @inline
export function entries(table: i32, axis: i32, at: i32, row: i32): v128 {
  const start = table + axis * ROW_BYTES;
  if (axis === 0 || row === NO_ROW) return v128.load(start + at);
  return v128.load32_splat(axis === 1 ? start + 4 * row : start);
}

/** The byte offset of a row's first sample. */
// @inline
export function rowStart(row: i32): i32 {
  return max(row, 0) * ROW_BYTES;
}

// @inline
export function wrap(cells: v128, period: i32): v128 {
  if (period === 0) return cells;
  // No search goes 8 cells far, so only the shortest periods take more than one round.
  const span = i32x4.splat(period);
  let wrapped = cells;
  for (let covered = 0; covered < 8; covered += period) {
    wrapped = i32x4.add(wrapped, v128.and(span, i32x4.shr_s(wrapped, 31)));
    wrapped = i32x4.sub(wrapped, v128.and(span, i32x4.ge_s(wrapped, span)));
  }
  return wrapped;
}

/** A distance, with an offset along one more axis taken in. */
// @inline
export function extend(metric: i32, distance: v128, offset: v128): v128 {
  if (metric === EUCLIDEAN) return f32x4.add(distance, f32x4.mul(offset, offset));
  if (metric === MANHATTAN) return f32x4.add(distance, f32x4.abs(offset));
  return f32x4.pmax(distance, f32x4.abs(offset));
}

/** Where a cell's point lies along an axis, from the cell's centre. */
// @inline
export function pointShift(hash: v128, axis: i32, isSolid: bool, reach: v128): v128 {
  const bits = isSolid ? BITS_3D : BITS_2D;
  const top = v128.and(i32x4.shl(hash, 32 - bits * (axis + 1)), i32x4.splat(-1 << (32 - bits)));
  const centered = v128.xor(top, i32x4.splat(i32.MIN_VALUE | (1 << (31 - bits))));
  return f32x4.mul(f32x4.convert_i32x4_s(centered), times(reach, 1.0 / 2147483648));
}

/** Starts the samples of a row with no points found. */
export function forget(end: i32, row: i32): void {
  const far = f32x4.splat(Infinity);
  const keepsSecond = setting(OUTPUT_SETTING) !== F1;
  const start = rowStart(row);
  let at = start;
  do {
    v128.store(at, far, NEAREST_AT);
    if (keepsSecond) v128.store(at, far, SECOND_AT);
    at += 16;
  } while (at < start + end);
}

/** Distances are never negative, so they compare as integers, which is quicker. */
// @inline
export function keepNearer(at: i32, distance: v128, hash: v128, output: i32): void {
  const best = v128.load(at, NEAREST_AT);
  v128.store(at, i32x4.min_s(best, distance), NEAREST_AT);
  if (output === F1) return;
  v128.store(at, i32x4.min_s(v128.load(at, SECOND_AT), i32x4.max_s(best, distance)), SECOND_AT);
  if (output !== CELL) return;
  const isNearer = i32x4.gt_s(best, distance);
  v128.store(at, v128.bitselect(hash, v128.load(at, HASHES_AT), isNearer), HASHES_AT);
}
