import type { Matrix, Point } from '@hatfield/tiling';
import type { CubicPath } from '../paths/cubic-path.js';
import type { EdgeCurve } from '../paths/edge-curve.js';

/** An area that paths enclose. */
export interface PathArea {
  readonly paths: readonly CubicPath[];
  readonly fillRule: 'nonzero' | 'evenodd';
}

/** One path of an SVG file, on its page in pixels, with y down. */
export interface MotifShape extends PathArea {
  /** A CSS colour, or `none`. A gradient or a pattern counts as one flat colour. */
  readonly fill: string;
  /** A CSS colour, or `none`. */
  readonly stroke: string;
  readonly strokeWidth: number;
  /** It shows only within each of these. */
  readonly clips: readonly PathArea[];
}

/** A user's drawing, as plain data with no scripts or links. `readMotif` makes it. */
export interface Motif {
  /** The width of its page, in pixels. */
  readonly width: number;
  /** The height of its page, in pixels. */
  readonly height: number;
  /** The whole drawing as SVG elements, whose ids all start with `art-`. */
  readonly markup: string;
  /** Its paths in flat colours, for a canvas or a cutter. */
  readonly shapes: readonly MotifShape[];
  /** What of the file was left out, to tell the user. */
  readonly warnings: readonly string[];
}

/** A motif as it lies on the base tile. */
export interface Design {
  readonly motif: Motif;
  /** Takes the motif's page onto the base tile, in tile units. */
  readonly placement: Matrix;
  /** The outline that it is clipped to. Missing if it may spill over. */
  readonly window?: {
    readonly corners: readonly Point[];
    /** The curve of each edge. Missing if they are straight. */
    readonly curve?: EdgeCurve;
  };
}

/** One copy of a design. */
export interface Stamp {
  /** All copies share this very object. */
  readonly design: Design;
  /** Takes the base tile to its place. */
  readonly matrix: Matrix;
  /** Whether its figure's outline cuts some of it off. Default false. */
  readonly isTrimmed?: boolean;
}
