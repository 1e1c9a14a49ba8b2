import type { Noise } from '@hatfield/noise-core';
import {
  axisLength,
  BLOCK_STRIDE,
  type Evaluate,
  type Field,
  fillBatch,
  fillBlock,
  partsOf,
  reseeded,
  toNoise,
  withWorkspace,
} from '@hatfield/noise-core/internal';

/** Whether the first `length` numbers are those in `kept`, which holds them afterwards. */
function repeats(kept: Float64Array, numbers: Float64Array, length: number): boolean {
  let at = 0;
  while (at < length && kept[at] === numbers[at]) at++;
  if (at === length) return true;
  for (; at < length; at++) kept[at] = numbers[at];
  return false;
}

function rememberPoint(evaluate: Evaluate, dimensions: number, results: number): Evaluate {
  const last = new Float64Array(dimensions).fill(NaN);
  const kept = new Float64Array(results);
  return (point, out) => {
    if (!repeats(last, point, dimensions)) evaluate(point, kept);
    for (let at = 0; at < results; at++) out[at] = kept[at];
  };
}

/** Makes the function that gives `size` values for some coordinates, by `fill` unless they are the last ones. */
function rememberFill(dimensions: number) {
  const last = Array.from({ length: dimensions }, () => new Float64Array(BLOCK_STRIDE).fill(NaN));
  let kept = new Float32Array(0);
  let keptSize = 0;
  return (
    axes: readonly Float64Array[],
    lengthOf: (axis: number) => number,
    size: number,
    fill: () => Float32Array,
  ): Float32Array => {
    const changed = last.filter((old, axis) => !repeats(old, axes[axis], lengthOf(axis)));
    if (changed.length === 0 && size === keptSize) {
      // The caller may change what it gets.
      return withWorkspace(({ values }) => {
        values.set(kept.subarray(0, size));
        return values;
      });
    }
    keptSize = 0; // In case the fill throws.
    const values = fill();
    if (kept.length < size) kept = new Float32Array(size);
    kept.set(values.subarray(0, size));
    keptSize = size;
    return values;
  };
}

function rememberingField(field: Field): Field {
  const { dimensions } = field;
  const [blocks, batches] = [rememberFill(dimensions), rememberFill(dimensions)];
  const copies = new Map<string, Field>();
  return {
    ...field,
    value: rememberPoint(field.value, dimensions, 1),
    gradient: rememberPoint(field.gradient, dimensions, dimensions + 1),
    fillBlock(block) {
      const size = (block.height - 1) * BLOCK_STRIDE + block.width;
      const lengthOf = (axis: number) => axisLength(block, axis);
      return blocks(block.axes, lengthOf, size, () => fillBlock(field, block));
    },
    fillBatch(batch) {
      const { axes, count } = batch;
      return batches(
        axes,
        () => count,
        count,
        () => fillBatch(field, batch),
      );
    },
    // A warp reads reseeded copies, so the readers of one copy must share it too.
    octave:
      field.octave &&
      ((index, scale) => {
        const key = `${index} ${scale}`;
        const copy = copies.get(key) ?? rememberingField(reseeded(field, index, scale));
        copies.set(key, copy);
        return copy;
      }),
  };
}

/** A noise that keeps its last result, so that a second reading of the same points costs only a copy. */
export function remembering<Kind extends Noise>(noise: Kind): Kind {
  const { field, frequency } = partsOf(noise);
  const quicker = toNoise(rememberingField(field), frequency);
  return Object.assign(quicker, { ...noise, ...quicker });
}
