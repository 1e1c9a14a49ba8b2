import { fillBatch, fillBlock, scaleBatch, scaleBlock } from '../fill/blocks-and-batches.js';
import { fillGradients } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { addTerms, scaling } from '../simd/slope-steps.js';
import { wrapFar } from './coordinates.js';
import type { Field } from './field.js';

/** The field whose value at p is that of `field` at `scale · p + offset`. */
export function scaledField(field: Field, scale: number, offset: ArrayLike<number>): Field {
  const { dimensions } = field;
  const shift = Float64Array.from({ length: dimensions }, (_, axis) => offset[axis] ?? 0);
  const moved = new Float64Array(4);
  const move = (point: Float64Array) => {
    for (let axis = 0; axis < dimensions; axis++) {
      moved[axis] = wrapFar(point[axis] * scale + shift[axis]);
    }
    return moved;
  };
  return {
    dimensions,
    cost: field.cost,
    value: (point, out) => field.value(move(point), out),
    gradient(point, out) {
      field.gradient(move(point), out);
      for (let axis = 1; axis <= dimensions; axis++) out[axis] *= scale;
    },
    fillBlock: (block) =>
      withWorkspace(({ axes }) => fillBlock(field, scaleBlock(block, scale, shift, axes))),
    fillBatch: (batch) =>
      withWorkspace(({ axes }) => fillBatch(field, scaleBatch(batch, scale, shift, axes))),
    fillGradients: (batch) =>
      withWorkspace(({ axes }) => {
        const rows = fillGradients(field, scaleBatch(batch, scale, shift, axes));
        if (scale === 1) return rows;
        const terms = Array.from(shift, (_, axis) => scaling(axis + 1, scale));
        return addTerms(rows, rows, batch.count, terms);
      }),
  };
}
