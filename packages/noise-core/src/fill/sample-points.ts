import { checkOptions } from '../checks.js';
import { partsOf } from '../field/parts.js';
import { weaveRows } from '../simd/slope-steps.js';
import type { NoiseFunction, VectorField2D, VectorField3D } from '../types.js';
import { fillBatch } from './blocks-and-batches.js';
import { fillGradients } from './gradient-batches.js';
import { type PointLayout, type PointList, type Sampling, sampleList } from './point-lists.js';

/** Where a flow keeps the function that gives its {@link Sampling} in some dimensions. */
export const VELOCITIES: unique symbol = /* @__PURE__ */ Symbol.for('hatfield.flow-velocities');

type Flow = { [VELOCITIES]?: (dimensions?: number) => Sampling } | undefined;

function dimensionsIn(layout: PointLayout): number | undefined {
  return checkOptions(layout, ['stride', 'components']).components?.length;
}

function valuesOf(noise: NoiseFunction, dimensions?: number): Sampling {
  const parts = partsOf(noise, 'noise', dimensions);
  return { parts, size: 1, fill: (batch) => fillBatch(parts.field, batch) };
}

/**
 * A noise's values at many points, anywhere, as closely as `fill` gives them and much faster than
 * a loop. A point that is not finite gets NaN, and one past the noise's limit throws.
 *
 * @param noise - Any noise, or a flow that `curl` has made.
 * @param points - The coordinates, one point after another.
 * @param out - An array to fill, in place of a new one.
 * @param layout - Where the coordinates lie, if the array holds other numbers too.
 * @returns One value for each point; for a flow, the two or three numbers of its velocity.
 * @example
 * ```js
 * import { createWaveNoise2D, samplePoints } from '@hatfield/classic-noise';
 *
 * console.log(samplePoints(createWaveNoise2D(), [0.3, 0.8, 5, -2])); // two points
 * ```
 */
export function samplePoints(
  noise: NoiseFunction | VectorField2D | VectorField3D,
  points: PointList,
  out?: Float32Array,
  layout: PointLayout = {},
): Float32Array {
  const dimensions = dimensionsIn(layout);
  const sampling =
    (noise as Flow)?.[VELOCITIES]?.(dimensions) ?? valuesOf(noise as NoiseFunction, dimensions);
  return sampleList(sampling, points, out, layout);
}

/**
 * A noise's values and slopes at many points, anywhere: what `gradient` gives, in single precision.
 * Simplex, Perlin, value, wave, kite and hat noise do this many times faster than a loop, through
 * any fractal or transform. A point that is not finite gets NaN, and one past the noise's limit throws.
 *
 * @param noise - Any noise.
 * @param points - The coordinates, one point after another.
 * @param out - An array to fill, in place of a new one.
 * @param layout - Where the coordinates lie, if the array holds other numbers too.
 * @returns For each point in turn, the value and then the slope along each axis.
 * @example
 * ```js
 * import { createWaveNoise2D, sampleGradients } from '@hatfield/classic-noise';
 *
 * const [value, dx, dy] = sampleGradients(createWaveNoise2D(), [0.3, 0.8, 5, -2]);
 * console.log(value, dx, dy); // of the first point
 * ```
 */
export function sampleGradients(
  noise: NoiseFunction,
  points: PointList,
  out?: Float32Array,
  layout: PointLayout = {},
): Float32Array {
  if ((noise as Flow)?.[VELOCITIES]) {
    throw new TypeError('noise must be a noise, got a flow; samplePoints gives its velocities');
  }
  const parts = partsOf(noise, 'noise', dimensionsIn(layout));
  const { field, frequency } = parts;
  const size = field.dimensions + 1;
  const rows = Array.from({ length: size }, (_, row) => ({ row, factor: row ? frequency : 1 }));
  const fill: Sampling['fill'] = (batch, room) =>
    weaveRows(fillGradients(field, batch), room, batch.count, rows);
  return sampleList({ parts, size, fill }, points, out, layout);
}
