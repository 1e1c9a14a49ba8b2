import * as kit from '@hatfield/noise-core/internal';
import { type Field, mix, mixedPick, type SeedKey } from '@hatfield/noise-core/internal';

// V8 folds local constants into the code, but not imported ones.
const SKEW = kit.SKEW;
const UNSKEW = kit.UNSKEW;
const UNSKEW_HEAD = kit.UNSKEW_HEAD;
const UNSKEW_TAIL = kit.UNSKEW_TAIL;

/** Twice a kernel's falloff, or 0 outside it, without a branch that scattered points would miss. */
function doubleFalloff(x: number, y: number): number {
  const t = 0.5 - x * x - y * y;
  return t + Math.abs(t);
}

/** Where the direction of vertex (i, j) is. */
export function directionAt(key: SeedKey, i: number, j: number): number {
  return 2 * mixedPick((mix((key.line + (i | 0)) | 0) + (j | 0)) ^ key.site);
}

/** Tells where the direction of vertex (i, j) is. */
export type GradientAt = (i: number, j: number) => number;

/** Writes the first `parts` of the value and its derivatives: 1, or all 3. */
function sum(
  key: SeedKey,
  directions: Float64Array,
  point: Float64Array,
  out: Float64Array,
  parts: number,
  gradientAt?: GradientAt,
): void {
  const skew = (point[0] + point[1]) * SKEW;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const total = i + 0.5 + j - 0.5; // The halves spare V8 a detour through integers.
  const x0 = point[0] - (i - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const y0 = point[1] - (j - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  // The middle corner is one step along x in the lower triangle, and along y in the upper.
  const lower = +(x0 > y0);
  const x1 = x0 + (UNSKEW - lower);
  const y1 = y0 + (UNSKEW - 1 + lower);
  const x2 = x0 + (2 * UNSKEW - 1);
  const y2 = y0 + (2 * UNSKEW - 1);

  let at0: number;
  let at1: number;
  let at2: number;
  if (gradientAt !== undefined) {
    at0 = gradientAt(i, j);
    at1 = gradientAt(i + lower, j + 1 - lower);
    at2 = gradientAt(i + 1, j + 1);
  } else {
    const column = (key.line + (i | 0)) | 0;
    const near = (mix(column) + (j | 0)) | 0;
    const far = (mix((column + 1) | 0) + (j | 0)) | 0;
    const middle = (far & (0 - lower)) | ((near + 1) & (lower - 1));
    at0 = 2 * mixedPick(near ^ key.site);
    at1 = 2 * mixedPick(middle ^ key.site);
    at2 = 2 * mixedPick((far + 1) ^ key.site);
  }

  const t0 = doubleFalloff(x0, y0);
  const t1 = doubleFalloff(x1, y1);
  const t2 = doubleFalloff(x2, y2);
  const ramp0 = directions[at0] * x0 + directions[at0 + 1] * y0;
  const ramp1 = directions[at1] * x1 + directions[at1 + 1] * y1;
  const ramp2 = directions[at2] * x2 + directions[at2 + 1] * y2;
  const weight0 = t0 * t0 * (t0 * t0);
  const weight1 = t1 * t1 * (t1 * t1);
  const weight2 = t2 * t2 * (t2 * t2);
  out[0] = (weight0 * ramp0 + weight1 * ramp1 + weight2 * ramp2) / 16;
  if (parts === 1) return;

  const decay0 = t0 * t0 * t0 * ramp0;
  const decay1 = t1 * t1 * t1 * ramp1;
  const decay2 = t2 * t2 * t2 * ramp2;
  out[1] =
    (weight0 * directions[at0] + weight1 * directions[at1] + weight2 * directions[at2]) / 16 -
    (decay0 * x0 + decay1 * x1 + decay2 * x2);
  out[2] =
    (weight0 * directions[at0 + 1] +
      weight1 * directions[at1 + 1] +
      weight2 * directions[at2 + 1]) /
      16 -
    (decay0 * y0 + decay1 * y1 + decay2 * y2);
}

/** 2D simplex noise at single points. A tileable noise brings its own `gradientAt`. */
export function planeSum(key: SeedKey, directions: Float64Array, gradientAt?: GradientAt): Field {
  return {
    dimensions: 2,
    value: (point, out) => sum(key, directions, point, out, 1, gradientAt),
    gradient: (point, out) => sum(key, directions, point, out, 3, gradientAt),
  };
}
