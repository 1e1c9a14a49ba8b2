import { wrapFar } from '../field/coordinates.js';
import { costOf } from '../field/cost.js';
import type { Batch, Block, Field, Rows } from '../field/field.js';
import { fillBatch, fillBlock, fillByBatches } from '../fill/blocks-and-batches.js';
import { fillGradients, gradientRows } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { axisCopies, nestedOctave } from '../fractal/octaves.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import { copyRows, shiftRows } from '../simd/steps.js';
import { sharedLimit } from './companion.js';

/** A field, and for each axis the field that moves its points by up to `reach`. */
interface Warp {
  readonly field: Field;
  readonly movers: readonly Field[];
  readonly reach: number;
}

/**
 * 2²⁶. Past this, doubles are so coarse that a float32 shift could round to another point than a
 * single call's does, so fills work out the shift as single calls do.
 */
const COARSE = 67_108_864;

function redoCoarsePoints({ movers, reach }: Warp, batch: Batch, axis: number, to: Float64Array) {
  const point = new Float64Array(4);
  const shift = new Float64Array(1);
  for (let at = 0; at < batch.count; at++) {
    if (Math.abs(to[at]) <= COARSE) continue;
    for (let each = 0; each < movers.length; each++) point[each] = batch.axes[each][at];
    movers[axis].value(point, shift);
    to[at] = wrapFar(point[axis] + reach * shift[0]);
  }
}

/** Some rows of points, moved into `axes` by the block that `shiftsOf` gives each axis. */
function moveRows(
  warp: Warp,
  batch: Batch,
  rows: Rows,
  shiftsOf: (axis: number) => Float32Array,
  axes: Float64Array[],
): Batch {
  for (let axis = 0; axis < warp.movers.length; axis++) {
    if (shiftRows(batch.axes[axis], axes[axis], shiftsOf(axis), rows, warp.reach, COARSE)) continue;
    redoCoarsePoints(warp, batch, axis, axes[axis]);
  }
  return { count: batch.count, axes };
}

function fillMoved(warp: Warp, batch: Batch, rows: Rows, shiftsOf: (axis: number) => Float32Array) {
  return withWorkspace(({ axes }) =>
    fillBatch(warp.field, moveRows(warp, batch, rows, shiftsOf, axes)),
  );
}

/** The workspace holds the result's rows, and after them those of each mover. */
function fillWarpedGradients(warp: Warp, batch: Batch): Float32Array {
  return withWorkspace(({ axes, values }) => {
    const { field, movers, reach } = warp;
    const rows = gradientRows(movers.length, batch.count);
    const shiftsOf = (axis: number) => {
      const shifts = fillGradients(movers[axis], batch);
      copyRows(shifts, BLOCK_STRIDE, values, { ...rows, first: (axis + 1) * rows.count });
      return shifts;
    };
    const moved = moveRows(warp, batch, { ...rows, count: 1 }, shiftsOf, axes);
    const inner = fillGradients(field, moved);
    copyRows(inner, BLOCK_STRIDE, values, rows);
    for (let mover = 1; mover < rows.count; mover++) {
      for (let row = 1; row < rows.count; row++) {
        const [sums, pulls] = [row * BLOCK_STRIDE, mover * BLOCK_STRIDE];
        const shifts = sums + rows.count * pulls;
        for (let at = 0; at < rows.width; at++) {
          values[sums + at] += reach * inner[pulls + at] * values[shifts + at];
        }
      }
    }
    return values;
  });
}

/** The movers see an even grid, so each fills a whole block, kept in `shifts`, before any row. */
function fillWarpedBlock(warp: Warp, block: Block, shifts: Float32Array[] = []): Float32Array {
  const { movers } = warp;
  if (shifts.length === movers.length) {
    return fillByBatches(block, movers.length, (batch, rows) =>
      fillMoved(warp, batch, rows, (axis) => shifts[axis]),
    );
  }
  return withWorkspace(({ values }) => {
    const all = { first: 0, count: block.height, width: block.width };
    copyRows(fillBlock(movers[shifts.length], block), BLOCK_STRIDE, values, all);
    return fillWarpedBlock(warp, block, [...shifts, values]);
  });
}

/** The field read at p + reach · (b₁(p), b₂(p), …), where the b are unrelated copies of `by`. */
export function warpedField(field: Field, by: Field, reach: number): Field {
  const { dimensions } = field;
  // Many warps are made only to be copied, so each waits with its own copies until it is used.
  let prepared: Warp | undefined;
  const warp = () => {
    prepared ??= { field, movers: axisCopies(by), reach };
    return prepared;
  };
  const moved = new Float64Array(4);
  const shifts = Array.from({ length: dimensions }, () => new Float64Array(dimensions + 1));
  const inner = new Float64Array(dimensions + 1);
  const move = (point: Float64Array) => {
    for (let axis = 0; axis < dimensions; axis++) {
      moved[axis] = wrapFar(point[axis] + reach * shifts[axis][0]);
    }
    return moved;
  };
  return {
    dimensions,
    limit: sharedLimit(field, by),
    cost: costOf(field) + dimensions * costOf(by),
    value(point, out) {
      const { movers } = warp();
      for (let axis = 0; axis < dimensions; axis++) movers[axis].value(point, shifts[axis]);
      field.value(move(point), out);
    },
    gradient(point, out) {
      const { movers } = warp();
      for (let axis = 0; axis < dimensions; axis++) movers[axis].gradient(point, shifts[axis]);
      field.gradient(move(point), inner);
      for (let at = 0; at <= dimensions; at++) out[at] = inner[at];
      for (let axis = 0; axis < dimensions; axis++) {
        const pull = reach * inner[axis + 1];
        for (let at = 1; at <= dimensions; at++) out[at] += pull * shifts[axis][at];
      }
    },
    fillBlock: (block) => fillWarpedBlock(warp(), block),
    fillBatch: (batch) =>
      fillMoved(warp(), batch, { first: 0, count: 1, width: batch.count }, (axis) =>
        fillBatch(warp().movers[axis], batch),
      ),
    fillGradients: (batch) => fillWarpedGradients(warp(), batch),
    octave: (index, scale) =>
      warpedField(nestedOctave(field, index, scale), nestedOctave(by, index, scale), reach),
  };
}
