/** 1.5 · 2⁵²: adding it to a whole number leaves that number's low 32 bits in the low word. */
export const INTEGER_SHIFT: f64 = 6755399441055744;

/** Four whole f64, modulo 2³². */
// @inline
export function wrapToIntegers(low: v128, high: v128): v128 {
  const shift = f64x2.splat(INTEGER_SHIFT);
  return i32x4.shuffle(f64x2.add(low, shift), f64x2.add(high, shift), 0, 2, 4, 6);
}

/** One whole f64, modulo 2³², in every lane. */
// @inline
export function lanesOf(index: f64): v128 {
  return i32x4.splat(<i32>(<i64>index));
}

/** Four f64 as f32. */
// @inline
export function narrow(low: v128, high: v128): v128 {
  return f64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

/** max(0, t). A negative float is a negative integer, and that maximum takes one instruction. */
// @inline
export function positivePart(t: v128): v128 {
  return i32x4.max_s(t, i32x4.splat(0));
}

// @inline
export function fourthPower(t: v128): v128 {
  const square = f32x4.mul(t, t);
  return f32x4.mul(square, square);
}

/** max(0, t)⁴. */
// @inline
export function falloff(t: v128): v128 {
  return fourthPower(positivePart(t));
}

// @inline
export function plus(vector: v128, term: f64): v128 {
  return f32x4.add(vector, f32x4.splat(<f32>term));
}

// @inline
export function times(vector: v128, factor: f64): v128 {
  return f32x4.mul(vector, f32x4.splat(<f32>factor));
}

// @inline
export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
}
