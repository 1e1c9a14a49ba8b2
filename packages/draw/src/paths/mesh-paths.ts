import type { Point } from '@hatfield/tiling';
import type { LineGraph } from '../cutting/line-graph.js';
import { safePaths } from '../cutting/safe-paths.js';
import type { Figure, PathContext } from '../layers/layer.js';
import type { PieceMesh } from '../pieces/pieces.js';
import type { EdgeCurve } from './edge-curve.js';
import { traceCurvedEdge } from './trace-curved.js';

/** Marks the vertices that are odd corners, which they are for every tile or for none. */
function oddVertices({ coords, corners }: PieceMesh): Uint8Array {
  const isOdd = new Uint8Array(coords.length / 2);
  for (let index = 1; index < corners.length; index += 2) isOdd[corners[index]] = 1;
  return isOdd;
}

/** Makes a figure with these classes for each path. */
export type FigureMaker = (classes: readonly string[]) => Generator<Figure>;

/** Joins some edges of a mesh into long paths, in an order that is safe to cut. */
export function meshPaths(
  mesh: PieceMesh,
  edges: Uint32Array,
  curve: EdgeCurve | undefined,
): FigureMaker {
  return graphPaths({ coords: mesh.coords, edges }, curve, curve && oddVertices(mesh));
}

/** Joins any edges into long paths, in an order that is safe to cut. A curve runs towards the end that `isOdd` marks. */
export function graphPaths(graph: LineGraph, curve?: EdgeCurve, isOdd?: Uint8Array): FigureMaker {
  const { coords } = graph;
  const { vertices, starts } = safePaths(graph);

  function trace(path: Uint32Array, context: PathContext): void {
    const at = (step: number): Point => [coords[2 * path[step]], coords[2 * path[step] + 1]];
    const last = path.length - 1;
    const isClosed = path[last] === path[0];
    context.moveTo(...at(0));
    for (let step = 1; step <= last; step++) {
      if (curve) traceCurvedEdge([at(step - 1), at(step)], curve, !isOdd?.[path[step]], context);
      else if (step < last || !isClosed) context.lineTo(...at(step));
    }
    if (isClosed) context.closePath();
  }

  return function* (classes) {
    for (let index = 1; index < starts.length; index++) {
      const path = vertices.subarray(starts[index - 1], starts[index]);
      yield { classes, fill: 'none', trace: (context) => trace(path, context) };
    }
  };
}
