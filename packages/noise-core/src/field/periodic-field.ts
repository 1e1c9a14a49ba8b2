import { checkObject, checkRange, rejectOption } from '../checks.js';
import { fillBatch, fillBlock } from '../fill/blocks-and-batches.js';
import { fillGradients } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import type { SeedKey } from '../random/hash.js';
import { deriveKey } from '../random/seed.js';
import { addTerms, scaling } from '../simd/slope-steps.js';
import type { Period, PeriodOptions } from '../types.js';
import { FAR } from './coordinates.js';
import { axisLength, type FastPaths, type Field } from './field.js';

type Lengths = (axis: number) => number;

/** Makes a field whose lattice repeats after `cells` along each axis, or never where that is 0. */
export type RepeatingField = (key: SeedKey, cells: readonly number[]) => Field;

/** Throws if a noise that cannot tile was given a period, rather than leave a seam. */
export function refusePeriod(options: object, reason: string): void {
  if (checkObject('options', options as PeriodOptions).period === undefined) return;
  throw new TypeError(`period cannot be used: ${reason}`);
}

/** Checks a period, and gives its length along each axis in the field's coordinates. */
export function readPeriod(period: Period, dimensions: number, frequency: number): number[] {
  const spans: number[] = Array.isArray(period) ? period : Array(dimensions).fill(period);
  if (spans.length !== dimensions || !spans.every((span) => typeof span === 'number' && span > 0)) {
    rejectOption('period', `a number above 0, or ${dimensions} of them`, period);
  }
  // Outside these bounds, wrapping a coordinate would round it away.
  return spans.map((span) =>
    span < Infinity ? checkRange('period × frequency', span * frequency, 1e-9, 1e11) : span,
  );
}

/** For each axis, the whole number of cells in its span, or 0 if it has no end, and the cells in a unit. */
export function fitCells(spans: readonly number[], cellSizes: readonly number[]) {
  const cells = spans.map((span, axis) =>
    span < Infinity ? Math.round(span / cellSizes[axis]) || 1 : 0,
  );
  return { cells, stretch: spans.map((span, axis) => cells[axis] / span || 1 / cellSizes[axis]) };
}

/**
 * The field that repeats after `spans`. Each axis is stretched to hold a whole number of cells, so
 * any period and lacunarity work. The inner field sees a repeating axis only within [0, cells).
 */
export function periodicField(
  create: RepeatingField,
  key: SeedKey,
  spans: readonly number[],
  cellSizes: readonly number[] = [1, 1, 1, 1],
): Field {
  const { cells, stretch } = fitCells(spans, cellSizes);
  const field = create(key, cells);
  const inner = new Float64Array(4);

  const wrap = (axis: number, from: Float64Array, to: Float64Array, start: number, end: number) => {
    for (let at = start; at < end; at++) {
      const cell = (from[at] % spans[axis]) * stretch[axis];
      const wrapped = cell < 0 ? cell + cells[axis] : cell;
      to[at] = wrapped < cells[axis] ? wrapped : wrapped - cells[axis];
    }
    return to;
  };
  const wrapPoint = (point: Float64Array) => {
    for (let axis = 0; axis < spans.length; axis++) wrap(axis, point, inner, axis, axis + 1);
    return inner;
  };
  const wrapAxes = (from: readonly Float64Array[], to: Float64Array[], lengthOf: Lengths) =>
    to.map((target, axis) => wrap(axis, from[axis], target, 0, spans[axis] && lengthOf(axis)));

  const fills: FastPaths = {
    fillBlock: (block) =>
      withWorkspace(({ axes }) => {
        wrapAxes(block.axes, axes, (axis) => axisLength(block, axis));
        const { width, height, step, stepX = step } = block;
        const stepBeforeWrapping = stepX * stretch[0];
        return fillBlock(field, { width, height, axes, step: Infinity, stepBeforeWrapping });
      }),
    fillBatch: ({ count, axes: source }) =>
      withWorkspace(({ axes }) =>
        fillBatch(field, { count, axes: wrapAxes(source, axes, () => count) }),
      ),
    fillGradients: ({ count, axes: source }) =>
      withWorkspace(({ axes }) => {
        const rows = fillGradients(field, { count, axes: wrapAxes(source, axes, () => count) });
        const terms = stretch.map((factor, axis) => scaling(axis + 1, factor));
        return addTerms(rows, rows, count, terms);
      }),
  };

  return {
    dimensions: field.dimensions,
    value: (point, out) => field.value(wrapPoint(point), out),
    gradient(point, out) {
      field.gradient(wrapPoint(point), out);
      for (let axis = 0; axis < spans.length; axis++) out[axis + 1] *= stretch[axis];
    },
    // A negative coordinate wraps to nearly `cells`, and a fast path takes none past FAR.
    ...(Math.max(...cells) <= FAR && fills),
    octave(index, scale) {
      const scaled = spans.map((span) => span * scale);
      return periodicField(create, deriveKey(key, index), scaled, cellSizes);
    },
  };
}
