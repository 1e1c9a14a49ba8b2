import { DIRECTION_BITS, OWN_AT, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { hashLine } from '@hatfield/noise-core/assembly/hash';
import { dot, plus, times } from '@hatfield/noise-core/assembly/lanes';
import {
  lane,
  partOfPairs,
  partOfVectors,
  pick,
  pickedVector,
  siteWord,
} from '@hatfield/noise-core/assembly/passes';
import { addSlope, clearSlopes } from '@hatfield/noise-core/assembly/slopes';
import {
  blend,
  dimensions,
  extendLines,
  FIRST_FREE_LANE,
  fractionsOn,
  hasPermutation,
  hasValues,
  indicesOn,
  locate,
  pickGradients,
  sharesOn,
  startLines,
  VECTOR_BITS,
  writeShareSlopes,
} from './lattice';

// Perlin and value noise at unrelated points. As in src/perlin/space-sum.ts, a cell is a blend of its
// square faces along the last two axes, u and v. Bit `axis` of `face` is its side on an earlier axis,
// and a corner of it is 2 · (its side on u) + (its side on v). `size`, the number of dimensions, and
// the options are constants where a function is inlined.

/** The gradients picked at a corner of the face. */
// @inline
function picksOf(corner: i32): i32 {
  return lane(FIRST_FREE_LANE + corner);
}

/** The hashes of the indices before `axis`. */
// @inline
function linesBefore(axis: i32): i32 {
  return lane(FIRST_FREE_LANE + 4 + axis);
}

// @inline
function shareSlopesOn(axis: i32): i32 {
  return lane(FIRST_FREE_LANE + 8 + axis);
}

function permuteFace(end: i32, u: i32): void {
  for (let corner = 0; corner < 4; corner++) {
    const lines = linesBefore(u + 1);
    if ((corner & 1) === 0) extendLines(end, linesBefore(u), indicesOn(u, corner >> 1), lines);
    pickGradients(end, lines, indicesOn(u + 1, corner & 1), picksOf(corner));
  }
}

function hashFace(end: i32, u: i32): void {
  const site = siteWord(0);
  let at = 0;
  do {
    const line = v128.load(linesBefore(u) + at);
    const left = hashLine(line, v128.load(indicesOn(u, 0) + at));
    const right = hashLine(line, v128.load(indicesOn(u, 1) + at));
    const bottom = v128.load(indicesOn(u + 1, 0) + at);
    const top = v128.load(indicesOn(u + 1, 1) + at);
    v128.store(picksOf(0) + at, pick(site, left, bottom, VECTOR_BITS));
    v128.store(picksOf(1) + at, pick(site, left, top, VECTOR_BITS));
    v128.store(picksOf(2) + at, pick(site, right, bottom, VECTOR_BITS));
    v128.store(picksOf(3) + at, pick(site, right, top, VECTOR_BITS));
    at += 16;
  } while (at < end);
}

// @inline
function sideOn(axis: i32, face: i32): v128 {
  return f32x4.splat(<f32>((face >> axis) & 1));
}

/** 1 on the far side of an axis before u, and −1 on the near side. */
// @inline
function signOn(axis: i32, face: i32): v128 {
  return f32x4.splat(2 * <f32>((face >> axis) & 1) - 1);
}

/** The share that an axis gives the face: all of it, unless that axis comes before u. */
// @inline
function shareOn(axis: i32, at: i32, size: i32, face: i32): v128 {
  if (axis >= size - 2) return f32x4.splat(1);
  const rest = f32x4.sub(f32x4.splat(1), sideOn(axis, face));
  return f32x4.add(rest, f32x4.mul(signOn(axis, face), v128.load(sharesOn(axis) + at)));
}

/** The points from a corner of the face, along an axis. */
// @inline
function offsetsFrom(corner: i32, axis: i32, at: i32, size: i32, face: i32): v128 {
  const fraction = v128.load(fractionsOn(axis) + at);
  if (axis < size - 2) return f32x4.sub(fraction, sideOn(axis, face));
  return (corner >> (size - 1 - axis)) & 1 ? plus(fraction, -1) : fraction;
}

/** The face's share of the cell. */
// @inline
function faceWeight(at: i32, size: i32, face: i32): v128 {
  const shareX = shareOn(0, at, size, face);
  return size === 4 ? f32x4.mul(shareX, shareOn(1, at, size, face)) : shareX;
}

/** A corner's share along u or v. */
// @inline
function cornerShare(corner: i32, axis: i32, at: i32, size: i32): v128 {
  const share = v128.load(sharesOn(axis) + at);
  return (corner >> (size - 1 - axis)) & 1 ? share : f32x4.sub(f32x4.splat(1), share);
}

// @inline
function twoPlaneGradients(picks: i32): v128 {
  const first = v128.load64_zero(load<i32>(picks), OWN_AT);
  return v128.load64_lane(load<i32>(picks, 4), first, 1, OWN_AT);
}

/**
 * Replaces a corner's picks by its ramps, and adds its gradients to the slopes. Without that store,
 * V8 would load the gradients of all corners first, and run out of registers.
 */
// @inline
function storeRamps(corner: i32, at: i32, size: i32, face: i32, withSlopes: bool): void {
  const picks = picksOf(corner) + at;
  const a = size === 2 ? twoPlaneGradients(picks) : pickedVector(picks);
  const b = size === 2 ? twoPlaneGradients(picks + 8) : pickedVector(picks + 4);
  const c = size === 2 ? a : pickedVector(picks + 8);
  const d = size === 2 ? a : pickedVector(picks + 12);
  const gradientX = size === 2 ? partOfPairs(0, a, b) : partOfVectors(0, a, b, c, d);
  const gradientY = size === 2 ? partOfPairs(1, a, b) : partOfVectors(1, a, b, c, d);
  const gradientZ = partOfVectors(2, a, b, c, d);
  const gradientW = partOfVectors(3, a, b, c, d);
  const x = offsetsFrom(corner, 0, at, size, face);
  let ramp = dot(gradientX, gradientY, x, offsetsFrom(corner, 1, at, size, face));
  if (size > 2)
    ramp = f32x4.add(ramp, f32x4.mul(gradientZ, offsetsFrom(corner, 2, at, size, face)));
  if (size > 3)
    ramp = f32x4.add(ramp, f32x4.mul(gradientW, offsetsFrom(corner, 3, at, size, face)));
  v128.store(picks, ramp);
  if (!withSlopes) return;
  const share = f32x4.mul(
    cornerShare(corner, size - 2, at, size),
    cornerShare(corner, size - 1, at, size),
  );
  const weight = f32x4.mul(faceWeight(at, size, face), share);
  addSlope(0, at, f32x4.mul(weight, gradientX));
  addSlope(1, at, f32x4.mul(weight, gradientY));
  if (size > 2) addSlope(2, at, f32x4.mul(weight, gradientZ));
  if (size > 3) addSlope(3, at, f32x4.mul(weight, gradientW));
}

/** A corner's ramp, or for value noise its level: those are evenly spread, so a pick tells one. */
// @inline
function heightOf(corner: i32, at: i32, isValue: bool): v128 {
  const stored = v128.load(picksOf(corner) + at);
  if (!isValue) return stored;
  const gap = 2.0 / <f64>(1 << DIRECTION_BITS);
  return plus(times(f32x4.convert_i32x4_s(stored), gap / <f64>(1 << VECTOR_BITS)), gap / 2 - 1);
}

/** Adds what the change of an axis's shares does to the slope, where the far side is `rise` higher. */
// @inline
function addRise(axis: i32, at: i32, weight: v128, rise: v128): void {
  addSlope(axis, at, f32x4.mul(f32x4.mul(weight, rise), v128.load(shareSlopesOn(axis) + at)));
}

// @inline
function addFace(end: i32, size: i32, face: i32, isValue: bool, withSlopes: bool): void {
  let at = 0;
  do {
    if (!isValue) {
      storeRamps(0, at, size, face, withSlopes);
      storeRamps(1, at, size, face, withSlopes);
      storeRamps(2, at, size, face, withSlopes);
      storeRamps(3, at, size, face, withSlopes);
    }
    const first = heightOf(0, at, isValue);
    const second = heightOf(1, at, isValue);
    const third = heightOf(2, at, isValue);
    const fourth = heightOf(3, at, isValue);
    const weight = faceWeight(at, size, face);
    const shareU = v128.load(sharesOn(size - 2) + at);
    const shareV = v128.load(sharesOn(size - 1) + at);
    const near = blend(first, second, shareV);
    const far = blend(third, fourth, shareV);
    const onFace = blend(near, far, shareU);
    const sum =
      size === 2 ? onFace : f32x4.add(v128.load(at, VALUES_AT), f32x4.mul(weight, onFace));
    v128.store(at, sum, VALUES_AT);
    if (withSlopes) {
      if (size > 2) addRise(0, at, f32x4.mul(signOn(0, face), shareOn(1, at, size, face)), onFace);
      if (size > 3) addRise(1, at, f32x4.mul(signOn(1, face), shareOn(0, at, size, face)), onFace);
      addRise(size - 2, at, weight, f32x4.sub(far, near));
      addRise(
        size - 1,
        at,
        weight,
        blend(f32x4.sub(second, first), f32x4.sub(fourth, third), shareU),
      );
    }
    at += 16;
  } while (at < end);
}

/** Picks the gradients at the four corners of a face. */
function pickFace(end: i32, face: i32): void {
  const u = dimensions() - 2;
  for (let axis = 0; axis < u; axis++) {
    extendLines(end, linesBefore(axis), indicesOn(axis, (face >> axis) & 1), linesBefore(axis + 1));
  }
  if (hasPermutation()) permuteFace(end, u);
  else hashFace(end, u);
}

// @inline
function sumFaces(count: i32, axesAt: i32, withSlopes: bool): void {
  const end = (4 * count + 15) & -16;
  const size = dimensions();
  for (let axis = 0; axis < size; axis++) {
    locate(end, axesAt, axis);
    if (withSlopes) writeShareSlopes(end, axis, shareSlopesOn(axis));
  }
  startLines(end, linesBefore(0));
  if (size > 2) memory.fill(VALUES_AT, 0, end);
  if (withSlopes) clearSlopes(size);
  for (let face = 0; face < 1 << (size - 2); face++) {
    pickFace(end, face);
    // With `else`, the optimiser would fold these copies into one loop that tests the size.
    if (size === 2 && hasValues()) addFace(end, 2, face, true, withSlopes);
    if (size === 3 && hasValues()) addFace(end, 3, face, true, withSlopes);
    if (size === 2 && !hasValues()) addFace(end, 2, face, false, withSlopes);
    if (size === 3 && !hasValues()) addFace(end, 3, face, false, withSlopes);
    if (size === 4) addFace(end, 4, face, false, withSlopes);
  }
}

export function fillBatch(count: i32, axesAt: i32): void {
  sumFaces(count, axesAt, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  sumFaces(count, axesAt, true);
}
