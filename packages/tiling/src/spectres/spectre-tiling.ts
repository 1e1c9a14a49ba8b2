import { tilesAround } from '../tilings/tiles-around.js';
import type { Tiling } from '../tilings/tiling.js';
import { checkPiece } from './checks.js';
import { spectreAt } from './locate/spectre-at.js';
import { spectreColor } from './locate/spectre-color.js';
import { spectreFromId, spectreId } from './locate/spectre-id.js';
import { spectreNeighbors, spectreRings } from './locate/spectre-neighbors.js';
import { spectreCentroid, spectreMatrix, spectreOutline } from './outlines/spectre-outline.js';
import { createSpectrePatch } from './patch/create-spectre-patch.js';
import { spectreBoundary, spectreMesh } from './patch/spectre-mesh.js';
import { coarseOutline } from './pieces/coarse-outline.js';
import { piecesInRect } from './pieces/pieces-in-rect.js';
import { spectreChildren, spectresOfPiece } from './pieces/spectre-children.js';
import { spectreParent, spectreParents } from './pieces/spectre-parents.js';
import { spectreSupertilePiece, spectreSupertileSize } from './pieces/spectre-supertile.js';
import { ORIGIN } from './position.js';
import { narrowSpectrePatch } from './selection/narrow-spectre-patch.js';
import { selectSpectres } from './selection/select-spectres.js';
import { MAX_LEVEL, SPECTRE_KINDS } from './substitution/rules.js';
import type { Spectre, SpectrePiece } from './types.js';

/** The tiling by spectres. A program that is written against it works for {@link hatTiling} too. */
export const spectreTiling: Tiling<Spectre, SpectrePiece> = {
  name: 'spectre',
  at: spectreAt,
  id: spectreId,
  fromId: spectreFromId,
  color: spectreColor,
  baseOutline: () => spectreOutline({ position: ORIGIN, turn: 0 }),
  matrix: spectreMatrix,
  outline: spectreOutline,
  centroid: spectreCentroid,
  neighbors: spectreNeighbors,
  touching: (spectre) => tilesAround(spectreTiling, spectre, 'corners'),
  rings: spectreRings,
  select: selectSpectres,
  narrow: narrowSpectrePatch,
  patch: createSpectrePatch,
  mesh: spectreMesh,
  boundary: spectreBoundary,
  kinds: SPECTRE_KINDS,
  highestLevel: MAX_LEVEL,
  supertile: spectreSupertilePiece,
  supertileSize: spectreSupertileSize,
  parent: spectreParent,
  parents: spectreParents,
  children: spectreChildren,
  clusterId(piece) {
    checkPiece(piece);
    return `${piece.kind}${piece.level}_${piece.position.join('_')}_${piece.turn}`;
  },
  clusterTiles: spectresOfPiece,
  clusterOutline: coarseOutline,
  clustersInRect: piecesInRect,
};
