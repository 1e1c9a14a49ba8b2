import type { Lookup } from '@hatfield/kite-grid';
import { COORDINATE_LIMIT } from '@hatfield/kite-grid/internal';
import {
  BLOCK_STRIDE,
  deriveKey,
  type Field,
  type SeedKey,
  simdFills,
} from '@hatfield/noise-core/internal';
import { MAX_SWEEP_STEP } from '../kite/kite-tables.js';
import { sweepKites } from '../kite/plain-sweep.js';
import { coveredKiteAt } from './lookup-labels.js';
import { currentLabels, fillWithLabels, type LabelSource, lookupModule } from './lookup-module.js';
import { type LookupSum, lookupSum } from './lookup-sum.js';

/** Farther than the module's single precision can misplace a point, in noise units. */
const ROUNDING_REACH = 1e-4;

function touchesGap(lookup: Lookup, x: number, y: number): boolean {
  const offsets = [-ROUNDING_REACH, ROUNDING_REACH];
  return offsets.some((dx) => offsets.some((dy) => !coveredKiteAt(lookup, x + dx, y + dy)));
}

/**
 * Goes over a row of a fill that met a missing kite. It throws for a sample outside the lookup, and
 * replaces those on its very edge, which the module may have rounded into the missing kite.
 */
function rowChecker(sum: LookupSum, lookup: Lookup) {
  const point = new Float64Array(2);
  const result = new Float64Array(1);
  return (values: Float32Array, xs: Float64Array, yOf: (column: number) => number) => {
    for (let column = 0; column < xs.length; column++) {
      point[0] = xs[column];
      point[1] = yOf(column);
      sum.value(point, result);
      if (sum.wasAtRim() && touchesGap(lookup, point[0], point[1])) values[column] = result[0];
    }
  };
}

function fieldOf(key: SeedKey, directions: Float64Array, labels: LabelSource): Field {
  const sum = lookupSum(key, directions, labels.lookup);
  const simd = simdFills(lookupModule, 2, {
    key,
    directions,
    maxBlockStep: MAX_SWEEP_STEP,
    fillPlainly: (block) => sweepKites(key, directions, block, { get: currentLabels }),
  });
  const checkRow = rowChecker(sum, labels.lookup);
  return {
    dimensions: 2,
    limit: COORDINATE_LIMIT,
    value: sum.value,
    gradient: sum.gradient,
    fillBlock(block) {
      const { values, metGap } = fillWithLabels(labels, () => simd.fillBlock(block));
      if (!values || !metGap) return values;
      const [xs, ys] = block.axes;
      for (let row = 0; row < block.height; row++) {
        checkRow(values.subarray(row * BLOCK_STRIDE), xs.subarray(0, block.width), () => ys[row]);
      }
      return values;
    },
    fillBatch(batch) {
      const { values, metGap } = fillWithLabels(labels, () => simd.fillBatch(batch));
      const [xs, ys] = batch.axes;
      if (values && metGap) checkRow(values, xs.subarray(0, batch.count), (column) => ys[column]);
      return values;
    },
    fillGradients(batch) {
      const { values, metGap } = fillWithLabels(labels, () => simd.fillGradients(batch));
      return metGap ? undefined : values;
    },
    octave: (index) => fieldOf(deriveKey(key, index), directions, labels),
  };
}

/** Hat noise on the hats of a lookup. */
export function lookupField(key: SeedKey, directions: Float64Array, lookup: Lookup): Field {
  return fieldOf(key, directions, { lookup });
}
