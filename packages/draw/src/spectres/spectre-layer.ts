import { checkOptions, madeWith } from '../check-options.js';
import { type ColorOptions, chooseColoring } from '../colors/coloring.js';
import type { Layer } from '../layers/layer.js';
import type { LineStyle } from '../layers/line-style.js';
import { pieceLayer } from '../layers/piece-layer.js';
import { SPECTRE_COLORINGS, type SpectreColoring, type SpectreColoringName } from './colorings.js';
import type { SpectreForm } from './curves.js';
import { type SpectreList, spectrePieces } from './spectre-pieces.js';

/** How `spectreLayer` paints. Lines are slate and 0.1 wide by default. */
export interface SpectreLayerOptions
  extends LineStyle,
    SpectreForm,
    ColorOptions<SpectreColoringName, SpectreColoring> {
  /** The level of the supertiles that the colouring `parent` shows. Default 0. */
  level?: number;
}

/**
 * Draws spectres in colour. Each has the classes `spectre` and `kind-Gamma` (or another kind). The
 * halves of a mystic have `mystic` too, and the one with an odd turn has `odd`.
 * @param spectres A patch or an array.
 * @param options Their colours, lines and curve.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { spectreLayer, toSvg } from '@hatfield/draw';
 * import { spectreSupertile } from '@hatfield/tiling';
 *
 * const layer = spectreLayer(spectreSupertile('Delta', 2), { curve: 'wave', stroke: 'white' });
 * writeFileSync('spectres.svg', toSvg([layer]));
 * ```
 */
export function spectreLayer(spectres: SpectreList, options: SpectreLayerOptions = {}): Layer {
  checkOptions(options, 'spectres');
  const coloring = chooseColoring(SPECTRE_COLORINGS, options, 'fill');
  return madeWith(options, pieceLayer(spectrePieces(spectres, options), coloring, options));
}
