import { DIRECTION_BITS, GOLDEN_STEP } from '../src/random/hash-constants';
import { DIRECTIONS_AT, KEY_AT, LANES_AT, OWN_AT, ROW_BYTES } from '../src/simd/layout';
import { hashLine, mixTop } from './hash';

// A batch goes through short loops, each of which leaves one 32-bit number a point in a lane array.
// One long loop would run out of registers, and wait on its own chain of multiplications.
//
// `end` is four times the number of points. Every pass is a do-while loop: V8 then builds its vector
// constants once, while in a loop that tests first it builds them on every round.

/** The address of lane array `index`, from 0 to 29. */
// @inline
export function lane(index: i32): i32 {
  return LANES_AT + index * ROW_BYTES;
}

/** Hashes the first axis: writes the lines of `indices + step` to `out`. */
export function hashFirst(end: i32, indices: i32, step: i32, out: i32): void {
  const line = i32x4.splat(load<i32>(KEY_AT) + step);
  let at = 0;
  do {
    v128.store(out + at, hashLine(line, v128.load(indices + at)));
    at += 16;
  } while (at < end);
}

/** Hashes a middle axis: writes the lines that follow from `lines` and `indices + step`. */
export function hashNext(end: i32, lines: i32, indices: i32, step: i32, out: i32): void {
  let at = 0;
  do {
    const index = i32x4.add(v128.load(indices + at), i32x4.splat(step));
    v128.store(out + at, hashLine(v128.load(lines + at), index));
    at += 16;
  } while (at < end);
}

/** The key's second word, salted, for {@link pick}. */
// @inline
export function siteWord(salt: i32): v128 {
  return i32x4.splat(load<i32>(KEY_AT + 4) + salt * GOLDEN_STEP);
}

/** Hashes the last axis, and gives the gradient's byte offset in a table of 2^`sizeBits` bytes each. */
// @inline
export function pick(site: v128, line: v128, index: v128, sizeBits: i32): v128 {
  const hash = mixTop(v128.xor(i32x4.add(line, index), site));
  // A mask, since shifts are what a hash waits for.
  const mask = i32x4.splat(((1 << DIRECTION_BITS) - 1) << sizeBits);
  return v128.and(i32x4.shr_u(hash, 32 - DIRECTION_BITS - sizeBits), mask);
}

/** Two of the directions, whose offsets are at address `picks`. */
// @inline
export function twoDirections(picks: i32): v128 {
  const first = v128.load64_zero(load<i32>(picks), DIRECTIONS_AT);
  return v128.load64_lane(load<i32>(picks, 4), first, 1, DIRECTIONS_AT);
}

/** The x (axis 0) or the y of four pairs, of which `low` and `high` hold two each. */
// @inline
export function partOfPairs(axis: i32, low: v128, high: v128): v128 {
  return axis === 0 ? f32x4.shuffle(low, high, 0, 2, 4, 6) : f32x4.shuffle(low, high, 1, 3, 5, 7);
}

/** One of the four vectors at OWN_AT whose offsets are at address `picks`. */
// @inline
export function pickedVector(picks: i32): v128 {
  return v128.load(load<i32>(picks), OWN_AT);
}

/** Part `axis` of four vectors. V8 merges the shuffles that two axes share. */
// @inline
export function partOfVectors(axis: i32, a: v128, b: v128, c: v128, d: v128): v128 {
  const low = axis < 2 ? f32x4.shuffle(a, b, 0, 4, 1, 5) : f32x4.shuffle(a, b, 2, 6, 3, 7);
  const high = axis < 2 ? f32x4.shuffle(c, d, 0, 4, 1, 5) : f32x4.shuffle(c, d, 2, 6, 3, 7);
  return axis & 1 ? f64x2.shuffle(low, high, 1, 3) : f64x2.shuffle(low, high, 0, 2);
}
