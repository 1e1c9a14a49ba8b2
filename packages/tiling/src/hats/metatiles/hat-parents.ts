import { checkInteger, checkTiles } from '../../checks.js';
import { trailToHat } from '../locate/trail.js';
import { metatileOf } from '../substitution/metatile-model.js';
import { MAX_LEVEL, placeSupertile } from '../substitution/placement.js';
import type { HatPlacement, Metatile } from '../types.js';

/** For two metatiles of one level. */
function isSame(a: Metatile, b: Metatile): boolean {
  return a.m === b.m && a.n === b.n && a.turn === b.turn && a.kind === b.kind;
}

/** The H supertiles nest for ever, and so do the F supertiles; every hat joins one of the two. */
function endsChain(parent: Metatile): boolean {
  const { kind, level } = parent;
  return (kind === 'H' || kind === 'F') && isSame(parent, placeSupertile(kind, level));
}

/**
 * Finds the metatile that a hat belongs to. Every hat belongs to exactly one on each level.
 * @param hat A hat of the tiling.
 * @param level From 0, the clusters of one to four hats, to 31.
 * @example
 * ```js
 * import { hatAt, hatParent, metatileHats } from '@hatfield/tiling';
 *
 * const parent = hatParent(hatAt(6.5, 4.33), 1);
 * console.log(parent.kind, metatileHats(parent).size); // H 25
 * ```
 */
export function hatParent(hat: HatPlacement, level: number): Metatile {
  checkInteger('level', level, 0, MAX_LEVEL);
  return metatileOf(trailToHat(hat, level)[level]);
}

/**
 * Lists the ever larger metatiles that a hat belongs to, starting with level 0.
 * @param hat A hat of the tiling.
 * @param levels How many to list. By default the list ends with the first metatile that is an H or
 * F {@link supertile}, because all later ones are the larger supertiles of that kind. In
 * `hats.map(hatParents)`, the index is not taken for it.
 */
export function hatParents(hat: HatPlacement, levels?: number): Metatile[];
export function hatParents(hat: HatPlacement, levels?: number, mappedList?: unknown): Metatile[] {
  if (levels !== undefined && !Array.isArray(mappedList)) {
    checkInteger('levels', levels, 0, MAX_LEVEL + 1);
    return trailToHat(hat, levels - 1)
      .slice(0, levels)
      .map(metatileOf);
  }
  const parents = [hatParent(hat, 0)];
  while (parents.length <= MAX_LEVEL && !endsChain(parents[parents.length - 1]))
    parents.push(hatParent(hat, parents.length));
  return parents;
}

/** The metatiles of a level that own any of the hats, each once, in the order first met. */
export function metatilesOfPatch(hats: Iterable<HatPlacement>, level: number): Metatile[] {
  checkTiles('hats', hats);
  checkInteger('level', level, 0, MAX_LEVEL);
  const found = new Map<string, Metatile>();
  let last: Metatile | undefined;
  for (const hat of hats) {
    const parent = hatParent(hat, level);
    if (last && isSame(last, parent)) continue;
    found.set(`${parent.kind}${parent.turn},${parent.m},${parent.n}`, parent);
    last = parent;
  }
  return [...found.values()];
}
