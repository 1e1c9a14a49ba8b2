import { AXIS_BYTES, DIRECTIONS_AT, KEY_AT, OWN_AT } from '@hatfield/noise-core/assembly/constants';
import { hashScalar } from '@hatfield/noise-core/assembly/hash';
import { XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';
import { REACH_SQUARED } from '../../src/simplex/constants';
import { addDisc, startDiscs } from './disc';

// Simplex noise on a block: each vertex nearby adds its kernel to the samples that it covers. The
// order of the vertices does not depend on the block, so a sample has the same bits in any window.

const Z_AT = YS_AT + AXIS_BYTES;
const W_AT = Z_AT + AXIS_BYTES;
export const REACH = Math.SQRT1_2;

// @inline
function wrapped(index: f64): i32 {
  return <i32>(<i64>index);
}

/** Which of the 256 gradients a vertex has. */
// @inline
export function gradientNumber(dimensions: i32, i: f64, j: f64, k: f64, l: f64): i32 {
  let line = hashScalar(load<i32>(KEY_AT) + wrapped(i)) + wrapped(j);
  if (dimensions > 2) line = hashScalar(line) + wrapped(k);
  if (dimensions > 3) line = hashScalar(line) + wrapped(l);
  return hashScalar(line ^ load<i32>(KEY_AT + 4)) >>> 24;
}

/**
 * Fills a block, which in three or four dimensions cuts each vertex's ball in a disc. Vertex
 * (i, j, k, l) lies `total` · (head + tail) before those indices, where `total` is their sum.
 */
// @inline
export function sweepVertices(
  width: i32,
  height: i32,
  stepX: f64,
  stepY: f64,
  dimensions: i32,
  unskewHead: f64,
  unskewTail: f64,
): void {
  startDiscs(width, height, stepX, stepY, 1, 1);
  const left = load<f64>(XS_AT) - REACH;
  const right = load<f64>(width << 3, XS_AT - 8) + REACH;
  const bottom = load<f64>(YS_AT) - REACH;
  const top = load<f64>(height << 3, YS_AT - 8) + REACH;
  const z = dimensions > 2 ? load<f64>(Z_AT) : 0;
  const w = dimensions > 3 ? load<f64>(W_AT) : 0;
  const depth = (dimensions - 2) * REACH;
  // A vertex's coordinates add up to its total over this.
  const growth = 1 / (1 - dimensions * (unskewHead + unskewTail));
  const lastTotal = (right + top + z + w + depth) * growth;
  for (let total = ceil((left + bottom + z + w - depth) * growth); total <= lastTotal; total++) {
    const head = total * unskewHead;
    const tail = -total * unskewTail;
    const shift = head - tail;
    let l = dimensions > 3 ? ceil(w - REACH + shift) : 0;
    do {
      let k = dimensions > 2 ? ceil(z - REACH + shift) : 0;
      do {
        const dz = dimensions > 2 ? z - (k - head) - tail : 0;
        const dw = dimensions > 3 ? w - (l - head) - tail : 0;
        const reach2 = <f32>(REACH_SQUARED - dz * dz - dw * dw);
        const rest = total - k - l;
        const lastI = reach2 > 0 ? min(right + shift, rest - bottom - shift) : -Infinity;
        for (let i = ceil(max(left + shift, rest - top - shift)); i <= lastI; i++) {
          const number = gradientNumber(dimensions, i, rest - i, k, l);
          const at = dimensions > 2 ? OWN_AT + 16 * number : DIRECTIONS_AT + 8 * number;
          const bias =
            dimensions > 2 ? load<f32>(at, 8) * <f32>dz + load<f32>(at, 12) * <f32>dw : 0;
          addDisc(i - head, rest - i - head, tail, reach2, bias, load<f32>(at), load<f32>(at, 4));
        }
        k++;
      } while (dimensions > 2 && k <= z + REACH + shift);
      l++;
    } while (dimensions > 3 && l <= w + REACH + shift);
  }
}
