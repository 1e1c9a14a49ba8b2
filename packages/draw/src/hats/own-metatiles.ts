import { hatTiling, type Metatile, metatilesOfPatch } from '@hatfield/tiling';
import { membersOf } from '../pieces/pieces.js';
import { countHats, type HatList } from './hat-list.js';
import { hatPieces } from './hat-pieces.js';

const WITH_BORDER = { border: true };

/** The metatile that has just these hats when its border is counted, if there is one. */
function borderedMetatile(hats: HatList): Metatile | undefined {
  const { kinds, supertileSize, clusterTiles } = hatTiling;
  const size = countHats(hats);
  for (let level = 1; supertileSize('T', level) <= size; level++) {
    const fitting = kinds.filter((kind) => supertileSize(kind, level, WITH_BORDER) === size);
    if (fitting.length === 0) continue;
    const members = membersOf(hatPieces(hats, {}));
    return metatilesOfPatch(hats, level).find((metatile) => {
      if (!fitting.includes(metatile.kind)) return false;
      for (const hat of clusterTiles(metatile, WITH_BORDER)) if (!members.has(hat)) return false;
      return true;
    });
  }
  return undefined;
}

/** The metatiles of a level that some hats make up. Neighbours that only lend a border are left out. */
export function ownMetatiles(hats: HatList, level: number): Metatile[] {
  const { children, clusterId, clusterTiles } = hatTiling;
  const whole = level > 0 ? borderedMetatile(hats) : undefined;
  if (!whole) return metatilesOfPatch(hats, level);
  if (level > whole.level) return metatilesOfPatch(clusterTiles(whole), level);
  let metatiles = [whole];
  while (metatiles[0].level > level) {
    const below = metatiles.flatMap((metatile) => children(metatile, WITH_BORDER));
    metatiles = [...new Map(below.map((child) => [clusterId(child), child])).values()];
  }
  return metatiles;
}
