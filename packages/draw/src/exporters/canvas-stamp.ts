import type { Figure, PathContext } from '../layers/layer.js';
import type { PathArea, Stamp } from '../layers/stamp.js';
import { movedPath, multiplied, scaleOf, tracePath } from '../paths/cubic-path.js';

/** The part of a Canvas 2D context that paints paths. */
export interface PaintContext extends PathContext {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  save(): void;
  restore(): void;
  beginPath(): void;
  fill(rule?: PathArea['fillRule']): void;
  stroke(): void;
  /** Clips to the current path. A context without it can paint all but motifs. */
  clip?(rule?: PathArea['fillRule']): void;
}

/** Paints a stamp within its figure's outline. `pen` draws to the context, at `scale` pixels a unit. */
export function drawStamp(
  context: PaintContext,
  figure: Figure,
  { design, matrix }: Stamp,
  { pen, scale }: { pen: PathContext; scale: number },
): void {
  if (!context.clip) throw new TypeError('a motif needs a context that has clip()');
  const toPlane = multiplied(matrix, design.placement);
  const begin = ({ paths }: PathArea) => {
    context.beginPath();
    for (const path of paths) tracePath(movedPath(path, toPlane), pen);
  };
  context.save();
  context.beginPath();
  figure.trace(pen);
  context.clip('evenodd');
  for (const shape of design.motif.shapes) {
    context.save();
    for (const clip of shape.clips) {
      begin(clip);
      context.clip(clip.fillRule);
    }
    begin(shape);
    if (shape.fill !== 'none') {
      context.fillStyle = shape.fill;
      context.fill(shape.fillRule);
    }
    if (shape.stroke !== 'none') {
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.strokeWidth * scaleOf(toPlane) * scale;
      context.stroke();
    }
    context.restore();
  }
  context.restore();
}
