/**
 * A number, a text, or a random generator, which is read only when the noise is created. A bigint
 * stands for the equal number, or from ±2⁵³ on for the text of its digits, so that none is lost.
 */
export type Seed = number | bigint | string | (() => number);

/** What every noise factory takes. */
export interface NoiseOptions {
  /** Decides which random world you get. Default 0. */
  seed?: Seed;
  /** Multiplies the coordinates: 2 makes features half as large. Default 1. */
  frequency?: number;
}

/**
 * The distance after which a noise repeats, in the caller's coordinates: one for all axes, or one
 * for each, with Infinity for an axis that does not repeat.
 */
export type Period = number | readonly number[];

/** The option of the noises that can tile. */
export interface PeriodOptions {
  /** The distance after which the noise repeats. Default: it never does. */
  period?: Period;
}

/** The option of the noises that can loop in time. */
export interface PhaseOptions {
  /** Turns every gradient by this many radians; 0 to 2π is a seamless loop. Default 0. */
  phase?: number;
}

/** `width` samples, `step` apart, from `x` on. */
export interface Grid1D {
  /** The number of samples along x. */
  width: number;
  /** The x of the first sample. Default 0. */
  x?: number;
  /** The distance between samples: one for all axes, or a list for x, y and so on. Default 1. */
  step?: number | readonly number[];
}

/** Sample `[row * width + column]` lies at `(x + column * step, y + row * step)`, each with its axis's step. */
export interface Grid2D extends Grid1D {
  /** The number of samples along y. */
  height: number;
  /** The y of the first row. Default 0. */
  y?: number;
}

/** `depth` slices, one after another; number `slice` lies at `z + slice * step`. */
export interface Grid3D extends Grid2D {
  /** The number of slices along z. Default 1. */
  depth?: number;
  /** The z of the first slice. Default 0. */
  z?: number;
}

/** A slice or volume at one value of the fourth coordinate. */
export interface Grid4D extends Grid3D {
  /** The fourth coordinate of every sample. Default 0. */
  w?: number;
}

/** A noise on the line: call it for a value, or use its `gradient` and `fill`. */
export interface Noise1D {
  (x: number): number;
  gradient(x: number, out?: Float64Array): Float64Array;
  fill(grid: Grid1D, out?: Float32Array): Float32Array;
}

/** A noise on the plane. */
export interface Noise2D {
  /** The value, always within [-1, 1]; NaN if a coordinate is NaN or infinite. */
  (x: number, y: number): number;
  /** The value, then its analytic derivative along each axis. Pass `out` to allocate nothing. */
  gradient(x: number, y: number, out?: Float64Array): Float64Array;
  /**
   * The values on a grid, row by row. Much faster than a loop of single calls. Other keys of `grid`
   * are ignored, but one that plainly stands for a missing `step`, `x` or `y`, such as `scale` or
   * `origin`, is an error.
   */
  fill(grid: Grid2D, out?: Float32Array): Float32Array;
}

/** A noise in space: call it for a value, or use its `gradient` and `fill`. */
export interface Noise3D {
  (x: number, y: number, z: number): number;
  gradient(x: number, y: number, z: number, out?: Float64Array): Float64Array;
  fill(grid: Grid3D, out?: Float32Array): Float32Array;
}

/** A noise in four dimensions: call it for a value, or use its `gradient` and `fill`. */
export interface Noise4D {
  (x: number, y: number, z: number, w: number): number;
  gradient(x: number, y: number, z: number, w: number, out?: Float64Array): Float64Array;
  fill(grid: Grid4D, out?: Float32Array): Float32Array;
}

/** A noise of any dimension. */
export type Noise = Noise1D | Noise2D | Noise3D | Noise4D;

/** Any function of one to four coordinates, such as another library's noise. Transforms take it. */
export type NoiseFunction = (x: number, y: number, z: number, w: number) => number;

type IfTakes<F extends NoiseFunction, Count, N> = Count extends Parameters<F>['length']
  ? N
  : unknown;

/** What a transform makes of a plain function: a noise of each dimension that its parameters allow. */
export type NoiseOf<F extends NoiseFunction> = IfTakes<F, 1, Noise1D> &
  IfTakes<F, 3, Noise3D> &
  IfTakes<F, 4, Noise4D> &
  IfTakes<F, 2, Noise2D>;

/** A second noise or function that takes the coordinates of the first. */
export type Companion<F extends NoiseFunction> = (...point: Required<Parameters<F>>) => number;

/** A vector at each point of the plane. Pass `out` to allocate nothing. */
export type VectorField2D = (x: number, y: number, out?: Float64Array) => Float64Array;

/** A vector at each point of space. Pass `out` to allocate nothing. */
export type VectorField3D = (x: number, y: number, z: number, out?: Float64Array) => Float64Array;
