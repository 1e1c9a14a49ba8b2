import { checkOut, rejectOption } from '../checks.js';
import { admitPoint } from '../field/coordinates.js';
import type { NoiseParts } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { fillGradients } from '../fill/gradient-batches.js';
import type { Sampling } from '../fill/point-lists.js';
import { VELOCITIES } from '../fill/sample-points.js';
import { withWorkspace } from '../fill/workspace.js';
import { axisCopies } from '../fractal/octaves.js';
import { callsBack, variantCache } from '../functions/derive.js';
import { addTerms, type RowTerm, weaveRows } from '../simd/slope-steps.js';
import type { NoiseFunction, VectorField2D, VectorField3D } from '../types.js';

/** A flow at single points, and at many. */
interface Flow {
  readonly velocityAt: VectorField2D | VectorField3D;
  readonly sampling: Sampling;
}

/** How the slopes of each of the three potentials enter the velocity, whose parts are rows 0 to 2. */
function curlTerms(axis: number): RowTerm[] {
  const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
  return [
    { row: last + 1, factor: 1, target: next, isFirst: axis === 0, isFolded: false },
    { row: next + 1, factor: -1, target: last, isFirst: axis < 2, isFolded: false },
  ];
}

function curl2D(parts: NoiseParts): Flow {
  const point = new Float64Array(4);
  const slopes = new Float64Array(3);
  const evaluate = (out?: Float64Array) => {
    const vector = checkOut(out, Float64Array, 2);
    if (!admitPoint(parts, point)) return vector.fill(NaN, 0, 2);
    parts.field.gradient(point, slopes);
    vector[0] = parts.frequency * slopes[2];
    vector[1] = -parts.frequency * slopes[1];
    return vector;
  };
  const velocityAt: VectorField2D = (x, y, out) => {
    point[0] = x;
    point[1] = y;
    return evaluate(out);
  };
  const turned = [
    { row: 2, factor: parts.frequency },
    { row: 1, factor: -parts.frequency },
  ];
  const fill: Sampling['fill'] = (batch, room) =>
    weaveRows(fillGradients(parts.field, batch), room, batch.count, turned);
  return { velocityAt, sampling: { parts, size: 2, fill } };
}

function curl3D(parts: NoiseParts): Flow {
  const point = new Float64Array(4);
  const potentials = axisCopies(parts.field);
  const slopes = potentials.map(() => new Float64Array(4));
  const evaluate = (out?: Float64Array) => {
    const vector = checkOut(out, Float64Array, 3);
    if (!admitPoint(parts, point)) return vector.fill(NaN, 0, 3);
    for (let axis = 0; axis < 3; axis++) potentials[axis].gradient(point, slopes[axis]);
    for (let axis = 0; axis < 3; axis++) {
      const next = (axis + 1) % 3;
      const last = (axis + 2) % 3;
      vector[axis] = parts.frequency * (slopes[last][next + 1] - slopes[next][last + 1]);
    }
    return vector;
  };
  const velocityAt: VectorField3D = (x, y, z, out) => {
    point[0] = x;
    point[1] = y;
    point[2] = z;
    return evaluate(out);
  };
  const rows = potentials.map((_, row) => ({ row, factor: parts.frequency }));
  const fill: Sampling['fill'] = (batch, room) =>
    withWorkspace(({ values }) => {
      potentials.forEach((potential, axis) => {
        addTerms(fillGradients(potential, batch), values, batch.count, curlTerms(axis));
      });
      return weaveRows(values, room, batch.count, rows);
    });
  return { velocityAt, sampling: { parts, size: 3, fill } };
}

/**
 * A flow without sources or sinks, after Bridson, Hourihan and Nordenstam's curl noise. In 2D it
 * is (∂n/∂y, −∂n/∂x); in 3D, the curl of three unrelated copies of the noise. It is not
 * normalised.
 *
 * @param noise - A noise of two or three dimensions.
 * @returns A function from a point to the velocity there. Speeds grow with the frequency. For
 * many particles, give it to `samplePoints`.
 * @example
 * ```js
 * import { createWaveNoise2D, curl } from '@hatfield/classic-noise';
 *
 * const [vx, vy] = curl(createWaveNoise2D())(0.3, 0.8);
 * console.log(vx, vy);
 * ```
 */
export function curl(noise: (x: number, y: number) => number): VectorField2D;
export function curl(noise: (x: number, y: number, z: number) => number): VectorField3D;
export function curl(noise: NoiseFunction): VectorField2D | VectorField3D {
  const create = (wanted?: number) => {
    const parts = partsOf(noise, 'noise', wanted);
    const { dimensions } = parts.field;
    if (dimensions === 2) return curl2D(parts);
    if (dimensions === 3) return curl3D(parts);
    return rejectOption('the dimension of noise', '2 or 3', dimensions);
  };
  const flow = create();
  if (!callsBack(noise))
    return Object.assign(flow.velocityAt, { [VELOCITIES]: () => flow.sampling });
  const variant = variantCache(create);
  const velocityAt = (...values: unknown[]) =>
    Reflect.apply(variant(typeof values[2] === 'number' ? 3 : 2).velocityAt, undefined, values);
  return Object.assign(velocityAt, { [VELOCITIES]: (wanted = 2) => variant(wanted).sampling });
}
