import type { Point } from '@hatfield/tiling';

// A turn by 15° and a scaling by √2/6, as the complex factor REAL + i·IMAGINARY.
const REAL = (Math.sqrt(3) + 1) / 12;
const IMAGINARY = (Math.sqrt(3) - 1) / 12;
const INVERSE_SCALE_SQUARED = 18;

// Adding 0 turns -0 into 0.
function multiply(x: number, y: number, real: number, imaginary: number): Point {
  return [x * real - y * imaginary + 0, x * imaginary + y * real + 0];
}

/**
 * Converts a point from tile units to noise units, by turning it 15° and scaling it by √2/6. That
 * puts the centre of hexagon (i, j) on vertex (i, j) of the lattice of simplex noise.
 * @param x In tile units, in which a hat's short edge is 1.
 * @param y In tile units. It points up.
 */
export function tileToNoise(x: number, y: number): Point {
  return multiply(x, y, REAL, IMAGINARY);
}

/** Converts noise units to tile units: the inverse of `tileToNoise`. */
export function noiseToTile(x: number, y: number): Point {
  return multiply(x, y, REAL * INVERSE_SCALE_SQUARED, -IMAGINARY * INVERSE_SCALE_SQUARED);
}
