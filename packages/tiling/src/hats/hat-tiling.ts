import { tilesAround } from '../tilings/tiles-around.js';
import type { Tiling } from '../tilings/tiling.js';
import { checkMetatile, METATILE_KINDS } from './checks.js';
import { hatAt } from './locate/hat-at.js';
import { hatColor } from './locate/hat-color.js';
import { hatFromId, hatId } from './locate/hat-id.js';
import { hatNeighbors, hatRings } from './locate/hat-neighbors.js';
import { hatParent, hatParents } from './metatiles/hat-parents.js';
import { metatileChildren, metatileHats } from './metatiles/metatile-children.js';
import { metatileOutline } from './metatiles/metatile-outline.js';
import { metatilesInRect } from './metatiles/metatiles-in-rect.js';
import { baseOutline, hatCentroid, hatMatrix } from './outlines/hat-matrix.js';
import { hatOutline } from './outlines/hat-outline.js';
import { createPatch } from './patch/create-patch.js';
import { patchBoundary, patchMesh } from './patch/patch-mesh.js';
import { narrowPatch } from './selection/narrow-patch.js';
import { selectHats } from './selection/select-hats.js';
import { MAX_LEVEL } from './substitution/placement.js';
import { supertileMetatile, supertileSize } from './substitution/supertile.js';
import type { Hat, Metatile } from './types.js';

/**
 * The tiling by hats. A program that is written against it works for {@link spectreTiling} too.
 * @example
 * ```js
 * import { hatTiling } from '@hatfield/tiling';
 *
 * const { at, id, touching } = hatTiling;
 * console.log(touching(at(6.5, 4.33)).map(id));
 * ```
 */
export const hatTiling: Tiling<Hat, Metatile> = {
  name: 'hat',
  at: hatAt,
  id: hatId,
  fromId: hatFromId,
  color: hatColor,
  baseOutline: () => baseOutline(),
  matrix: hatMatrix,
  outline: hatOutline,
  centroid: hatCentroid,
  neighbors: hatNeighbors,
  touching: (hat) => tilesAround(hatTiling, hat, 'corners'),
  rings: hatRings,
  select: selectHats,
  narrow: narrowPatch,
  patch: createPatch,
  mesh(hats) {
    const { edgeHats, ...mesh } = patchMesh(hats);
    return { ...mesh, edgeTiles: edgeHats };
  },
  boundary: patchBoundary,
  kinds: METATILE_KINDS,
  highestLevel: MAX_LEVEL,
  supertile: supertileMetatile,
  supertileSize,
  parent: hatParent,
  parents: hatParents,
  children: metatileChildren,
  clusterId(metatile) {
    checkMetatile(metatile);
    const { kind, level, m, n, turn } = metatile;
    return `${kind}${level}_${m}_${n}_${turn}`;
  },
  clusterTiles: metatileHats,
  clusterOutline: metatileOutline,
  clustersInRect: metatilesInRect,
};
