import { checkInteger } from '../../checks.js';
import { checkClusterCount } from '../../patch/patch-size.js';
import { checkRect, type Rect } from '../../regions/region.js';
import { toPoint } from '../position.js';
import { estimateSpectres } from '../selection/estimate-spectres.js';
import { windowSieve } from '../selection/sieve.js';
import { sift } from '../selection/sift.js';
import { type PlacedModel, placeChild, placeModel } from '../substitution/model.js';
import { nestedPiece } from '../substitution/placement.js';
import { MAX_LEVEL } from '../substitution/rules.js';
import type { SpectrePiece } from '../types.js';
import { pieceOf } from './spectre-parents.js';
import { spectreSupertileSize } from './spectre-supertile.js';

/** The pieces of a level that have a spectre which overlaps a rectangle. */
export function piecesInRect(rect: Rect, level: number): SpectrePiece[] {
  checkRect(rect);
  checkInteger('level', level, 0, MAX_LEVEL);
  // A piece is taken for a spectre that is scaled up to its area.
  const scale = Math.sqrt(spectreSupertileSize('Delta', level));
  const [width, height] = [rect.width / scale, rect.height / scale];
  checkClusterCount(rect, level, estimateSpectres(width * height, 2 * (width + height)), 'pieces');
  const sieve = windowSieve(rect);
  const found: SpectrePiece[] = [];
  function descend(piece: PlacedModel): void {
    const side = sieve.sideOf(piece.model.bounds, ...toPoint(piece.position), false);
    if (side === 'outside') return;
    if (piece.model.level > level)
      for (const child of piece.model.children) descend(placeChild(piece, child));
    // The sifting stops at the first spectre that it takes.
    else if (side === 'inside' || !sift(piece, sieve, () => false)) found.push(pieceOf(piece));
  }
  descend(placeModel(nestedPiece(MAX_LEVEL)));
  return found;
}
