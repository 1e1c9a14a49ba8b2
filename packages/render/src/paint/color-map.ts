import type { Rgb } from './color.js';

/** What a colour map knows of one pixel. */
export interface Ground {
  /** The noise, from −1 to 1. */
  value: number;
  /** How much `value` changes across the pixel, for smoothing sharp borders. */
  valuePerPixel: number;
  /** The rise of `altitude` over its run, at the steepest. */
  slope: number;
  /** An unrelated value from −1 to 1 with features as large as `value`'s. */
  moisture: number;
  /** Another, with features a few times smaller. */
  detail: number;
  /** On a planet, the radians north of the equator. Missing on a flat map. */
  latitude?: number;
}

/** Turns noise into colours, each pixel on its own, so that windows meet without a seam. */
export interface ColorMap {
  readonly summary: string;
  /** The strength of hill shading that suits it. */
  readonly shading: number;
  /** Whether it reads `moisture` and `detail`, which cost a fill each and are otherwise 0. */
  readonly usesExtraFields: boolean;
  /** The value up to which it paints water of its own. Missing if it paints none. */
  readonly coast?: number;
  /** The height of the surface that hill shading lights, in noise units. */
  altitude(value: number, detail: number): number;
  paint(ground: Readonly<Ground>, out: Rgb): void;
}
