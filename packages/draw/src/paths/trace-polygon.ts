import type { Point } from '@hatfield/tiling';
import type { Figure, PathContext } from '../layers/layer.js';

/** Draws a closed outline through the corners. */
export function tracePolygon(corners: readonly Point[], context: PathContext): void {
  corners.forEach((corner, index) => {
    if (index === 0) context.moveTo(corner[0], corner[1]);
    else context.lineTo(corner[0], corner[1]);
  });
  context.closePath();
}

/** A figure as polylines. A closed one ends with its first point. */
export function linesOf(figure: Figure): Point[][] {
  const lines: Point[][] = [];
  figure.trace({
    moveTo: (x, y) => lines.push([[x, y]]),
    lineTo: (x, y) => lines[lines.length - 1].push([x, y]),
    closePath: () => lines[lines.length - 1].push(lines[lines.length - 1][0]),
  });
  return lines;
}
