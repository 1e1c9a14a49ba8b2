import type { Point } from '../../geometry/point.js';
import { boundaryLoops } from '../../mesh/boundary-loops.js';
import { checkMeshSize, joinEdges, type TileMesh } from '../../mesh/join-edges.js';
import { VertexTable } from '../../mesh/vertex-table.js';
import { trailToSpectre } from '../locate/trail.js';
import { CORNER_COUNT, outlineOf } from '../outlines/corners.js';
import type { Spectre } from '../types.js';
import { createSpectrePatch } from './create-spectre-patch.js';

/** The shared vertices and unique edges of some spectres, in flat arrays. */
export interface SpectreMesh extends TileMesh {
  /**
   * 0 if edge e has an even number in the spectre on its left, and 1 if it has an odd one. An even
   * edge always meets an odd one, which is what lets curved edges fit.
   */
  edgeParities: Uint8Array;
}

/** The vertices and edges of up to 2²³ spectres, in linear time. */
export function spectreMesh(spectres: Iterable<Spectre>): SpectreMesh {
  const patch = createSpectrePatch(spectres);
  checkMeshSize(patch.size, 'spectres');
  // Spectres from elsewhere could overlap, and have no mesh.
  for (const spectre of patch) trailToSpectre(spectre);
  const corners = new Uint32Array(CORNER_COUNT * patch.size);
  const table = new VertexTable(corners.length);
  let index = 0;
  for (const spectre of patch)
    for (const corner of outlineOf(spectre)) corners[index++] = table.intern(corner[0], corner[1]);
  const { edges, edgeTiles } = joinEdges(corners, CORNER_COUNT, table.size);
  const edgeParities = new Uint8Array(edges.length / 2);
  for (let edge = 0; edge < edgeParities.length; edge++)
    edgeParities[edge] = corners.indexOf(edges[2 * edge], CORNER_COUNT * edgeTiles[2 * edge]) % 2;
  return { coords: table.pairs.slice(0, 2 * table.size), corners, edges, edgeTiles, edgeParities };
}

/**
 * The loops that bound some spectres: outer ones counter-clockwise, holes clockwise. Loops that
 * touch at a corner stay separate, and none repeats its first point.
 */
export function spectreBoundary(spectres: Iterable<Spectre>): Point[][] {
  return boundaryLoops(spectreMesh(spectres));
}
