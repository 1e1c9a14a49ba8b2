import { checkOptions, rejectOption } from '../checks.js';
import type { Field } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { sampleWidely } from '../field/sample-widely.js';
import { faded, refuseEroded } from '../functions/derive.js';
import { type Knot, monotoneSpline } from '../math/monotone-spline.js';
import type { Noise, NoiseFunction, NoiseOf } from '../types.js';
import { applyCurve, checkValueRange, type ValueRange } from './apply-curve.js';

/** The options of {@link equalize}. */
export interface EqualizeOptions {
  /** The range to spread the values over, within [-1, 1]. Default `[-1, 1]`. */
  range?: ValueRange;
}

const SAMPLE_COUNT = 65536;
const PIECES = 48;
/** An island that covers a smaller share of the points would be squeezed into a sliver of the range. */
const MIN_ISLAND_SHARE = 0.02;
/** Values that all lie this close together differ only by rounding. */
const ROUNDING = 1e-12;
/** A steeper curve would magnify the rounding of a value in single precision past about 2e-5. */
const MAX_SINGLE_SLOPE = 300;

/** Points of the distribution function. They crowd at its ends, where it bends most. */
function quantiles(sorted: Float64Array): Knot[] {
  const last = sorted.length - 1;
  if (sorted[last] - sorted[0] < ROUNDING) return [{ x: sorted[0], y: 0.5 }];
  const values = Array.from({ length: PIECES + 1 }, (_, index) => {
    const t = index / PIECES;
    return sorted[Math.round(t * t * (3 - 2 * t) * last)];
  });
  // A value that many points share, such as a sea level, gets the middle one of their ranks.
  return [...new Set(values)].map((x) => ({
    x,
    y: (sorted.indexOf(x) + sorted.lastIndexOf(x)) / (2 * last),
  }));
}

function checkIsland(sorted: Float64Array): void {
  const outside = sorted[sorted.length >> 1];
  const inside = sorted.length - (sorted.lastIndexOf(outside) + 1 - sorted.indexOf(outside));
  if (inside >= MIN_ISLAND_SHARE * sorted.length) return;
  throw new RangeError(
    'equalize must come before falloff, which leaves nearly all of the plane at one value',
  );
}

/** The points of the curve that spreads the values of a noise's field evenly over a range. */
export function equalizingKnots(
  noise: NoiseFunction,
  field: Field,
  [low, high]: ValueRange,
): Knot[] {
  refuseEroded(noise, 'equalize');
  const values = sampleWidely(field, SAMPLE_COUNT, 'value').filter(Number.isFinite).sort();
  if (values.length === 0) rejectOption('the values of noise', 'finite', NaN);
  if (faded.has(noise)) checkIsland(values);
  return quantiles(values).map(({ x, y }) => ({ x, y: low * (1 - y) + high * y }));
}

/** It measures over two pieces, since the one beside a flat part may be a sliver. */
function isSteep(knots: readonly Knot[]): boolean {
  return knots.some(({ x, y }, at) => {
    const next = knots[Math.min(at + 2, knots.length - 1)];
    return Math.abs(next.y - y) > MAX_SINGLE_SLOPE * (next.x - x);
  });
}

/**
 * Spreads a noise's values evenly over a range, by a smooth rising curve, so that a threshold
 * picks a known share of the area.
 *
 * The curve is fitted at creation to the values at 65,536 fixed points, so keep the result. On hat
 * noise and on turbulent and ridged kite noise, each of 20 bins is then within 6% of its share of
 * 160,000 other points. A flat part of a noise stays flat, at the middle of its share. For a noise
 * on a lookup table, the points come from a square round the origin that the table covers, and the
 * table's error is thrown if there is none; the same holds for a fractal's `footprint`.
 *
 * A noise that is nearly constant is filled point by point, so that rounding is not spread out too.
 *
 * An island has no share of the plane, so use this before `falloff`. The other order is an error.
 *
 * @param noise - The noise whose values to spread.
 * @param options - The range of the result.
 * @example
 * ```js
 * import { createWaveNoise2D, equalize } from '@hatfield/classic-noise';
 *
 * const even = equalize(createWaveNoise2D());
 * const isForest = (x, y) => even(x, y) > 0.5; // a quarter of the plane
 * console.log(isForest(0.3, 0.8));
 * ```
 */
export function equalize<N extends Noise>(noise: N, options?: EqualizeOptions): N;
export function equalize<F extends NoiseFunction>(noise: F, options?: EqualizeOptions): NoiseOf<F>;
export function equalize(noise: NoiseFunction, options: EqualizeOptions = {}): Noise {
  partsOf(noise);
  const { range = [-1, 1] } = checkOptions(options, ['range']);
  const [low, high] = checkValueRange('range', range);
  return applyCurve(noise, (field) => {
    const knots = equalizingKnots(noise, field, [low, high]);
    return { ...monotoneSpline(knots), needsDoubles: isSteep(knots) };
  });
}
