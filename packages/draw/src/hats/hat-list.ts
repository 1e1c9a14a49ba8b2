import { createPatch, type Hat, hatTiling, type Patch } from '@hatfield/tiling';
import { checkLevel, checkList } from '../pieces/check-tiles.js';

/** Hats that can be read more than once. */
export type HatList = Patch | readonly Hat[];

export const checkMetatileLevel = (level: number) =>
  checkLevel(level, 'metatile', hatTiling.highestLevel);

/** The number of hats. Throws if `hats` is no list, or holds anything but hats. */
export function countHats(hats: HatList): number {
  checkList('hat', hats);
  return createPatch(hats).size;
}
