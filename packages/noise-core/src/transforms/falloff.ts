import { checkChoice, checkFinite, checkOptions, checkRange } from '../checks.js';
import { trim } from '../field/coordinates.js';
import type { Field } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { toNoise } from '../field/to-noise.js';
import { withWorkspace } from '../fill/workspace.js';
import { derive, faded } from '../functions/derive.js';
import { HARD_STEP_WIDTH, smoothStep, smoothStepSlope } from '../math/smooth-step.js';
import { BLOCK_STRIDE } from '../simd/layout.js';
import type { Noise, NoiseFunction, NoiseOf } from '../types.js';
import { type Join, joinedField } from './joined-field.js';
import { axesNamed, type PerAxis, readPerAxis } from './per-axis.js';

const OUTLINES = ['round', 'square'] as const;
const MIN_RADIUS = 1e-9;

/** The options of {@link falloff}. Lengths are in the caller's coordinates. */
export interface FalloffOptions {
  /** Where nothing of the noise is left. Give `Infinity` for an axis along which it never fades. */
  radius: PerAxis;
  /** The middle of what is left. Default: the origin. */
  center?: PerAxis;
  /** The outer share of the radius in which the noise fades, from 0 for a cliff to 1. Default 0.5. */
  smoothness?: number;
  /** The value outside, from -1 to 1. Default -1. */
  to?: number;
  /** `square` has rounded corners, and fills a rectangular map better. Default `round`. */
  outline?: (typeof OUTLINES)[number];
}

/** The field that is 1 in the middle, and falls to 0 at a distance of `1 / scales`. */
function maskField(
  center: number[],
  scales: number[],
  smoothness: number,
  isSquare: boolean,
): Field {
  const dimensions = center.length as Field['dimensions'];
  const steepness = 1 / (smoothness || HARD_STEP_WIDTH);
  // The distance is the root of the sum of these: a second root for round, and a fourth for square.
  const partOf = (coordinate: number, axis: number) => {
    const square = ((coordinate - center[axis]) * scales[axis]) ** 2;
    return isSquare ? square * square : square;
  };
  const distanceOf = (sum: number) => Math.sqrt(isSquare ? Math.sqrt(sum) : sum);
  const sumAt = (point: Float64Array, out: Float64Array) => {
    out[0] = 0;
    for (let axis = 0; axis < dimensions; axis++) out[0] += partOf(point[axis], axis);
  };
  const mask: Field = {
    dimensions,
    cost: 0,
    value(point, out) {
      sumAt(point, out);
      out[0] = smoothStep((1 - distanceOf(out[0])) * steepness);
    },
    gradient(point, out) {
      sumAt(point, out);
      const distance = distanceOf(out[0]);
      const slope = -steepness * smoothStepSlope((1 - distance) * steepness);
      for (let axis = 0; axis < dimensions; axis++) {
        const share = ((point[axis] - center[axis]) * scales[axis]) / distance;
        out[axis + 1] = slope && slope * scales[axis] * (isSquare ? share * share * share : share);
      }
      out[0] = smoothStep((1 - distance) * steepness);
    },
    fillBlock: ({ width, height, axes }) =>
      withWorkspace(({ values, axes: [columns] }) => {
        for (let at = 0; at < width; at++) columns[at] = partOf(axes[0][at], 0);
        for (let row = 0; row < height; row++) {
          let rest = 0;
          for (let axis = 1; axis < dimensions; axis++)
            rest += partOf(axes[axis][axis === 1 ? row : 0], axis);
          for (let at = 0; at < width; at++) {
            values[row * BLOCK_STRIDE + at] = smoothStep(
              (1 - distanceOf(columns[at] + rest)) * steepness,
            );
          }
        }
        return values;
      }),
    octave: () => mask,
  };
  return mask;
}

function fadeTo(level: number): Join {
  return {
    map(inputs, start, end) {
      const values = inputs[0];
      const mask = inputs[1];
      for (let at = start; at < end; at++)
        values[at] = trim(mask[at] * values[at] + (1 - mask[at]) * level);
    },
    slopes(inputs, out, count) {
      for (let at = 0; at < count; at++) {
        out[0][at] = inputs[1][at];
        out[1][at] = inputs[0][at] - level;
      }
    },
  };
}

/**
 * Fades a noise to a fixed value away from a centre, which makes an island of a landscape.
 *
 * @param noise - The noise to fade.
 * @param options - The place and outline of what is left, in your own coordinates.
 * @example
 * ```js
 * import { createWaveNoise2D, falloff } from '@hatfield/classic-noise';
 *
 * const island = falloff(createWaveNoise2D({ frequency: 0.02 }), { center: [256, 256], radius: 256 });
 * console.log(island(256, 256), island(0, 0));
 * ```
 */
export function falloff<N extends Noise>(noise: N, options: FalloffOptions): N;
export function falloff<F extends NoiseFunction>(noise: F, options: FalloffOptions): NoiseOf<F>;
export function falloff(noise: NoiseFunction, options: FalloffOptions): Noise {
  const keys = ['radius', 'center', 'smoothness', 'to', 'outline'] as const;
  const {
    radius,
    center = 0,
    smoothness = 0.5,
    to = -1,
    outline = 'round',
  } = checkOptions(options, keys);
  checkRange('smoothness', smoothness, 0, 1);
  const join = fadeTo(checkRange('to', to, -1, 1));
  const isSquare = checkChoice('outline', outline, OUTLINES) === 'square';
  const checkRadius = (name: string, length: number) =>
    length === Infinity ? length : checkRange(name, length, MIN_RADIUS, Infinity);
  const build = (dimensions?: number) => {
    const { field, frequency } = partsOf(noise, 'noise', dimensions);
    const middle = readPerAxis('center', center, field.dimensions, checkFinite, 0).map(
      (at) => at * frequency,
    );
    const radii = readPerAxis('radius', radius, field.dimensions, checkRadius, Infinity);
    const scales = radii.map((length) => 1 / (length * frequency));
    return toNoise(
      joinedField([field, maskField(middle, scales, smoothness, isSquare)], join),
      frequency,
    );
  };
  const island = derive([noise], build, axesNamed(center, radius));
  faded.add(island);
  return island;
}
