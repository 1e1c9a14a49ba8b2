import { checkInteger, checkObject, readFlag } from '../../checks.js';
import { checkPatchSize } from '../../patch/patch-size.js';
import { checkKind } from '../checks.js';
import { boxAround } from '../grid/box.js';
import { PackedPatch } from '../patch/packed-patch.js';
import { writeModel } from '../patch/write-model.js';
import type { Metatile, MetatileKind, Patch } from '../types.js';
import { borderedPieces } from './bordered-pieces.js';
import { countHats, modelOf, type PlacedModel, placedBox } from './metatile-model.js';
import { MAX_LEVEL, placeSupertile } from './placement.js';

/** Options of `supertile`. */
export interface SupertileOptions {
  /**
   * Neighbouring metatiles share the children on their common border. By default each child goes to
   * just one of them, so supertiles have ragged edges and do not overlap. `true` takes the shared
   * children too, on every level, which from level 2 on covers the whole outline. Default `false`.
   */
  border?: boolean;
}

/**
 * Hat counts are sums of area (φ⁴ a level), perimeter (φ²), linear and constant terms, so each
 * follows from the six before it by the polynomial (x² − 7x + 1)(x² − 3x + 1)(x − 1)².
 */
const COUNT_WEIGHTS = [-1, 12, -44, 66, -44, 12];

function checkArguments(kind: MetatileKind, level: number, options: SupertileOptions): void {
  checkKind('kind', kind);
  checkInteger('level', level, 0, Infinity);
  checkObject('options', options, 'border');
  readFlag(options, 'border');
}

function piecesOf(kind: MetatileKind, level: number, { border }: SupertileOptions): PlacedModel[] {
  return (border ? borderedPieces(kind, level) : [placeSupertile(kind, level)]).map(modelOf);
}

/**
 * Counts the hats of a {@link supertile} without making them. The count is rounded above 2⁵³, and
 * infinite once a number cannot hold it.
 * @param kind `'H'`, `'T'`, `'P'` or `'F'`.
 * @param level The number of substitutions, from 0.
 * @param options With `border`, the hats that it shares with its neighbours count too.
 * @example
 * ```js
 * import { supertileSize } from '@hatfield/tiling';
 *
 * console.log(supertileSize('H', 4)); // 7921
 * console.log(supertileSize('H', 4, { border: true })); // 13741
 * ```
 */
export function supertileSize(
  kind: MetatileKind,
  level: number,
  options: SupertileOptions = {},
): number {
  checkArguments(kind, level, options);
  if (level < COUNT_WEIGHTS.length) return countHats(piecesOf(kind, level, options));
  const counts = COUNT_WEIGHTS.map((_, low) => BigInt(countHats(piecesOf(kind, low, options))));
  let size = 0;
  for (let reached = counts.length; reached <= level && size < Infinity; reached++) {
    const next = counts.reduce((sum, count, at) => sum + count * BigInt(COUNT_WEIGHTS[at]), 0n);
    counts.shift();
    counts.push(next);
    size = Number(next);
  }
  return size;
}

/**
 * Gives the hats of a supertile: a metatile that is replaced by its children, level by level, down
 * to hats. They come at their places in the one endless tiling.
 *
 * The H of level 0 is anchored at the origin, and each H supertile is the first child of the next.
 * Each F supertile lies within the next F in the same way, and comes close to the origin. So
 * without `border`, no H supertile, however large, has all the hats around the origin. To fill an
 * area, use {@link hatsInRect}.
 * @param kind `'H'`, `'T'`, `'P'` or `'F'`.
 * @param level The number of substitutions, from 0. Each one gives about seven times as many hats.
 * @param options With `border`, the hats that it shares with its neighbours are included.
 * @example
 * ```js
 * import { supertile } from '@hatfield/tiling';
 *
 * console.log(supertile('H', 3).size); // 1156
 * ```
 */
export function supertile(
  kind: MetatileKind,
  level: number,
  options: SupertileOptions = {},
): Patch {
  const size = supertileSize(kind, level, options);
  const subject = `The level-${level} ${kind} supertile${options.border ? ' with its border' : ''}`;
  checkPatchSize(subject, size, 'exact');
  return packPieces(piecesOf(kind, level, options));
}

/** The owned hats of some metatiles, as one patch. */
export function packPieces(pieces: readonly PlacedModel[]): Patch {
  const patch = new PackedPatch(countHats(pieces), boxAround(pieces.map(placedBox)));
  let index = 0;
  for (const { model, m, n } of pieces) {
    writeModel(patch, index, model, m, n);
    index += model.hatCount;
  }
  return patch;
}

/** The metatile whose hats `supertile(kind, level)` gives, for a level from 0 to 31. */
export function supertileMetatile(kind: MetatileKind, level: number): Metatile {
  checkKind('kind', kind);
  checkInteger('level', level, 0, MAX_LEVEL);
  return placeSupertile(kind, level);
}
