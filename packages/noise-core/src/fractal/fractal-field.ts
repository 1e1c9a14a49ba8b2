import { trim, wrapFar } from '../field/coordinates.js';
import { costOf } from '../field/cost.js';
import type { Batch, Field } from '../field/field.js';
import { fillBatch, fillBlock, scaleBatch, scaleBlock } from '../fill/blocks-and-batches.js';
import { fillGradients } from '../fill/gradient-batches.js';
import { withWorkspace } from '../fill/workspace.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import { addTerms } from '../simd/slope-steps.js';
import { type Addition, addRows } from '../simd/steps.js';
import { type Fading, keptShare } from './fading.js';
import { nestedOctave, type Octave, octaveSource } from './octaves.js';

/**
 * What an octave's value v adds to the sum: v for `fbm`; |v| for `turbulence`, which so stays
 * within [0, 1]; 1 − 2|v| for `ridged`.
 */
export type FractalMode = 'fbm' | 'turbulence' | 'ridged';

/** A fractal's checked options. */
export interface FractalPlan {
  readonly mode: FractalMode;
  readonly octaves: readonly Octave[];
  readonly fading: Fading;
}

/** How each mode shapes an octave. */
export const MODES = {
  fbm: { isFolded: false, bias: 0, slope: 1 },
  turbulence: { isFolded: true, bias: 0, slope: 1 },
  ridged: { isFolded: true, bias: 1, slope: -2 },
};

/** An octave: `source` at `scale · p + offset`. */
interface Term extends Addition {
  readonly source: Field;
  readonly scale: number;
  readonly offset: Float64Array;
}

/** The octaves that are evaluated, and all that is constant: biases, and the mean of what has faded. */
interface Sum {
  readonly base: number;
  readonly terms: readonly Term[];
}

/** The octaves that have not faded, each with the weight that it keeps, and the constant rest. */
export function weighOctaves({ mode, octaves, fading }: FractalPlan) {
  const { isFolded, bias, slope } = MODES[mode];
  const mean = bias + slope * (isFolded ? fading.foldedMean : fading.mean);
  let base = 0;
  const shown = octaves.flatMap(({ scale, weight }, index) => {
    const kept = weight * keptShare(fading.waves * scale);
    base += (weight - kept) * mean + kept * bias;
    return kept === 0 ? [] : [{ index, scale, kept }];
  });
  return { base, shown };
}

function sumOf(noise: Field, plan: FractalPlan): Sum {
  const { isFolded, slope } = MODES[plan.mode];
  const { base, shown } = weighOctaves(plan);
  const terms = shown.map(({ index, scale, kept }, at) => {
    const [source, offset] = octaveSource(noise, noise.isOwnOctave ? 0 : index, scale);
    return {
      source,
      scale,
      offset: Float64Array.from(offset.slice(0, noise.dimensions)),
      isFolded,
      slope: slope * kept,
      base: at === 0 ? base : undefined,
      bound: at === shown.length - 1 ? 1 : Infinity,
    };
  });
  return { base, terms };
}

/** The lent block of a sum, where `fill` gives a term's values and may use `axes` for that. */
function sumRows(
  { base, terms }: Sum,
  width: number,
  rows: number,
  fill: (term: Term, axes: Float64Array[]) => Float32Array,
): Float32Array {
  return withWorkspace(({ axes, values }) => {
    if (terms.length === 0) values.fill(trim(base), 0, (rows - 1) * BLOCK_STRIDE + width);
    for (const term of terms) addRows(fill(term, axes), values, width, rows, term);
    return values;
  });
}

/** The lent rows of a sum's values and slopes. */
function sumGradients({ base, terms }: Sum, dimensions: number, batch: Batch): Float32Array {
  return withWorkspace(({ axes, values }) => {
    if (terms.length === 0) {
      values.fill(0, 0, (dimensions + 1) * BLOCK_STRIDE).fill(trim(base), 0, batch.count);
    }
    const slopeRows = [1, 2, 3, 4].slice(0, dimensions);
    terms.forEach((term, index) => {
      const { source, scale, offset, slope, isFolded } = term;
      const rows = fillGradients(source, scaleBatch(batch, scale, offset, axes));
      const [factor, isFirst] = [slope * scale, index === 0];
      const slopes = slopeRows.map((row) => ({ row, factor, target: row, isFirst, isFolded }));
      addTerms(rows, values, batch.count, slopes);
      addRows(rows, values, batch.count, 1, term);
    });
    return values;
  });
}

/** The sum of a field's octaves. */
export function fractalField(source: Field, plan: FractalPlan): Field {
  const { dimensions, limit } = source;
  const sum = sumOf(source, plan);
  const { terms } = sum;
  const moved = new Float64Array(4);
  const result = new Float64Array(dimensions + 1);
  const move = (point: Float64Array, { scale, offset }: Term) => {
    // Most fractals are 2D, and a loop of two rounds costs more than its work.
    moved[0] = wrapFar(point[0] * scale + offset[0]);
    if (dimensions > 1) moved[1] = wrapFar(point[1] * scale + offset[1]);
    for (let axis = 2; axis < dimensions; axis++) {
      moved[axis] = wrapFar(point[axis] * scale + offset[axis]);
    }
    return moved;
  };
  return {
    dimensions,
    limit,
    cost: terms.length * costOf(source),
    value(point, out) {
      let total = sum.base;
      for (let index = 0; index < terms.length; index++) {
        const term = terms[index];
        term.source.value(move(point, term), result);
        total += term.slope * (term.isFolded ? Math.abs(result[0]) : result[0]);
      }
      out[0] = trim(total);
    },
    gradient(point, out) {
      out[0] = sum.base;
      for (let axis = 1; axis <= dimensions; axis++) out[axis] = 0;
      for (let index = 0; index < terms.length; index++) {
        const term = terms[index];
        term.source.gradient(move(point, term), result);
        const factor = term.isFolded && result[0] < 0 ? -term.slope : term.slope;
        out[0] += factor * result[0];
        for (let axis = 1; axis <= dimensions; axis++)
          out[axis] += factor * term.scale * result[axis];
      }
      out[0] = trim(out[0]);
    },
    fillBlock: (block) =>
      sumRows(sum, block.width, block.height, (term, axes) =>
        fillBlock(term.source, scaleBlock(block, term.scale, term.offset, axes)),
      ),
    fillBatch: (batch) =>
      sumRows(sum, batch.count, 1, (term, axes) =>
        fillBatch(term.source, scaleBatch(batch, term.scale, term.offset, axes)),
      ),
    fillGradients: (batch) => sumGradients(sum, dimensions, batch),
    octave: (index, scale) =>
      fractalField(nestedOctave(source, index, scale), {
        ...plan,
        fading: { ...plan.fading, waves: plan.fading.waves * scale },
      }),
  };
}
