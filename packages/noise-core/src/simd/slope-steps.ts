import { wasm } from '../generated/slope-steps.js';
import { BLOCK_STRIDE, ROW_BYTES } from './layout.js';
import { lazySteps } from './lazy-steps.js';

// What happens to rows of slopes between one noise and the next. A step runs in WebAssembly if its
// arrays are in the shared memory, and otherwise in JavaScript.

/** One row of a batch's gradients, times a factor. */
export interface ScaledRow {
  readonly row: number;
  readonly factor: number;
}

/** A scaled row on its way into a row of sums. */
export interface RowTerm extends ScaledRow {
  readonly target: number;
  /** It replaces what the sums hold. */
  readonly isFirst: boolean;
  /** It changes sign where the value, in row 0, is negative. */
  readonly isFolded: boolean;
}

const steps = /* @__PURE__ */ lazySteps<'addRow' | 'weaveRow'>(wasm);

/** The term that multiplies a row by a factor, in place. */
export function scaling(row: number, factor: number): RowTerm {
  return { row, factor, target: row, isFirst: true, isFolded: false };
}

/** Adds the terms, in turn, from the rows of `from` to those of `to`, which may be the same. */
export function addTerms(
  from: Float32Array,
  to: Float32Array,
  count: number,
  terms: readonly RowTerm[],
): Float32Array {
  const source = steps.addressOf(from);
  const sums = steps.addressOf(to);
  for (const { row, factor, target, isFirst, isFolded } of terms) {
    if (source && sums) {
      const [rowAt, sumsAt] = [source + row * ROW_BYTES, sums + target * ROW_BYTES];
      steps.run.addRow(source, rowAt, sumsAt, count, factor, +isFirst, +isFolded);
      continue;
    }
    for (let at = 0; at < count; at++) {
      const term = (isFolded && from[at] < 0 ? -factor : factor) * from[row * BLOCK_STRIDE + at];
      const place = target * BLOCK_STRIDE + at;
      to[place] = isFirst ? term : to[place] + term;
    }
  }
  return to;
}

/** Writes the chosen rows of `from` to `to`, point by point. */
export function weaveRows(
  from: Float32Array,
  to: Float32Array,
  count: number,
  chosen: readonly ScaledRow[],
): Float32Array {
  const source = steps.addressOf(from);
  const target = steps.addressOf(to);
  const size = chosen.length;
  chosen.forEach(({ row, factor }, part) => {
    if (source && target) {
      steps.run.weaveRow(source + row * ROW_BYTES, target + 4 * part, 4 * size, count, factor);
      return;
    }
    for (let at = 0; at < count; at++)
      to[at * size + part] = factor * from[row * BLOCK_STRIDE + at];
  });
  return to;
}
