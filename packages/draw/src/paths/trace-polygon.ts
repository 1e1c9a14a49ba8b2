import type { Point } from '@hatfield/tiling';
import type { Figure, PathContext } from '../layers/layer.js';

/** Draws a closed outline through the corners. */
export function tracePolygon(corners: readonly Point[], context: PathContext): void {
  corners.forEach(([x, y], index) => {
    if (index === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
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
