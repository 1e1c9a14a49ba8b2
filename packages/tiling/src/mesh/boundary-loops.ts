import type { Point } from '../geometry/point.js';
import { withoutRepeats } from '../geometry/polygon.js';
import { NONE, type TileMesh } from './join-edges.js';

type Mesh = Omit<TileMesh, 'corners'>;

/** For each boundary edge, the one that follows it with the tiles on the left. */
function linkBoundary({ coords, edges, edgeTiles }: Mesh): Int32Array {
  const boundary: number[] = [];
  for (let edge = 0; 2 * edge < edges.length; edge++)
    if (edgeTiles[2 * edge + 1] === NONE) boundary.push(edge);
  // The ways out of each vertex form a list. It has several only where tiles touch at a corner.
  const firstOut = new Int32Array(coords.length / 2).fill(NONE);
  const nextOut = new Int32Array(edges.length / 2);
  for (const edge of boundary) {
    nextOut[edge] = firstOut[edges[2 * edge]];
    firstOut[edges[2 * edge]] = edge;
  }
  const following = new Int32Array(edges.length / 2).fill(NONE);
  for (const edge of boundary) {
    const to = edges[2 * edge + 1];
    // It stays on its tile if it can, and takes the way that it picks off the list.
    let [before, out] = [NONE, firstOut[to]];
    while (nextOut[out] > NONE && edgeTiles[2 * out] !== edgeTiles[2 * edge])
      [before, out] = [out, nextOut[out]];
    if (before === NONE) firstOut[to] = nextOut[out];
    else nextOut[before] = nextOut[out];
    following[edge] = out;
  }
  return following;
}

/** Loops of vertices. A walk that comes back to a vertex has gone round a loop, which is cut off. */
function traceLoops(mesh: Mesh): number[][] {
  const following = linkBoundary(mesh);
  const isOnWalk = new Uint8Array(mesh.coords.length / 2);
  const loops: number[][] = [];
  for (let start = 0; start < following.length; start++) {
    if (following[start] === NONE) continue;
    const walk = [mesh.edges[2 * start]];
    isOnWalk[walk[0]] = 1;
    for (let edge = start; following[edge] !== NONE; ) {
      const to = mesh.edges[2 * edge + 1];
      if (isOnWalk[to]) {
        const loop = walk.splice(walk.lastIndexOf(to));
        for (const vertex of loop) isOnWalk[vertex] = 0;
        loops.push(loop);
      }
      walk.push(to);
      isOnWalk[to] = 1;
      const next = following[edge];
      following[edge] = NONE;
      edge = next;
    }
    isOnWalk[walk[0]] = 0;
  }
  return loops;
}

/** The loops round a mesh's tiles: outer ones counter-clockwise, holes clockwise. */
export function boundaryLoops(mesh: Mesh): Point[][] {
  const pointOf = (vertex: number): Point => [mesh.coords[2 * vertex], mesh.coords[2 * vertex + 1]];
  return traceLoops(mesh).map((loop) => withoutRepeats(loop.map(pointOf)));
}
