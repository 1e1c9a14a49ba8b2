import { checkInteger, checkObject } from '../../checks.js';
import { checkKind } from '../checks.js';
import { trailToBase, trailToSpectre } from '../locate/trail.js';
import { stepsApart } from '../position.js';
import type { PlacedModel } from '../substitution/model.js';
import { MAX_LEVEL } from '../substitution/rules.js';
import type { Spectre, SpectrePiece, SpectrePlacement } from '../types.js';

export function pieceOf({ kind, model, position }: PlacedModel): SpectrePiece {
  return { kind, level: model.level, position: [...position], turn: model.turn };
}

function isNested({ model, position }: PlacedModel): boolean {
  const nested = trailToBase()[model.level + 1];
  return model === nested.model && stepsApart(position, nested.position) === 0;
}

/**
 * Finds the piece, or placed supertile, that a spectre belongs to.
 * @param spectre A spectre of the tiling.
 * @param level From 0, the clusters of one or two spectres, to 28.
 * @example
 * ```js
 * import { spectreAt, spectreChildren, spectreParent } from '@hatfield/tiling';
 *
 * const piece = spectreParent(spectreAt(1e9, 0), 2);
 * console.log(spectreChildren(piece).map((child) => child.kind));
 * ```
 */
export function spectreParent(spectre: SpectrePlacement, level: number): SpectrePiece {
  checkInteger('level', level, 0, MAX_LEVEL);
  return pieceOf(trailToSpectre(spectre)[level + 1]);
}

/**
 * A spectre's first `levels` parents, level 0 first. By default the chain ends with the first that
 * also holds the base tile at the origin, since all later parents are that tile's. In
 * `spectres.map(spectreParents)`, the index is not taken for `levels`.
 */
export function spectreParents(spectre: SpectrePlacement, levels?: number): SpectrePiece[];
export function spectreParents(
  spectre: SpectrePlacement,
  count?: number,
  mappedList?: unknown,
): SpectrePiece[] {
  const levels = Array.isArray(mappedList) ? undefined : count;
  if (levels !== undefined) checkInteger('levels', levels, 0, MAX_LEVEL + 1);
  const parents = trailToSpectre(spectre).slice(1);
  return parents.slice(0, levels ?? parents.findIndex(isNested) + 1).map(pieceOf);
}

/** Whether a spectre is half of a mystic: a level-0 Gamma, whose second half has an odd turn. */
export function isMystic(spectre: Spectre): boolean {
  checkObject('spectre', spectre, 'position, turn, kind');
  checkKind('spectre.kind', spectre.kind);
  return spectre.kind === 'Gamma';
}
