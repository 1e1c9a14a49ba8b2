import { AXES_AT, AXIS_BYTES, LANES_AT, ROW_BYTES } from '@hatfield/noise-core/assembly/constants';
import { keyLine, mix } from '@hatfield/noise-core/assembly/hash';
import { dot, narrow, wrapToIntegers } from '@hatfield/noise-core/assembly/lanes';
import { STRENGTHS_AT, WOBBLE_STEP_I, WOBBLE_STEP_J } from '../src/erosion/layout';

// The move of src/erosion/wobble.ts, one octave at a time over a batch.

const I_AT = LANES_AT;
const J_AT = I_AT + ROW_BYTES;
const U_AT = J_AT + ROW_BYTES;
const V_AT = U_AT + ROW_BYTES;
/** The results: how far each point moves, in spacings. */
export const MOVE_X_AT = V_AT + ROW_BYTES;
export const MOVE_Y_AT = MOVE_X_AT + ROW_BYTES;

function splitAxis(axis: i32, count: i32, scale: f64): void {
  for (let at = 0; at < 4 * count; at += 16) {
    const from = AXES_AT + axis * AXIS_BYTES + 2 * at;
    const low = f64x2.mul(v128.load(from), f64x2.splat(scale));
    const high = f64x2.mul(v128.load(from, 16), f64x2.splat(scale));
    const lowCell = f64x2.floor(low);
    const highCell = f64x2.floor(high);
    const to = at + axis * ROW_BYTES;
    v128.store(to, wrapToIntegers(lowCell, highCell), I_AT);
    v128.store(to, narrow(f64x2.sub(low, lowCell), f64x2.sub(high, highCell)), U_AT);
    v128.store(to, f32x4.splat(0), MOVE_X_AT);
  }
}

/** A corner's ramp, whose slopes are the two bytes that `shift` brings to the top of its hash. */
// @inline
function ramp(hash: v128, shift: i32, u: v128, v: v128): v128 {
  const slopeU = f32x4.convert_i32x4_s(i32x4.shl(hash, shift + 8));
  const slopeV = f32x4.convert_i32x4_s(shift ? i32x4.shl(hash, shift) : hash);
  return dot(slopeU, slopeV, u, v);
}

// @inline
function ease(t: v128): v128 {
  return f32x4.mul(f32x4.mul(t, t), f32x4.sub(f32x4.splat(3), f32x4.add(t, t)));
}

// @inline
function lerp(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(share, f32x4.sub(to, from)));
}

/** Stores a point of the next lattice as its cell and its place within that. */
// @inline
function storeSplit(at: i32, cell: v128, within: v128): void {
  const whole = f32x4.floor(within);
  v128.store(at, i32x4.add(cell, i32x4.trunc_sat_f32x4_s(whole)), I_AT);
  v128.store(at, f32x4.sub(within, whole), U_AT);
}

function addOctave(octave: i32, count: i32, backX: f32, backY: f32): void {
  const strength = v128.load32_splat(STRENGTHS_AT + 4 * octave);
  const salt = i32x4.add(keyLine(), i32x4.splat(octave));
  const stepI = i32x4.splat(WOBBLE_STEP_I);
  const stepJ = i32x4.splat(WOBBLE_STEP_J);
  for (let at = 0; at < 4 * count; at += 16) {
    const i = v128.load(at, I_AT);
    const j = v128.load(at, J_AT);
    const u = v128.load(at, U_AT);
    const v = v128.load(at, V_AT);
    const u1 = f32x4.sub(u, f32x4.splat(1));
    const v1 = f32x4.sub(v, f32x4.splat(1));
    const easeV = ease(v);

    let word = i32x4.add(salt, i32x4.add(i32x4.mul(i, stepI), i32x4.mul(j, stepJ)));
    let low = mix(word);
    let high = mix(i32x4.add(word, stepJ));
    const leftU = lerp(ramp(low, 16, u, v), ramp(high, 16, u, v1), easeV);
    const leftV = lerp(ramp(low, 0, u, v), ramp(high, 0, u, v1), easeV);
    word = i32x4.add(word, stepI);
    low = mix(word);
    high = mix(i32x4.add(word, stepJ));
    const rightU = lerp(ramp(low, 16, u1, v), ramp(high, 16, u1, v1), easeV);
    const rightV = lerp(ramp(low, 0, u1, v), ramp(high, 0, u1, v1), easeV);
    const du = f32x4.mul(strength, lerp(leftU, rightU, ease(u)));
    const dv = f32x4.mul(strength, lerp(leftV, rightV, ease(u)));

    const moveX = dot(f32x4.splat(backX), f32x4.splat(-backY), du, dv);
    const moveY = dot(f32x4.splat(backY), f32x4.splat(backX), du, dv);
    v128.store(at, f32x4.add(v128.load(at, MOVE_X_AT), moveX), MOVE_X_AT);
    v128.store(at, f32x4.add(v128.load(at, MOVE_Y_AT), moveY), MOVE_Y_AT);
    const x = f32x4.add(u, du);
    const y = f32x4.add(v, dv);
    storeSplit(at, i32x4.sub(i32x4.add(i, i), j), f32x4.sub(f32x4.add(x, x), y));
    storeSplit(at + ROW_BYTES, i32x4.add(i32x4.add(j, j), i), f32x4.add(f32x4.add(y, y), x));
  }
}

export function measureWobble(count: i32, scale: f64, octaves: i32): void {
  splitAxis(0, count, scale);
  splitAxis(1, count, scale);
  let backX: f64 = 1 / scale;
  let backY: f64 = 0;
  for (let octave = 0; octave < octaves; octave++) {
    addOctave(octave, count, <f32>backX, <f32>backY);
    const nextBack = (2 * backX + backY) / 5;
    backY = (2 * backY - backX) / 5;
    backX = nextBack;
  }
}
