import { checkFinite, checkOptions, checkRange, rejectOption } from '../checks.js';
import type { Noise, NoiseFunction, NoiseOf } from '../types.js';
import { applyCurve, type Curve, checkValueRange, type ValueRange } from './apply-curve.js';

/** The options of {@link sineOf}. */
export interface SineOfOptions {
  /** Radians for each unit of value. Default π. */
  frequency?: number;
  /** What is added to the angle, in radians. Default 0. */
  phase?: number;
}

/** The options of {@link cutOff}. */
export interface CutOffOptions {
  /** The lowest value that is left, from -1 to 1. Default 0. */
  level?: number;
}

/** The options of {@link contrast}. */
export interface ContrastOptions {
  /** Multiplies the values; 1 changes nothing. Default 2. */
  amount?: number;
}

/** The options of {@link remap}. */
export interface RemapOptions {
  /** The range to map: two different values within [-1, 1]. Default `[-1, 1]`. */
  from?: ValueRange;
  /** What the ends of `from` become, within [-1, 1] and in either order. Default `[-1, 1]`. */
  to?: ValueRange;
}

const MAX_FACTOR = 1e6;

/** `bias + slope · v`, held within [low, high]. */
function clampedLine(line: { bias: number; slope: number; low: number; high: number }): Curve {
  return {
    map(values, start, end) {
      const { bias, slope, low, high } = line;
      for (let at = start; at < end; at++) {
        values[at] = Math.max(low, Math.min(bias + slope * values[at], high));
      }
    },
    slope(values, count) {
      for (let at = 0; at < count; at++) {
        const image = line.bias + line.slope * values[at];
        values[at] = image < line.low || image > line.high ? 0 : line.slope;
      }
    },
  };
}

/** The absolute value of a noise: within [0, 1], with creases where the noise is 0. */
export function absolute<N extends Noise>(noise: N): N;
export function absolute<F extends NoiseFunction>(noise: F): NoiseOf<F>;
export function absolute(noise: NoiseFunction): Noise {
  return applyCurve(noise, {
    map(values, start, end) {
      for (let at = start; at < end; at++) values[at] = Math.abs(values[at]);
    },
    slope(values, count) {
      for (let at = 0; at < count; at++) {
        values[at] = values[at] < 0 ? -1 : 1;
      }
    },
  });
}

/** sin(frequency · v + phase) of a noise's value v: bands that follow its contours. */
export function sineOf<N extends Noise>(noise: N, options?: SineOfOptions): N;
export function sineOf<F extends NoiseFunction>(noise: F, options?: SineOfOptions): NoiseOf<F>;
export function sineOf(noise: NoiseFunction, options: SineOfOptions = {}): Noise {
  const { frequency = Math.PI, phase = 0 } = checkOptions(options, ['frequency', 'phase']);
  checkRange('frequency', frequency, -MAX_FACTOR, MAX_FACTOR);
  checkFinite('phase', phase);
  return applyCurve(noise, {
    map(values, start, end) {
      for (let at = start; at < end; at++) values[at] = Math.sin(frequency * values[at] + phase);
    },
    slope(values, count) {
      for (let at = 0; at < count; at++) {
        values[at] = frequency * Math.cos(frequency * values[at] + phase);
      }
    },
  });
}

/** Raises every value below `level` to it, as a flat sea. */
export function cutOff<N extends Noise>(noise: N, options?: CutOffOptions): N;
export function cutOff<F extends NoiseFunction>(noise: F, options?: CutOffOptions): NoiseOf<F>;
export function cutOff(noise: NoiseFunction, options: CutOffOptions = {}): Noise {
  const { level = 0 } = checkOptions(options, ['level']);
  const low = checkRange('level', level, -1, 1);
  return applyCurve(noise, clampedLine({ bias: 0, slope: 1, low, high: 1 }));
}

/** Multiplies the values by `amount`, and clamps them to [-1, 1]. */
export function contrast<N extends Noise>(noise: N, options?: ContrastOptions): N;
export function contrast<F extends NoiseFunction>(noise: F, options?: ContrastOptions): NoiseOf<F>;
export function contrast(noise: NoiseFunction, options: ContrastOptions = {}): Noise {
  const { amount = 2 } = checkOptions(options, ['amount']);
  const slope = checkRange('amount', amount, 0, MAX_FACTOR);
  return applyCurve(noise, clampedLine({ bias: 0, slope, low: -1, high: 1 }));
}

/** Maps the range `from` linearly onto `to`. Values outside `from` go to the ends of `to`. */
export function remap<N extends Noise>(noise: N, options?: RemapOptions): N;
export function remap<F extends NoiseFunction>(noise: F, options?: RemapOptions): NoiseOf<F>;
export function remap(noise: NoiseFunction, options: RemapOptions = {}): Noise {
  const { from = [-1, 1], to = [-1, 1] } = checkOptions(options, ['from', 'to']);
  const [start, end] = checkValueRange('from', from);
  const [first, last] = checkValueRange('to', to);
  const slope = (last - first) / (end - start);
  if (!Number.isFinite(slope)) rejectOption('from[1]', 'different from from[0]', end);
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  return applyCurve(noise, clampedLine({ bias: first - slope * start, slope, low, high }));
}
