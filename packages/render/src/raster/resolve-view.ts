import { checkInteger, checkRange, rejectOption } from '@hatfield/noise-core/internal';
import { knownName } from '../checks/known-name.js';
import { CUBE_FACES, PROJECTIONS, type ProjectionName } from './projections.js';
import { DEFAULT_SCALE, type Pair, type ResolvedView, type View } from './view.js';

const MAX_SIDE = 65_536;
const MAX_PIXELS = 268_435_456;
const [MIN_SCALE, MAX_SCALE] = [1e-9, 1e12];
const [MIN_RADIUS, MAX_RADIUS] = [1e-4, 1e6];
// An origin of so few binary digits adds to any pixel's index without rounding.
const ORIGIN_STEPS_PER_PIXEL = 64;
const MAX_ORIGIN = 1e14;

function readPair(name: string, pair: Pair, check: (name: string, value: number) => number): Pair {
  if (!Array.isArray(pair) || pair.length !== 2) rejectOption(name, 'two numbers: x and y', pair);
  return [check(`${name} x`, pair[0]), check(`${name} y`, pair[1])];
}

function readOrigin(name: string, value: number): number {
  const steps = checkRange(name, value, -MAX_ORIGIN, MAX_ORIGIN) * ORIGIN_STEPS_PER_PIXEL;
  return Math.round(steps) / ORIGIN_STEPS_PER_PIXEL + 0; // Adding 0 turns -0 into 0.
}

/** JSON has no infinity: a saved recipe has the word, and `JSON.stringify` leaves `null`. */
function readSpan(name: string, pixels: number): number {
  const isEndless = pixels === null || /^infinity$/i.test(String(pixels));
  return isEndless ? Infinity : checkInteger(name, pixels, 1);
}

/** The projection that a view asks for, or nothing if it is flat. */
export function projectionOf({ projection = 'flat' }: Partial<View>): ProjectionName | undefined {
  const names = Object.keys(PROJECTIONS) as ProjectionName[];
  const name = knownName('projection', projection, ['flat', ...names]);
  return name === 'flat' ? undefined : name;
}

function flatView(view: View): ResolvedView {
  const { width, height, origin = [0, 0], scale = DEFAULT_SCALE, period } = view;
  checkInteger('width', width, 1, MAX_SIDE);
  checkInteger('height', height, 1, MAX_SIDE);
  const projection = projectionOf(view);
  const pixels = width * height * (projection && !view.face ? PROJECTIONS[projection].faces : 1);
  if (pixels > MAX_PIXELS) {
    const advice = projection ? '' : '; make it as several windows, each with its own origin';
    throw new RangeError(
      `size ${width}x${height} would be ${pixels} pixels, but the most is ${MAX_PIXELS}${advice}`,
    );
  }
  const resolved = {
    width,
    height,
    origin: readPair('origin', origin, readOrigin),
    scale: checkRange('scale', scale, MIN_SCALE, MAX_SCALE),
  };
  if (period === undefined) return resolved;
  const spans = readPair('period', period, readSpan);
  return spans.some(Number.isFinite) ? { ...resolved, period: spans } : resolved;
}

/** Adds the globe that `given` asks for, if any, to the checked flat part of it. */
function withPlanet(flat: ResolvedView, given: View): ResolvedView {
  const projection = projectionOf(given);
  if (given.face !== undefined && projection !== 'cube') {
    rejectOption('face', 'left out unless the projection is "cube"', given.face);
  }
  if (!projection) {
    if (given.radius === undefined) return flat;
    rejectOption('radius', 'left out unless the projection is "sphere" or "cube"', given.radius);
  }
  const { width, height, origin, period } = flat;
  if (period)
    throw new TypeError(
      `period must be left out of a planet, which has no edge, got ${period.join('x')}`,
    );
  if (origin.some(Boolean))
    throw new TypeError(`origin must be 0,0 for a planet, which is whole, got ${origin}`);
  if (projection === 'cube' && width !== height) {
    throw new RangeError(`a cube's size is that of one square face, got ${width}x${height}`);
  }
  const radiusInPixels = (width * PROJECTIONS[projection].facesAround) / (2 * Math.PI);
  const { radius = given.scale === undefined ? 1 : radiusInPixels / flat.scale } = given;
  checkRange('radius', radius, MIN_RADIUS, MAX_RADIUS);
  const face = given.face !== undefined && { face: knownName('face', given.face, CUBE_FACES) };
  return { ...flat, scale: radiusInPixels / radius, projection, radius, ...face };
}

/** Checks a view and fills in its defaults. */
export function resolveView(view: View): ResolvedView {
  return withPlanet(flatView(view), view);
}
