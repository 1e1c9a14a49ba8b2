import type { Layer } from '../layers/layer.js';
import { type Footprint, heading } from './footprints.js';
import { joinedBytes, readSolids, type SolidOptions } from './solids.js';
import { prismTriangles } from './triangulate.js';

/** The real size of the solids in an STL. `edge` must be given. */
export interface StlOptions extends SolidOptions {}

type Vector = readonly [number, number, number];

// A reader takes a file that starts with "solid" for text.
const HEADER = 'Hatfield tiles, in millimetres';
const HEADER_BYTES = 80;
const FACET_BYTES = 50;
const FACETS_PER_CHUNK = 4096;

/** The normal and the three corners of each facet of a prism, counter-clockwise from outside. */
function* facetsOf(footprint: Footprint, height: number): Generator<Vector[]> {
  const points = footprint.flat();
  const vertices = [0, height].flatMap((z) => points.map(([x, y]): Vector => [x, y, z]));
  for (const triangle of prismTriangles(footprint)) {
    const [a, b, c] = triangle.map((index) => vertices[index]);
    // The first two corners of a wall lie at its two ends.
    const [dx, dy] = heading([a[0], a[1]], [b[0], b[1]]);
    yield [a[2] === c[2] ? [0, 0, a[2] > 0 ? 1 : -1] : [dy, -dx, 0], a, b, c];
  }
}

function* fileChunks(facets: Iterable<Vector[]>, count: number): Generator<Uint8Array> {
  const header = Uint8Array.from({ length: HEADER_BYTES + 4 }, (_, at) => HEADER.charCodeAt(at));
  new DataView(header.buffer).setUint32(HEADER_BYTES, count, true);
  yield header;
  const chunk = new Uint8Array(FACETS_PER_CHUNK * FACET_BYTES);
  const view = new DataView(chunk.buffer);
  let length = 0;
  for (const facet of facets) {
    for (let at = 0; at < 12; at++)
      view.setFloat32(length + 4 * at, facet[(at / 3) | 0][at % 3], true);
    length += FACET_BYTES;
    if (length < chunk.length) continue;
    yield chunk.slice();
    length = 0;
  }
  yield chunk.slice(0, length);
}

/**
 * Gives the file of {@link toStl} in pieces that are made as they are read, so that it is never in
 * memory whole. The call itself counts the triangles.
 */
export function stlChunks(layers: readonly Layer[], options: StlOptions): Generator<Uint8Array> {
  const { top, solids } = readSolids(layers, options);
  function* facets(from: number, to: number): Generator<Vector[]> {
    for (const { footprints } of solids(from, to))
      for (const footprint of footprints) yield* facetsOf(footprint, top);
  }
  let count = 0;
  for (const _ of facets(0, 0.5)) count++;
  return fileChunks(facets(0.5, 1), count);
}

/**
 * Writes a binary STL file in millimetres, for a 3D printer. Each figure becomes a closed solid
 * that stands on z = 0, is wound outwards, and may have holes. Its faces are triangulated by
 * earcut.
 *
 * Each solid is shrunk by half a millionth of the model's size, so that those which touch share no
 * corner. That is far too little to part them in a print: use the `gap` of `layOut` for that. STL's
 * numbers have 32 bits, so a model may reach 4,096 edges from its origin.
 * @param layers A layer of tiles, in an array. The `labels` of a layout are left out.
 * @param options The real size. `edge` must be given.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { hatLayer } from '@hatfield/draw';
 * import { toStl } from '@hatfield/draw/stl';
 * import { supertile } from '@hatfield/tiling';
 *
 * const tiles = hatLayer(supertile('H', 1));
 * writeFileSync('tiles.stl', toStl([tiles], { edge: '10mm', height: '4mm' }));
 * ```
 */
export function toStl(layers: readonly Layer[], options: StlOptions): Uint8Array {
  return joinedBytes(stlChunks(layers, options));
}
