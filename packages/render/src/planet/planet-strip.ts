import { PROJECTIONS } from '../raster/projections.js';
import { reuse } from '../raster/reuse.js';
import type { PlanetView } from '../raster/view.js';
import { reachOf } from './planet-view.js';

/** Keeps a length of 0 from being divided by. */
const TINY = 1e-18;

/** Some rows of one face, with one more sample on every side. */
export class PlanetStrip {
  /** Each sample's unit vector. */
  readonly directions: Float64Array<ArrayBuffer>;
  /** For each row, how many columns away a slope's samples lie. */
  readonly #reaches: number[];
  readonly #stride: number;
  readonly #view: PlanetView;

  constructor(view: PlanetView, face: number, top: number, count: number, spare?: ArrayBuffer) {
    const { width, height, projection } = view;
    const { direction } = PROJECTIONS[projection];
    this.#view = view;
    this.#stride = width + 2;
    this.directions = reuse(Float64Array, 3 * this.#stride * (count + 2), spare);
    for (let row = top - 1, at = 0; row <= top + count; row++) {
      for (let column = -1; column <= width; column++, at += 3) {
        direction(face, (column + 0.5) / width, (row + 0.5) / height, this.directions, at);
      }
    }
    this.#reaches = Array.from({ length: count }, (_, row) =>
      reachOf(view, (top + row + 0.5) / height),
    );
  }

  /** The index of a pixel's sample. Rows count from the strip's top. */
  sampleAt(column: number, row: number): number {
    return (row + 1) * this.#stride + column + 1;
  }

  /**
   * Writes how `field` changes for each noise unit at a pixel: to the right along the ground, and
   * at right angles to that, down the picture. Then comes the same gradient as x, y and z.
   */
  slopeAt(field: Float32Array, column: number, row: number, out: Float64Array): void {
    const { directions: points } = this;
    const { width, radius } = this.#view;
    const reach = this.#reaches[row];
    const at = this.sampleAt(column, row);
    const left = reach === 1 ? at - 1 : this.sampleAt((column + width - reach) % width, row);
    const right = reach === 1 ? at + 1 : this.sampleAt((column + reach) % width, row);
    const above = at - this.#stride;
    const below = at + this.#stride;
    let acrossSquared = 0;
    let downSquared = 0;
    let shared = 0;
    for (let axis = 0; axis < 3; axis++) {
      const across = points[3 * right + axis] - points[3 * left + axis];
      const down = points[3 * below + axis] - points[3 * above + axis];
      acrossSquared += across * across;
      downSquared += down * down;
      shared += across * down;
    }
    // A cube's rows and columns do not cross at right angles. In a picture one pixel wide or high,
    // a pixel's neighbours meet, and there is no slope to find.
    const lean = shared / (acrossSquared + TINY);
    const acrossLength = Math.sqrt(acrossSquared + TINY);
    const downLength = Math.sqrt(Math.max(0, downSquared - lean * shared) + TINY);
    const rise = field[right] - field[left];
    out[0] = rise / acrossLength / radius;
    out[1] = (field[below] - field[above] - lean * rise) / downLength / radius;
    for (let axis = 0; axis < 3; axis++) {
      const across = points[3 * right + axis] - points[3 * left + axis];
      const down = points[3 * below + axis] - points[3 * above + axis] - lean * across;
      out[2 + axis] = (out[0] * across) / acrossLength + (out[1] * down) / downLength;
    }
  }
}
