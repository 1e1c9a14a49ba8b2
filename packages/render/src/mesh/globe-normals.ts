import { reachOf } from '../planet/planet-view.js';
import type { PlanetView } from '../raster/view.js';
import type { globeGrid } from './globe-grid.js';

/** The unit normal of each original vertex of a raised globe. */
export function globeNormals(
  positions: Float32Array,
  { indices, originals }: ReturnType<typeof globeGrid>,
  view: PlanetView,
) {
  const normals = new Float32Array(positions.length);
  /** Adds a triangle's normal to a vertex's, weighted by its area. */
  const add = (vertex: number, first: number, second: number, third: number) => {
    const a = 3 * originals[first];
    const b = 3 * originals[second];
    const c = 3 * originals[third];
    for (let axis = 0; axis < 3; axis++) {
      const i = (axis + 1) % 3;
      const j = (axis + 2) % 3;
      normals[3 * originals[vertex] + axis] +=
        (positions[b + i] - positions[a + i]) * (positions[c + j] - positions[a + j]) -
        (positions[b + j] - positions[a + j]) * (positions[c + i] - positions[a + i]);
    }
  };
  for (let at = 0; at < indices.length; at++) {
    const start = at - (at % 3);
    add(indices[at], indices[start], indices[start + 1], indices[start + 2]);
  }
  // Near a pole the triangles are slivers, whose own normals would light up as spokes.
  const { width, height } = view;
  const stride = width + 1;
  for (let row = 1; row < height; row++) {
    const reach = reachOf(view, row / height);
    for (let column = 0; reach > 1 && column < width; column++) {
      const at = row * stride + column;
      const west = row * stride + ((column + width - reach) % width);
      const east = row * stride + ((column + reach) % width);
      normals.fill(0, 3 * at, 3 * at + 3);
      add(at, at - stride, west, east);
      add(at, at + stride, east, west);
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return normals;
}
