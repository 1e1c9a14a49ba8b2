import type { Figure } from '../layers/layer.js';
import { CellIndex, TOLERANCE } from './cell-index.js';
import { type LineGraph, NONE } from './line-graph.js';

/** A growing list of straight lines. */
export class Segments {
  /** x and y of each one's start, then of its end. */
  values = new Float64Array(64);
  size = 0;
  totalLength = 0;

  /** The lines of figures, with curves as short lines. */
  static of(figures: Iterable<Pick<Figure, 'trace'>>): Segments {
    const segments = new Segments();
    let [startX, startY, lastX, lastY] = [0, 0, 0, 0];
    const lineTo = (x: number, y: number) => {
      segments.add(lastX, lastY, x, y);
      lastX = x;
      lastY = y;
    };
    const moveTo = (x: number, y: number) => {
      [startX, startY, lastX, lastY] = [x, y, x, y];
    };
    const context = { moveTo, lineTo, closePath: () => lineTo(startX, startY) };
    for (const figure of figures) figure.trace(context);
    return segments;
  }

  add(x: number, y: number, endX: number, endY: number): void {
    const at = 4 * this.size++;
    if (at === this.values.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = endX;
    values[at + 3] = endY;
    this.totalLength += Math.sqrt((endX - x) ** 2 + (endY - y) ** 2);
  }

  each(visit: (x: number, y: number, endX: number, endY: number) => void): void {
    const { values } = this;
    for (let at = 0; at < 4 * this.size; at += 4)
      visit(values[at], values[at + 1], values[at + 2], values[at + 3]);
  }

  /** Joins the lines where their ends meet. Those of no length are left out. */
  toGraph(): LineGraph {
    const index = new CellIndex(this.totalLength / this.size || 1, this.size);
    const coords = new Float64Array(4 * this.size);
    const edges = new Uint32Array(2 * this.size);
    let [vertexCount, endCount] = [0, 0];
    const vertexAt = (x: number, y: number) => {
      let found = NONE;
      const check = (vertex: number) => {
        const [dx, dy] = [coords[2 * vertex] - x, coords[2 * vertex + 1] - y];
        if (dx * dx + dy * dy < TOLERANCE ** 2) found = vertex;
      };
      index.near(check, x, y);
      if (found !== NONE) return found;
      [coords[2 * vertexCount], coords[2 * vertexCount + 1]] = [x, y];
      index.add(vertexCount, x, y);
      return vertexCount++;
    };
    this.each((x, y, endX, endY) => {
      edges[endCount] = vertexAt(x, y);
      edges[endCount + 1] = vertexAt(endX, endY);
      if (edges[endCount] !== edges[endCount + 1]) endCount += 2;
    });
    return { coords: coords.slice(0, 2 * vertexCount), edges: edges.slice(0, endCount) };
  }
}
