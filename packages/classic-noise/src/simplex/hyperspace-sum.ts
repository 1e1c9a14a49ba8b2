import { type Field, mix, mixedPick, type SeedKey } from '@hatfield/noise-core/internal';
import * as tables from '../common/vectors.js';
import * as constants from './constants.js';

// V8 folds local constants into the code, but not imported ones.
const SKEW = constants.SKEW_4D;
const UNSKEW_HEAD = constants.UNSKEW_HEAD_4D;
const UNSKEW_TAIL = constants.UNSKEW_TAIL_4D;
const REACH_SQUARED = constants.REACH_SQUARED;
const VECTOR_SIZE = tables.VECTOR_SIZE;

// V8 also folds these arrays' addresses into the code, which takes a tenth off a call.
/** The 256 gradients, which all 4D noises share. */
const vectors = /* @__PURE__ */ new Float64Array(1024);
/** Where each corner of a cell lies. Bit `axis` of a corner's number is its step along that axis. */
const cornerXs = /* @__PURE__ */ new Float64Array(16);
const cornerYs = /* @__PURE__ */ new Float64Array(16);
const cornerZs = /* @__PURE__ */ new Float64Array(16);
const cornerWs = /* @__PURE__ */ new Float64Array(16);
/** The hashes of a cell's first two axes, by the low two bits of a corner's number. */
const rows = /* @__PURE__ */ new Int32Array(4);
let hasTables = false;

function loadTables(gradients: Float64Array): void {
  vectors.set(gradients);
  [cornerXs, cornerYs, cornerZs, cornerWs].forEach((places, axis) => {
    for (let corner = 0; corner < places.length; corner++) {
      const steps = (corner & 1) + ((corner >> 1) & 1) + ((corner >> 2) & 1) + (corner >> 3);
      places[corner] = ((corner >> axis) & 1) - steps * (UNSKEW_HEAD + UNSKEW_TAIL);
    }
  });
  hasTables = true;
}

/** Writes the first `parts` of the value and its derivatives: 1, or all 5. */
function sum(key: SeedKey, point: Float64Array, out: Float64Array, parts: number): void {
  const skew = (point[0] + point[1] + point[2] + point[3]) * SKEW;
  const i = Math.floor(point[0] + skew);
  const j = Math.floor(point[1] + skew);
  const k = Math.floor(point[2] + skew);
  const l = Math.floor(point[3] + skew);
  const total = i + 0.5 + j + (k - 0.5 + l); // The halves spare V8 a detour through integers.
  const x = point[0] - (i - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const y = point[1] - (j - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const z = point[2] - (k - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const w = point[3] - (l - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;

  const column = (key.line + (i | 0)) | 0;
  const near = (mix(column) + (j | 0)) | 0;
  const far = (mix((column + 1) | 0) + (j | 0)) | 0;
  const slab = k | 0;
  rows[0] = mix(near) + slab;
  rows[1] = mix(far) + slab;
  rows[2] = mix((near + 1) | 0) + slab;
  rows[3] = mix((far + 1) | 0) + slab;
  const slice = l | 0;
  const site = key.site | 0;

  // The simplex's corners step along the axes in turn, that of the largest offset first.
  const offsetX = point[0] - i;
  const offsetY = point[1] - j;
  const offsetZ = point[2] - k;
  const offsetW = point[3] - l;
  const xy = +(offsetY > offsetX);
  const xz = +(offsetZ > offsetX);
  const xw = +(offsetW > offsetX);
  const yz = +(offsetZ > offsetY);
  const yw = +(offsetW > offsetY);
  const zw = +(offsetW > offsetZ);
  const steps =
    (1 << ((xy + xz + xw) << 2)) |
    (2 << ((1 - xy + yz + yw) << 2)) |
    (4 << ((2 - xz - yz + zw) << 2)) |
    (8 << ((3 - xw - yw - zw) << 2));
  // A hex digit of `steps` is one step, and one of `corners` is the sum of the steps below it.
  let corners = Math.imul(steps, 0x11110);

  let value = 0;
  if (parts > 1) out[1] = out[2] = out[3] = out[4] = 0;
  for (let left = 5; left > 0; left--, corners >>= 4) {
    const corner = corners & 15;
    const dx = x - cornerXs[corner];
    const dy = y - cornerYs[corner];
    const dz = z - cornerZs[corner];
    const dw = w - cornerWs[corner];
    const falloff = REACH_SQUARED - (dx * dx + dy * dy + (dz * dz + dw * dw));
    const t = falloff + Math.abs(falloff); // Twice max(0, falloff), without a branch.
    const line = mix((rows[corner & 3] + ((corner >> 2) & 1)) | 0);
    const at = VECTOR_SIZE * mixedPick((line + slice + (corner >> 3)) ^ site);
    const ramp =
      vectors[at] * dx + vectors[at + 1] * dy + (vectors[at + 2] * dz + vectors[at + 3] * dw);
    value += t * t * (t * t) * ramp;
    if (parts === 1) continue;
    const weight = (t * t * (t * t)) / 16;
    const decay = t * t * t * ramp;
    out[1] += weight * vectors[at] - decay * dx;
    out[2] += weight * vectors[at + 1] - decay * dy;
    out[3] += weight * vectors[at + 2] - decay * dz;
    out[4] += weight * vectors[at + 3] - decay * dw;
  }
  out[0] = value / 16;
}

/** 4D simplex noise at single points. Every noise must bring the same `gradients`. */
export function hyperspaceSum(key: SeedKey, gradients: Float64Array): Field {
  if (!hasTables) loadTables(gradients);
  return {
    dimensions: 4,
    value: (point, out) => sum(key, point, out, 1),
    gradient: (point, out) => sum(key, point, out, 5),
  };
}
