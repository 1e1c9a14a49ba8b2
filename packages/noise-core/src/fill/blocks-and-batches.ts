import { FAR, wrapFar } from '../field/coordinates.js';
import {
  axisLength,
  type Batch,
  type Block,
  type Field,
  type Rows,
  spacedBlock,
} from '../field/field.js';
import { BLOCK_WIDTH } from '../simd/layout.js';
import { copyRows, scaleQuickly } from '../simd/steps.js';
import { withWorkspace } from './workspace.js';

// V8 folds local constants into the code, but not imported ones.
const NEAR = FAR;

/** Writes `scale · source + offset` to `target`. False if some coordinate had to be wrapped. */
export function scaleAxis(
  source: Float64Array,
  count: number,
  scale: number,
  offset: number,
  target: Float64Array,
): boolean {
  let isEven = true;
  for (let at = 0; at < count; at++) {
    const coordinate = source[at] * scale + offset;
    target[at] = coordinate;
    if (Math.abs(coordinate) <= NEAR) continue;
    target[at] = wrapFar(coordinate);
    isEven = false;
  }
  return isEven;
}

/** The block at `scale · coordinate + offset`, with its coordinates written to `axes`. */
export function scaleBlock(
  block: Block,
  scale: number,
  offset: ArrayLike<number>,
  axes: Float64Array[],
): Block {
  const { step, stepX = step, stepY = step } = block;
  let growth = scale;
  for (let axis = 0; axis < axes.length; axis++) {
    const count = axisLength(block, axis);
    if (
      !scaleAxis(
        block.axes[axis],
        count,
        scale,
        axis < offset.length ? offset[axis] : 0,
        axes[axis],
      )
    )
      growth = Infinity;
  }
  return spacedBlock(block, axes, stepX * growth, stepY * growth);
}

/** The batch at `scale · coordinate + offset[axis]`, with its coordinates written to `axes`. */
export function scaleBatch(
  { count, axes: source }: Batch,
  scale: number,
  offset: Float64Array,
  axes: Float64Array[],
): Batch {
  for (let axis = 0; axis < offset.length; axis++) {
    if (scaleQuickly(source[axis], axes[axis], count, scale, offset[axis], FAR)) continue;
    scaleAxis(source[axis], count, scale, offset[axis], axes[axis]);
  }
  return { count, axes };
}

function fillPointByPoint({ value }: Field, { count, axes }: Batch, values: Float32Array) {
  const point = new Float64Array(4);
  const result = new Float64Array(1);
  const [xs, ys = xs, zs = xs, ws = xs] = axes;
  for (let at = 0; at < count; at++) {
    point[0] = xs[at];
    point[1] = ys[at];
    point[2] = zs[at];
    point[3] = ws[at];
    value(point, result);
    values[at] = result[0];
  }
  return values;
}

/** A field's values at a batch of points, by its fast path if it has one. */
export function fillBatch(field: Field, batch: Batch): Float32Array {
  return (
    field.fillBatch?.(batch) ??
    withWorkspace(({ values }) => fillPointByPoint(field, batch, values))
  );
}

/** Visits the points of a block, in batches of as many rows as fit. */
export function forEachBatch(
  { width, height, axes: source }: Block,
  dimensions: number,
  visit: (batch: Batch, rows: Rows) => void,
): void {
  withWorkspace(({ axes }) => {
    const most = Math.min(Math.floor(BLOCK_WIDTH / width), height);
    for (let axis = 2; axis < dimensions; axis++) axes[axis].fill(source[axis][0], 0, most * width);
    const xs = source[0].subarray(0, width);
    for (let row = 0; row < most; row++) axes[0].set(xs, row * width);
    for (let first = 0; first < height; first += most) {
      const count = Math.min(most, height - first);
      for (let row = 0; row < count; row++) {
        axes[1].fill(source[1][first + row], row * width, (row + 1) * width);
      }
      visit({ count: count * width, axes }, { first, count, width });
    }
  });
}

/** Fills a block with what `fill` gives for its batches. */
export function fillByBatches(
  block: Block,
  dimensions: number,
  fill: (batch: Batch, rows: Rows) => Float32Array,
): Float32Array {
  return withWorkspace(({ values }) => {
    forEachBatch(block, dimensions, (batch, rows) =>
      copyRows(fill(batch, rows), rows.width, values, rows),
    );
    return values;
  });
}

/** A field's values on a block, by its fast path if it has one, or else in batches. */
export function fillBlock(field: Field, block: Block): Float32Array {
  return (
    field.fillBlock?.(block) ??
    fillByBatches(block, field.dimensions, (batch) => fillBatch(field, batch))
  );
}
