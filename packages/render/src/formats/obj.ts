import type { Mesh } from '../mesh/mesh.js';
import { type Chunks, textBytes } from './bytes.js';

const LINES_PER_CHUNK = 8192;
const DECIMALS = 1e6;

const short = (value: number) => Math.round(value * DECIMALS) / DECIMALS;

function* lines(count: number, line: (index: number) => string) {
  for (let start = 0; start < count; start += LINES_PER_CHUNK) {
    const length = Math.min(LINES_PER_CHUNK, count - start);
    yield textBytes(Array.from({ length }, (_, index) => `${line(start + index)}\n`).join(''));
  }
}

/** A Wavefront OBJ file with positions, texture coordinates and normals. */
export async function* objChunks({ positions, normals, uvs, indices }: Mesh): Chunks {
  const vertices = positions.length / 3;
  const triple = (array: Float32Array, at: number) =>
    `${short(array[3 * at])} ${short(array[3 * at + 1])} ${short(array[3 * at + 2])}`;
  // OBJ counts from 1, and its textures start at the bottom.
  const corner = (at: number) => `${indices[at] + 1}/${indices[at] + 1}/${indices[at] + 1}`;
  yield textBytes('o terrain\n');
  yield* lines(vertices, (at) => `v ${triple(positions, at)}`);
  yield* lines(vertices, (at) => `vt ${short(uvs[2 * at])} ${short(1 - uvs[2 * at + 1])}`);
  yield* lines(vertices, (at) => `vn ${triple(normals, at)}`);
  yield* lines(
    indices.length / 3,
    (at) => `f ${corner(3 * at)} ${corner(3 * at + 1)} ${corner(3 * at + 2)}`,
  );
}
