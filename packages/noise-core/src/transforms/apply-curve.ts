import { checkRange, rejectOption } from '../checks.js';
import type { Batch, FastPaths, Field } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { toNoise } from '../field/to-noise.js';
import { fillBatch, fillBlock } from '../fill/blocks-and-batches.js';
import { fillGradients } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { reseeded } from '../fractal/octaves.js';
import { derive } from '../functions/derive.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import type { Noise, NoiseFunction } from '../types.js';

/** A function of a noise's value. It works in place on arrays, so that no number is boxed. */
export interface Curve {
  /** Replaces the values from `start` to `end` by their images. */
  map(values: Float32Array | Float64Array, start: number, end: number): void;
  /** Replaces the first `count` values by the curve's derivatives there. */
  slope(values: Float64Array, count: number): void;
  /** It is so steep that it would show the rounding of single precision, so fills go point by point. */
  readonly needsDoubles?: boolean;
}

/** The two ends of a stretch of values. */
export type ValueRange = readonly [number, number];

/** Returns `range` if it is two numbers within [-1, 1]. */
export function checkValueRange(name: string, range: ValueRange): ValueRange {
  if (!Array.isArray(range) || range.length !== 2) {
    rejectOption(name, 'an array of two numbers from -1 to 1', range);
  }
  return [checkRange(`${name}[0]`, range[0], -1, 1), checkRange(`${name}[1]`, range[1], -1, 1)];
}

function curvedGradients(field: Field, curve: Curve, batch: Batch): Float32Array {
  return withWorkspace(({ axes: [slopes] }) => {
    const { count } = batch;
    const rows = fillGradients(field, batch);
    for (let at = 0; at < count; at++) slopes[at] = rows[at];
    curve.slope(slopes, count);
    curve.map(rows, 0, count);
    for (let row = 1; row <= field.dimensions; row++) {
      for (let at = 0; at < count; at++) rows[row * BLOCK_STRIDE + at] *= slopes[at];
    }
    return rows;
  });
}

function curvedField(field: Field, curve: Curve): Field {
  const { dimensions, limit, cost } = field;
  const slope = new Float64Array(1);
  const mapRows = (values: Float32Array, width: number, rows: number) => {
    for (let start = 0; start < rows * BLOCK_STRIDE; start += BLOCK_STRIDE) {
      curve.map(values, start, start + width);
    }
    return values;
  };
  const fills: FastPaths = {
    fillBlock: (block) => mapRows(fillBlock(field, block), block.width, block.height),
    fillBatch: (batch) => mapRows(fillBatch(field, batch), batch.count, 1),
    fillGradients: (batch) => curvedGradients(field, curve, batch),
  };
  return {
    dimensions,
    limit,
    cost,
    value(point, out) {
      field.value(point, out);
      curve.map(out, 0, 1);
    },
    gradient(point, out) {
      field.gradient(point, out);
      slope[0] = out[0];
      curve.slope(slope, 1);
      curve.map(out, 0, 1);
      for (let axis = 1; axis <= dimensions; axis++) out[axis] *= slope[0];
    },
    ...(!curve.needsDoubles && fills),
    octave: (index, scale) => curvedField(reseeded(field, index, scale), curve),
  };
}

/** The noise whose values have gone through a curve, which may be fitted to its field. */
export function applyCurve(noise: NoiseFunction, curve: Curve | ((field: Field) => Curve)): Noise {
  const fitted: Curve[] = [];
  return derive([noise], (dimensions) => {
    const { field, frequency } = partsOf(noise, 'noise', dimensions);
    fitted[field.dimensions] ??= typeof curve === 'function' ? curve(field) : curve;
    return toNoise(curvedField(field, fitted[field.dimensions]), frequency);
  });
}
