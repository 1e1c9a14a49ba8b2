import { type ArcOptions, strandLayers } from '../art/arcs.js';
import { checkOptions, madeWith } from '../check-options.js';
import type { Layer } from '../layers/layer.js';
import type { LineStyle } from '../layers/line-style.js';
import { piecesOf } from './pieces-of.js';
import type { TileForm, TileList } from './tile-form.js';

/** How `arcLayers` draws. Lines are slate and 0.2 wide by default. */
export interface ArcLayerOptions extends ArcOptions, LineStyle, TileForm {}

/**
 * Draws arcs that run on smoothly from tile to tile. Each strand is one path with the class `arc`,
 * and is closed if it is a loop. An arc meets the middle of a straight edge at a right angle.
 * @param tiles Up to 2²⁰ tiles.
 * @param options Which edges the arcs join, and their colours.
 * @returns A layer for each colour.
 */
export function arcLayers(tiles: TileList<unknown>, options: ArcLayerOptions = {}): Layer[] {
  checkOptions(options, 'arcs');
  return strandLayers(piecesOf(tiles, options), options).map((layer) => madeWith(options, layer));
}
