import { checkOptions, checkRange } from '../checks.js';
import { trim } from '../field/coordinates.js';
import type { Companion, Noise, NoiseFunction, NoiseOf } from '../types.js';
import { applyJoin, type Join } from './joined-field.js';

/** The options of {@link mix}. */
export interface MixOptions<N = Noise> {
  /**
   * The second noise's share, from 0 to 1; or a noise that picks the first where it is -1 and the
   * second where it is 1. Default 0.5.
   */
  amount?: number | N;
}

/** The weights of two values a and b, and of a · b, in a sum that is clamped to [-1, 1]. */
type Weights = readonly [a: number, b: number, product: number];

function combined([ofA, ofB, ofProduct]: Weights): Join {
  return {
    map(inputs, start, end) {
      const a = inputs[0];
      const b = inputs[1];
      for (let at = start; at < end; at++)
        a[at] = trim(ofA * a[at] + (ofB + ofProduct * a[at]) * b[at]);
    },
    slopes(inputs, out, count) {
      for (let at = 0; at < count; at++) {
        const a = inputs[0][at];
        const b = inputs[1][at];
        const isClamped = Math.abs(ofA * a + (ofB + ofProduct * a) * b) > 1;
        out[0][at] = isClamped ? 0 : ofA + ofProduct * b;
        out[1][at] = isClamped ? 0 : ofB + ofProduct * a;
      }
    },
  };
}

/** The first input where the third is -1, and the second where it is 1. */
const BLEND: Join = {
  map(inputs, start, end) {
    const a = inputs[0];
    const b = inputs[1];
    const amount = inputs[2];
    for (let at = start; at < end; at++) {
      const share = (1 + trim(amount[at])) / 2;
      a[at] = trim((1 - share) * a[at] + share * b[at]);
    }
  },
  slopes(inputs, out, count) {
    for (let at = 0; at < count; at++) {
      const a = inputs[0][at];
      const b = inputs[1][at];
      const share = (1 + trim(inputs[2][at])) / 2;
      const isClamped = Math.abs((1 - share) * a + share * b) > 1;
      out[0][at] = isClamped ? 0 : 1 - share;
      out[1][at] = isClamped ? 0 : share;
      out[2][at] = isClamped || Math.abs(inputs[2][at]) > 1 ? 0 : (b - a) / 2;
    }
  },
};

/** The sum of two noises, clamped to [-1, 1]. Either may be a number. */
export function add<N extends Noise>(noise: N | number, other: N | number): N;
export function add<F extends NoiseFunction>(noise: F, other: Companion<F> | number): NoiseOf<F>;
export function add(noise: NoiseFunction | number, other: NoiseFunction | number): Noise {
  return applyJoin({ noise, other }, combined([1, 1, 0]));
}

/** The product of two noises, clamped to [-1, 1]. Either may be a number. */
export function multiply<N extends Noise>(noise: N | number, other: N | number): N;
export function multiply<F extends NoiseFunction>(
  noise: F,
  other: Companion<F> | number,
): NoiseOf<F>;
export function multiply(noise: NoiseFunction | number, other: NoiseFunction | number): Noise {
  return applyJoin({ noise, other }, combined([0, 0, 1]));
}

/**
 * A weighted mean of two noises, by a fixed share or by a third noise.
 *
 * @param noise - The first noise, or a number.
 * @param other - A second noise of the same dimension, or a number.
 * @param options - The second noise's share.
 * @example
 * ```js
 * import { createWaveNoise2D, mix } from '@hatfield/classic-noise';
 *
 * const blend = mix(createWaveNoise2D({ seed: 1 }), createWaveNoise2D({ seed: 2 }), { amount: 0.25 });
 * console.log(blend(0.3, 0.8));
 * ```
 */
export function mix<N extends Noise>(
  noise: N | number,
  other: N | number,
  options?: MixOptions<N>,
): N;
export function mix<F extends NoiseFunction>(
  noise: F,
  other: Companion<F> | number,
  options?: MixOptions<Companion<F>>,
): NoiseOf<F>;
export function mix(
  noise: NoiseFunction | number,
  other: NoiseFunction | number,
  options: MixOptions<NoiseFunction> = {},
): Noise {
  const { amount = 0.5 } = checkOptions(options, ['amount']);
  if (typeof amount === 'function') return applyJoin({ noise, other, amount }, BLEND);
  const share = checkRange('amount', amount, 0, 1);
  return applyJoin({ noise, other }, combined([1 - share, share, 0]));
}
