import { checkOptions, checkPositive } from '@hatfield/noise-core/internal';
import { readPair } from '../grid.js';
import type { Height } from '../plane.js';
import { type ChunkMesh, type ChunkOptions, chunkMesh } from './chunk-mesh.js';

/** The options of {@link terrainSolid}. */
export interface SolidOptions extends Omit<ChunkOptions, 'skirt'> {
  /** The real length along x, in millimetres. The other lengths keep their proportions. Default 100. */
  printWidth?: number;
  /** The thickness under the lowest point, in millimetres. Default 3. */
  base?: number;
}

/** A closed surface in millimetres. It stands on z = 0, and its triangles are wound outwards. */
export type TerrainSolid = Pick<ChunkMesh, 'positions' | 'indices'>;

// A reader takes a file that starts with "solid" for text.
const STL_TITLE = 'Hatfield terrain, in millimetres';
const STL_TITLE_BYTES = 80;
const FACET_BYTES = 50;
const FACETS_PER_CHUNK = 16_384;

/**
 * A piece of ground with walls and a flat floor, for a 3D printer. Seen from above it looks like a
 * picture of the same ground, with the least y at the back. {@link solidToStl} writes it as a file.
 */
export function terrainSolid(ground: Height, options: SolidOptions): TerrainSolid {
  checkOptions(options, ['x', 'y', 'size', 'cells', 'height', 'printWidth', 'base']);
  const { printWidth = 100, base = 3, ...chunk } = options;
  const [sizeX, sizeY] = readPair('size', chunk.size, checkPositive);
  const [columns, rows] = readPair('cells', chunk.cells, checkPositive);
  const scale = checkPositive('printWidth', printWidth) / sizeX;
  checkPositive('base', base);
  // The skirt becomes the walls, and the floor is a fan from its foot to one more vertex.
  const mesh = chunkMesh(ground, { ...chunk, skirt: 1 });
  const [foot, centre] = [(columns + 1) * (rows + 1), mesh.positions.length / 3];
  let lowest = Infinity;
  for (let at = 0; at < foot; at++) lowest = Math.min(lowest, mesh.positions[3 * at + 1]);
  const positions = new Float32Array(3 * centre + 3);
  for (let at = 0; at < centre; at++) {
    positions[3 * at] = mesh.uvs[2 * at] * printWidth;
    positions[3 * at + 1] = (1 - mesh.uvs[2 * at + 1]) * sizeY * scale;
    if (at < foot) positions[3 * at + 2] = base + (mesh.positions[3 * at + 1] - lowest) * scale;
  }
  positions.set([printWidth / 2, (sizeY * scale) / 2], 3 * centre);
  const indices = new Uint32Array(mesh.indices.length + 3 * (centre - foot));
  indices.set(mesh.indices);
  for (let at = foot, to = mesh.indices.length; at < centre; at++, to += 3)
    indices.set([at, at + 1 < centre ? at + 1 : foot, centre], to);
  return { positions, indices };
}

function writeFacet(
  { positions, indices }: TerrainSolid,
  facet: number,
  view: DataView,
  at: number,
) {
  const corner = (order: number, axis: number) => positions[3 * indices[3 * facet + order] + axis];
  const side = (order: number, axis: number) => corner(order, axis) - corner(0, axis);
  const cross = (i: number, j: number) => side(1, i) * side(2, j) - side(1, j) * side(2, i);
  const normal = [cross(1, 2), cross(2, 0), cross(0, 1)];
  const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
  for (let axis = 0; axis < 3; axis++) {
    view.setFloat32(at + 4 * axis, normal[axis] / length, true);
    for (let order = 0; order < 3; order++)
      view.setFloat32(at + 12 * (order + 1) + 4 * axis, corner(order, axis), true);
  }
}

/** A solid as a binary STL file, in pieces for Node's `writeFile`, or for `new Blob([...pieces])`. */
export function* solidToStl(solid: TerrainSolid): Generator<Uint8Array<ArrayBuffer>> {
  const count = solid.indices.length / 3;
  const header = new Uint8Array(STL_TITLE_BYTES + 4).map((_, at) => STL_TITLE.charCodeAt(at));
  new DataView(header.buffer).setUint32(STL_TITLE_BYTES, count, true);
  yield header;
  for (let first = 0; first < count; first += FACETS_PER_CHUNK) {
    const facets = Math.min(FACETS_PER_CHUNK, count - first);
    const view = new DataView(new ArrayBuffer(facets * FACET_BYTES));
    for (let at = 0; at < facets; at++) writeFacet(solid, first + at, view, at * FACET_BYTES);
    yield new Uint8Array(view.buffer);
  }
}
