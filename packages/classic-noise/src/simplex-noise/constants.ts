// AssemblyScript compiles this file too, so it holds plain constants and imports nothing.
// Each skew is the double that its formula gives, which is not always the nearest one. A last bit
// that differed would move far points by more than 1e-12.

export const SKEW_2D = 0.3660254037844386; // (√3 − 1)/2
export const UNSKEW_2D = 0.21132486540518713; // (3 − √3)/6
export const SKEW_3D = 0.3333333333333333;
export const UNSKEW_3D = 0.16666666666666666;
export const SKEW_4D = 0.30901699437494745; // (√5 − 1)/4
export const UNSKEW_4D = 0.1381966011250105; // (5 − √5)/20

/** The square of a kernel's radius on the plane. */
export const PLANE_REACH_SQUARED = 0.5;
/** The square of a kernel's radius in 3D and 4D. It reaches past its simplices, where it is cut off. */
export const SPACE_REACH_SQUARED = 0.6;

// These bring the sums to within ±1.
export const SCALE_2D = 70;
export const SCALE_3D = 32;
export const SCALE_4D = 27;

/** The noise repeats after this many cells. */
export const CELLS = 256;
/** A table holds its cells twice, so that the sum of two indices needs no wrapping. */
export const TABLE_LENGTH = 2 * CELLS;
