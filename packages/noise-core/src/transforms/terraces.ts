import { checkInteger, checkOptions, checkRange } from '../checks.js';
import { HARD_STEP_WIDTH, smoothStep, smoothStepSlope } from '../math/smooth-step.js';
import type { Noise, NoiseFunction, NoiseOf } from '../types.js';
import { applyCurve } from './apply-curve.js';

/** The options of {@link terraces}. */
export interface TerraceOptions {
  /** The number of rises from -1 to 1, which is one less than that of the levels: 1 to 1000. Default 8. */
  steps?: number;
  /** The share of each step that is its rise, from 0 for a cliff to 1. Default 0.25. */
  smoothness?: number;
}

const MAX_STEPS = 1000;

/** Flattens a noise into evenly spaced levels, with a smooth rise from each to the next. */
export function terraces<N extends Noise>(noise: N, options?: TerraceOptions): N;
export function terraces<F extends NoiseFunction>(noise: F, options?: TerraceOptions): NoiseOf<F>;
export function terraces(noise: NoiseFunction, options: TerraceOptions = {}): Noise {
  const { steps = 8, smoothness = 0.25 } = checkOptions(options, ['steps', 'smoothness']);
  const stepsPerUnit = checkInteger('steps', steps, 1, MAX_STEPS) / 2;
  const steepness = 1 / (checkRange('smoothness', smoothness, 0, 1) || HARD_STEP_WIDTH);
  return applyCurve(noise, {
    map(values, start, end) {
      for (let at = start; at < end; at++) {
        const place = (values[at] + 1) * stepsPerUnit;
        const level = Math.floor(place);
        values[at] =
          (level + smoothStep((place - level - 0.5) * steepness + 0.5)) / stepsPerUnit - 1;
      }
    },
    slope(values, count) {
      for (let at = 0; at < count; at++) {
        const place = (values[at] + 1) * stepsPerUnit;
        const t = (place - Math.floor(place) - 0.5) * steepness + 0.5;
        values[at] = smoothness && smoothStepSlope(t) * steepness;
      }
    },
  });
}
