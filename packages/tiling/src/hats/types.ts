/** One of the four clusters of hats from which the tiling is built. */
export type MetatileKind = 'H' | 'T' | 'P' | 'F';

/**
 * Where a hat lies. The base hat is mirrored or not, then turned, and then moved to its *anchor*,
 * the first corner of its outline. The anchor is at x = m + n/2, y = n√3/2.
 *
 * If you make or change one yourself and the tiling has no hat there, asking for its neighbours,
 * id, colour, parents, shape or mesh is an error.
 */
export interface HatPlacement {
  /** The anchor's whole steps along the x axis. It can exceed 32 bits. */
  m: number;
  /** The anchor's whole steps at 60° to the x axis. It can exceed 32 bits. */
  n: number;
  /** Counter-clockwise steps of 60°, 0 to 5. */
  turn: number;
  /** Whether the hat is flipped across the x axis before it is turned. */
  mirrored: boolean;
}

/** A hat of the tiling. */
export interface Hat extends HatPlacement {
  /** The kind of the level-0 metatile that it belongs to. */
  metatile: MetatileKind;
}

/**
 * A fixed list of hats that you can loop over. Each read makes a new `Hat` object. `JSON.stringify`
 * writes it as an array of hats, which {@link createPatch} takes back.
 *
 * It stores a hat in 5 bytes. That grows to 9 once its width and height add up to about 2¹⁶, and to
 * 17 from about 2³².
 */
export interface Patch extends Iterable<Hat> {
  /** The number of hats. */
  readonly size: number;
  /** The hat at an index, which counts from the end if negative. `undefined` if out of range. */
  at(index: number): Hat | undefined;
}

/**
 * One sixth of a hexagon of the grid that lies under the hats. Hexagon (i, j) is centred on m = 4i
 * − 2j, n = 4j − 2i. Its kite `d`, from 0 to 5, points 60°·d from the x axis.
 */
export interface Kite {
  i: number;
  j: number;
  d: number;
}

/**
 * A cluster of hats at its place in the tiling. Level 0 has one to four hats, and each higher level
 * is made of metatiles of the level below. `m`, `n` and `turn` place it as they place a hat.
 */
export interface Metatile {
  kind: MetatileKind;
  level: number;
  m: number;
  n: number;
  turn: number;
}
