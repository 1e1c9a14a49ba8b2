import { checkOptions, madeWith } from '../check-options.js';
import type { Layer } from '../layers/layer.js';
import type { LineStyle } from '../layers/line-style.js';
import { meshCutLayer } from '../layers/mesh-cut-layer.js';
import { piecesOf, type TileForm, type TileList } from './pieces-of.js';

/** How `cutLayer` draws. Lines are red, and hairlines unless `strokeWidth` is given. */
export interface CutLayerOptions extends LineStyle, TileForm {}

/**
 * Draws every edge of the tiles once, for a cutter. The paths have the class `cut`.
 *
 * When its turn comes, each edge borders material that is still joined to the sheet, even where the
 * patch has holes or islands. The cuts sweep the sheet in bands, with about one path for every two
 * corners where three edges meet, which is the fewest possible. The moves between paths add up to
 * about a third of the length of the cuts, or less.
 * @param tiles Up to 2²³ hats or spectres.
 * @param options Their shape or curve, and the style of the lines.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { cutLayer, toDxf } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * writeFileSync('cuts.dxf', toDxf([cutLayer(supertile('H', 1))], { edge: '10mm' }));
 * ```
 */
export function cutLayer(tiles: TileList<unknown>, options: CutLayerOptions = {}): Layer {
  checkOptions(options, 'tileLines');
  return madeWith(options, meshCutLayer(piecesOf(tiles, options), options));
}
