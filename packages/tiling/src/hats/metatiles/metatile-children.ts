import { type MapIndex, readFlag } from '../../checks.js';
import { checkPatchSize } from '../../patch/patch-size.js';
import { checkMetatile } from '../checks.js';
import { borderedPieces, carry } from '../substitution/bordered-pieces.js';
import { modelOf } from '../substitution/metatile-model.js';
import { placeChild, placeSupertile } from '../substitution/placement.js';
import { allChildren, OWNED_CHILDREN } from '../substitution/rules.js';
import { packPieces, type SupertileOptions, supertileSize } from '../substitution/supertile.js';
import type { Metatile, Patch } from '../types.js';

/**
 * Lists the metatiles, one level down, that make up a metatile. One of level 0 has none.
 * @param metatile The parent, such as one from {@link hatParent}.
 * @param options With `border`, the children that it shares with its neighbours follow its own.
 */
export function metatileChildren(
  metatile: Metatile,
  options: SupertileOptions | MapIndex = {},
): Metatile[] {
  checkMetatile(metatile);
  const { kind, level } = metatile;
  const rules = readFlag(options, 'border') ? allChildren(kind) : OWNED_CHILDREN[kind];
  return level === 0 ? [] : rules.map((rule) => placeChild(metatile, rule));
}

/**
 * Gives the hats that belong to a metatile.
 * @param metatile A metatile, such as one from {@link hatParent}.
 * @param options With `border`, the hats of the children that it shares with its neighbours are
 * included.
 */
export function metatileHats(metatile: Metatile, options: SupertileOptions | MapIndex = {}): Patch {
  checkMetatile(metatile);
  const { kind, level } = metatile;
  const border = readFlag(options, 'border');
  checkPatchSize(`A level-${level} ${kind}`, supertileSize(kind, level, { border }), 'exact');
  const pieces = border
    ? carry(borderedPieces(kind, level), placeSupertile(kind, level), metatile)
    : [metatile];
  return packPieces(pieces.map(modelOf));
}
