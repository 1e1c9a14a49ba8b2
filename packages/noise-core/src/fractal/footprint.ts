import { checkFinite, checkRange, rejectOption } from '../checks.js';

/**
 * A pixel's size in the caller's coordinates: one length, or an ellipse in the xy plane whose
 * `width` lies `angle` radians counter-clockwise from the x axis.
 */
export type Footprint =
  | number
  | {
      /** The pixel's length along its own x axis. */
      width: number;
      /** Its length across that. */
      height: number;
      /** How far the pixel is turned, in radians. Default 0. */
      angle?: number;
    };

const MAX_SIZE = 1e12;
/** Waves in a pixel: a wave is gone at the Nyquist limit, and whole up to half of that. */
export const GONE_FROM = 0.5;
export const WHOLE_UP_TO = 0.25;

/** Checks a footprint, and gives the pixel's sides as vectors in the caller's coordinates. */
export function readSides(footprint: Footprint, dimensions: number): number[][] {
  if (typeof footprint === 'number') {
    const size = checkRange('footprint', footprint, 0, MAX_SIZE);
    const zeros: number[] = Array(dimensions).fill(0);
    return zeros.map((_, axis) => zeros.with(axis, size));
  }
  if (dimensions === 1) rejectOption('footprint', 'a number for a 1D noise', footprint);
  if (typeof footprint !== 'object' || footprint === null || Array.isArray(footprint)) {
    rejectOption('footprint', 'a number or { width, height, angle }', footprint);
  }
  const width = checkRange('footprint.width', footprint.width, 0, MAX_SIZE);
  const height = checkRange('footprint.height', footprint.height, 0, MAX_SIZE);
  const angle = checkFinite('footprint.angle', footprint.angle ?? 0);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [width * cos, width * sin],
    [-height * sin, height * cos],
  ];
}
