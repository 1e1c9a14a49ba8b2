import { ROW_BYTES, VALUES_AT } from '../src/simd/layout';
import { dot, fourthPower, positivePart, times } from './lanes';
import { partOfPairs, twoDirections } from './passes';

// A batch leaves its values in the first row of the results, and if asked its slopes in the next ones.

/** Zeroes the rows of slopes, ready for terms to be added. */
// @inline
export function clearSlopes(dimensions: i32): void {
  memory.fill(VALUES_AT + ROW_BYTES, 0, dimensions * ROW_BYTES);
}

/** The address of the slopes along an axis. */
// @inline
export function slopesOn(axis: i32): i32 {
  return VALUES_AT + (axis + 1) * ROW_BYTES;
}

// @inline
export function addSlope(axis: i32, at: i32, slope: v128): void {
  v128.store(slopesOn(axis) + at, f32x4.add(v128.load(slopesOn(axis) + at), slope));
}

/**
 * Adds the slope of t⁴ · ramp along an axis, where the ramp rises by `gradient` and t falls by
 * twice `pull`.
 */
// @inline
export function addKernelSlope(
  axis: i32,
  at: i32,
  t: v128,
  ramp: v128,
  gradient: v128,
  pull: v128,
): void {
  const rise = f32x4.sub(f32x4.mul(t, gradient), f32x4.mul(times(ramp, 8), pull));
  addSlope(axis, at, f32x4.mul(f32x4.mul(f32x4.mul(t, t), t), rise));
}

/**
 * max(0, room)⁴ times the ramp of a picked direction at (x, y) from its site. (pullX, pullY) is
 * minus half the gradient of `room`.
 */
// @inline
export function planeKernel(
  picks: i32,
  at: i32,
  x: v128,
  y: v128,
  room: v128,
  pullX: v128,
  pullY: v128,
  withSlopes: bool,
): v128 {
  const low = twoDirections(picks + at);
  const high = twoDirections(picks + at + 8);
  const gradientX = partOfPairs(0, low, high);
  const gradientY = partOfPairs(1, low, high);
  const ramp = dot(gradientX, gradientY, x, y);
  const t = positivePart(room);
  if (withSlopes) {
    addKernelSlope(0, at, t, ramp, gradientX, pullX);
    addKernelSlope(1, at, t, ramp, gradientY, pullY);
  }
  return f32x4.mul(fourthPower(t), ramp);
}
