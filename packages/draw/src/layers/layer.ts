import type { Point } from '@hatfield/tiling';
import { mustBe } from '../checks.js';
import type { Stamp } from './stamp.js';

/** The part of a Canvas 2D context that figures draw to. Coordinates are tile units, y up. */
export interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  /**
   * Draws a cubic curve. Without it, a curve comes as short lines that stray at most 0.001 from it.
   */
  bezierCurveTo?(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** A short text, centred on a point. */
export interface Label {
  readonly text: string;
  readonly at: Point;
  /** The font size, in tile units. */
  readonly size: number;
  /** A CSS colour. */
  readonly color: string;
}

/** One outline with its colour, or a label, or both. */
export interface Figure {
  /** What the figure is, most general name first. SVG uses these as its class list. */
  readonly classes: readonly string[];
  /** A CSS colour, or `none`. */
  readonly fill: string;
  readonly label?: Label;
  /** A copy of a motif, which is painted within the outline in place of the fill. */
  readonly stamp?: Stamp;
  trace(context: PathContext): void;
}

/** What a machine does with a layer of a cutting file. */
export interface Operation {
  /** A `fill` has areas and no lines. */
  readonly kind: 'cut' | 'engrave' | 'fill';
  /** The layer's colour number in DXF, from 1 to 255. */
  readonly colorIndex: number;
}

/**
 * Figures that share a line style. It is a plain object, and every exporter takes layers that you
 * make yourself.
 */
export interface Layer {
  readonly name: string;
  /** A CSS colour, or `none`. */
  readonly stroke: string;
  /** In tile units. */
  readonly strokeWidth: number;
  /**
   * In a drawing with real units, use the thinnest line, which laser cutters take for a cut.
   * Default false.
   */
  readonly hairline?: boolean;
  /**
   * Its figures are the tiles, so a cutting file keeps their fills and drops their lines. Default
   * false.
   */
  readonly isTiles?: boolean;
  /** Its figures are stamps. Default false. */
  readonly hasStamps?: boolean;
  /** Only in a cutting file. In SVG, it makes the layer one of Inkscape's too. Default: none. */
  readonly operation?: Operation;
  /**
   * About how many figures there are, if that is known. Only progress reports use it. Default:
   * unknown.
   */
  readonly size?: number;
  /** The options that it was made with, so that an exporter can warn of a late one. Default: none. */
  readonly madeWith?: Readonly<Record<string, unknown>>;
  /** For the pieces of a layout, the number of the figure at an index. Default: none. */
  numberAt?(index: number): number;
  /** Makes the figures one at a time. Exporters call it more than once. */
  shapes(): Iterable<Figure>;
}

export function checkLayers(layers: readonly Layer[]): void {
  if (!Array.isArray(layers) || layers.some((layer) => typeof layer?.shapes !== 'function')) {
    throw new TypeError(mustBe('layers', 'an array of layers, such as [hatLayer(patch)]', layers));
  }
}
