import { checkInteger, checkOut, rejectOption } from '../checks.js';
import { admitPoint, FAR } from '../field/coordinates.js';
import type { Batch, NoiseParts } from '../field/field.js';
import { BLOCK_WIDTH } from '../simd/layout.js';
import { gatherer } from '../simd/steps.js';
import { type Workspace, withWorkspace } from './workspace.js';

/** Points one after another: `[x0, y0, x1, y1, …]`. */
export type PointList = Float32Array | Float64Array | readonly number[];

/** Where the coordinates lie in a list that holds more, such as a mesh's vertices. */
export interface PointLayout {
  /** The numbers from one point to the next. Default: the noise's dimension. */
  stride?: number;
  /** Which of them are the coordinates: `[0, 2]` reads x and z. Default: the first ones. */
  components?: readonly number[];
}

/** What is worked out at each point of a list. */
export interface Sampling {
  readonly parts: NoiseParts;
  /** The numbers in one point's result. */
  readonly size: number;
  /** The results of a batch, point by point, in a lent array. It may use `room` for them. */
  fill(batch: Batch, room: Float32Array): Float32Array;
}

/** A checked list of points, and the noise that they are for. */
interface Source extends Required<PointLayout>, NoiseParts {
  readonly points: PointList;
}

/** With more numbers to a point, copying them all costs more than picking out the coordinates. */
const MAX_STAGED_STRIDE = 16;

function readSource(parts: NoiseParts, points: PointList, layout: PointLayout): Source {
  const { dimensions } = parts.field;
  const { stride = dimensions, components = [0, 1, 2, 3].slice(0, dimensions) } = layout;
  checkInteger('stride', stride, dimensions);
  if (!Array.isArray(components) || components.length !== dimensions) {
    rejectOption('components', `an array of ${dimensions} whole numbers`, components);
  }
  for (let axis = 0; axis < dimensions; axis++) {
    checkInteger(`components[${axis}]`, components[axis], 0, stride - 1);
  }
  const isList = Array.isArray(points) || ArrayBuffer.isView(points);
  if (!isList || (points.length !== 0 && typeof points[components[0]] !== 'number')) {
    rejectOption('points', 'a flat array of numbers, such as [x0, y0, x1, y1]', points);
  }
  if (points.length % stride !== 0) {
    rejectOption('the length of points', `a multiple of ${stride}`, points.length);
  }
  return { field: parts.field, frequency: parts.frequency, points, stride, components };
}

/** A view of `room` that takes the points as they are, if WebAssembly can then sort them by axis. */
function stageFor({ points, stride }: Source, room: Float32Array) {
  if (stride > MAX_STAGED_STRIDE) return undefined;
  if (points instanceof Float32Array) return room;
  if (points instanceof Float64Array) {
    return new Float64Array(room.buffer, room.byteOffset, room.length / 2);
  }
  return undefined;
}

/** Gives the function that sorts `count` points by axis in WebAssembly, and is false if any needs checks. */
function stager(source: Source, { axes, values }: Workspace) {
  const { points, stride, frequency, field } = source;
  const stage = stageFor(source, values);
  const gather = stage && gatherer(stage, source, axes, frequency, field.limit ?? FAR);
  if (!gather) return undefined;
  return (first: number, count: number) => {
    stage.set((points as typeof stage).subarray(first * stride, (first + count) * stride));
    return gather(count);
  };
}

/** Copies `count` points, two axes in a pass. False if any needs checks. */
function copyPoints(source: Source, first: number, count: number, axes: Float64Array[]): boolean {
  const { points, stride, components, frequency, field } = source;
  const limit = field.limit ?? FAR;
  for (let axis = 0; axis < field.dimensions; axis += 2) {
    const next = Math.min(axis + 1, field.dimensions - 1);
    const [us, vs] = [axes[axis], axes[next]];
    const gap = components[next] - components[axis];
    for (let at = 0, from = first * stride + components[axis]; at < count; at++, from += stride) {
      const u = points[from] * frequency;
      const v = points[from + gap] * frequency;
      if (!(Math.abs(u) + Math.abs(v) <= limit)) return false;
      us[at] = u;
      vs[at] = v;
    }
  }
  return true;
}

/** The slow way, by the rules of single calls. Gives the points that are finite, counted from `first`. */
function admitPoints(source: Source, first: number, count: number, axes: Float64Array[]): number[] {
  const { points, stride, components, field } = source;
  const point = new Float64Array(4);
  const places: number[] = [];
  for (let at = 0; at < count; at++) {
    for (let axis = 0; axis < field.dimensions; axis++) {
      point[axis] = points[(first + at) * stride + components[axis]];
    }
    if (!admitPoint(source, point)) continue;
    for (let axis = 0; axis < field.dimensions; axis++) axes[axis][places.length] = point[axis];
    places.push(at);
  }
  return places;
}

/** Checks a caller's list of points, and samples it batch by batch. */
export function sampleList(
  { parts, size, fill }: Sampling,
  points: PointList,
  out: Float32Array | undefined,
  layout: PointLayout,
): Float32Array {
  const source = readSource(parts, points, layout);
  const total = points.length / source.stride;
  const samples = checkOut(out, Float32Array, total * size);
  withWorkspace(({ axes, values }) => {
    const stage = stager(source, { axes, values });
    for (let first = 0; first < total; first += BLOCK_WIDTH) {
      const count = Math.min(BLOCK_WIDTH, total - first);
      if (stage?.(first, count) || copyPoints(source, first, count, axes)) {
        samples.set(fill({ count, axes }, values).subarray(0, count * size), first * size);
        continue;
      }
      const places = admitPoints(source, first, count, axes);
      samples.fill(NaN, first * size, (first + count) * size);
      if (places.length === 0) continue;
      const results = fill({ count: places.length, axes }, values);
      places.forEach((place, at) => {
        samples.set(results.subarray(at * size, (at + 1) * size), (first + place) * size);
      });
    }
  });
  return samples;
}
