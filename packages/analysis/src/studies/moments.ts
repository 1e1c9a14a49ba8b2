import { checkInteger, checkList, checkPoint, checkPositive, reject } from '../checks.js';
import type { FieldScale } from '../field/field-scale.js';
import { createGridSampler, squareGrid, valueAt } from '../field/sampling.js';
import type { GridMap, Point } from '../types.js';
import { addMoments, mergeMoments } from './moment-sums.js';
import { COST, FIXED_DEVIATION, type FieldOf, type Study, type Tally } from './study.js';
import { type MeanTest, testMeans } from './t-test.js';

/** Where the mean, variance and covariance over seeds are taken. */
export interface MomentSettings {
  /** How many seeds are sampled. Default 1000, or 10,000 with `full`. */
  seeds: number;
  /**
   * The points along a side of the square, `extent / size` apart. Default 128, or 256 with `full`.
   */
  size: number;
  /** The square's corner of least x and y. Default [0, 0]. */
  corner: Point;
  /**
   * The length of its side. Default: that of the thesis for Perlin noise, scaled to the features.
   */
  extent: number;
  /**
   * Points that each get a map of covariance and one of correlation. Default: those of the thesis
   * for Perlin noise, scaled to the features.
   */
  references: readonly Point[];
  /** The chance of any false alarm among the t-tests. Default 0.05. */
  alpha: number;
}

/** Statistics over seeds, point by point. `t` and `correlation` are NaN where a value is fixed. */
export interface Moments {
  mean: GridMap;
  variance: GridMap;
  t: GridMap;
  test: MeanTest;
  references: { point: Point; covariance: GridMap; correlation: GridMap }[];
}

const MAX_SIZE = 1024;

function createAdder({ size, corner, extent, references }: MomentSettings, fieldOf: FieldOf) {
  const sampleGrid = createGridSampler(size);
  const values = new Float64Array(size * size + references.length);
  return (tally: Tally, round: number) => {
    const field = fieldOf(round);
    values.set(sampleGrid(field, ...corner, extent / size));
    references.forEach((point, which) => {
      values[size * size + which] = valueAt(field, ...point);
    });
    addMoments(tally, values);
  };
}

function finish(settings: MomentSettings, scale: FieldScale, { rounds, sums }: Tally): Moments {
  const { size, corner, extent, references, alpha } = settings;
  const area = size * size;
  const mapOf = (valueFor: (at: number) => number): GridMap => ({
    ...squareGrid(size, ...corner, extent / size),
    values: new Float64Array(area).map((_, at) => valueFor(at)),
  });
  const [means, squares, ...products] = sums;
  const negligible = FIXED_DEVIATION * scale.deviation;
  const deviations = squares
    .map((total) => Math.sqrt(total / (rounds - 1)))
    .map((deviation) => (deviation > negligible ? deviation : Number.NaN));
  const t = mapOf((at) => (means[at] * Math.sqrt(rounds)) / deviations[at]);
  const offZero = t.values.filter(
    (value, at) => Number.isNaN(value) && Math.abs(means[at]) > negligible,
  );
  return {
    mean: mapOf((at) => means[at]),
    variance: mapOf((at) => squares[at] / (rounds - 1)),
    t,
    test: { ...testMeans(t.values, rounds, alpha), fixedOffZero: offZero.length },
    references: references.map((point, which) => {
      const covariance = mapOf((at) => products[which][at] / (rounds - 1));
      const correlation = mapOf(
        (at) => covariance.values[at] / (deviations[at] * deviations[area + which]),
      );
      return { point, covariance, correlation };
    }),
  };
}

/** The mean with its t-tests, the variance, and covariance and correlation with chosen points. */
export function momentStudy(settings: MomentSettings, scale: FieldScale): Study<Moments> {
  const { seeds, size, corner, extent, references, alpha } = settings;
  checkInteger('moments.size', size, 1, MAX_SIZE);
  checkPoint('moments.corner', corner);
  checkPositive('moments.extent', extent);
  checkList('moments.references', references, 0, checkPoint);
  if (!(typeof alpha === 'number' && alpha > 0 && alpha < 1))
    reject('moments.alpha', 'between 0 and 1', alpha);
  return {
    rounds: checkInteger('moments.seeds', seeds, 2),
    roundCost: COST.seed + 2 * size * size,
    sumLengths: new Array(2 + references.length).fill(size * size + references.length),
    createAdder: (fieldOf) => createAdder(settings, fieldOf),
    mergeSums: mergeMoments,
    finish: (tally) => finish(settings, scale, tally),
  };
}
