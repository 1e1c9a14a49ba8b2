import { type Field, mix, mixedPick, type SeedKey } from '@hatfield/noise-core/internal';
import * as tables from '../common/vectors.js';
import * as constants from './constants.js';

// V8 folds local constants into the code, but not imported ones.
const SKEW = constants.SKEW_3D;
const UNSKEW_HEAD = constants.UNSKEW_HEAD_3D;
const UNSKEW_TAIL = constants.UNSKEW_TAIL_3D;
const UNSKEW = 1 / 6;
const REACH_SQUARED = constants.REACH_SQUARED;
const VECTOR_SIZE = tables.VECTOR_SIZE;

/** Twice a kernel's falloff, or 0 outside it, without a branch that scattered points would miss. */
function doubleFalloff(x: number, y: number, z: number): number {
  const t = REACH_SQUARED - (x * x + y * y + z * z);
  return t + Math.abs(t);
}

/** Writes the first `parts` of the value and its derivatives: 1, or all 4. */
function sum(
  key: SeedKey,
  vectors: Float64Array,
  point: Float64Array,
  out: Float64Array,
  parts: number,
): void {
  const skew = (point[0] + point[1] + point[2]) * SKEW;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const k = Math.floor(point[2] + skew);
  const total = i + 0.5 + j + (k - 0.5); // The halves spare V8 a detour through integers.
  const x0 = point[0] - (i - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const y0 = point[1] - (j - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const z0 = point[2] - (k - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;

  // Corner 1 is a step along the axis of the largest offset, and corner 2 along the two largest.
  const xOverY = +(x0 >= y0);
  const xOverZ = +(x0 >= z0);
  const yOverZ = +(y0 >= z0);
  const i1 = xOverY & xOverZ;
  const j1 = (xOverY ^ 1) & yOverZ;
  const k1 = 1 ^ i1 ^ j1;
  const i2 = xOverY | xOverZ;
  const j2 = (xOverY ^ 1) | yOverZ;
  const k2 = i2 ^ j2;

  const column = (key.line + (i | 0)) | 0;
  const near = (mix(column) + (j | 0)) | 0;
  const gap = (mix((column + 1) | 0) + (j | 0) - near) | 0;
  const slice = k | 0;
  const site = key.site | 0;

  const at0 = VECTOR_SIZE * mixedPick((mix(near) + slice) ^ site);
  const t0 = doubleFalloff(x0, y0, z0);
  const ramp0 = vectors[at0] * x0 + vectors[at0 + 1] * y0 + vectors[at0 + 2] * z0;

  const at1 =
    VECTOR_SIZE * mixedPick((mix((near + Math.imul(gap, i1) + j1) | 0) + slice + k1) ^ site);
  const x1 = x0 + UNSKEW - i1;
  const y1 = y0 + UNSKEW - j1;
  const z1 = z0 + UNSKEW - k1;
  const t1 = doubleFalloff(x1, y1, z1);
  const ramp1 = vectors[at1] * x1 + vectors[at1 + 1] * y1 + vectors[at1 + 2] * z1;

  const at2 =
    VECTOR_SIZE * mixedPick((mix((near + Math.imul(gap, i2) + j2) | 0) + slice + k2) ^ site);
  const x2 = x0 + 2 * UNSKEW - i2;
  const y2 = y0 + 2 * UNSKEW - j2;
  const z2 = z0 + 2 * UNSKEW - k2;
  const t2 = doubleFalloff(x2, y2, z2);
  const ramp2 = vectors[at2] * x2 + vectors[at2 + 1] * y2 + vectors[at2 + 2] * z2;

  const at3 = VECTOR_SIZE * mixedPick((mix((near + gap + 1) | 0) + slice + 1) ^ site);
  const x3 = x0 + (3 * UNSKEW - 1);
  const y3 = y0 + (3 * UNSKEW - 1);
  const z3 = z0 + (3 * UNSKEW - 1);
  const t3 = doubleFalloff(x3, y3, z3);
  const ramp3 = vectors[at3] * x3 + vectors[at3 + 1] * y3 + vectors[at3 + 2] * z3;

  const weight0 = t0 * t0 * (t0 * t0);
  const weight1 = t1 * t1 * (t1 * t1);
  const weight2 = t2 * t2 * (t2 * t2);
  const weight3 = t3 * t3 * (t3 * t3);
  out[0] = (weight0 * ramp0 + weight1 * ramp1 + (weight2 * ramp2 + weight3 * ramp3)) / 16;
  if (parts === 1) return;

  const decay0 = t0 * t0 * t0 * ramp0;
  const decay1 = t1 * t1 * t1 * ramp1;
  const decay2 = t2 * t2 * t2 * ramp2;
  const decay3 = t3 * t3 * t3 * ramp3;
  out[1] = decay0 * x0 + decay1 * x1 + decay2 * x2 + decay3 * x3;
  out[2] = decay0 * y0 + decay1 * y1 + decay2 * y2 + decay3 * y3;
  out[3] = decay0 * z0 + decay1 * z1 + decay2 * z2 + decay3 * z3;
  for (let axis = 0; axis < 3; axis++) {
    const firstTwo = weight0 * vectors[at0 + axis] + weight1 * vectors[at1 + axis];
    const lastTwo = weight2 * vectors[at2 + axis] + weight3 * vectors[at3 + axis];
    out[axis + 1] = (firstTwo + lastTwo) / 16 - out[axis + 1];
  }
}

/** 3D simplex noise at single points. */
export function spaceSum(key: SeedKey, vectors: Float64Array): Field {
  return {
    dimensions: 3,
    value: (point, out) => sum(key, vectors, point, out, 1),
    gradient: (point, out) => sum(key, vectors, point, out, 4),
  };
}
