import type { Noise2D } from '@hatfield/noise-core';
import {
  eroded,
  type Field,
  partsOf,
  rejectOption,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import type { Land } from './erosion/erode.js';
import type { River } from './erosion/rivers.js';
import { checkRect, type Point, type Rect } from './plane.js';

/** For x and for y, the coordinate at which a moved noise reads the unmoved one. */
type Source = readonly Noise2D[];

const SAMPLES_ALONG_SIDE = 17;
const MAX_STEPS = 30;
const SMALLEST_STRIDE = 1 / 64;
/** How exactly a point is found, as a share of the spacing of the land's rivers. */
const TOLERANCE = 1e-7;

/** The noise whose value is one coordinate. A warp's own noise depends on the frequency, so that is kept. */
function coordinate(axis: number, frequency: number): Noise2D {
  const value: Field['value'] = (point, out) => {
    out[0] = point[axis] / frequency;
  };
  const gradient: Field['gradient'] = (point, out) => {
    value(point, out.fill(0, 0, 3));
    out[1 + axis] = 1 / frequency;
  };
  return toNoise2D({ dimensions: 2, value, gradient }, frequency);
}

/** A rectangle round all that is read for the points of another. */
function sourceRect(source: Source, { x, y, width, height }: Rect): Rect {
  const shares = Array.from(
    { length: SAMPLES_ALONG_SIDE },
    (_, at) => at / (SAMPLES_ALONG_SIDE - 1),
  );
  const [[left, right], [top, bottom]] = source.map((read) => {
    const values = shares.flatMap((v) => shares.map((u) => read(x + u * width, y + v * height)));
    return [Math.min(...values), Math.max(...values)];
  });
  // Between the samples, a warp may reach a little further.
  const margin = (right - left + bottom - top) / SAMPLES_ALONG_SIDE;
  const size = { width: right - left + 2 * margin, height: bottom - top + 2 * margin };
  return { x: left - margin, y: top - margin, ...size };
}

/** The point that reads `target`, by Newton's method from `start`. In a fold there may be none near. */
function findPoint(source: Source, target: readonly number[], start: Point, tolerance: number) {
  const missAt = (point: Point) =>
    Math.hypot(source[0](...point) - target[0], source[1](...point) - target[1]);
  let [point, miss] = [start, missAt(start)];
  for (let step = 0, stride = 1; miss > tolerance; step++) {
    if (step === MAX_STEPS || stride < SMALLEST_STRIDE) return undefined;
    const [[u, ux, uy], [v, vx, vy]] = source.map((read) => read.gradient(...point));
    const [du, dv, scale] = [target[0] - u, target[1] - v, stride / (ux * vy - uy * vx)];
    const next: Point = [
      point[0] + (du * vy - dv * uy) * scale,
      point[1] + (dv * ux - du * vx) * scale,
    ];
    const nextMiss = missAt(next);
    if (nextMiss < miss) [point, miss, stride] = [next, nextMiss, 1];
    else stride /= 2;
  }
  return point;
}

function movedCourse(source: Source, course: River['points'], spacing: number): River['points'] {
  const moved: River['points'] = [];
  for (const target of course) {
    const [x, y, height] = target;
    const tolerance = TOLERANCE * spacing + 8 * Number.EPSILON * Math.hypot(x, y);
    const last = moved.at(-1);
    const point =
      (last && findPoint(source, target, [last[0], last[1]], tolerance)) ??
      findPoint(source, target, [x, y], tolerance);
    if (point) moved.push([...point, height]);
  }
  return moved;
}

/**
 * Eroded land after `shift`, `turn`, `stretch` or `warp`, with its rivers moved along. Their areas stay
 * as they were. Where a strong warp folds the land over, a river shows once, and cuts across the fold.
 *
 * @example
 * ```js
 * import { createWaveNoise2D, turn } from '@hatfield/classic-noise';
 * import { erode, moveLand } from '@hatfield/terrain';
 *
 * const land = moveLand(erode(createWaveNoise2D(), { spacing: 0.2 }), turn, { angle: 1 });
 * console.log(land.riversInRect({ x: 0, y: 0, width: 1, height: 1 }).length);
 * ```
 */
export function moveLand<Options>(
  land: Land,
  move: (noise: Noise2D, options: Options) => unknown,
  options: Options,
): Land {
  if (typeof land?.riversInRect !== 'function') rejectOption('land', 'what erode returns', land);
  const { frequency } = partsOf(land);
  const source = [0, 1].map((axis) => move(coordinate(axis, frequency), options) as Noise2D);
  const riversInRect: Land['riversInRect'] = (rect, riverOptions) => {
    const { x, y, width, height } = checkRect(rect);
    const spans = (values: number[], start: number, length: number) =>
      Math.max(...values) >= start && Math.min(...values) <= start + length;
    return land.riversInRect(sourceRect(source, rect), riverOptions).flatMap((river) => {
      const points = movedCourse(source, river.points, 1 / frequency);
      const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
      return points.length > 1 && spans(xs, x, width) && spans(ys, y, height)
        ? { ...river, points }
        : [];
    });
  };
  const { field, frequency: moved } = partsOf(move(land, options) as Noise2D);
  const noise = toNoise2D(field, moved);
  eroded.add(noise);
  return Object.assign(noise, { riversInRect, isCheaperNearby: true });
}
