import { AXES_AT, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { mix } from '@hatfield/noise-core/assembly/hash';
import { times } from '@hatfield/noise-core/assembly/lanes';
import {
  CELL,
  DIMENSIONS_SETTING,
  EUCLIDEAN,
  F1,
  F2,
  METRIC_SETTING,
  OUTPUT_SETTING,
  SLOPE_SETTING,
  UNDECIDED,
} from '../../src/cellular/cellular-constants';
import { HEADROOM, KNEE } from '../../src/common/limiter-constants';
import {
  HASHES_AT,
  locate,
  NEAREST_AT,
  NO_ROW,
  rowStart,
  SECOND_AT,
  setting,
  TIE_MARGIN,
} from '../cellular/points';
import { searchBlock } from '../cellular/search-block';
import { searchRow } from '../cellular/search-row';

function writeCellValues(start: i32, end: i32): void {
  let at = start;
  do {
    const values = times(f32x4.convert_i32x4_s(mix(v128.load(at, HASHES_AT))), 1.0 / 2147483648);
    const lead = f32x4.sub(v128.load(at, SECOND_AT), v128.load(at, NEAREST_AT));
    const isTie = f32x4.lt(lead, f32x4.splat(TIE_MARGIN));
    v128.store(at, v128.bitselect(f32x4.splat(<f32>UNDECIDED), values, isTie), VALUES_AT);
    at += 16;
  } while (at < end);
}

/** The upper half of src/common/limiter.ts. */
// @inline
function limitAbove(values: v128, knee: v128): v128 {
  if (!v128.any_true(f32x4.gt(values, knee))) return values;
  const over = f32x4.pmax(f32x4.sub(values, knee), f32x4.splat(0));
  const excess = times(over, 1 / HEADROOM);
  const stretch = f32x4.sqrt(f32x4.add(f32x4.splat(1), f32x4.mul(excess, excess)));
  return f32x4.add(f32x4.pmin(values, knee), f32x4.div(over, stretch));
}

// @inline
function distanceAt(at: i32, metric: i32): v128 {
  return metric === EUCLIDEAN ? f32x4.sqrt(v128.load(at)) : v128.load(at);
}

function writeDistanceValues(start: i32, end: i32, output: i32): void {
  const metric = <i32>setting(METRIC_SETTING);
  const slope = f32x4.splat(<f32>setting(SLOPE_SETTING));
  const table = output === F1 ? NEAREST_AT : SECOND_AT;
  let at = start;
  do {
    let distance = distanceAt(table + at, metric);
    if (output > F2) distance = f32x4.sub(distance, distanceAt(NEAREST_AT + at, metric));
    const values = f32x4.sub(f32x4.mul(distance, slope), f32x4.splat(1));
    v128.store(at, limitAbove(values, f32x4.splat(<f32>KNEE)), VALUES_AT);
    at += 16;
  } while (at < end);
}

function writeValues(row: i32, count: i32): void {
  const output = <i32>setting(OUTPUT_SETTING);
  const start = rowStart(row);
  if (output === CELL) writeCellValues(start, start + 4 * count);
  else writeDistanceValues(start, start + 4 * count, output);
}

export function fillBlock(width: i32, height: i32): void {
  locate(0, width, AXES_AT);
  locate(1, height, AXES_AT);
  locate(2, 1, AXES_AT);
  searchBlock(width, height);
  for (let row = 0; row < height; row++) writeValues(row, width);
}

export function fillBatch(count: i32, axesAt: i32): void {
  for (let axis = 0; axis < <i32>setting(DIMENSIONS_SETTING); axis++) locate(axis, count, axesAt);
  searchRow(count, NO_ROW);
  writeValues(NO_ROW, count);
}
