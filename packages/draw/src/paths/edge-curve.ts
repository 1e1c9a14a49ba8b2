import type { Point } from '@hatfield/tiling';

/** The form of an edge from (0, 0) to (1, 0). Neither list holds those two ends. */
export interface EdgeCurve {
  /** Two control points and an end for each cubic Bézier piece in turn. */
  readonly controls: readonly Point[];
  /** The corners of a polyline that follows the pieces. */
  readonly corners: readonly Point[];
  /**
   * The widest and the narrowest width of a knob that locks into the next tile. Missing if there is
   * no knob.
   */
  readonly knob?: { head: number; neck: number };
}

/** The four Bézier coefficients of the offset between two places on the edge. */
interface Cubic {
  from: number;
  to: number;
  offsets: readonly number[];
}

/** Can be halved eight times, and each part still has a sample at its thirds. */
export const PROFILE_STEPS = 3 * 2 ** 8;

// Shares of the edge's length. With edges of 10 mm they are 0.002 and 0.01 mm.
const FIT_TOLERANCE = 2e-4;
export const POLYLINE_TOLERANCE = 1e-3;

function offsetAt([a, b, c, d]: readonly number[], t: number): number {
  const u = 1 - t;
  return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
}

/** The cubic through the ends and thirds of the samples, or those of each half if it strays. */
function fitCubics(samples: readonly number[], first: number, last: number): Cubic[] {
  const third = (last - first) / 3;
  const [a, p, q, d] = [0, 1, 2, 3].map((step) => samples[first + step * third]);
  const controls = [(18 * p - 9 * q - 5 * a + 2 * d) / 6, (18 * q - 9 * p - 5 * d + 2 * a) / 6];
  // What is still unresolved at this size is a kink or a step, where the cubic would overshoot.
  const offsets = third === 1 ? [a, p, q, d] : [a, ...controls, d];
  const strays = (sample: number, step: number) =>
    Math.abs(sample - offsetAt(offsets, step / (last - first))) > FIT_TOLERANCE;
  if (third === 1 || !samples.slice(first, last).some(strays))
    return [{ from: first / PROFILE_STEPS, to: last / PROFILE_STEPS, offsets }];
  const middle = (first + last) / 2;
  return [...fitCubics(samples, first, middle), ...fitCubics(samples, middle, last)];
}

function controlsOf({ from, to, offsets }: Cubic): Point[] {
  return [1, 2, 3].map((step) => [from + ((to - from) * step) / 3, offsets[step]]);
}

/** A chord over 1/n of a curve strays by at most its largest second derivative over 8n². */
function cornersOf({ from, to, offsets }: Cubic): Point[] {
  const [a, b, c, d] = offsets;
  const bend = 6 * Math.max(Math.abs(a - 2 * b + c), Math.abs(b - 2 * c + d));
  const length = Math.max(1, Math.ceil(Math.sqrt(bend / (8 * POLYLINE_TOLERANCE))));
  return Array.from({ length }, (_, step) => {
    const t = (step + 1) / length;
    return [from + (to - from) * t, offsetAt(offsets, t)];
  });
}

/** The curve through offsets to the left of an edge, at its start and after each of `PROFILE_STEPS`. */
export function fitEdgeCurve(samples: readonly number[]): EdgeCurve {
  const cubics = fitCubics(samples, 0, PROFILE_STEPS);
  return {
    controls: cubics.flatMap(controlsOf).slice(0, -1),
    corners: cubics.flatMap(cornersOf).slice(0, -1),
  };
}

/** The most that a curve may stray from its straight edge, as a share of that edge. */
export function bulgeOf(curve?: EdgeCurve): number {
  return curve?.controls.reduce((most, [, left]) => Math.max(most, Math.abs(left)), 0) ?? 0;
}
