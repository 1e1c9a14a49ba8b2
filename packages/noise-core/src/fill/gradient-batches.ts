import type { Batch, Field } from '../field/field.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import { withWorkspace } from './workspace.js';

/** A row of a field's values at a batch of points, then a row of its slopes along each axis. */
export function fillGradients(field: Field, batch: Batch): Float32Array {
  const { dimensions } = field;
  return (
    field.fillGradients?.(batch) ??
    withWorkspace(({ values }) => {
      const point = new Float64Array(4);
      const result = new Float64Array(dimensions + 1);
      for (let at = 0; at < batch.count; at++) {
        for (let axis = 0; axis < dimensions; axis++) point[axis] = batch.axes[axis][at];
        field.gradient(point, result);
        for (let row = 0; row <= dimensions; row++) values[row * BLOCK_STRIDE + at] = result[row];
      }
      return values;
    })
  );
}

/** The rows that `fillGradients` gives for a batch of `count` points, as the rows of a block. */
export function gradientRows(dimensions: number, count: number) {
  return { first: 0, count: dimensions + 1, width: count };
}
