import type { Point, Region } from '@hatfield/tiling';
import type { Picture } from '../../art/picture-colors.js';
import type { Length } from '../../exporters/length.js';
import type { Sheet } from '../../exporters/sheet.js';
import type { TileDrawingOptions } from '../create-layers.js';
import type { TileSource } from './choose-tiles.js';

/** What `layOut` makes. It needs a sheet, a region, a supertile or tiles; given several, it takes what they share. */
export interface LayoutOptions extends TileDrawingOptions, TileSource {
  /**
   * Rectangles, circles and polygons in tile units. A tile's final shape, with its curves but
   * before any gap, must overlap each. Default: none.
   */
  regions?: readonly Region[];
  /** Take only tiles that lie wholly in the regions. With `edge`, a rectangle is then the page. Default false. */
  inside?: boolean;
  /** Trim the tiles to the regions and to the margin. Without a sheet or kerf, a rectangle is then the page. Default false. */
  clip?: boolean;
  /** The real length of one tile unit, such as `10mm`. A sheet, margin, gap, kerf or frame needs it. Default: none. */
  edge?: string | Length;
  /**
   * The exact page: a size such as `300x200mm` or `12x8in`, or `A0` to `A6`, `Letter`, `Legal` or
   * `Tabloid`. Add `-landscape` to turn a named one. The file gets the sheet's unit. Default: none.
   */
  sheet?: string | Sheet;
  /** The border of the sheet that stays free. Default 0. */
  margin?: string | Length | 0;
  /**
   * The space between neighbours. Each piece shrinks by half of it all round, at the rim too.
   * Corners stay sharp. Default 0.
   */
  gap?: string | Length | 0;
  /** The width of the cut. The pieces are laid apart, and each grows by half of it. Default 0. */
  kerf?: string | Length | 0;
  /** Leave a trimmed piece under a quarter of a tile joined to a neighbour. Default: only with the `cuts` layer. */
  joinSlivers?: boolean;
  /**
   * With `clip`, search for the `shift` that leaves the fewest tiny pieces. The same job always
   * gets the same one, which is the layout's `placement`. Default false.
   */
  avoidSlivers?: boolean;
  /** Move the tiling by this many tile units, under the regions and the sheet. Default `[0, 0]`. */
  shift?: Point;
  /**
   * Makes a mosaic, as `createMosaic` does, in the colours of any `palette`. The picture covers the
   * regions, or else the tiles or the sheet. Default: none.
   */
  picture?: Picture;
  /** Write each piece's number on it, as lines that need no font. Default false. */
  labels?: boolean;
  /** Use as many sheets as the pieces need. The layout's own layers are then the plan. Default false. */
  split?: boolean;
  /**
   * With `split` and `clip`, the width of a frame round the pieces, or 0 for none. Default: only
   * cuts with a kerf get one. It is the sheet with its margin if the opening fits, and else one
   * edge wide.
   */
  frame?: string | Length | 0;
}
