import { checkOptions, madeWith } from '../../check-options.js';
import { type ColorOptions, chooseColoring } from '../../colors/coloring.js';
import type { Layer } from '../../layers/layer.js';
import type { LineStyle } from '../../layers/line-style.js';
import { pieceLayer } from '../../layers/piece-layer.js';
import type { HatColoring } from '../colorings/color-by.js';
import { COLORINGS, type ColoringName } from '../colorings/table.js';
import type { HatList } from '../hat-list.js';
import { type HatForm, hatPieces } from '../hat-pieces.js';

/** How `hatLayer` paints. Lines are slate and 0.1 wide by default. */
export interface HatLayerOptions
  extends LineStyle,
    HatForm,
    ColorOptions<ColoringName, HatColoring> {
  /** The level of the metatiles that the colouring `parent` shows. Default 0. */
  level?: number;
}

/**
 * Draws hats in colour. Each has the classes `hat` and `metatile-H` (or T, P, F), and `mirrored` if
 * it is.
 * @param hats A patch or an array.
 * @param options Their colours, lines and shape.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { hatLayer, toSvg } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * const layer = hatLayer(supertile('H', 2), { fill: (hat) => (hat.mirrored ? 'navy' : 'gold') });
 * writeFileSync('hats.svg', toSvg([layer]));
 * ```
 */
export function hatLayer(hats: HatList, options: HatLayerOptions = {}): Layer {
  checkOptions(options, 'hats');
  return madeWith(
    options,
    pieceLayer(hatPieces(hats, options), chooseColoring(COLORINGS, options, 'fill'), options),
  );
}
