import {
  checkFinite,
  checkInteger,
  checkOptions,
  checkPositive,
  rejectOption,
} from '@hatfield/noise-core/internal';
import { type PerAxis, readGrid, readPair, visitSlopes } from '../grid.js';
import type { Height } from '../plane.js';

/** The options of {@link chunkMesh}. */
export interface ChunkOptions {
  /** The least x of the chunk, in the height function's coordinates. */
  x: number;
  /** The least y of the chunk. The mesh's z runs along y. */
  y: number;
  /** The length of a side, or the lengths along x and y. */
  size: PerAxis;
  /** The number of cells along a side, or along x and y. Each cell is two triangles. */
  cells: PerAxis;
  /** The factor by which the function's values become heights. Default 1. */
  height?: number;
  /** The depth of a wall that hangs from the edge, and hides cracks beside a coarser chunk. Default 0: none. */
  skirt?: number;
}

/** A piece of ground, as flat arrays that WebGL and three.js take. */
export interface ChunkMesh {
  /** Y is up, and x and z run from 0 to `size`. The grid comes first, row by row, and then any skirt. */
  readonly positions: Float32Array<ArrayBuffer>;
  /** Unit vectors, which agree along the edge between two chunks whose cells have the same size. */
  readonly normals: Float32Array<ArrayBuffer>;
  /** Each vertex's place in the chunk, from 0 to 1 along x and z. */
  readonly uvs: Float32Array<ArrayBuffer>;
  /** Three vertices a triangle, counter-clockwise seen from above, or for a skirt from outside. */
  readonly indices: Uint32Array<ArrayBuffer>;
}

/** A grid of 2049 × 2049, which has 8 million triangles and takes 235 MB. */
const MAX_VERTICES = 4_198_401;

/** The vertices round a grid's edge, clockwise seen from above. */
function rimOf(columns: number, rows: number): number[] {
  const stride = columns + 1;
  const side = (length: number, first: number, step: number) =>
    Array.from({ length }, (_, at) => first + at * step);
  return [
    ...side(columns, 0, 1),
    ...side(rows, columns, stride),
    ...side(columns, rows * stride + columns, -1),
    ...side(rows, rows * stride, -stride),
  ];
}

function trianglesOf(columns: number, rows: number, rim: number[]): ChunkMesh['indices'] {
  const stride = columns + 1;
  const indices = new Uint32Array(6 * (columns * rows + rim.length));
  let written = 0;
  function addCell(first: number, below: number, beside: number, opposite: number): void {
    indices[written++] = first;
    indices[written++] = below;
    indices[written++] = beside;
    indices[written++] = beside;
    indices[written++] = below;
    indices[written++] = opposite;
  }
  for (let row = 0; row < rows; row++) {
    for (let at = row * stride; at < row * stride + columns; at++)
      addCell(at, at + stride, at + 1, at + stride + 1);
  }
  const hem = stride * (rows + 1);
  rim.forEach((vertex, at) => {
    const next = (at + 1) % rim.length;
    addCell(vertex, rim[next], hem + at, hem + next);
  });
  return indices;
}

/**
 * The ground over a square or a rectangle, as a mesh whose corner is at its own origin. Chunks meet
 * exactly where their cells have the same size, and a `skirt` hides the cracks where they do not.
 * A mesh may have 2049 × 2049 vertices.
 *
 * @example
 * ```js
 * import { chunkMesh } from '@hatfield/terrain';
 *
 * const hills = (x, y) => Math.sin(x / 20) * Math.cos(y / 30);
 * const { positions } = chunkMesh(hills, { x: 64, y: 0, size: 64, cells: 32, height: 10, skirt: 2 });
 * console.log(positions.subarray(0, 3));
 * ```
 */
export function chunkMesh(ground: Height, options: ChunkOptions): ChunkMesh {
  checkOptions(options, ['x', 'y', 'size', 'cells', 'height', 'skirt']);
  const { x, y, height = 1, skirt = 0 } = options;
  const [sizeX, sizeY] = readPair('size', options.size, checkPositive);
  const [columns, rows] = readPair('cells', options.cells, (name, n) => checkInteger(name, n, 1));
  checkFinite('height', height);
  if (checkFinite('skirt', skirt) < 0) rejectOption('skirt', 'at least 0', skirt);
  const stride = columns + 1;
  const count = stride * (rows + 1);
  if (count > MAX_VERTICES) {
    throw new RangeError(
      `a mesh of ${columns}x${rows} cells would have ${count} vertices, but the most is ` +
        `${MAX_VERTICES}; make it as several chunks`,
    );
  }
  const step = [sizeX / columns, sizeY / rows];
  const window = readGrid({ x, y, width: stride, height: rows + 1, step });
  const rim = skirt > 0 ? rimOf(columns, rows) : [];
  const [positions, normals, uvs] = [3, 3, 2].map(
    (size) => new Float32Array(size * (count + rim.length)),
  );
  visitSlopes(ground, window, height, (at, value, slopeX, slopeY) => {
    const u = (at % stride) / columns;
    const v = Math.floor(at / stride) / rows;
    const length = Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1);
    positions[3 * at] = u * sizeX;
    positions[3 * at + 1] = value * height;
    positions[3 * at + 2] = v * sizeY;
    normals[3 * at] = (0 - slopeX) / length;
    normals[3 * at + 1] = 1 / length;
    normals[3 * at + 2] = (0 - slopeY) / length;
    uvs[2 * at] = u;
    uvs[2 * at + 1] = v;
  });
  // A skirt is lit and coloured as the edge above it is, so that what shows of it passes for ground.
  rim.forEach((vertex, at) => {
    for (const array of [positions, normals])
      array.copyWithin(3 * (count + at), 3 * vertex, 3 * vertex + 3);
    uvs.copyWithin(2 * (count + at), 2 * vertex, 2 * vertex + 2);
    positions[3 * (count + at) + 1] -= skirt;
  });
  return { positions, normals, uvs, indices: trianglesOf(columns, rows, rim) };
}
