import { AXIS_BYTES, KEY_AT, OWN_AT } from '@hatfield/noise-core/assembly/constants';
import { hashNext, lane, pick, siteWord } from '@hatfield/noise-core/assembly/passes';
import {
  CELLS_OFFSET,
  COEFFICIENTS_OFFSET,
  PERMUTATION_OFFSET,
  SETTINGS_OFFSET,
} from '../../src/perlin/perlin-layout';
import { cellsAt, fractionsAt } from '../square-cells';

// The passes that Perlin noise's two paths share. `end` is four times the number of entries.

/** `locate` fills the lane arrays before this one. */
export const FIRST_FREE_LANE = 16;

const QUINTIC_ORDER = 2;
/** A vector takes 2⁴ bytes. */
export const VECTOR_BITS = 4;

// @inline
export function dimensions(): i32 {
  return load<i32>(OWN_AT + SETTINGS_OFFSET);
}

// @inline
function order(): i32 {
  return load<i32>(OWN_AT + SETTINGS_OFFSET + 4);
}

// @inline
export function hasPermutation(): bool {
  return load<i32>(OWN_AT + SETTINGS_OFFSET + 8) !== 0;
}

// @inline
export function hasValues(): bool {
  return load<i32>(OWN_AT + SETTINGS_OFFSET + 12) !== 0;
}

/** The lane array of the lattice indices on the near (0) or far (1) side of each coordinate. */
// @inline
export function indicesOn(axis: i32, side: i32): i32 {
  return lane(4 * axis + side);
}

// @inline
export function fractionsOn(axis: i32): i32 {
  return lane(4 * axis + 2);
}

/** The lane array of the far side's shares. */
// @inline
export function sharesOn(axis: i32): i32 {
  return lane(4 * axis + 3);
}

// @inline
export function blend(near: v128, far: v128, share: v128): v128 {
  return f32x4.add(near, f32x4.mul(share, f32x4.sub(far, near)));
}

/** The form of src/perlin/smoothstep.ts. */
// @inline
function smoothstep(x: v128, ofOrder: i32): v128 {
  const rest = f32x4.sub(f32x4.splat(1), x);
  let sum = v128.load32_splat(4 * ofOrder, OWN_AT + COEFFICIENTS_OFFSET);
  let power = x;
  for (let at = 4 * ofOrder - 4; at >= 0; at -= 4) {
    sum = f32x4.add(f32x4.mul(sum, rest), v128.load32_splat(at, OWN_AT + COEFFICIENTS_OFFSET));
    power = f32x4.mul(power, x);
  }
  return f32x4.mul(sum, power);
}

/** The default smoothstep, without a loop. */
// @inline
function quintic(x: v128): v128 {
  const rest = f32x4.sub(f32x4.splat(1), x);
  const sum = f32x4.mul(f32x4.add(f32x4.mul(f32x4.splat(6), rest), f32x4.splat(3)), rest);
  return f32x4.mul(f32x4.add(sum, f32x4.splat(1)), f32x4.mul(f32x4.mul(x, x), x));
}

/** Places the coordinates of one axis in the lattice. */
export function locate(end: i32, axesAt: i32, axis: i32): void {
  const coordinates = axesAt + axis * AXIS_BYTES;
  const period = v128.load32_splat(4 * axis, OWN_AT + CELLS_OFFSET);
  let at = 0;
  do {
    const cells = cellsAt(coordinates + 2 * at);
    const fractions = fractionsAt(coordinates + 2 * at);
    const next = i32x4.sub(cells, i32x4.splat(-1));
    v128.store(indicesOn(axis, 0) + at, cells);
    v128.store(indicesOn(axis, 1) + at, v128.andnot(next, i32x4.eq(next, period)));
    v128.store(fractionsOn(axis) + at, fractions);
    v128.store(sharesOn(axis) + at, quintic(fractions));
    at += 16;
  } while (at < end);
  if (order() === QUINTIC_ORDER) return;
  for (at = 0; at < end; at += 16) {
    v128.store(sharesOn(axis) + at, smoothstep(v128.load(fractionsOn(axis) + at), order()));
  }
}

/** Writes the slopes of the located shares on one axis: a multiple of (x · (1 − x))ⁿ, at order n. */
export function writeShareSlopes(end: i32, axis: i32, out: i32): void {
  const power = order();
  const scale = load<f32>(4 * power, OWN_AT + COEFFICIENTS_OFFSET) * (2 * <f32>power + 1);
  for (let at = 0; at < end; at += 16) {
    const x = v128.load(fractionsOn(axis) + at);
    const bump = f32x4.sub(x, f32x4.mul(x, x));
    let slope = f32x4.splat(scale);
    for (let left = power; left > 0; left--) slope = f32x4.mul(slope, bump);
    v128.store(out + at, slope);
  }
}

export function repeat(end: i32, word: i32, out: i32): void {
  for (let at = 0; at < end; at += 16) v128.store(out + at, i32x4.splat(word));
}

/** Writes the hash that each vertex starts from. */
export function startLines(end: i32, out: i32): void {
  repeat(end, hasPermutation() ? 0 : load<i32>(KEY_AT), out);
}

function permute(end: i32, lines: i32, indices: i32, shift: i32, out: i32): void {
  for (let at = 0; at < end; at += 4) {
    const entry = (load<i32>(lines + at) + load<i32>(indices + at)) & 255;
    store<i32>(out + at, (<i32>load<u8>(entry, OWN_AT + PERMUTATION_OFFSET)) << shift);
  }
}

/** Takes each vertex's next index into its hash. */
export function extendLines(end: i32, lines: i32, indices: i32, out: i32): void {
  if (hasPermutation()) permute(end, lines, indices, 0, out);
  else hashNext(end, lines, indices, 0, out);
}

/** Takes in the last index, and writes the byte offset of each vertex's gradient. */
export function pickGradients(end: i32, lines: i32, indices: i32, out: i32): void {
  if (hasPermutation()) {
    permute(end, lines, indices, VECTOR_BITS, out);
    return;
  }
  const site = siteWord(0);
  let at = 0;
  do {
    v128.store(out + at, pick(site, v128.load(lines + at), v128.load(indices + at), VECTOR_BITS));
    at += 16;
  } while (at < end);
}
