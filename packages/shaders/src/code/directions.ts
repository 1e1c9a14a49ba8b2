import { DIRECTION_BITS, GOLDEN_STEP } from '@hatfield/noise-core/internal';
import { float, word } from '../language/literals.js';

/** Unit vectors from angles and from hashes, in place of the CPU's tables. */
export function directionsCode(): string {
  return /* wgsl */ `
const TURN: f32 = ${float(2 * Math.PI)};
const DIRECTIONS: f32 = ${float(2 ** DIRECTION_BITS)};

// Cosine and sine, each as the series of a sine within ±π/2, which is good to 4e-6. WGSL lets the
// built-in ones be off by 5e-4, and GLSL ES promises nothing.
fn onCircle(turns: f32) -> vec2f {
  let angle: vec2f = (abs(fract(vec2f(turns, turns - 0.25)) - 0.5) - 0.25) * TURN;
  let s: vec2f = angle * angle;
  return angle * (1.0 - s / 6.0 * (1.0 - s / 20.0 * (1.0 - s / 42.0 * (1.0 - s / 72.0))));
}

fn directionIndex(hash: u32) -> u32 {
  return hash >> ${32 - DIRECTION_BITS}u;
}

fn direction(index: u32, phase: f32) -> vec2f {
  return onCircle((f32(index) + 0.5) / DIRECTIONS + phase);
}
`;
}

/** The gradients of 3D noise: a golden spiral over half the sphere, with the opposite of each point. */
export function sphereCode(): string {
  return /* wgsl */ `
// The top bits of the hash pick one of 2^bits.
fn onSphere(hash: u32, bits: u32) -> vec3f {
  let index: u32 = hash >> (32u - bits);
  let pair: u32 = index >> 1u;
  let height: f32 = (f32(pair) + 0.5) / f32(1u << (bits - 1u));
  let around: vec2f = onCircle(-f32(pair * ${word(GOLDEN_STEP)}) / 4294967296.0);
  let radius: f32 = sqrt((1.0 - height) * (1.0 + height));
  return (1.0 - 2.0 * f32(index & 1u)) * vec3f(radius * around, height);
}
`;
}
