/** At most BLOCK_WIDTH by BLOCK_HEIGHT samples of a slice through a field. */
export interface Block {
  readonly width: number;
  readonly height: number;
  /**
   * The x of each column, the y of each row, then the slice's one z and w. They are the very
   * numbers that single calls would get, so the two agree even where doubles are coarse.
   */
  readonly axes: readonly Float64Array[];
  /** The one spacing of columns and rows, or Infinity if they have no such spacing. */
  readonly step: number;
  /** The spacing of columns, where it is not that of rows. Default: `step`. */
  readonly stepX?: number;
  /** The spacing of rows, where it is not that of columns. Default: `step`. */
  readonly stepY?: number;
  /** In a tileable noise, whose coordinates wrap round: the spacing along x between the wraps. */
  readonly stepBeforeWrapping?: number;
}

/** The block of this size and these coordinates, whose columns and rows each have a spacing. */
export function spacedBlock(
  { width, height }: Pick<Block, 'width' | 'height'>,
  axes: Block['axes'],
  stepX: number,
  stepY: number,
): Block {
  return stepX === stepY
    ? { width, height, axes, step: stepX }
    : { width, height, axes, step: Infinity, stepX, stepY };
}

/**
 * The step of the square grid on which a kernel covers as many samples as on this block. Samples
 * that lie far apart along one axis miss most kernels, so the other axis cannot make up for that.
 */
export function coarseness({ step, stepX = step, stepY = step }: Block): number {
  return Math.max(Math.sqrt(stepX * stepY), (stepX + stepY) / 8);
}

/** How many coordinates a block has on an axis. */
export function axisLength(block: Block, axis: number): number {
  if (axis === 0) return block.width;
  return axis === 1 ? block.height : 1;
}

/** How many of an even block's columns (axis 0) or rows (axis 1) lie before a coordinate. */
export function samplesBefore(block: Block, axis: number, coordinate: number): number {
  const step = (axis === 0 ? block.stepX : block.stepY) ?? block.step;
  const count = Math.ceil((coordinate - block.axes[axis][0]) / step);
  return Math.min(Math.max(count, 0), axisLength(block, axis)) | 0;
}

/** At most BLOCK_WIDTH points, anywhere. */
export interface Batch {
  readonly count: number;
  /** For each axis, that coordinate of every point. */
  readonly axes: readonly Float64Array[];
}

/** Some rows of a block. As a batch, their points follow one another without gaps. */
export interface Rows {
  readonly first: number;
  readonly count: number;
  readonly width: number;
}

/**
 * Reads a point and writes results. Numbers travel in arrays because V8 allocates a box for each
 * double that crosses a call it does not inline. It must leave `point` as it is.
 */
export type Evaluate = (point: Float64Array, out: Float64Array) => void;

/**
 * The inside of a noise, at frequency 1 and free of argument checks: its coordinates are finite
 * and within ±FAR. An array that a fill returns is lent: the caller may change it, and must be done
 * with it before the next fill of any field.
 */
export interface Field {
  readonly dimensions: 1 | 2 | 3 | 4;
  /** Writes the value to `out[0]`. */
  readonly value: Evaluate;
  /** Writes the value, then the derivative along each axis. */
  readonly gradient: Evaluate;
  /** A fast path: rows BLOCK_STRIDE apart, or undefined if it cannot run here. */
  readonly fillBlock?: (block: Block) => Float32Array | undefined;
  /** A fast path: one value for each point, or undefined if it cannot run here. */
  readonly fillBatch?: (batch: Batch) => Float32Array | undefined;
  /** A fast path: a row of values, then one of slopes for each axis, BLOCK_STRIDE apart; or undefined. */
  readonly fillGradients?: (batch: Batch) => Float32Array | undefined;
  /** A copy of the field with a seed of its own, for a fractal to sample `scale` times as densely. */
  readonly octave?: (index: number, scale: number) => Field;
  /** A fractal reads this same field at every octave, with no offset. Default false. */
  readonly isOwnOctave?: boolean;
  /** The noise throws a RangeError past ±limit. Octaves and warps may still go there. */
  readonly limit?: number;
  /** How many separately seeded noises one value reads. Default 1. */
  readonly cost?: number;
}

/** The members of a field that work on many points at once. */
export type FastPaths = Pick<Field, 'fillBlock' | 'fillBatch' | 'fillGradients'>;

/** A field with the frequency at which a noise samples it. */
export interface NoiseParts {
  readonly field: Field;
  readonly frequency: number;
}
