import { checkPositive } from '../checks.js';
import type { Field, Point } from '../types.js';
import { randomPlace, SPAN_IN_WAVELENGTHS } from './random-place.js';
import { valueAt } from './sampling.js';

/** The scale of one field, across and in value. */
export interface FieldScale {
  /** λ = 2π·√(Var f / mean |∇f|²): the wavelength of a plane wave that is as steep. */
  wavelength: number;
  mean: number;
  /** The standard deviation over the plane. */
  deviation: number;
}

/** A {@link FieldScale}, under the name of the plan's key that holds it. */
export type Survey = FieldScale;

const TRIAL_POINTS = 2048;
const FINAL_POINTS = 32_768;
const MOST_TRIALS = 12;
/** The step of the differences that stand for the gradient, in wavelengths. */
export const DIFFERENCE_STEP = 1 / 200;
// A step 4 times as long leaves λ as it is for a continuous field, and doubles it for one that jumps.
const LONGER_STEP = 4;
const JUMP_RATIO = 1.5;
/** Where far-apart points are slow, this many share a square that is one wavelength wide. */
const CLUSTER_POINTS = 128;

function placeOf(field: Field, index: number, wavelength: number): Point {
  const span = SPAN_IN_WAVELENGTHS * wavelength;
  if (!field.isCheaperNearby) return randomPlace('scale', index, span);
  const [x, y] = randomPlace('scale', Math.floor(index / CLUSTER_POINTS), span);
  const [dx, dy] = randomPlace('shift', index, wavelength);
  return [x + dx, y + dy];
}

function estimateScale(field: Field, guess: number, points: number, stretch = 1): FieldScale {
  const step = stretch * DIFFERENCE_STEP * guess;
  let mean = 0;
  let squares = 0;
  let rises = 0;
  for (let index = 0; index < points; index++) {
    const [x, y] = placeOf(field, index, guess);
    const value = valueAt(field, x, y);
    const offset = value - mean;
    mean += offset / (index + 1);
    squares += offset * (value - mean);
    rises +=
      (valueAt(field, x + step, y) - value) ** 2 + (valueAt(field, x, y + step) - value) ** 2;
  }
  if (squares === 0) throw new RangeError(`the noise is ${mean} everywhere: nothing to measure`);
  const wavelength = 2 * Math.PI * step * Math.sqrt(squares / rises);
  return { wavelength, mean, deviation: Math.sqrt(squares / points) };
}

/** Measures a field's scale. The steps depend on the answer, so a guess is refined until it holds. */
export function measureScale(field: Field, wavelength?: number): FieldScale {
  if (wavelength !== undefined) {
    return {
      ...estimateScale(field, checkPositive('wavelength', wavelength), FINAL_POINTS),
      wavelength,
    };
  }
  let guess = 1;
  for (let trial = 0; trial < MOST_TRIALS && Number.isFinite(guess); trial++) {
    const found = estimateScale(field, guess, TRIAL_POINTS).wavelength;
    if (Math.abs(Math.log2(found / guess)) < 1) {
      const scale = estimateScale(field, found, FINAL_POINTS);
      const coarse = estimateScale(field, found, FINAL_POINTS / LONGER_STEP, LONGER_STEP);
      if (coarse.wavelength < JUMP_RATIO * scale.wavelength) return scale;
      break;
    }
    guess = found;
  }
  throw new RangeError(
    'the noise jumps, so it has no wavelength of its own; set wavelength to the size of its features',
  );
}
