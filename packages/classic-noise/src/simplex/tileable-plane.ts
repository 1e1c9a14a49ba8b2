import {
  BLOCK_STRIDE,
  type Block,
  deriveKey,
  type Field,
  fillBlock,
  mix,
  mixedPick,
  type SeedKey,
  SKEW,
  UNSKEW,
  UNSKEW_HEAD,
  UNSKEW_TAIL,
} from '@hatfield/noise-core/internal';
import { REACH_SQUARED } from './constants.js';
import { planeFills, stretchWriter } from './plane-fills.js';

// The lattice repeats along no axis, but it does along both diagonals: (1, 1) and (1, −1) are
// lattice vectors at right angles. So tileable noise runs x along a = i + j and y along b = i − j,
// each stretched until its span holds a whole number of those vectors.

/** How far those two vectors go along each axis of the lattice. */
export const RISES = [0.5773502691896258, 1]; // 1/√3
/** 2³⁰. The module counts in 32-bit integers. */
const MAX_MODULE_PERIOD = 1_073_741_824;
/** Past this, turning a point rounds it visibly, and only batches round as single calls do. */
const MAX_SWEEP_PLACE = 1e8;

interface Lattice {
  readonly key: SeedKey;
  readonly directions: Float64Array;
  /** How far a unit of x, and one of y, go along each axis of the lattice; then the periods of a and b, or 0. */
  readonly axes: Float64Array;
}

function sum(
  { key, directions, axes }: Lattice,
  point: Float64Array,
  out: Float64Array,
  parts: number,
) {
  const turnedX = point[0] * axes[0] + point[1] * axes[1];
  const turnedY = point[0] * axes[0] - point[1] * axes[1];
  const i = Math.floor(turnedX + (turnedX + turnedY) * SKEW);
  const j = Math.floor(turnedY + (turnedX + turnedY) * SKEW);
  const firstX = turnedX - (i - (i + j) * UNSKEW_HEAD) + (i + j) * UNSKEW_TAIL;
  const firstY = turnedY - (j - (i + j) * UNSKEW_HEAD) + (i + j) * UNSKEW_TAIL;
  const side = 2 * +(firstX > firstY) - 1;
  let value = 0;
  let slopeX = 0;
  let slopeY = 0;
  for (let corner = 0; corner < 3; corner++) {
    const rise = (corner & 1) * side;
    const x = firstX + corner * UNSKEW - (corner + rise) / 2;
    const y = firstY + corner * UNSKEW - (corner - rise) / 2;
    const t = REACH_SQUARED - x * x - y * y;
    if (t <= 0) continue;
    let vertexA = i + j + corner;
    let vertexB = i - j + rise;
    if (axes[2] > 0) vertexA -= Math.floor(vertexA / axes[2]) * axes[2];
    if (axes[3] > 0) vertexB -= Math.floor(vertexB / axes[3]) * axes[3];
    const at = 2 * mixedPick((mix((key.line + (vertexA | 0)) | 0) + (vertexB | 0)) ^ key.site);
    const ramp = directions[at] * x + directions[at + 1] * y;
    value += t * t * (t * t) * ramp;
    slopeX += t * t * t * (t * directions[at] - 8 * ramp * x);
    slopeY += t * t * t * (t * directions[at + 1] - 8 * ramp * y);
  }
  out[0] = value;
  if (parts === 1) return;
  out[1] = (slopeX + slopeY) * axes[0];
  out[2] = (slopeX - slopeY) * axes[1];
}

/** Adds the SIMD paths. Each sample takes the sweep if it is near, whatever window it is in. */
function withFills(field: Field, { key, directions, axes }: Lattice): Field {
  const density = Math.SQRT2 * Math.max(axes[0], axes[1]);
  const fills = planeFills(key, directions, stretchWriter(axes), density);
  const batched = { ...field, ...fills, fillBlock: undefined };
  const bound = MAX_SWEEP_PLACE / density;
  const mixFills = (block: Block) => {
    const [xs, ys] = block.axes;
    const far = fillBlock(batched, block).slice();
    const values = fills.fillBlock(block);
    for (let row = 0; values && row < block.height; row++) {
      for (let column = 0, at = row * BLOCK_STRIDE; column < block.width; column++, at++) {
        if (Math.max(Math.abs(xs[column]), Math.abs(ys[row])) > bound) values[at] = far[at];
      }
    }
    return values;
  };
  return {
    ...batched,
    fillBlock(block) {
      const {
        width,
        height,
        axes: [xs, ys],
      } = block;
      const [left, right, bottom, top] = [xs[0], xs[width - 1], ys[0], ys[height - 1]];
      if (Math.max(-left, right, -bottom, top) <= bound) return fills.fillBlock(block);
      return Math.max(left, -right, bottom, -top) > bound ? undefined : mixFills(block);
    },
  };
}

/** 2D simplex noise that repeats after `spans`. */
export function tileablePlane(key: SeedKey, spans: number[], directions: Float64Array): Field {
  const counts = spans.map((span, axis) => Math.round((span * Math.SQRT1_2) / RISES[axis]) || 1);
  const alongs = spans.map((span, axis) => (counts[axis] * RISES[axis]) / span || Math.SQRT1_2);
  const periods = counts.map((count) => (count < Infinity ? 2 * count : 0));
  const lattice = { key, directions, axes: Float64Array.of(...alongs, ...periods) };
  const field: Field = {
    dimensions: 2,
    value: (point, out) => sum(lattice, point, out, 1),
    gradient: (point, out) => sum(lattice, point, out, 3),
    octave(index, scale) {
      const scaled = spans.map((span) => span * scale);
      return tileablePlane(deriveKey(key, index), scaled, directions);
    },
  };
  return Math.max(...periods) <= MAX_MODULE_PERIOD ? withFills(field, lattice) : field;
}
