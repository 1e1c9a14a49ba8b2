import { AXIS_BYTES, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { hashLine, keyLine } from '@hatfield/noise-core/assembly/hash';
import {
  dot,
  fourthPower,
  plus,
  positivePart,
  wrapToIntegers,
} from '@hatfield/noise-core/assembly/lanes';
import {
  lane,
  partOfVectors,
  pick,
  pickedVector,
  siteWord,
} from '@hatfield/noise-core/assembly/passes';
import { addKernelSlope, clearSlopes } from '@hatfield/noise-core/assembly/slopes';
import { REACH_SQUARED } from '../../src/simplex/constants';

// 3D and 4D simplex noise at a batch of points, in passes. `dimensions` is a constant where this is
// inlined, so the 3D module does no work for w.

// The lane arrays. The first two groups have one for each axis.
const INDICES = 0;
/** The point from its cell's first corner. */
const OFFSETS = 4;
/** For each corner between the first and the last, and each axis: −1 where it has stepped along that. */
const STEPS = 8;
/** For each corner: its hash so far, and in the end where its gradient is. */
const PICKS = 20;

// @inline
function read(array: i32, at: i32): v128 {
  return v128.load(lane(array) + at);
}

// @inline
function sumOfAxes(dimensions: i32, x: v128, y: v128, z: v128, w: v128): v128 {
  return f64x2.add(f64x2.add(x, y), dimensions === 4 ? f64x2.add(z, w) : z);
}

// @inline
function placePair(axis: i32, at: i32, point: v128, index: v128, heads: v128, tails: v128): void {
  const offset = f64x2.add(f64x2.sub(point, f64x2.sub(index, heads)), tails);
  v128.store64_lane(lane(INDICES + axis) + at, wrapToIntegers(index, index), 0);
  v128.store64_lane(lane(OFFSETS + axis) + at, f32x4.demote_f64x2_zero(offset), 0);
}

/** Finds the cells in f64, which keeps far points precise. */
// @inline
export function locate(
  count: i32,
  axesAt: i32,
  dimensions: i32,
  skew: f64,
  head: f64,
  tail: f64,
): void {
  let at = 0;
  do {
    const from = axesAt + 2 * at;
    const x = v128.load(from);
    const y = v128.load(from, AXIS_BYTES);
    const z = v128.load(from, 2 * AXIS_BYTES);
    const w = dimensions === 4 ? v128.load(from, 3 * AXIS_BYTES) : z;
    const shift = f64x2.mul(sumOfAxes(dimensions, x, y, z, w), f64x2.splat(skew));
    const i = f64x2.floor(f64x2.add(x, shift));
    const j = f64x2.floor(f64x2.add(y, shift));
    const k = f64x2.floor(f64x2.add(z, shift));
    const l = f64x2.floor(f64x2.add(w, shift));
    const total = sumOfAxes(dimensions, i, j, k, l);
    const heads = f64x2.mul(total, f64x2.splat(head));
    const tails = f64x2.mul(total, f64x2.splat(tail));
    placePair(0, at, x, i, heads, tails);
    placePair(1, at, y, j, heads, tails);
    placePair(2, at, z, k, heads, tails);
    if (dimensions === 4) placePair(3, at, w, l, heads, tails);
    at += 8;
  } while (at < ((4 * count + 15) & -16));
}

// @inline
function stepsOf(corner: i32, axis: i32): i32 {
  return STEPS + 4 * (corner - 1) + axis;
}

/** Stores an axis's steps. Each of the others gives −1 where this axis comes before it. */
// @inline
function storeSteps(axis: i32, at: i32, dimensions: i32, a: v128, b: v128, c: v128): void {
  const both = v128.and(a, b);
  const either = v128.or(a, b);
  const isSpace = dimensions === 3;
  v128.store(lane(stepsOf(1, axis)) + at, isSpace ? both : v128.and(both, c));
  v128.store(lane(stepsOf(2, axis)) + at, isSpace ? either : v128.or(both, v128.and(either, c)));
  if (!isSpace) v128.store(lane(stepsOf(3, axis)) + at, v128.or(either, c));
}

/** The simplex steps along the axis of the largest offset first. */
// @inline
function orderAxes(at: i32, dimensions: i32): void {
  const x = read(OFFSETS, at);
  const y = read(OFFSETS + 1, at);
  const z = read(OFFSETS + 2, at);
  const w = dimensions === 4 ? read(OFFSETS + 3, at) : z;
  storeSteps(0, at, dimensions, f32x4.ge(x, y), f32x4.ge(x, z), f32x4.ge(x, w));
  storeSteps(1, at, dimensions, f32x4.gt(y, x), f32x4.ge(y, z), f32x4.ge(y, w));
  storeSteps(2, at, dimensions, f32x4.gt(z, x), f32x4.gt(z, y), f32x4.ge(z, w));
  if (dimensions === 4) storeSteps(3, at, 4, f32x4.gt(w, x), f32x4.gt(w, y), f32x4.gt(w, z));
}

// @inline
function indexAt(corner: i32, axis: i32, at: i32, dimensions: i32, first: v128): v128 {
  if (corner === 0) return first;
  return i32x4.sub(
    first,
    corner === dimensions ? i32x4.splat(-1) : read(stepsOf(corner, axis), at),
  );
}

// @inline
function startMiddleCorner(corner: i32, at: i32, near: v128, gap: v128): void {
  v128.store(
    lane(PICKS + corner) + at,
    v128.xor(near, v128.and(gap, read(stepsOf(corner, 0), at))),
  );
}

/** Finds the corners, and hashes their x indices, of which a simplex has two. */
// @inline
function startCorners(end: i32, dimensions: i32): void {
  const line = keyLine();
  let at = 0;
  do {
    const i = read(INDICES, at);
    orderAxes(at, dimensions);
    const near = hashLine(line, i);
    const far = hashLine(i32x4.add(line, i32x4.splat(1)), i);
    const gap = v128.xor(near, far);
    v128.store(lane(PICKS) + at, near);
    v128.store(lane(PICKS + dimensions) + at, far);
    startMiddleCorner(1, at, near, gap);
    startMiddleCorner(2, at, near, gap);
    if (dimensions === 4) startMiddleCorner(3, at, near, gap);
    at += 16;
  } while (at < end);
}

// @inline
function hashCorner(
  corner: i32,
  axis: i32,
  at: i32,
  dimensions: i32,
  first: v128,
  site: v128,
): void {
  const line = read(PICKS + corner, at);
  const index = indexAt(corner, axis, at, dimensions, first);
  const isLast = axis === dimensions - 1;
  v128.store(
    lane(PICKS + corner) + at,
    isLast ? pick(site, line, index, 4) : hashLine(line, index),
  );
}

/** Takes every corner's index along a later axis into its hash. */
// @inline
function hashAxis(end: i32, axis: i32, dimensions: i32): void {
  const site = siteWord(0);
  let at = 0;
  do {
    const first = read(INDICES + axis, at);
    hashCorner(0, axis, at, dimensions, first, site);
    hashCorner(1, axis, at, dimensions, first, site);
    hashCorner(2, axis, at, dimensions, first, site);
    hashCorner(3, axis, at, dimensions, first, site);
    if (dimensions === 4) hashCorner(4, axis, at, dimensions, first, site);
    at += 16;
  } while (at < end);
}

/** Picks the gradients of the located points' corners. */
// @inline
export function hashCorners(count: i32, dimensions: i32): void {
  startCorners(4 * count, dimensions);
  hashAxis(4 * count, 1, dimensions);
  hashAxis(4 * count, 2, dimensions);
  if (dimensions === 4) hashAxis(4 * count, 3, dimensions);
}

// @inline
function offsetFrom(corner: i32, axis: i32, at: i32, dimensions: i32, unskew: f64): v128 {
  const offset = read(OFFSETS + axis, at);
  if (corner === 0) return offset;
  if (corner === dimensions) return plus(offset, corner * unskew - 1);
  const step = f32x4.convert_i32x4_s(read(stepsOf(corner, axis), at));
  return f32x4.add(plus(offset, corner * unskew), step);
}

// @inline
function term(corner: i32, at: i32, dimensions: i32, unskew: f64, withSlopes: bool): v128 {
  const picks = lane(PICKS + corner) + at;
  const a = pickedVector(picks);
  const b = pickedVector(picks + 4);
  const c = pickedVector(picks + 8);
  const d = pickedVector(picks + 12);
  const x = offsetFrom(corner, 0, at, dimensions, unskew);
  const y = offsetFrom(corner, 1, at, dimensions, unskew);
  const z = offsetFrom(corner, 2, at, dimensions, unskew);
  const w = dimensions === 4 ? offsetFrom(corner, 3, at, dimensions, unskew) : z;
  const gradientX = partOfVectors(0, a, b, c, d);
  const gradientY = partOfVectors(1, a, b, c, d);
  const gradientZ = partOfVectors(2, a, b, c, d);
  const gradientW = partOfVectors(3, a, b, c, d);
  const deepSquare = dimensions === 4 ? dot(z, w, z, w) : f32x4.mul(z, z);
  const deepRamp = dimensions === 4 ? dot(z, w, gradientZ, gradientW) : f32x4.mul(z, gradientZ);
  const room = f32x4.sub(f32x4.splat(<f32>REACH_SQUARED), deepSquare);
  const t = positivePart(f32x4.sub(room, dot(x, y, x, y)));
  const ramp = f32x4.add(dot(x, y, gradientX, gradientY), deepRamp);
  if (withSlopes) {
    addKernelSlope(0, at, t, ramp, gradientX, x);
    addKernelSlope(1, at, t, ramp, gradientY, y);
    addKernelSlope(2, at, t, ramp, gradientZ, z);
    if (dimensions === 4) addKernelSlope(3, at, t, ramp, gradientW, w);
  }
  return f32x4.mul(fourthPower(t), ramp);
}

// @inline
function addCorner(end: i32, corner: i32, dimensions: i32, unskew: f64, withSlopes: bool): void {
  let at = 0;
  do {
    const own = term(corner, at, dimensions, unskew, withSlopes);
    v128.store(at, corner === 0 ? own : f32x4.add(v128.load(at, VALUES_AT), own), VALUES_AT);
    at += 16;
  } while (at < end);
}

/** Sums the kernels of the hashed corners. */
// @inline
export function sumCorners(count: i32, dimensions: i32, unskew: f64, withSlopes: bool): void {
  if (withSlopes) clearSlopes(dimensions);
  addCorner(4 * count, 0, dimensions, unskew, withSlopes);
  addCorner(4 * count, 1, dimensions, unskew, withSlopes);
  addCorner(4 * count, 2, dimensions, unskew, withSlopes);
  addCorner(4 * count, 3, dimensions, unskew, withSlopes);
  if (dimensions === 4) addCorner(4 * count, 4, dimensions, unskew, withSlopes);
}
