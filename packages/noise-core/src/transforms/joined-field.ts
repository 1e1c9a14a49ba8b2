import { checkRange } from '../checks.js';
import { costOf } from '../field/cost.js';
import type { Batch, Field, Rows } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { toNoise } from '../field/to-noise.js';
import { fillBatch, fillBlock } from '../fill/blocks-and-batches.js';
import { fillGradients, gradientRows } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { reseeded } from '../fractal/octaves.js';
import { derive } from '../functions/derive.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import { copyRows } from '../simd/steps.js';
import type { Noise, NoiseFunction } from '../types.js';
import { companionField, sharedLimit } from './companion.js';

/** A function of several noises' values. It works in place on arrays, so that no number is boxed. */
export interface Join {
  /** Replaces the first input's values, from `start` to `end`, by the results. */
  map(inputs: readonly (Float32Array | Float64Array)[], start: number, end: number): void;
  /** Writes the result's derivative by each input, at the first `count` of their values. */
  slopes(
    inputs: readonly (Float32Array | Float64Array)[],
    out: Float64Array[],
    count: number,
  ): void;
}

/** Every join clamps its result, so a number need not lie within [-1, 1]. */
const MAX_CONSTANT = 1e6;

/** Fills each field in turn. All but the last are copied, since the next fill takes their array back. */
function fillAll(
  fields: readonly Field[],
  rows: Rows,
  fill: (field: Field) => Float32Array,
  filled: Float32Array[],
): void {
  const field = fields[filled.length];
  if (filled.length === fields.length - 1) filled.push(fill(field));
  else
    withWorkspace(({ values }) => {
      copyRows(fill(field), BLOCK_STRIDE, values, rows);
      filled.push(values);
      fillAll(fields, rows, fill, filled);
    });
}

function joinGradients(fields: readonly Field[], join: Join, batch: Batch): Float32Array {
  // A join has at most four inputs, so the axes of a workspace can hold its slopes.
  return withWorkspace(({ axes: slopes }) => {
    const { count } = batch;
    const rows = gradientRows(fields[0].dimensions, count);
    const filled: Float32Array[] = [];
    fillAll(fields, rows, (field) => fillGradients(field, batch), filled);
    join.slopes(filled, slopes, count);
    join.map(filled, 0, count);
    const [sums] = filled;
    filled.forEach((input, index) => {
      const [factors, kept] = [slopes[index], Math.min(index, 1)];
      for (let start = BLOCK_STRIDE; start < rows.count * BLOCK_STRIDE; start += BLOCK_STRIDE) {
        for (let at = 0; at < count; at++) {
          sums[start + at] = kept * sums[start + at] + factors[at] * input[start + at];
        }
      }
    });
    return sums;
  });
}

/** The field whose value is a function of those of two or more others, at the same point. */
export function joinedField(fields: readonly Field[], join: Join): Field {
  const { dimensions } = fields[0];
  const inputs = fields.map(() => new Float64Array(dimensions + 1));
  const slopes = fields.map(() => new Float64Array(1));
  const joinRows = (width: number, count: number, fill: (field: Field) => Float32Array) => {
    const filled: Float32Array[] = [];
    fillAll(fields, { first: 0, count, width }, fill, filled);
    for (let at = 0; at < count * BLOCK_STRIDE; at += BLOCK_STRIDE)
      join.map(filled, at, at + width);
    return filled[0];
  };
  return {
    dimensions,
    limit: sharedLimit(...fields),
    cost: fields.reduce((total, field) => total + costOf(field), 0),
    value(point, out) {
      for (let at = 0; at < fields.length; at++) fields[at].value(point, inputs[at]);
      join.map(inputs, 0, 1);
      out[0] = inputs[0][0];
    },
    gradient(point, out) {
      for (let at = 0; at < fields.length; at++) fields[at].gradient(point, inputs[at]);
      join.slopes(inputs, slopes, 1);
      for (let axis = 1; axis <= dimensions; axis++) {
        out[axis] = 0;
        for (let at = 0; at < fields.length; at++) out[axis] += slopes[at][0] * inputs[at][axis];
      }
      join.map(inputs, 0, 1);
      out[0] = inputs[0][0];
    },
    fillBlock: (block) => joinRows(block.width, block.height, (field) => fillBlock(field, block)),
    fillBatch: (batch) => joinRows(batch.count, 1, (field) => fillBatch(field, batch)),
    fillGradients: (batch) => joinGradients(fields, join, batch),
    octave: (index, scale) =>
      joinedField(
        fields.map((field) => reseeded(field, index, scale)),
        join,
      ),
  };
}

function constantField(dimensions: Field['dimensions'], level: number): Field {
  const rowsOf = (width: number, rows: number) =>
    withWorkspace(({ values }) => values.fill(level, 0, (rows - 1) * BLOCK_STRIDE + width));
  const field: Field = {
    dimensions,
    cost: 0,
    value(_point, out) {
      out[0] = level;
    },
    gradient(_point, out) {
      out.fill(0, 1, dimensions + 1)[0] = level;
    },
    fillBlock: (block) => rowsOf(block.width, block.height),
    fillBatch: (batch) => rowsOf(batch.count, 1),
    fillGradients: ({ count }) =>
      withWorkspace(({ values }) =>
        values.fill(0, 0, (dimensions + 1) * BLOCK_STRIDE).fill(level, 0, count),
      ),
    octave: () => field,
  };
  return field;
}

/** The noise that joins some inputs, whose keys name them in errors. A number is a constant noise. */
export function applyJoin(inputs: Record<string, NoiseFunction | number>, join: Join): Noise {
  const named = Object.entries(inputs);
  const noises = named.filter(([, input]) => typeof input !== 'number');
  const [firstName, first] = noises[0] ?? named[0];
  const build = (dimensions?: number) => {
    const parts = partsOf(first as NoiseFunction, firstName, dimensions);
    const fields = named.map(([name, input]) => {
      if (name === firstName) return parts.field;
      if (typeof input !== 'number') return companionField(parts, input, name);
      const level = checkRange(name, input, -MAX_CONSTANT, MAX_CONSTANT);
      return constantField(parts.field.dimensions, level);
    });
    return toNoise(joinedField(fields, join), parts.frequency);
  };
  return derive(
    noises.map(([, noise]) => noise),
    build,
  );
}
