import {
  AXES_AT,
  AXIS_BYTES,
  BLOCK_WIDTH,
  ROW_BYTES,
  VALUES_AT,
} from '@hatfield/noise-core/assembly/constants';
import {
  dot,
  fourthPower,
  INTEGER_SHIFT,
  positivePart,
  times,
} from '@hatfield/noise-core/assembly/lanes';
import { lane } from '@hatfield/noise-core/assembly/passes';
import { addKernelSlope, clearSlopes } from '@hatfield/noise-core/assembly/slopes';
import {
  PLANE_REACH_SQUARED,
  SCALE_2D,
  SCALE_3D,
  SCALE_4D,
  SKEW_2D,
  SKEW_3D,
  SKEW_4D,
  SPACE_REACH_SQUARED,
  UNSKEW_2D,
  UNSKEW_3D,
  UNSKEW_4D,
} from '../../src/simplex-noise/constants';
import { COMPONENT_BITS, COMPONENT_SIZE, GRADIENTS_AT, ORDER_AT } from './tables';

// The noise at a batch of points, in passes. `dimensions` is a constant where this is inlined, so a
// module does no work for the axes that it lacks.

// The lane arrays. The first three groups have one for each axis.
const CELL = 0;
/** The point from its cell's first corner. */
const OFFSET = 4;
/** Minus the number of axes along which the simplex steps before this one. */
const BEFORE = 8;
/** For each step along z and w, the bytes of the gradients at the four corners of a square. */
const SQUARES = 12;
/** The values of a block's rows, end to end. */
const SUMS = 16;

// @inline
function byDimensions(dimensions: i32, two: f64, three: f64, four: f64): f64 {
  return dimensions === 2 ? two : dimensions === 3 ? three : four;
}

// @inline
function sumOfAxes(dimensions: i32, x: v128, y: v128, z: v128, w: v128): v128 {
  const two = f64x2.add(x, y);
  return dimensions === 2
    ? two
    : dimensions === 3
      ? f64x2.add(two, z)
      : f64x2.add(f64x2.add(two, z), w);
}

// @inline
function storeLowWords(array: i32, at: i32, pair: v128): void {
  v128.store64_lane(lane(array) + at, i32x4.shuffle(pair, pair, 0, 2, 0, 2), 0);
}

// @inline
function storeAxis(axis: i32, at: i32, index: v128, offset: v128, before: v128): void {
  storeLowWords(CELL + axis, at, f64x2.add(index, f64x2.splat(INTEGER_SHIFT)));
  v128.store64_lane(lane(OFFSET + axis) + at, f32x4.demote_f64x2_zero(offset), 0);
  storeLowWords(BEFORE + axis, at, before);
}

/** −1 where the simplex steps along a later axis before an earlier one. */
// @inline
function overtakes(dimensions: i32, later: v128, earlier: v128): v128 {
  return dimensions === 3 ? f64x2.gt(later, earlier) : f64x2.ge(later, earlier);
}

/** Finds two points' simplices by the very f64 steps of a single call, so that both agree on borders. */
// @inline
function locatePair(at: i32, dimensions: i32, x: v128, y: v128, z: v128, w: v128): void {
  const none = i32x4.splat(0);
  const skewing = f64x2.splat(byDimensions(dimensions, SKEW_2D, SKEW_3D, SKEW_4D));
  const skew = f64x2.mul(sumOfAxes(dimensions, x, y, z, w), skewing);
  const i = f64x2.floor(f64x2.add(x, skew));
  const j = f64x2.floor(f64x2.add(y, skew));
  const k = f64x2.floor(f64x2.add(z, skew));
  const l = f64x2.floor(f64x2.add(w, skew));
  const unskewing = f64x2.splat(byDimensions(dimensions, UNSKEW_2D, UNSKEW_3D, UNSKEW_4D));
  const unskew = f64x2.mul(sumOfAxes(dimensions, i, j, k, l), unskewing);
  const offsetX = f64x2.sub(x, f64x2.sub(i, unskew));
  const offsetY = f64x2.sub(y, f64x2.sub(j, unskew));
  const offsetZ = f64x2.sub(z, f64x2.sub(k, unskew));
  const offsetW = f64x2.sub(w, f64x2.sub(l, unskew));
  const yx = overtakes(dimensions, offsetY, offsetX);
  const zx = dimensions > 2 ? overtakes(dimensions, offsetZ, offsetX) : none;
  const zy = dimensions > 2 ? overtakes(dimensions, offsetZ, offsetY) : none;
  const wx = dimensions > 3 ? overtakes(dimensions, offsetW, offsetX) : none;
  const wy = dimensions > 3 ? overtakes(dimensions, offsetW, offsetY) : none;
  const wz = dimensions > 3 ? overtakes(dimensions, offsetW, offsetZ) : none;
  // An axis starts behind the earlier ones, and moves up for each that it overtakes.
  storeAxis(0, at, i, offsetX, i32x4.add(i32x4.add(yx, zx), wx));
  storeAxis(1, at, j, offsetY, i32x4.add(i32x4.add(v128.not(yx), zy), wy));
  if (dimensions > 2)
    storeAxis(
      2,
      at,
      k,
      offsetZ,
      i32x4.add(i32x4.sub(v128.not(zx), zy), i32x4.add(wz, i32x4.splat(-1))),
    );
  if (dimensions > 3)
    storeAxis(3, at, l, offsetW, i32x4.sub(i32x4.sub(i32x4.splat(-3), wx), i32x4.add(wy, wz)));
}

// @inline
function cellOn(axis: i32, at: i32): i32 {
  return <i32>load<u8>(lane(CELL + axis) + at);
}

/** Two neighbours along x lie side by side in the table, so one load gets both. */
// @inline
function gatherSquare(square: i32, at: i32, column: i32, row: i32): void {
  const place = lane(SQUARES + square) + at;
  store<u16>(place, load<u16>(column + <i32>load<u8>(row, ORDER_AT), GRADIENTS_AT));
  store<u16>(place, load<u16>(column + <i32>load<u8>(row, ORDER_AT + 1), GRADIENTS_AT), 2);
}

// @inline
function gatherCube(square: i32, at: i32, column: i32, row: i32, slice: i32): void {
  gatherSquare(square, at, column, row + <i32>load<u8>(slice, ORDER_AT));
  gatherSquare(square + 1, at, column, row + <i32>load<u8>(slice, ORDER_AT + 1));
}

/** Looks up the gradients at all corners of each point's cell, which takes no branch. */
// @inline
function gather(end: i32, dimensions: i32): void {
  let at = 0;
  do {
    const column = cellOn(0, at);
    const row = cellOn(1, at);
    if (dimensions === 2) gatherSquare(0, at, column, row);
    if (dimensions === 3) gatherCube(0, at, column, row, cellOn(2, at));
    if (dimensions === 4) {
      gatherCube(0, at, column, row, cellOn(2, at) + <i32>load<u8>(cellOn(3, at), ORDER_AT));
      gatherCube(2, at, column, row, cellOn(2, at) + <i32>load<u8>(cellOn(3, at), ORDER_AT + 1));
    }
    at += 4;
  } while (at < end);
}

/** −1 where `corner` has stepped along an axis, or else 0. */
// @inline
function hasStepped(axis: i32, at: i32, corner: i32): v128 {
  return i32x4.gt_s(v128.load(lane(BEFORE + axis) + at), i32x4.splat(-corner));
}

/** `far` where `corner` has stepped along an axis, or else `near`. */
// @inline
function choose(axis: i32, at: i32, corner: i32, dimensions: i32, near: v128, far: v128): v128 {
  if (corner === 0 || axis >= dimensions) return near;
  return corner === dimensions ? far : v128.bitselect(far, near, hasStepped(axis, at, corner));
}

// @inline
function squareOf(first: i32, at: i32, corner: i32, dimensions: i32): v128 {
  const near = v128.load(lane(SQUARES + first) + at);
  if (dimensions === 2) return near;
  return choose(2, at, corner, dimensions, near, v128.load(lane(SQUARES + first + 1) + at));
}

/** A corner's gradient, in the top byte of each lane. */
// @inline
function gradientOf(at: i32, corner: i32, dimensions: i32): v128 {
  let bytes = squareOf(0, at, corner, dimensions);
  if (dimensions === 4) bytes = choose(3, at, corner, 4, bytes, squareOf(2, at, corner, 4));
  bytes = choose(1, at, corner, dimensions, i32x4.shl(bytes, 16), bytes);
  return choose(0, at, corner, dimensions, i32x4.shl(bytes, 8), bytes);
}

// @inline
function componentOf(gradient: v128, axis: i32): v128 {
  return v128.and(
    axis === 0 ? gradient : i32x4.shl(gradient, 2 * axis),
    i32x4.splat(COMPONENT_BITS),
  );
}

// @inline
function offsetFrom(axis: i32, at: i32, corner: i32, dimensions: i32): v128 {
  const offset = v128.load(lane(OFFSET + axis) + at);
  const unskew = corner * byDimensions(dimensions, UNSKEW_2D, UNSKEW_3D, UNSKEW_4D);
  if (corner === 0 || axis >= dimensions) return offset;
  if (corner === dimensions) return f32x4.add(offset, f32x4.splat(<f32>(unskew - 1)));
  const step = f32x4.convert_i32x4_s(hasStepped(axis, at, corner));
  return f32x4.add(f32x4.add(offset, step), f32x4.splat(<f32>unskew));
}

// @inline
function addCorner(sums: i32, end: i32, corner: i32, dimensions: i32, withSlopes: bool): void {
  const reach = dimensions === 2 ? PLANE_REACH_SQUARED : SPACE_REACH_SQUARED;
  const scale = byDimensions(dimensions, SCALE_2D, SCALE_3D, SCALE_4D) / COMPONENT_SIZE;
  let at = 0;
  do {
    const gradient = gradientOf(at, corner, dimensions);
    const x = offsetFrom(0, at, corner, dimensions);
    const y = offsetFrom(1, at, corner, dimensions);
    const z = dimensions > 2 ? offsetFrom(2, at, corner, dimensions) : y;
    const w = dimensions > 3 ? offsetFrom(3, at, corner, dimensions) : z;
    let room = f32x4.sub(f32x4.splat(<f32>reach), dot(x, y, x, y));
    let ramp = dot(x, y, componentOf(gradient, 0), componentOf(gradient, 1));
    if (dimensions > 2) {
      room = f32x4.sub(room, f32x4.mul(z, z));
      ramp = f32x4.add(ramp, f32x4.mul(z, componentOf(gradient, 2)));
    }
    if (dimensions > 3) {
      room = f32x4.sub(room, f32x4.mul(w, w));
      ramp = f32x4.add(ramp, f32x4.mul(w, componentOf(gradient, 3)));
    }
    const t = positivePart(room);
    if (withSlopes) {
      const rise = times(ramp, scale);
      addKernelSlope(0, at, t, rise, times(componentOf(gradient, 0), scale), x);
      addKernelSlope(1, at, t, rise, times(componentOf(gradient, 1), scale), y);
      if (dimensions > 2) addKernelSlope(2, at, t, rise, times(componentOf(gradient, 2), scale), z);
      if (dimensions > 3) addKernelSlope(3, at, t, rise, times(componentOf(gradient, 3), scale), w);
    }
    let sum = f32x4.mul(fourthPower(t), ramp);
    if (corner > 0) sum = f32x4.add(sum, v128.load(sums + at));
    v128.store(sums + at, corner === dimensions ? times(sum, scale) : sum);
    at += 16;
  } while (at < end);
}

// @inline
function sumCorners(sums: i32, end: i32, dimensions: i32, withSlopes: bool): void {
  gather(end, dimensions);
  addCorner(sums, end, 0, dimensions, withSlopes);
  addCorner(sums, end, 1, dimensions, withSlopes);
  addCorner(sums, end, 2, dimensions, withSlopes);
  if (dimensions > 2) addCorner(sums, end, 3, dimensions, withSlopes);
  if (dimensions > 3) addCorner(sums, end, 4, dimensions, withSlopes);
}

/** Fills a batch of points. */
// @inline
export function fillPoints(count: i32, axesAt: i32, dimensions: i32, withSlopes: bool): void {
  const end = (4 * count + 15) & -16;
  let at = 0;
  do {
    const from = axesAt + 2 * at;
    const y = v128.load(from, AXIS_BYTES);
    const z = dimensions > 2 ? v128.load(from, 2 * AXIS_BYTES) : y;
    const w = dimensions > 3 ? v128.load(from, 3 * AXIS_BYTES) : y;
    locatePair(at, dimensions, v128.load(from), y, z, w);
    at += 8;
  } while (at < end);
  if (withSlopes) clearSlopes(dimensions);
  sumCorners(VALUES_AT, end, dimensions, withSlopes);
}

/**
 * Fills a block, as many rows at a time as a batch holds. In 3D and 4D a kernel is cut off at its
 * simplices' borders, so it cannot be swept over the samples.
 */
// @inline
export function fillRows(width: i32, height: i32, dimensions: i32): void {
  const rowBytes = (4 * width + 15) & -16;
  const most = (4 * BLOCK_WIDTH) / rowBytes;
  const z = v128.load64_splat(AXES_AT + 2 * AXIS_BYTES);
  const w = v128.load64_splat(AXES_AT + 3 * AXIS_BYTES);
  for (let first = 0; first < height; first += most) {
    const rows = min(most, height - first);
    for (let row = 0; row < rows; row++) {
      const y = v128.load64_splat(AXES_AT + AXIS_BYTES + 8 * (first + row));
      let at = 0;
      do {
        locatePair(row * rowBytes + at, dimensions, v128.load(2 * at, AXES_AT), y, z, w);
        at += 8;
      } while (at < rowBytes);
    }
    sumCorners(lane(SUMS), rows * rowBytes, dimensions, false);
    for (let row = 0; row < rows; row++) {
      let at = 0;
      do {
        const values = v128.load(lane(SUMS) + row * rowBytes + at);
        v128.store((first + row) * ROW_BYTES + at, values, VALUES_AT);
        at += 16;
      } while (at < rowBytes);
    }
  }
}
