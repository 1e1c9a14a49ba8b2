import { checkOptions, checkRange } from '../checks.js';
import { trim } from '../field/coordinates.js';
import { HARD_STEP_WIDTH, smoothStep, smoothStepSlope } from '../math/smooth-step.js';
import type { Companion, Noise, NoiseFunction, NoiseOf } from '../types.js';
import { applyJoin, type Join } from './joined-field.js';

/** The options of {@link min} and {@link max}. */
export interface ExtremeOptions {
  /** The crease is rounded off where the two values differ by less than this: 0 to 2. Default 0. */
  smoothness?: number;
}

/** The options of {@link select}. */
export interface SelectOptions<N = Noise> {
  /** The noise that chooses: the first noise where it is low, and the second where it is high. */
  by: N;
  /** The value of `by` at which the choice changes, from -1 to 1. Default 0. */
  threshold?: number;
  /** The width of the band of `by`'s values in which the two blend: 0 to 2. Default 0.2. */
  smoothness?: number;
}

function readSmoothness(smoothness: number): number {
  return checkRange('smoothness', smoothness, 0, 2) || HARD_STEP_WIDTH;
}

/** The larger value if `sign` is 1, or the smaller if it is -1, with a parabola in the crease. */
function extreme(sign: number, options: ExtremeOptions): Join {
  const { smoothness = 0 } = checkOptions(options, ['smoothness']);
  const width = readSmoothness(smoothness);
  return {
    map(inputs, start, end) {
      const a = inputs[0];
      const b = inputs[1];
      for (let at = start; at < end; at++) {
        const near = Math.max(0, width - Math.abs(a[at] - b[at]));
        const rounding = smoothness && (near * near) / (4 * width);
        a[at] = sign * Math.min(Math.max(sign * a[at], sign * b[at]) + rounding, 1);
      }
    },
    slopes(inputs, out, count) {
      for (let at = 0; at < count; at++) {
        const a = sign * inputs[0][at];
        const b = sign * inputs[1][at];
        const near = Math.max(0, width - Math.abs(a - b));
        const isClamped = Math.max(a, b) + (near * near) / (4 * width) > 1;
        const shareOfA = (1 + trim((a - b) / width)) / 2;
        out[0][at] = isClamped ? 0 : shareOfA;
        out[1][at] = isClamped ? 0 : 1 - shareOfA;
      }
    },
  };
}

/** The smaller of two noises at each point: valleys cut by either. One may be a number. */
export function min<N extends Noise>(
  noise: N | number,
  other: N | number,
  options?: ExtremeOptions,
): N;
export function min<F extends NoiseFunction>(
  noise: F,
  other: Companion<F> | number,
  options?: ExtremeOptions,
): NoiseOf<F>;
export function min(
  noise: NoiseFunction | number,
  other: NoiseFunction | number,
  options: ExtremeOptions = {},
): Noise {
  return applyJoin({ noise, other }, extreme(-1, options));
}

/** The larger of two noises at each point: hills raised by either. One may be a number. */
export function max<N extends Noise>(
  noise: N | number,
  other: N | number,
  options?: ExtremeOptions,
): N;
export function max<F extends NoiseFunction>(
  noise: F,
  other: Companion<F> | number,
  options?: ExtremeOptions,
): NoiseOf<F>;
export function max(
  noise: NoiseFunction | number,
  other: NoiseFunction | number,
  options: ExtremeOptions = {},
): Noise {
  return applyJoin({ noise, other }, extreme(1, options));
}

/**
 * One of two noises, as a third chooses, with a smooth border between them.
 *
 * @param noise - What shows where `by` is low: a noise or a number.
 * @param other - What shows where `by` is high: a noise or a number.
 * @param options - The noise that chooses, and where and how softly the choice changes.
 * @example
 * ```js
 * import { createWaveNoise2D, select } from '@hatfield/classic-noise';
 *
 * const [plains, ridges, continents] = [1, 2, 3].map((seed) => createWaveNoise2D({ seed }));
 * console.log(select(plains, ridges, { by: continents, threshold: 0.2 })(0.3, 0.8));
 * ```
 */
export function select<N extends Noise>(
  noise: N | number,
  other: N | number,
  options: SelectOptions<N>,
): N;
export function select<F extends NoiseFunction>(
  noise: F,
  other: Companion<F> | number,
  options: SelectOptions<Companion<F>>,
): NoiseOf<F>;
export function select(
  noise: NoiseFunction | number,
  other: NoiseFunction | number,
  options: SelectOptions<NoiseFunction>,
): Noise {
  const {
    by,
    threshold = 0,
    smoothness = 0.2,
  } = checkOptions(options, ['by', 'threshold', 'smoothness']);
  checkRange('threshold', threshold, -1, 1);
  const steepness = 1 / readSmoothness(smoothness);
  return applyJoin(
    { noise, other, by },
    {
      map(inputs, start, end) {
        const a = inputs[0];
        const b = inputs[1];
        const control = inputs[2];
        for (let at = start; at < end; at++) {
          const share = smoothStep((control[at] - threshold) * steepness + 0.5);
          a[at] = trim((1 - share) * a[at] + share * b[at]);
        }
      },
      slopes(inputs, out, count) {
        for (let at = 0; at < count; at++) {
          const t = (inputs[2][at] - threshold) * steepness + 0.5;
          const share = smoothStep(t);
          const rise = inputs[1][at] - inputs[0][at];
          const isClamped = Math.abs((1 - share) * inputs[0][at] + share * inputs[1][at]) > 1;
          out[0][at] = isClamped ? 0 : 1 - share;
          out[1][at] = isClamped ? 0 : share;
          out[2][at] = isClamped ? 0 : smoothness && rise * smoothStepSlope(t) * steepness;
        }
      },
    },
  );
}
