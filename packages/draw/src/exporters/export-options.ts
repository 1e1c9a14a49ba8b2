import type { Point } from '@hatfield/tiling';
import type { Bounds } from '../layers/layer-bounds.js';
import type { Length } from './length.js';

/** What every exporter takes. An option that no function of the package knows is a `TypeError`. */
export interface ExportOptions {
  /**
   * The real length of one tile unit, the hat's short edge: `'10mm'` or
   * `{ value: 10, unit: 'mm' }`. The units are `mm`, `cm`, `m`, `in`, `ft` and `px`. Default: none,
   * so lengths are in tile units.
   */
  edge?: string | Length;
  /** Called now and then with the share of the work that is done, from 0 to 1. Default: none. */
  onProgress?: (fraction: number) => void;
}

/** What the exporters of layers take. */
export interface LayerExportOptions extends ExportOptions {
  /**
   * The point of the plane that is written as (0, 0), because viewers lose precision on large
   * numbers. Default: the plane's origin, or the drawing's lower left corner if that is more than
   * 16,384 units from it.
   */
  origin?: Point;
  /** The exact page, in tile units. Default: the drawing's bounds, in SVG with a small margin. */
  page?: Bounds;
}
