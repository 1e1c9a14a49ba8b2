import { checkInteger } from '@hatfield/noise-core/internal';
import { type Rgb, toLinear } from '../paint/color.js';
import type { Paint } from '../paint/style.js';
import { globeFields } from '../planet/globe-fields.js';
import { facesOf } from '../planet/planet-view.js';
import { inOrder } from '../pool/render.js';
import type { RenderOptions } from '../pool/types.js';
import type { PlanetView } from '../raster/view.js';
import { DEFAULT_RELIEF } from '../surface/relief.js';
import type { Solid } from '../surface/row-sampler.js';
import { globeGrid } from './globe-grid.js';
import { globeNormals } from './globe-normals.js';
import { MAX_VERTICES, type Mesh } from './mesh.js';

const VERTICES_A_STEP = 16_384;

function checkSize(view: PlanetView): void {
  const { width, height } = view;
  checkInteger("a globe's width", width, 3);
  checkInteger("a globe's height", height, 2);
  const count = facesOf(view).length * (width + 1) * (height + 1);
  if (count <= MAX_VERTICES) return;
  throw new RangeError(
    `a globe of ${width}x${height} would have ${count} vertices, but the most is ${MAX_VERTICES}`,
  );
}

/** A globe of radius 1, raised to the surface that the colour map shades, on which seas are level. */
export async function globeMesh(
  noise: Solid,
  view: PlanetView,
  paint: Paint,
  options: RenderOptions,
): Promise<Mesh> {
  checkSize(view);
  const { colormap, relief } = paint;
  const grid = globeGrid(view);
  const { directions, uvs, indices, originals } = grid;
  const count = originals.length;
  const read = globeFields(noise, view.radius, paint);
  const [values, moisture, detail] = [1, 2, 3].map(() => new Float32Array(count));
  const positions = new Float32Array(3 * count);
  const raise = (start: number) => {
    const fields = read(directions.subarray(3 * start, 3 * (start + VERTICES_A_STEP)));
    values.set(fields.values, start);
    moisture.set(fields.moisture, start);
    detail.set(fields.detail, start);
    fields.altitudes.forEach((altitude, index) => {
      const distance = 1 + (altitude * relief) / DEFAULT_RELIEF / view.radius;
      if (distance <= 0) {
        throw new RangeError(
          `a relief of ${relief} digs past the centre of a globe of radius ${view.radius}`,
        );
      }
      const at = 3 * (start + index);
      for (let axis = 0; axis < 3; axis++) positions[at + axis] = directions[at + axis] * distance;
    });
  };
  const steps = Array.from(
    { length: Math.ceil(count / VERTICES_A_STEP) },
    (_, step) => async () => raise(step * VERTICES_A_STEP),
  );
  for await (const _ of inOrder(steps, 1, options));

  const normals = globeNormals(positions, grid, view);
  const colors = new Float32Array(3 * count);
  const color: Rgb = [0, 0, 0];
  originals.forEach((original, vertex) => {
    const at = 3 * vertex;
    if (original !== vertex) {
      for (const array of [positions, normals, colors]) {
        array.copyWithin(at, 3 * original, 3 * original + 3);
      }
      return;
    }
    let upright = 0;
    for (let axis = 0; axis < 3; axis++) upright += normals[at + axis] * directions[at + axis];
    const ground = {
      value: values[vertex],
      valuePerPixel: 0,
      slope: Math.sqrt(Math.max(0, 1 / upright ** 2 - 1)),
      moisture: moisture[vertex],
      detail: detail[vertex],
      latitude: Math.asin(directions[at + 1]),
    };
    colormap.paint(ground, color);
    for (let channel = 0; channel < 3; channel++) colors[at + channel] = toLinear(color[channel]);
  });
  return { positions, normals, uvs, colors, indices };
}
