/** One of the nine clusters from which the spectre tiling is built. */
export type SpectreKind =
  'Gamma' | 'Delta' | 'Theta' | 'Lambda' | 'Xi' | 'Pi' | 'Sigma' | 'Phi' | 'Psi';

/**
 * A point as four integers: a steps of length 1 at 0°, b at 30°, c at 60° and d at 90°. So x = a +
 * c/2 + b√3/2 and y = d + b/2 + c√3/2.
 */
export type SpectrePosition = readonly [a: number, b: number, c: number, d: number];

/**
 * Where a spectre lies. The *base tile*, which has position `[0, 0, 0, 0]` and turn 0, is turned
 * about its first corner and then moved to `position`.
 *
 * If you make or change one yourself and the tiling has no spectre there, asking for its
 * neighbours, id, colour, parents or mesh is an error.
 */
export interface SpectrePlacement {
  /** Its first corner. */
  position: SpectrePosition;
  /** Counter-clockwise steps of 30°, 0 to 11. */
  turn: number;
}

/** A spectre of the tiling. */
export interface Spectre extends SpectrePlacement {
  /** The kind of the level-0 piece that it belongs to. */
  kind: SpectreKind;
}

/** A supertile of some level, as a piece of the plane. Its turn is even. */
export interface SpectrePiece extends SpectrePlacement {
  kind: SpectreKind;
  level: number;
}

/**
 * A fixed list of spectres that you can loop over. Each read makes a new `Spectre` object.
 * `JSON.stringify` writes it as an array of spectres, which {@link createSpectrePatch} takes back.
 *
 * It stores a spectre in 9 bytes. That grows to 17 in a patch that is tens of thousands of units
 * across, and to 33 in one that is billions across.
 */
export interface SpectrePatch extends Iterable<Spectre> {
  /** The number of spectres. */
  readonly size: number;
  /** The spectre at an index, which counts from the end if negative. `undefined` if out of range. */
  at(index: number): Spectre | undefined;
}
