import { checkInteger, checkList, checkPoint } from '../checks.js';
import type { FieldScale } from '../field/field-scale.js';
import { valueAt } from '../field/sampling.js';
import { addTo } from '../sums.js';
import type { Point } from '../types.js';
import { countModes } from './count-modes.js';
import { coarseBins, countValue, mergeBins, REACH } from './growing-bins.js';
import { COST, FIXED_DEVIATION, type FieldOf, type Study, type Tally } from './study.js';

/** Where histograms over seeds are taken. */
export interface HistogramSettings {
  /** How many seeds are sampled. Default 10,000, or 1,000,000 with `full`. */
  seeds: number;
  /**
   * Points that each get a histogram. Default: those of the thesis for Perlin noise, scaled to the
   * features.
   */
  points: readonly Point[];
  /** The most bins in a histogram. Default 48. */
  bins: number;
}

/** The values at one point. Bin `n` runs from `start + n * binWidth` to the next. */
export interface Histogram {
  point: Point;
  start: number;
  binWidth: number;
  counts: Float64Array;
  mean: number;
  variance: number;
  /**
   * How many peaks the lightly smoothed histogram has, with a dip between them of a tenth of the
   * highest and of four standard errors. The smoothing hides the comb that 256 gradients leave.
   */
  modes: number;
  /** Whether every seed gives the same value, but for rounding. */
  isFixed: boolean;
}

const MAX_BINS = 512;

// Values are tallied as offsets from the first seed's, so that a large mean costs no precision.
function createAdder(points: readonly Point[], scale: FieldScale, fieldOf: FieldOf) {
  const firstValues = points.map((point) => valueAt(fieldOf(0), ...point));
  const leastReach = 2 ** Math.floor(Math.log2(FIXED_DEVIATION * scale.deviation));
  return ({ sums: [centers, totals, squares, ...bins] }: Tally, round: number) => {
    const field = fieldOf(round);
    centers.set(firstValues);
    points.forEach((point, which) => {
      const offset = valueAt(field, ...point) - centers[which];
      totals[which] += offset;
      squares[which] += offset * offset;
      countValue(bins[which], offset, leastReach);
    });
  };
}

function mergeSums(total: Tally, part: Tally): void {
  const [centers, totals, squares, ...bins] = part.sums;
  total.sums[0].set(centers);
  addTo(total.sums[1], totals);
  addTo(total.sums[2], squares);
  for (const [which, added] of bins.entries()) mergeBins(total.sums[3 + which], added);
}

function finish(settings: HistogramSettings, scale: FieldScale, { rounds, sums }: Tally) {
  const [centers, totals, squares, ...bins] = sums;
  return settings.points.map((point, which): Histogram => {
    const variance = Math.max(0, squares[which] - totals[which] ** 2 / rounds) / (rounds - 1);
    const isFixed = Math.sqrt(variance) <= FIXED_DEVIATION * scale.deviation;
    const { start, binWidth, counts } = coarseBins(bins[which], isFixed ? 1 : settings.bins);
    return {
      point,
      start: start + centers[which],
      binWidth,
      counts,
      mean: centers[which] + totals[which] / rounds,
      variance,
      modes: countModes(counts),
      isFixed,
    };
  });
}

/** The distribution of the value at each of a few points. */
export function histogramStudy(settings: HistogramSettings, scale: FieldScale): Study<Histogram[]> {
  const points = checkList('histograms.points', settings.points, 1, checkPoint);
  checkInteger('histograms.bins', settings.bins, 1, MAX_BINS);
  return {
    rounds: checkInteger('histograms.seeds', settings.seeds, 2),
    roundCost: COST.seed + COST.call * points.length,
    sumLengths: [points.length, points.length, points.length, ...points.map(() => REACH + 1)],
    createAdder: (fieldOf) => createAdder(points, scale, fieldOf),
    mergeSums,
    finish: (tally) => finish(settings, scale, tally),
  };
}
