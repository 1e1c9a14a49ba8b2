import { MAX_MESH_SIZE, type Point } from '@hatfield/tiling';
import { TOLERANCE } from '../cutting/cell-index.js';
import { CUT_COLOR } from '../cutting/operation-colors.js';
import { safeLoops } from '../cutting/safe-paths.js';
import { Segments } from '../cutting/segments.js';
import { withoutOverlaps } from '../cutting/without-overlaps.js';
import { type FigureMaker, graphPaths, meshPaths } from '../paths/mesh-paths.js';
import { tracePolygon } from '../paths/trace-polygon.js';
import { checkSize } from '../pieces/check-tiles.js';
import type { PieceMesh, Pieces } from '../pieces/pieces.js';
import type { Figure, Layer } from './layer.js';
import { type LineStyle, lineStyle } from './line-style.js';
import { once } from './once.js';

/** The mesh's edges without those of no length, whose two ends become one vertex. */
function edgesWithLength({ coords, edges }: PieceMesh): Uint32Array {
  const merged = new Uint32Array(coords.length / 2).map((_, vertex) => vertex);
  const find = (vertex: number): number =>
    merged[vertex] === vertex ? vertex : find(merged[vertex]);
  const kept = new Uint32Array(edges.length);
  let length = 0;
  for (let end = 0; end < edges.length; end += 2) {
    const [from, to] = [edges[end], edges[end + 1]];
    const span = Math.hypot(
      coords[2 * from] - coords[2 * to],
      coords[2 * from + 1] - coords[2 * to + 1],
    );
    if (span < TOLERANCE) merged[find(from)] = find(to);
    else {
      kept[length++] = from;
      kept[length++] = to;
    }
  }
  return kept.subarray(0, length).map(find);
}

/** There is about one path for each piece, so `size` is their number. */
function cutPathLayer(createPaths: () => FigureMaker, size: number, options: LineStyle): Layer {
  const cuts = once(createPaths);
  return {
    name: 'cuts',
    ...lineStyle(options, { stroke: CUT_COLOR.color, strokeWidth: 0.03 }),
    hairline: options.strokeWidth === undefined,
    operation: { kind: 'cut', colorIndex: CUT_COLOR.colorIndex },
    size,
    shapes: () => cuts()(['cut']),
  };
}

/** The cuts of tiles of any kind. Their mesh is made when the layer is first drawn. */
export function meshCutLayer<Tile>(pieces: Pieces<Tile>, options: LineStyle): Layer {
  checkSize(pieces, MAX_MESH_SIZE, 'cuts');
  const createPaths = () => {
    const mesh = pieces.createMesh();
    return meshPaths(mesh, edgesWithLength(mesh), pieces.curve);
  };
  return cutPathLayer(createPaths, pieces.size, options);
}

/**
 * The cuts along any outlines or lines that do not cross, such as those of about `size` trimmed pieces.
 * What two of them share is cut once. Where three meet, each must have a corner.
 */
export function lineCutLayer(
  lines: () => Iterable<Pick<Figure, 'trace'>>,
  size: number,
  options: LineStyle = {},
): Layer {
  const createPaths = () => {
    const [unique] = withoutOverlaps([Segments.of(lines())], new Segments());
    return graphPaths(unique.toGraph());
  };
  return cutPathLayer(createPaths, size, options);
}

/** The cuts round about `size` pieces that lie apart: one closed path for each outline or hole. */
export function loopCutLayer(loops: () => (readonly Point[])[], size: number): Layer {
  function createPaths(): FigureMaker {
    const ordered = safeLoops(loops());
    return function* (classes) {
      for (const loop of ordered)
        yield { classes, fill: 'none', trace: (context) => tracePolygon(loop, context) };
    };
  }
  return cutPathLayer(createPaths, size, {});
}
