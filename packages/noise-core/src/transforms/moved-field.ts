import { wrapFar } from '../field/coordinates.js';
import { axisLength, type Batch, type Block, type Field } from '../field/field.js';
import { fillBatch, fillBlock, scaleAxis } from '../fill/blocks-and-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { reseeded } from '../fractal/octaves.js';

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

/** If no axis is mixed into another, a block stays a block, though its two steps may then differ. */
function moveBlock(block: Block, { matrix, offset }: Motion, axes: Float64Array[]): Block {
  const scale = matrix[0][0];
  let step = scale > 0 && matrix[1][1] === scale ? block.step * scale : Infinity;
  for (let axis = 0; axis < axes.length; axis++) {
    const count = axisLength(block, axis);
    if (!scaleAxis(block.axes[axis], count, matrix[axis][axis], offset[axis], axes[axis]))
      step = Infinity;
  }
  return { width: block.width, height: block.height, axes, step };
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
    fillBlock: (block) =>
      keepsAxes
        ? withWorkspace(({ axes }) => fillBlock(field, moveBlock(block, motion, axes)))
        : undefined,
    fillBatch: (batch) =>
      withWorkspace(({ axes }) => fillBatch(field, moveBatch(batch, dimensions, motion, axes))),
    octave: (index, scale) => movedField(reseeded(field, index, scale), motion),
  };
}
