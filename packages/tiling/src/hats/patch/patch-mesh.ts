import { type MapIndex, mustBe } from '../../checks.js';
import type { Point } from '../../geometry/point.js';
import { boundaryLoops } from '../../mesh/boundary-loops.js';
import { ROW_HEIGHT } from '../grid/lattice.js';
import { placeOnHat } from '../outlines/hat-outline.js';
import { cornerAt, TILE_CORNER_COUNT } from '../outlines/tile-corners.js';
import { shortPlacement, stretch } from '../outlines/tile-outline.js';
import { checkShape, TILE_SHAPES, type TileShape } from '../outlines/tile-shape.js';
import type { Hat, Patch } from '../types.js';
import { createPatch } from './create-patch.js';
import { type PatchTopology, topologyOf } from './patch-topology.js';

/** A patch's shared vertices and unique edges, in flat arrays. */
export interface PatchMesh extends PatchTopology {
  /** Vertex v lies at (`coords[2v]`, `coords[2v + 1]`). */
  coords: Float64Array;
}

/** A mesh that can be redrawn as any Tile(a,b). */
export interface PatchMorph extends PatchTopology {
  /** The `coords` of the mesh in a shape. Hand an earlier result back as `out` to reuse it. */
  coordsFor(shape: TileShape, out?: Float64Array): Float64Array;
}

/** For each vertex, the share of its m and n that short edges make up. */
function shortPairs(patch: Patch, corners: Uint32Array, length: number): Float64Array {
  const pairs = new Float64Array(length);
  let index = 0;
  for (const hat of patch) {
    const short = shortPlacement(hat);
    for (let place = 0; place < TILE_CORNER_COUNT; place++) {
      const at = placeOnHat(short, cornerAt(place, hat.mirrored).short);
      const vertex = corners[index++];
      pairs[2 * vertex] = at[0];
      pairs[2 * vertex + 1] = at[1];
    }
  }
  return pairs;
}

function writeCoords(
  whole: Float64Array,
  short: Float64Array,
  shape: TileShape,
  out: Float64Array,
): Float64Array {
  for (let index = 0; index < whole.length; index += 2) {
    const m = stretch(whole[index], short[index], shape);
    const n = stretch(whole[index + 1], short[index + 1], shape);
    out[index] = m + n / 2;
    out[index + 1] = n * ROW_HEIGHT;
  }
  return out;
}

/**
 * Prepares a mesh that can be redrawn quickly in any Tile(a,b) shape, for animation. Each redrawing
 * costs a few multiplications for each vertex.
 * @param hats Up to 2²³ hats of the tiling.
 * @example
 * ```js
 * import { patchMorph, supertile, TILE_SHAPES } from '@hatfield/tiling';
 *
 * const morph = patchMorph(supertile('H', 3));
 * const coords = morph.coordsFor(TILE_SHAPES.hat);
 * for (let a = 0; a <= 1; a += 0.125) morph.coordsFor({ a, b: 1 - a }, coords);
 * ```
 */
export function patchMorph(hats: Iterable<Hat>): PatchMorph {
  const patch = createPatch(hats);
  const { topology, pairs } = topologyOf(patch);
  const short = shortPairs(patch, topology.corners, pairs.length);
  function coordsFor(shape: TileShape, out: Float64Array = new Float64Array(pairs.length)) {
    checkShape(shape);
    if (!(out instanceof Float64Array)) throw new TypeError(mustBe('out', 'a Float64Array', out));
    if (out.length !== pairs.length)
      throw new RangeError(mustBe('out.length', String(pairs.length), out.length));
    return writeCoords(pairs, short, shape, out);
  }
  return { ...topology, coordsFor };
}

/**
 * Joins hats into a mesh, which lists each shared corner and each edge once. The time is in
 * proportion to the number of hats. Repeated hats add no edges, and the edges of length 0 that the
 * chevron and the comet have are kept.
 * @param hats Up to 2²³ hats of the tiling.
 * @param shape The Tile(a,b) shape in which to draw them. Default: the hat.
 * @example
 * ```js
 * import { patchMesh, supertile } from '@hatfield/tiling';
 *
 * const { coords, edges } = patchMesh(supertile('H', 1));
 * console.log(`${coords.length / 2} vertices and ${edges.length / 2} edges`);
 * ```
 */
export function patchMesh(hats: Iterable<Hat>, shape?: TileShape | MapIndex): PatchMesh {
  if (shape !== undefined && typeof shape !== 'number') {
    checkShape(shape);
    const { coordsFor, ...topology } = patchMorph(hats);
    return { coords: coordsFor(shape), ...topology };
  }
  const { topology, pairs } = topologyOf(createPatch(hats));
  // The hat stretches both kinds of edge by 1, so any split of the pairs will do.
  return { coords: writeCoords(pairs, pairs, TILE_SHAPES.hat, pairs), ...topology };
}

/**
 * Traces the border of a group of hats. Edges of length 0 are left out.
 * @param hats Up to 2²³ hats of the tiling.
 * @param shape The Tile(a,b) shape in which to draw them. Default: the hat.
 * @returns Loops of points: outer ones run counter-clockwise, and holes clockwise. Loops that touch
 * at a corner stay separate, and none repeats its first point.
 * @example
 * ```js
 * import { hatAt, hatNeighbors, patchBoundary } from '@hatfield/tiling';
 *
 * const ring = hatNeighbors(hatAt(6.5, 4.33));
 * console.log(patchBoundary(ring).length); // 2
 * ```
 */
export function patchBoundary(hats: Iterable<Hat>, shape?: TileShape | MapIndex): Point[][] {
  const { coords, edges, edgeHats } = patchMesh(hats, shape);
  return boundaryLoops({ coords, edges, edgeTiles: edgeHats });
}
