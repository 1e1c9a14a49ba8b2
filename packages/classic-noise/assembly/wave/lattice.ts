import { AXIS_BYTES, OWN_AT, ROW_BYTES } from '@hatfield/noise-core/assembly/constants';
import { narrow, times, wrapToIntegers } from '@hatfield/noise-core/assembly/lanes';
import {
  ARRAYS_OFFSET,
  FLATTENING,
  PEAK,
  REACH,
  SETTINGS_OFFSET,
  SHORT_SINE_1,
  SHORT_SINE_3,
  SHORT_SINE_5,
  SHORT_SINE_7,
  SINE_SLOPE_0,
  SINE_SLOPE_2,
  SINE_SLOPE_4,
  SINE_SLOPE_6,
  SINE_SLOPE_8,
  SPACE_DIRECTION_BITS,
  TURN_STEPS,
} from '../../src/wave/constants';

// What wave noise's two paths share. A coordinate has three nearest sites, on sides 0, 1 and 2.

// @inline
export function dimensions(): i32 {
  return load<i32>(OWN_AT + SETTINGS_OFFSET);
}

/** The cells after which an axis repeats, or 0. */
// @inline
export function periodOn(axis: i32): i32 {
  return load<i32>(4 * axis, OWN_AT + SETTINGS_OFFSET + 8);
}

/** The address of an array with a 32-bit number for each coordinate. */
// @inline
export function array(index: i32): i32 {
  return OWN_AT + ARRAYS_OFFSET + index * ROW_BYTES;
}

/** `locate` fills the arrays before this one. */
export const FIRST_FREE_ARRAY = 27;

// @inline
export function indicesOn(axis: i32, side: i32): i32 {
  return array(9 * axis + 3 * side);
}

// @inline
export function deltasOn(axis: i32, side: i32): i32 {
  return indicesOn(axis, side) + ROW_BYTES;
}

// @inline
export function windowsOn(axis: i32, side: i32): i32 {
  return indicesOn(axis, side) + 2 * ROW_BYTES;
}

// @inline
export function phaseSteps(): v128 {
  return v128.load32_splat(OWN_AT + SETTINGS_OFFSET + 4);
}

/** Where the waves with these hashes start, in turns. */
// @inline
export function startsOf(hashes: v128, phase: v128): v128 {
  const steps = i32x4.add(i32x4.shl(hashes, SPACE_DIRECTION_BITS), phase);
  return times(f32x4.convert_i32x4_s(steps), 1 / TURN_STEPS);
}

// @inline
function line(bias: f64, slope: v128, square: v128): v128 {
  return f32x4.add(f32x4.splat(<f32>bias), f32x4.mul(slope, square));
}

/** How far a wave is from its nearest crest, in turns. */
// @inline
function fromCrest(turns: v128): v128 {
  return f32x4.sub(turns, f32x4.nearest(turns));
}

// @inline
export function cosTurns(turns: v128): v128 {
  const t = f32x4.sub(f32x4.splat(0.25), f32x4.abs(fromCrest(turns)));
  const square = f32x4.mul(t, t);
  const tail = line(SHORT_SINE_5, f32x4.splat(<f32>SHORT_SINE_7), square);
  return f32x4.mul(t, line(SHORT_SINE_1, line(SHORT_SINE_3, tail, square), square));
}

/** The derivative of {@link cosTurns}. V8 merges the steps that the two share. */
// @inline
export function cosSlopes(turns: v128): v128 {
  const t = f32x4.sub(f32x4.splat(0.25), f32x4.abs(fromCrest(turns)));
  const square = f32x4.mul(t, t);
  const tail = line(
    SINE_SLOPE_4,
    line(SINE_SLOPE_6, f32x4.splat(<f32>SINE_SLOPE_8), square),
    square,
  );
  const size = line(SINE_SLOPE_0, line(SINE_SLOPE_2, tail, square), square);
  return v128.xor(size, v128.andnot(i32x4.splat(i32.MIN_VALUE), fromCrest(turns)));
}

/** `wrapIndex` of src/wave/sites.ts, in place. */
function wrapIndices(end: i32, indices: i32, cells: i32): void {
  for (let at = indices; at < indices + end; at += 16) {
    const index = v128.load(at);
    const isBefore = i32x4.eq(index, i32x4.splat(-1));
    const near = v128.bitselect(i32x4.splat(1), index, i32x4.eq(index, i32x4.splat(cells + 1)));
    const wrapped = v128.andnot(near, i32x4.eq(near, i32x4.splat(cells)));
    v128.store(at, v128.bitselect(i32x4.splat(cells - 1), wrapped, isBefore));
  }
}

// @inline
function roomAt(delta: v128): v128 {
  return f32x4.sub(f32x4.splat(1), times(f32x4.mul(delta, delta), 1 / (REACH * REACH)));
}

/** The derivative of a site's window, `delta` from the site. */
// @inline
export function windowSlopes(delta: v128): v128 {
  const t = roomAt(delta);
  const scale = -2 / (REACH * REACH * PEAK);
  const rise = line(3 * scale, f32x4.splat(<f32>(-4 * FLATTENING * scale)), t);
  return f32x4.mul(f32x4.mul(t, t), f32x4.mul(delta, rise));
}

// @inline
function storeSide(at: i32, index: v128, delta: v128): void {
  const t = roomAt(delta);
  const flattened = f32x4.sub(f32x4.splat(<f32>(1 / PEAK)), times(t, FLATTENING / PEAK));
  v128.store(at, index);
  v128.store(at, delta, ROW_BYTES);
  v128.store(at, f32x4.mul(f32x4.mul(t, t), f32x4.mul(t, flattened)), 2 * ROW_BYTES);
}

/** Finds the sites of one axis's coordinates. `end` is four times their number. */
export function locate(end: i32, axesAt: i32, axis: i32): void {
  const coordinates = axesAt + axis * AXIS_BYTES;
  let at = 0;
  do {
    const low = v128.load(coordinates + 2 * at);
    const high = v128.load(coordinates + 2 * at, 16);
    const lowSites = f64x2.nearest(low);
    const highSites = f64x2.nearest(high);
    const index = wrapToIntegers(lowSites, highSites);
    const delta = narrow(f64x2.sub(low, lowSites), f64x2.sub(high, highSites));
    storeSide(
      indicesOn(axis, 0) + at,
      i32x4.add(index, i32x4.splat(-1)),
      f32x4.add(delta, f32x4.splat(1)),
    );
    storeSide(indicesOn(axis, 1) + at, index, delta);
    storeSide(
      indicesOn(axis, 2) + at,
      i32x4.sub(index, i32x4.splat(-1)),
      f32x4.sub(delta, f32x4.splat(1)),
    );
    at += 16;
  } while (at < end);
  const cells = periodOn(axis);
  if (cells === 0) return;
  for (let side = 0; side < 3; side++) wrapIndices(end, indicesOn(axis, side), cells);
}
