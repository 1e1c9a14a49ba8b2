import { checkedColor } from '../checks.js';
import { traceOutline } from '../paths/trace-curved.js';
import type { Pieces } from '../pieces/pieces.js';
import type { Layer } from './layer.js';
import { type LineStyle, lineStyle, SLATE } from './line-style.js';

/** One filled figure for each tile. */
export function pieceLayer<Tile>(
  pieces: Pieces<Tile>,
  fill: (tile: Tile) => string,
  style: LineStyle,
): Layer {
  const colorName = `each ${pieces.name}'s colour`;
  return {
    name: `${pieces.name}s`,
    ...lineStyle(style, { stroke: SLATE, strokeWidth: 0.1 }),
    isTiles: true,
    size: pieces.size,
    *shapes() {
      for (const tile of pieces.tiles) {
        yield {
          classes: pieces.classesOf(tile),
          fill: checkedColor(colorName, fill(tile)),
          trace: (context) => traceOutline(pieces.cornersOf(tile), pieces.curve, context),
        };
      }
    },
  };
}
