import { wrapFar } from '../field/coordinates.js';
import { axisLength, type Batch, type Block, type Field, spacedBlock } from '../field/field.js';
import { fillBatch, fillBlock, scaleAxis } from '../fill/blocks-and-batches.js';
import { fillGradients } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { reseeded } from '../fractal/octaves.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import { addTerms, type RowTerm, scaling } from '../simd/slope-steps.js';

/** Where a field is read for the point p: at `matrix · p + offset`. */
export interface Motion {
  readonly matrix: readonly Float64Array[];
  readonly offset: Float64Array;
}

/** The motion that reads a field where it is. */
export function stillMotion(): Motion {
  const matrix = [0, 1, 2, 3].map((axis) => new Float64Array(4).fill(1, axis, axis + 1));
  return { matrix, offset: new Float64Array(4) };
}

function reverseColumns(values: Float32Array, { width, height }: Block): void {
  for (let start = 0; start < height * BLOCK_STRIDE; start += BLOCK_STRIDE) {
    values.subarray(start, start + width).reverse();
  }
}

function reverseRows(values: Float32Array, { width, height }: Block): void {
  for (let low = 0, high = (height - 1) * BLOCK_STRIDE; low < high; ) {
    const row = values.slice(low, low + width);
    values.copyWithin(low, high, high + width).set(row, high);
    low += BLOCK_STRIDE;
    high -= BLOCK_STRIDE;
  }
}

/**
 * If no axis is mixed into another, a block stays a block. Fast paths need rising coordinates, so a
 * mirrored axis is filled backwards.
 */
function fillMovedBlock(field: Field, block: Block, { matrix, offset }: Motion): Float32Array {
  return withWorkspace(({ axes }) => {
    const { step, stepX = step, stepY = step } = block;
    const steps = [stepX, stepY];
    for (let axis = 0; axis < axes.length; axis++) {
      const [count, factor] = [axisLength(block, axis), matrix[axis][axis]];
      if (!scaleAxis(block.axes[axis], count, factor, offset[axis], axes[axis]))
        steps.fill(Infinity);
      if (factor < 0) axes[axis].subarray(0, count).reverse();
    }
    const [scaleX, scaleY] = [matrix[0][0], matrix[1][1]];
    const moved = spacedBlock(
      block,
      axes,
      steps[0] * Math.abs(scaleX),
      steps[1] * Math.abs(scaleY),
    );
    const values = fillBlock(field, moved);
    if (scaleX < 0) reverseColumns(values, block);
    if (scaleY < 0) reverseRows(values, block);
    return values;
  });
}

function moveBatch(
  batch: Batch,
  dimensions: number,
  { matrix, offset }: Motion,
  axes: Float64Array[],
): Batch {
  const { count } = batch;
  for (let axis = 0; axis < dimensions; axis++) {
    const target = axes[axis].fill(0, 0, count);
    for (let from = 0; from < dimensions; from++) {
      const factor = matrix[axis][from];
      const source = batch.axes[from];
      if (factor !== 0) for (let at = 0; at < count; at++) target[at] += factor * source[at];
    }
    scaleAxis(target, count, 1, offset[axis], target);
  }
  return { count, axes };
}

/** What turns the gradients at the moved points into those at the points themselves. */
function chainTerms({ matrix }: Motion, dimensions: number): RowTerm[] {
  const terms = [scaling(0, 1)];
  for (let from = 0; from < dimensions; from++) {
    for (let axis = 0; axis < dimensions; axis++) {
      const factor = matrix[axis][from];
      const [target, isFirst] = [from + 1, terms[terms.length - 1].target === from];
      if (factor !== 0) terms.push({ row: axis + 1, factor, target, isFirst, isFolded: false });
    }
  }
  return terms;
}

/** The field that a motion makes of another. */
export function movedField(field: Field, motion: Motion): Field {
  const { dimensions, limit, cost } = field;
  const { matrix, offset } = motion;
  const moved = new Float64Array(4);
  const inner = new Float64Array(dimensions + 1);
  const move = (point: Float64Array) => {
    for (let axis = 0; axis < dimensions; axis++) {
      let sum = 0;
      for (let from = 0; from < dimensions; from++) sum += matrix[axis][from] * point[from];
      moved[axis] = wrapFar(sum + offset[axis]);
    }
    return moved;
  };
  const keepsAxes = matrix.every((row, axis) =>
    row.every((factor, from) => from === axis || factor === 0),
  );
  return {
    dimensions,
    limit,
    cost,
    value: (point, out) => field.value(move(point), out),
    gradient(point, out) {
      field.gradient(move(point), inner);
      out[0] = inner[0];
      for (let from = 0; from < dimensions; from++) {
        out[from + 1] = 0;
        for (let axis = 0; axis < dimensions; axis++)
          out[from + 1] += matrix[axis][from] * inner[axis + 1];
      }
    },
    fillBlock: (block) => (keepsAxes ? fillMovedBlock(field, block, motion) : undefined),
    fillBatch: (batch) =>
      withWorkspace(({ axes }) => fillBatch(field, moveBatch(batch, dimensions, motion, axes))),
    fillGradients: (batch) =>
      withWorkspace(({ axes, values }) => {
        const rows = fillGradients(field, moveBatch(batch, dimensions, motion, axes));
        return addTerms(rows, values, batch.count, chainTerms(motion, dimensions));
      }),
    octave: (index, scale) => movedField(reseeded(field, index, scale), motion),
  };
}
