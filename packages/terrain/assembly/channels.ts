import {
  CHANNELS_AT,
  CURVE,
  LENGTH,
  LONGEST,
  SEGMENT_SIZE,
  SLOPE,
  SOURCE_COUNT,
  SOURCES_AT,
  UP_X,
  UP_Y,
  UPLAND,
  X,
  Y,
  Z,
} from '../src/erosion/layout';
import { findNear, SIDES_AT } from './plots';

// `chooseChannels` of src/erosion/streams.ts, two sources at a time. It must give the same bits, so
// it works in doubles, and in the same order.

const ROW_BYTES = 8 * SOURCE_COUNT;

// @inline
function wide(segment: i32, field: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load32_splat(segment + 4 * field));
}

// @inline
function positive(value: v128): v128 {
  return f64x2.pmax(value, f64x2.splat(0));
}

function choosePair(source: i32, end: i32, rise: f64): void {
  const x = v128.load(source);
  const y = v128.load(source, ROW_BYTES);
  const relief = v128.load(source, 2 * ROW_BYTES);
  let least = f64x2.splat(Infinity);
  let chosen = i32x4.splat(0);
  for (let at = SIDES_AT; at < end; at += 4) {
    const segment = load<i32>(at);
    const dx = f64x2.sub(x, wide(segment, X));
    const dy = f64x2.sub(y, wide(segment, Y));
    const upX = wide(segment, UP_X);
    const upY = wide(segment, UP_Y);
    const along = f64x2.add(f64x2.mul(dx, upX), f64x2.mul(dy, upY));
    const off = f64x2.sub(f64x2.mul(dy, upX), f64x2.mul(dx, upY));
    const nearest = f64x2.pmin(positive(along), wide(segment, LENGTH));
    const beyond = f64x2.sub(along, nearest);
    const squared = f64x2.add(f64x2.mul(beyond, beyond), f64x2.mul(off, off));
    const foot = f64x2.add(wide(segment, Z), f64x2.mul(nearest, wide(segment, SLOPE)));
    const steepness = f64x2.add(relief, f64x2.mul(f64x2.splat(UPLAND), positive(foot)));
    const way = f64x2.add(f64x2.sqrt(squared), f64x2.mul(f64x2.splat(CURVE), squared));
    const z = f64x2.add(foot, f64x2.mul(f64x2.mul(f64x2.splat(rise), steepness), way));
    const isLower = v128.and(f64x2.lt(z, least), f64x2.lt(squared, f64x2.splat(LONGEST * LONGEST)));
    least = v128.bitselect(z, least, isLower);
    chosen = v128.bitselect(i32x4.splat(segment), chosen, isLower);
  }
  store<f64>(source, (i32x4.extract_lane(chosen, 0) - CHANNELS_AT) / 4, 3 * ROW_BYTES);
  store<f64>(source + 8, (i32x4.extract_lane(chosen, 2) - CHANNELS_AT) / 4, 3 * ROW_BYTES);
}

export function chooseChannels(bytes: i32, rise: f64): void {
  for (let source = SOURCES_AT; source < SOURCES_AT + ROW_BYTES; source += 32) {
    const column = <i32>load<f64>(source);
    const row = <i32>load<f64>(source, ROW_BYTES);
    const end = findNear(CHANNELS_AT, CHANNELS_AT + bytes, 4 * SEGMENT_SIZE, column, row, SIDES_AT);
    choosePair(source, end, rise);
    choosePair(source + 16, end, rise);
  }
}
