import {
  BLOCK_STRIDE,
  type Block,
  coarseness,
  mix,
  mixedPick,
  type SeedKey,
  samplesBefore,
  UNSKEW_HEAD,
  UNSKEW_TAIL,
  withWorkspace,
} from '@hatfield/noise-core/internal';
import { VECTOR_SIZE } from '../common/vectors.js';
import { REACH_SQUARED } from './constants.js';
import type { GradientAt } from './plane-sum.js';

// Simplex noise on a block, without WebAssembly: as in assembly/simplex/sweep.ts, each vertex nearby
// adds its kernel to the samples that it covers, in an order that does not depend on the block.

const REACH = Math.SQRT1_2;

/** At coarser steps a kernel covers too few samples to repay its set-up. */
const MAX_STEP = 0.35;

/** Adds max(0, room − |Δ|²)⁴ · (bias + slope · Δ), where Δ runs from (x, y) − tail. */
function addDisc(
  block: Block,
  values: Float32Array,
  x: number,
  y: number,
  tail: number,
  room: number,
  slopeX: number,
  slopeY: number,
  bias: number,
): void {
  const xs = block.axes[0];
  const radius = Math.sqrt(room);
  const endRow = samplesBefore(block, 1, y - tail + radius);
  const first = samplesBefore(block, 0, x - tail - radius);
  const end = samplesBefore(block, 0, x - tail + radius);
  for (let row = samplesBefore(block, 1, y - tail - radius); row < endRow; row++) {
    const dy = block.axes[1][row] - y + tail;
    for (let column = first, at = row * BLOCK_STRIDE + first; column < end; column++, at++) {
      const dx = xs[column] - x + tail;
      const t = room - dy * dy - dx * dx;
      if (t > 0) values[at] += t * t * (t * t) * (bias + slopeY * dy + slopeX * dx);
    }
  }
}

/** The edges of the rectangle that holds the vertices whose kernels may reach a block. */
function reachOf({ width, height, axes: [xs, ys] }: Block): number[] {
  return [xs[0] - REACH, xs[width - 1] + REACH, ys[0] - REACH, ys[height - 1] + REACH];
}

/** 2D simplex noise on an even block. */
export function sweepPlane(directions: Float64Array, gradientAt: GradientAt, block: Block) {
  if (coarseness(block) > MAX_STEP) return undefined;
  return withWorkspace(({ values }) => {
    values.fill(0, 0, block.height * BLOCK_STRIDE);
    const [left, right, bottom, top] = reachOf(block);
    // A vertex's coordinates add up to the total of its indices over √3.
    const lastTotal = (right + top) * Math.sqrt(3);
    for (let total = Math.ceil((left + bottom) * Math.sqrt(3)); total <= lastTotal; total++) {
      const head = total * UNSKEW_HEAD;
      const tail = total * UNSKEW_TAIL;
      const shift = head + tail;
      const lastI = Math.min(right + shift, total - bottom - shift);
      for (let i = Math.ceil(Math.max(left + shift, total - top - shift)); i <= lastI; i++) {
        const j = total - i;
        const at = gradientAt(i, j);
        addDisc(
          block,
          values,
          i - head,
          j - head,
          tail,
          REACH_SQUARED,
          directions[at],
          directions[at + 1],
          0,
        );
      }
    }
    return values;
  });
}

/** The lattice and gradients of 3D or 4D simplex noise. Its unskew is `head + tail`. */
export interface SpaceLattice {
  readonly dimensions: 3 | 4;
  readonly vectors: Float64Array;
  readonly unskew: readonly [head: number, tail: number];
}

/** 3D or 4D simplex noise on an even block, which cuts each vertex's ball in a disc. */
export function sweepSpace(key: SeedKey, lattice: SpaceLattice, block: Block) {
  if (coarseness(block) > MAX_STEP) return undefined;
  const { dimensions, vectors, unskew } = lattice;
  const [left, right, bottom, top] = reachOf(block);
  const is4D = dimensions === 4;
  const [z, w, reachW] = [block.axes[2][0], is4D ? block.axes[3][0] : 0, is4D ? REACH : 0];
  const addDiscs = (values: Float32Array, total: number, k: number, l: number) => {
    const head = total * unskew[0];
    const tail = total * unskew[1];
    const dz = z - (k - head) + tail;
    const dw = is4D ? w - (l - head) + tail : 0;
    const room = REACH_SQUARED - dz * dz - dw * dw;
    const rest = total - k - l;
    const shift = head + tail;
    const lastI = room > 0 ? Math.min(right + shift, rest - bottom - shift) : -Infinity;
    for (let i = Math.ceil(Math.max(left + shift, rest - top - shift)); i <= lastI; i++) {
      const j = rest - i;
      const line = (mix((mix((key.line + (i | 0)) | 0) + (j | 0)) | 0) + (k | 0)) | 0;
      const at = VECTOR_SIZE * mixedPick((is4D ? mix(line) + (l | 0) : line) ^ key.site);
      const bias = vectors[at + 2] * dz + vectors[at + 3] * dw;
      addDisc(block, values, i - head, j - head, tail, room, vectors[at], vectors[at + 1], bias);
    }
  };
  return withWorkspace(({ values }) => {
    values.fill(0, 0, block.height * BLOCK_STRIDE);
    const growth = 1 / (1 - dimensions * (unskew[0] + unskew[1]));
    const lastTotal = (right + top + z + w + REACH + reachW) * growth;
    for (
      let total = Math.ceil((left + bottom + z + w - REACH - reachW) * growth);
      total <= lastTotal;
      total++
    ) {
      const shift = total * (unskew[0] + unskew[1]);
      const middleW = is4D ? w + shift : 0;
      for (let l = Math.ceil(middleW - reachW); l <= middleW + reachW; l++) {
        for (let k = Math.ceil(z + shift - REACH); k <= z + shift + REACH; k++)
          addDiscs(values, total, k, l);
      }
    }
    return values;
  });
}
