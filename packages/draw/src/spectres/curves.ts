import { spectreOutline } from '@hatfield/tiling';
import { mustBe, tableRow } from '../checks.js';
import { crossesItself } from '../paths/crosses-itself.js';
import { type EdgeCurve, fitEdgeCurve, PROFILE_STEPS } from '../paths/edge-curve.js';
import { tabCurve, tabSilhouette } from '../paths/tab-curve.js';
import { flatOutline } from '../paths/trace-curved.js';

/**
 * A curve of your own for the edges of spectres. Given a distance s along an edge, from 0 to 1, it
 * says how far the curve lies to the left. It must give 0 at both ends. Even edges follow f(s) and
 * odd ones −f(1 − s), so the tiles always fit.
 *
 * It is read at 769 points and followed to 0.0002 of an edge. Kinks, and other details under 1/256
 * of an edge, are rounded off.
 */
export type EdgeProfile = (along: number) => number;

/** A row of `CURVES`. */
export interface CurveKind {
  summary: string;
  /** At depth 1. Of a curve that doubles back, it gives only the silhouette. */
  profile: EdgeProfile;
  /** The default. */
  depth: number;
}

/** A curve that doubles back has no one offset at each place, so it is made whole. */
interface Shape extends Omit<CurveKind, 'summary'> {
  create?(depth: number): EdgeCurve;
}

const TAB_DEPTH = 0.38;

const table = {
  bump: {
    summary: 'one arch on each edge, in and out by turns',
    profile: (s) => 4 * s * (1 - s),
    depth: 0.2,
  },
  wave: {
    summary: 'an S on each edge',
    // The cubic's peak is 1 / (6√3).
    profile: (s) => 6 * Math.sqrt(3) * s * (1 - s) * (1 - 2 * s),
    depth: 0.12,
  },
  tab: {
    summary: 'a jigsaw knob on each edge, so that pieces interlock',
    profile: (s) => tabSilhouette(s, TAB_DEPTH),
    depth: TAB_DEPTH,
    create: tabCurve,
  },
} satisfies Record<string, CurveKind & Shape>;

/** The name of a built-in curve. */
export type CurveName = keyof typeof table;

/** The built-in curves of spectres' edges by name, for menus and flags. */
export const CURVES: Readonly<Record<CurveName, CurveKind>> = table;

/**
 * The form in which spectres are drawn.
 *
 * SVG and Canvas get cubic Bézier curves, which are exact for `bump` and `wave`. DXF, and the
 * outlines in JSON and CSV, get polylines that stray at most 0.001 of an edge from those. Two
 * spectres have the very same curve for the edge that they share.
 *
 * Centroids and the regions of `@hatfield/tiling` go by the straight tile, so a curve may reach
 * past a region by its depth.
 */
export interface SpectreForm {
  /** For spectres: a name from `CURVES`, or your own profile. Default: straight edges. */
  curve?: CurveName | EdgeProfile;
  /**
   * The curve's height as a share of the edge; below 0 it is flipped. It is 0.2 by default and at
   * most 0.66 for `bump`, 0.12 and 0.56 for `wave`, and 0.38 and 0.65 for `tab`. Your own profile is multiplied by it, by
   * default by 1. If the tile would cross itself, a `RangeError` names a depth that fits.
   */
  depth?: number;
}

// Lets a profile end in the rounding of, say, sin π.
const END_TOLERANCE = 1e-6;
// More than the width of a spectre, so the curve would run right through it.
const LARGEST_OFFSET = 5;
const DEPTH_DIGITS = 2;
const SEARCH_STEPS = 12;

function kindOf(curve: CurveName | EdgeProfile): Shape {
  return typeof curve === 'function'
    ? { profile: curve, depth: 1 }
    : tableRow('curve', CURVES, curve);
}

function sample(profile: EdgeProfile): number[] {
  return Array.from({ length: PROFILE_STEPS + 1 }, (_, step) => {
    const along = step / PROFILE_STEPS;
    const offset = profile(along);
    if (!Number.isFinite(offset))
      throw new RangeError(mustBe(`curve(${along})`, 'a finite number', offset));
    if (step % PROFILE_STEPS !== 0) return offset;
    if (Math.abs(offset) <= END_TOLERANCE) return 0;
    throw new RangeError(mustBe(`curve(${along})`, '0, so that edges meet at the corners', offset));
  });
}

/** The curve, unless it makes a tile cross itself. Tiles that do not cross themselves cannot overlap. */
function fittingCurve(
  { create }: Shape,
  samples: readonly number[],
  depth: number,
): EdgeCurve | undefined {
  const offsets = samples.map((offset) => offset * depth);
  if (offsets.some((offset) => Math.abs(offset) > LARGEST_OFFSET)) return undefined;
  const curve = create?.(depth) ?? fitEdgeCurve(offsets);
  const corners = spectreOutline({ position: [0, 0, 0, 0], turn: 0 });
  return crossesItself(flatOutline(corners, curve)) ? undefined : curve;
}

/** A depth that fits, a little short of where the tile starts to cross itself. */
function depthThatFits(shape: Shape, samples: readonly number[], sign: number): number {
  let [fits, fails] = [0, LARGEST_OFFSET / Math.max(...samples.map(Math.abs))];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (fits + fails) / 2;
    if (fittingCurve(shape, samples, sign * middle)) fits = middle;
    else fails = middle;
  }
  const lastDigit = 10 ** (Math.floor(Math.log10(fits)) + 1 - DEPTH_DIGITS);
  return fits && sign * Number((fits - (fits % lastDigit)).toPrecision(DEPTH_DIGITS));
}

/** The depth of a curve, with its default filled in. */
export function depthOf({ curve, depth }: SpectreForm): number {
  if (curve === undefined) {
    if (depth === undefined) return 0;
    throw new RangeError(`depth needs a curve: one of ${Object.keys(CURVES).join(', ')}`);
  }
  const usual = kindOf(curve).depth;
  if (depth === undefined || Number.isFinite(depth)) return depth ?? usual;
  throw new RangeError(mustBe('depth', 'a finite number', depth));
}

/** Each layer of a drawing asks for the same curve. A caller's function may have changed since. */
let lastNamed: { name: CurveName; depth: number; curve: EdgeCurve } | undefined;

/** The checked curve of every edge, or nothing if the edges are straight. */
export function edgeCurveOf(form: SpectreForm): EdgeCurve | undefined {
  const depth = depthOf(form);
  if (form.curve === undefined || depth === 0) return undefined;
  if (lastNamed?.name === form.curve && lastNamed.depth === depth) return lastNamed.curve;
  const shape = kindOf(form.curve);
  const samples = sample(shape.profile);
  const curve = fittingCurve(shape, samples, depth);
  if (curve && typeof form.curve === 'string') lastNamed = { name: form.curve, depth, curve };
  if (curve) return curve;
  const name = typeof form.curve === 'string' ? form.curve : 'curve';
  throw new RangeError(
    `the ${name} is too deep: at depth ${depth} a spectre crosses itself; ` +
      `it fits at ${depthThatFits(shape, samples, Math.sign(depth))}`,
  );
}
