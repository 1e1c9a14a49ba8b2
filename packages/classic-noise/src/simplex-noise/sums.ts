// Simplex noise at single points, after Gustavson's "Simplex noise demystified" (2005). Each sum
// writes the first `parts` of the value and its derivatives: 1, or all.
//
// In 3D and 4D the noise steps at the simplices' borders, and the points of a grid often lie right
// on them. So the order of the operations that find an offset, and who wins a tie, are part of it.
import * as constants from './constants.js';
import type { Tables } from './tables.js';

// V8 folds local constants into the code, but not imported ones.
const SKEW_2D = constants.SKEW_2D;
const SKEW_3D = constants.SKEW_3D;
const SKEW_4D = constants.SKEW_4D;
const UNSKEW_2D = constants.UNSKEW_2D;
const UNSKEW_3D = constants.UNSKEW_3D;
const UNSKEW_4D = constants.UNSKEW_4D;
const PLANE_REACH_SQUARED = constants.PLANE_REACH_SQUARED;
const SPACE_REACH_SQUARED = constants.SPACE_REACH_SQUARED;
const SCALE_2D = constants.SCALE_2D;
const SCALE_3D = constants.SCALE_3D;
const SCALE_4D = constants.SCALE_4D;
const LAST_CELL = 255;

/** The larger of `room` and 0, without a branch that scattered points would miss. */
function inside(room: number): number {
  return 0.5 * (room + Math.abs(room));
}

/** The sum of the three corners of a triangle. */
export function sum2D(tables: Tables, point: Float64Array, out: Float64Array, parts: number): void {
  const { order, gradients } = tables;
  const skew = (point[0] + point[1]) * SKEW_2D;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const unskew = (i + 0.5 + j - 0.5) * UNSKEW_2D; // The halves spare V8 a detour through integers.
  const x0 = point[0] - (i - unskew);
  const y0 = point[1] - (j - unskew);
  const stepX = +(x0 > y0);
  const x1 = x0 + (UNSKEW_2D - stepX);
  const y1 = y0 + (UNSKEW_2D - 1 + stepX);
  const x2 = x0 + (2 * UNSKEW_2D - 1);
  const y2 = y0 + (2 * UNSKEW_2D - 1);

  const column = i & LAST_CELL;
  const row = j & LAST_CELL;
  const first = 2 * (column + order[row]);
  const middle = 2 * (column + stepX + order[row + 1 - stepX]);
  const last = 2 * (column + 1 + order[row + 1]);

  const t0 = inside(PLANE_REACH_SQUARED - x0 * x0 - y0 * y0);
  const t1 = inside(PLANE_REACH_SQUARED - x1 * x1 - y1 * y1);
  const t2 = inside(PLANE_REACH_SQUARED - x2 * x2 - y2 * y2);
  const fall0 = t0 * t0 * (t0 * (gradients[first] * x0 + gradients[first + 1] * y0));
  const fall1 = t1 * t1 * (t1 * (gradients[middle] * x1 + gradients[middle + 1] * y1));
  const fall2 = t2 * t2 * (t2 * (gradients[last] * x2 + gradients[last + 1] * y2));
  out[0] = SCALE_2D * (t0 * fall0 + t1 * fall1 + t2 * fall2);
  if (parts === 1) return;

  out[1] = fall0 * x0 + fall1 * x1 + fall2 * x2;
  out[2] = fall0 * y0 + fall1 * y1 + fall2 * y2;
  for (let axis = 0; axis < 2; axis++) {
    const rise =
      t0 * t0 * t0 * t0 * gradients[first + axis] +
      t1 * t1 * t1 * t1 * gradients[middle + axis] +
      t2 * t2 * t2 * t2 * gradients[last + axis];
    out[axis + 1] = SCALE_2D * (rise - 8 * out[axis + 1]);
  }
}

/** The sum of the four corners of a tetrahedron. */
export function sum3D(tables: Tables, point: Float64Array, out: Float64Array, parts: number): void {
  const { order, gradients } = tables;
  const skew = (point[0] + point[1] + point[2]) * SKEW_3D;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const k = Math.floor(point[2] + skew);
  const unskew = (i + 0.5 + j + (k - 0.5)) * UNSKEW_3D;
  const x0 = point[0] - (i - unskew);
  const y0 = point[1] - (j - unskew);
  const z0 = point[2] - (k - unskew);
  // How many axes the simplex steps along before each: those with larger offsets.
  const beforeX = +(y0 > x0) + +(z0 > x0);
  const beforeY = +(x0 >= y0) + +(z0 > y0);
  const beforeZ = 3 - beforeX - beforeY;
  const cellX = i & LAST_CELL;
  const cellY = j & LAST_CELL;
  const cellZ = k & LAST_CELL;

  let total = 0;
  if (parts > 1) out[1] = out[2] = out[3] = 0;
  for (let corner = 0; corner <= 3; corner++) {
    const stepX = +(beforeX < corner);
    const stepY = +(beforeY < corner);
    const stepZ = +(beforeZ < corner);
    const x = x0 - stepX + corner * UNSKEW_3D;
    const y = y0 - stepY + corner * UNSKEW_3D;
    const z = z0 - stepZ + corner * UNSKEW_3D;
    const at = 3 * (cellX + stepX + order[cellY + stepY + order[cellZ + stepZ]]);
    const t = inside(SPACE_REACH_SQUARED - x * x - y * y - z * z);
    const ramp = gradients[at] * x + gradients[at + 1] * y + gradients[at + 2] * z;
    const cube = SCALE_3D * t * (t * t);
    total += cube * (t * ramp);
    if (parts === 1) continue;
    out[1] += cube * (t * gradients[at] - 8 * ramp * x);
    out[2] += cube * (t * gradients[at + 1] - 8 * ramp * y);
    out[3] += cube * (t * gradients[at + 2] - 8 * ramp * z);
  }
  out[0] = total;
}

/** The sum of the five corners of a simplex in four dimensions. */
export function sum4D(tables: Tables, point: Float64Array, out: Float64Array, parts: number): void {
  const { order, gradients } = tables;
  const skew = (point[0] + point[1] + point[2] + point[3]) * SKEW_4D;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const k = Math.floor(point[2] + skew);
  const l = Math.floor(point[3] + skew);
  const unskew = (i + 0.5 + j + (k - 0.5 + l)) * UNSKEW_4D;
  const x0 = point[0] - (i - unskew);
  const y0 = point[1] - (j - unskew);
  const z0 = point[2] - (k - unskew);
  const w0 = point[3] - (l - unskew);
  // Unlike in 3D, the later axis wins a tie.
  const beforeX = +(y0 >= x0) + +(z0 >= x0) + +(w0 >= x0);
  const beforeY = +(x0 > y0) + +(z0 >= y0) + +(w0 >= y0);
  const beforeZ = +(x0 > z0) + +(y0 > z0) + +(w0 >= z0);
  const beforeW = 6 - beforeX - beforeY - beforeZ;
  const cellX = i & LAST_CELL;
  const cellY = j & LAST_CELL;
  const cellZ = k & LAST_CELL;
  const cellW = l & LAST_CELL;

  let total = 0;
  if (parts > 1) out[1] = out[2] = out[3] = out[4] = 0;
  for (let corner = 0; corner <= 4; corner++) {
    const stepX = +(beforeX < corner);
    const stepY = +(beforeY < corner);
    const stepZ = +(beforeZ < corner);
    const stepW = +(beforeW < corner);
    const x = x0 - stepX + corner * UNSKEW_4D;
    const y = y0 - stepY + corner * UNSKEW_4D;
    const z = z0 - stepZ + corner * UNSKEW_4D;
    const w = w0 - stepW + corner * UNSKEW_4D;
    const line = order[cellY + stepY + order[cellZ + stepZ + order[cellW + stepW]]];
    const at = 4 * (cellX + stepX + line);
    const t = inside(SPACE_REACH_SQUARED - (x * x + y * y) - (z * z + w * w));
    const ramp =
      gradients[at] * x + gradients[at + 1] * y + (gradients[at + 2] * z + gradients[at + 3] * w);
    const cube = SCALE_4D * t * (t * t);
    total += cube * (t * ramp);
    if (parts === 1) continue;
    out[1] += cube * (t * gradients[at] - 8 * ramp * x);
    out[2] += cube * (t * gradients[at + 1] - 8 * ramp * y);
    out[3] += cube * (t * gradients[at + 2] - 8 * ramp * z);
    out[4] += cube * (t * gradients[at + 3] - 8 * ramp * w);
  }
  out[0] = total;
}
