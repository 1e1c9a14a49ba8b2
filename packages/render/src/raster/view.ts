import type { CubeFace, ProjectionName } from './projections.js';

/** A length or a place along each axis. */
export type Pair = readonly [x: number, y: number];

/** A window of an endless picture. Columns run along +x and rows along +y. */
export interface View {
  /** The width in pixels. A recipe's default is 1024, or its projection's own. */
  width: number;
  /** The height in pixels. A recipe's default is 1024, or follows from its projection. */
  height: number;
  /** The top left pixel's place in the endless picture, in pixels. Default [0, 0]. */
  origin?: Pair;
  /** Pixels per noise unit. Default: `DEFAULT_SCALE`. */
  scale?: number;
  /**
   * The pixels after which the noise repeats, or `Infinity` along an axis where it does not. A
   * recipe makes it so; a painter only keeps it so. / Default: no repeat.
   */
  period?: Pair;
  /**
   * Shows a whole globe in a 3D noise, in place of a window. For `cube`, the size is one face's.
   * Default `flat`.
   */
  projection?: ProjectionName | 'flat';
  /**
   * The globe's radius, in noise units. Default: the one at which `scale` holds along the equator,
   * or else 1.
   */
  radius?: number;
  /** Shows only this face of a cube. Default: all six. */
  face?: CubeFace;
}

/** The keys of a view. */
export const VIEW_KEYS = [
  'width',
  'height',
  'origin',
  'scale',
  'period',
  'projection',
  'radius',
  'face',
];

/** A view with its defaults written out. */
export type ResolvedView = View & Required<Pick<View, 'origin' | 'scale'>>;

/** Pixels per noise unit, at which 1024 pixels hold a few of hat noise's largest features. */
export const DEFAULT_SCALE = 1024;

/** The view of a whole globe. Its `scale` is the mean along the equator, and follows from the rest. */
export type PlanetView = ResolvedView & { projection: ProjectionName; radius: number };

/** Whether a view shows a globe. */
export function isPlanet(view: ResolvedView): view is PlanetView {
  return view.projection !== undefined;
}
