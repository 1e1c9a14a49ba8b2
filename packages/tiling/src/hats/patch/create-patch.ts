import { checkTiles } from '../../checks.js';
import { packRuns, RUN_LENGTH } from '../../patch/pack-runs.js';
import { checkHatPlacement, checkKind } from '../checks.js';
import { type Box, boxAround, pointBox } from '../grid/box.js';
import type { Hat, Patch } from '../types.js';
import { copyPatch, PackedPatch, writeHat } from './packed-patch.js';

/** A generator may hand over the same object each time, and a class may have getters. */
function checkedCopy(hat: Hat): Hat {
  checkHatPlacement(hat);
  checkKind('hat.metatile', hat.metatile);
  const { m, n, turn, mirrored, metatile } = hat;
  return { m, n, turn, mirrored, metatile };
}

function packRun(hats: readonly Hat[]): { patch: PackedPatch; box: Box } {
  const box =
    hats.length > 0 ? boxAround(hats.map(({ m, n }) => pointBox([m, n]))) : pointBox([0, 0]);
  const patch = new PackedPatch(hats.length, box);
  for (const [index, hat] of hats.entries()) writeHat(patch, index, hat, 0, 0);
  return { patch, box };
}

/**
 * Packs any hats, however far apart, into a patch.
 * @param hats Their order and any repeats are kept. This may be the array that `JSON.stringify`
 * made of a patch.
 * @example
 * ```js
 * import { createPatch, supertile } from '@hatfield/tiling';
 *
 * const mirrored = createPatch([...supertile('H', 2)].filter((hat) => hat.mirrored));
 * console.log(mirrored.size); // 22
 * ```
 */
export function createPatch(hats: Iterable<Hat>): Patch {
  checkTiles('hats', hats);
  if (hats instanceof PackedPatch) return hats;
  const { runs, size } = packRuns('hats', hats, checkedCopy, packRun);
  if (runs.length === 1) return runs[0].patch;
  const whole = new PackedPatch(size, boxAround(runs.map(({ box }) => box)));
  for (const [index, { patch }] of runs.entries())
    copyPatch(whole, index * RUN_LENGTH, patch, 0, 0);
  return whole;
}
