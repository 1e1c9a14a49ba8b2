/** Sample `[row * width + column]` lies at `(x + column * step, y + row * step)`. */
export interface Grid {
  width: number;
  height: number;
  x: number;
  y: number;
  step: number;
}

/** A number at each point of a grid, in the plane or in the plane of frequencies. */
export interface GridMap extends Grid {
  values: Float64Array;
}

/** Any function on the plane. If it has `fill`, grids are sampled through that. */
export interface Field {
  (x: number, y: number): number;
  fill?(grid: Grid, out?: Float32Array): ArrayLike<number>;
  /** Set this if far-apart points are slow, as in eroded land. Its scale is then read in clusters. */
  isCheaperNearby?: boolean;
}

/** A function from a seed to a field, or one field, whose random shifts then stand in for seeds. */
export type FieldSource = (seedOrX: number, y: number) => Field | number;

/** A place in the plane. */
export type Point = readonly [x: number, y: number];

/** How a caller follows and stops a run. */
export interface RunControl {
  /** Called with the share of the work that is done, up to 1. Default: none. */
  onProgress?: (done: number) => void;
  /** Stops the run, which throws the signal's reason. Default: none. */
  signal?: AbortSignal;
}
