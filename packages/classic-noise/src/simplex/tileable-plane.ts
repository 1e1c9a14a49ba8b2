import {
  BLOCK_STRIDE,
  type Block,
  deriveKey,
  type Field,
  forEachBatch,
  type SeedKey,
} from '@hatfield/noise-core/internal';
import { MAX_SWEEP_STEP, planeFills, stretchWriter } from './plane-fills.js';
import { directionAt, planeSum } from './plane-sum.js';

// The lattice repeats along no axis, but it does along both diagonals: (1, 1) and (1, −1) are
// lattice vectors at right angles. So tileable noise runs x along a = i + j and y along b = i − j,
// each stretched until its span holds a whole number of those vectors.

/** How far those two vectors go along each axis of the lattice. */
export const RISES = [0.5773502691896258, 1]; // 1/√3
/** 2³⁰. The module counts in 32-bit integers. */
const MAX_MODULE_PERIOD = 1_073_741_824;
/** Past this, turning a point rounds it visibly, and only batches round as single calls do. */
const MAX_SWEEP_PLACE = 1e8;

/** How far a unit of x, and one of y, go along each axis of the lattice; then the periods of a and b, or 0. */
type Axes = Float64Array;

/** An index within its period, or as it is if that is 0. */
function wrap(index: number, period: number): number {
  return index - (period && Math.floor(index / period) * period);
}

/** The noise at single points. */
function tileableSum(key: SeedKey, directions: Float64Array, axes: Axes): Field {
  const { value, gradient } = planeSum(key, directions, (i, j) =>
    directionAt(key, wrap(i + j, axes[2]), wrap(i - j, axes[3])),
  );
  const turned = new Float64Array(2);
  const turn = (point: Float64Array) => {
    turned[0] = point[0] * axes[0] + point[1] * axes[1];
    turned[1] = point[0] * axes[0] - point[1] * axes[1];
    return turned;
  };
  return {
    dimensions: 2,
    value: (point, out) => value(turn(point), out),
    gradient(point, out) {
      gradient(turn(point), out);
      const first = out[1];
      out[1] = (first + out[2]) * axes[0];
      out[2] = (first - out[2]) * axes[1];
    },
  };
}

/** Adds the SIMD paths. Each sample takes the sweep if it is near, whatever window it is in. */
function withFills(field: Field, key: SeedKey, directions: Float64Array, axes: Axes): Field {
  const density = Math.SQRT2 * Math.max(axes[0], axes[1]);
  const fills = planeFills(key, directions, {
    write: stretchWriter(axes),
    maxBlockStep: MAX_SWEEP_STEP / density,
  });
  const bound = MAX_SWEEP_PLACE / density;
  const mixFills = (block: Block) => {
    const values = fills.fillBlock(block)?.slice(0, block.height * BLOCK_STRIDE);
    if (!values) return values;
    forEachBatch(block, 2, (batch, { first, width }) => {
      const far = fills.fillBatch(batch) as Float32Array;
      for (let at = 0; at < batch.count; at++) {
        if (Math.max(Math.abs(batch.axes[0][at]), Math.abs(batch.axes[1][at])) <= bound) continue;
        values[(first + Math.floor(at / width)) * BLOCK_STRIDE + (at % width)] = far[at];
      }
    });
    return values;
  };
  return {
    ...field,
    ...fills,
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
  const axes = Float64Array.of(...alongs, ...periods);
  const field: Field = {
    ...tileableSum(key, directions, axes),
    octave(index, scale) {
      const scaled = spans.map((span) => span * scale);
      return tileablePlane(deriveKey(key, index), scaled, directions);
    },
  };
  return Math.max(...periods) <= MAX_MODULE_PERIOD
    ? withFills(field, key, directions, axes)
    : field;
}
