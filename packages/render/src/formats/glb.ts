// The glTF libraries copy a mesh into one buffer. Its arrays are already what the file holds, so
// only the frame is written here, after the Khronos Group's glTF 2.0 specification.
import type { Mesh } from '../mesh/mesh.js';
import { bytesOf, type Chunks, textBytes, uint32Bytes } from './bytes.js';

// "glTF", "JSON" and "BIN", as little-endian words.
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];
const VERSION = 2;
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const ALIGNMENT = 4;
// WebGL's constants.
const VERTEX_DATA = { componentType: 5126, target: 34962 };
const INDEX_DATA = { componentType: 5125, target: 34963 };
const COMPONENTS = { SCALAR: 1, VEC2: 2, VEC3: 3 };

function boundsOf(positions: Float32Array) {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  positions.forEach((value, at) => {
    min[at % 3] = Math.min(min[at % 3], value);
    max[at % 3] = Math.max(max[at % 3], value);
  });
  return { min, max };
}

function partsOf({ positions, normals, uvs, colors, indices }: Mesh) {
  return [
    { array: positions, type: 'VEC3', ...VERTEX_DATA, ...boundsOf(positions) },
    { array: normals, type: 'VEC3', ...VERTEX_DATA },
    { array: uvs, type: 'VEC2', ...VERTEX_DATA },
    { array: colors, type: 'VEC3', ...VERTEX_DATA },
    { array: indices, type: 'SCALAR', ...INDEX_DATA },
  ] as const;
}

function describe(parts: ReturnType<typeof partsOf>) {
  let byteLength = 0;
  const bufferViews = parts.map(({ array, target }) => {
    const byteOffset = byteLength;
    byteLength += array.byteLength;
    return { buffer: 0, byteOffset, byteLength: array.byteLength, target };
  });
  const accessors = parts.map(({ array, target: _, ...layout }, bufferView) => ({
    ...layout,
    bufferView,
    count: array.length / COMPONENTS[layout.type],
  }));
  const attributes = { POSITION: 0, NORMAL: 1, TEXCOORD_0: 2, COLOR_0: 3 };
  return {
    asset: { version: '2.0', generator: 'Hatfield' },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'terrain', mesh: 0 }],
    meshes: [{ primitives: [{ attributes, indices: 4, material: 0 }] }],
    materials: [{ name: 'ground', pbrMetallicRoughness: { metallicFactor: 0 } }],
    accessors,
    bufferViews,
    buffers: [{ byteLength }],
  };
}

/** A binary glTF file with positions, normals, texture coordinates and vertex colours. */
export async function* glbChunks(mesh: Mesh): Chunks {
  const parts = partsOf(mesh);
  const description = describe(parts);
  const text = JSON.stringify(description);
  const json = textBytes(text.padEnd(Math.ceil(text.length / ALIGNMENT) * ALIGNMENT));
  const [{ byteLength }] = description.buffers;
  const total = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + json.length + byteLength;
  yield uint32Bytes('little-endian', MAGIC, VERSION, total, json.length, JSON_CHUNK);
  yield json;
  yield uint32Bytes('little-endian', byteLength, BINARY_CHUNK);
  for (const { array } of parts) yield bytesOf(array);
}
