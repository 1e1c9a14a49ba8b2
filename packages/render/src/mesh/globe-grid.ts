import { facesOf } from '../planet/planet-view.js';
import { PROJECTIONS } from '../raster/projections.js';
import type { PlanetView } from '../raster/view.js';

// Far finer than any mesh, and far coarser than rounding.
const PLACE_STEPS = 1e9;

/** A globe of radius 1, with a vertex at each corner of the view's pixels. */
export function globeGrid(view: PlanetView) {
  const { width, height } = view;
  const faces = facesOf(view);
  const count = faces.length * (width + 1) * (height + 1);
  const directions = new Float64Array(3 * count);
  const uvs = new Float32Array(2 * count);
  /** Edges and poles have a vertex for each of their places in the picture. This is the first. */
  const originals = new Uint32Array(count);
  const firstAt = new Map<string, number>();
  let vertex = 0;
  for (const [order, face] of faces.entries()) {
    for (let row = 0; row <= height; row++) {
      for (let column = 0; column <= width; column++, vertex++) {
        const [u, v] = [column / width, row / height];
        PROJECTIONS[view.projection].direction(face, u, v, directions, 3 * vertex);
        uvs.set([u, (order + v) / faces.length], 2 * vertex);
        originals[vertex] = vertex;
        if (column % width !== 0 && row % height !== 0) continue;
        const direction = directions.subarray(3 * vertex, 3 * vertex + 3);
        const place = direction.map((length) => Math.round(length * PLACE_STEPS)).join();
        originals[vertex] = firstAt.get(place) ?? vertex;
        firstAt.set(place, originals[vertex]);
      }
    }
  }
  return { directions, uvs, originals, indices: trianglesOf(view, originals) };
}

/** Two triangles a pixel, less those that a pole flattens to a line. */
function trianglesOf({ width, height }: PlanetView, originals: Uint32Array) {
  const stride = width + 1;
  const indices = new Uint32Array(6 * originals.length);
  let written = 0;
  const add = (a: number, b: number, c: number) => {
    if (originals[a] === originals[c] || originals[b] === originals[c]) return;
    indices.set([a, b, c], written);
    written += 3;
  };
  for (let at = 0; at < originals.length; at++) {
    if (at % stride === width || Math.floor(at / stride) % (height + 1) === height) continue;
    add(at, at + stride, at + 1);
    add(at + 1, at + stride, at + stride + 1);
  }
  return indices.subarray(0, written);
}
