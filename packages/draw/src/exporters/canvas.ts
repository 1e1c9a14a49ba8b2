import type { Point } from '@hatfield/tiling';
import { checkPoint, checkPositive, mustBe } from '../checks.js';
import { LABEL_BASELINE_DROP, LABEL_FONT } from '../layers/label-style.js';
import { checkLayers, type Label, type Layer, type PathContext } from '../layers/layer.js';
import type { Bounds } from '../layers/layer-bounds.js';
import { drawStamp, type PaintContext } from './canvas-stamp.js';

/** The part of a Canvas 2D context that `drawLayers` uses. */
export interface CanvasContext extends PaintContext {
  lineJoin: string;
  lineCap: string;
  font: string;
  textAlign: string;
  textBaseline: string;
  fillText(text: string, x: number, y: number): void;
}

/** Which part of the plane a canvas shows. */
export interface CanvasView {
  /** The point of the plane at the context's (0, 0), the canvas's top left corner. */
  origin: Point;
  /** Pixels per tile unit. */
  scale: number;
}

/**
 * Finds the view that centres a drawing on a canvas, with a margin of one tile unit.
 * @param bounds The part of the plane to show, such as `layerBounds(layers)`.
 * @param canvas The canvas, or anything with its size in pixels.
 */
export function fitView(bounds: Bounds, canvas: { width: number; height: number }): CanvasView {
  if (![bounds?.x, bounds?.y, bounds?.width, bounds?.height].every(Number.isFinite))
    throw new TypeError(mustBe('bounds', '{ x, y, width, height }, as from layerBounds', bounds));
  const { width, height } = canvas;
  checkPositive('width', width);
  checkPositive('height', height);
  const scale = Math.min(width / (bounds.width + 2), height / (bounds.height + 2));
  const left = bounds.x + (bounds.width - width / scale) / 2;
  const top = bounds.y + (bounds.height + height / scale) / 2;
  return { origin: [left, top], scale };
}

function drawLabel(context: CanvasContext, label: Label, { origin, scale }: CanvasView): void {
  const { text, at, size, color } = label;
  context.fillStyle = color;
  context.font = `${size * scale}px ${LABEL_FONT}`;
  const baseline = origin[1] - at[1] + LABEL_BASELINE_DROP * size;
  context.fillText(text, (at[0] - origin[0]) * scale, baseline * scale);
}

function drawLayer(context: CanvasContext, layer: Layer, view: CanvasView): void {
  const [left, top] = view.origin;
  const { scale } = view;
  // The context's own transform is float32, so it must never see the plane's coordinates.
  const pen: PathContext = {
    moveTo: (x, y) => context.moveTo((x - left) * scale, (top - y) * scale),
    lineTo: (x, y) => context.lineTo((x - left) * scale, (top - y) * scale),
    closePath: () => context.closePath(),
  };
  if (context.bezierCurveTo) {
    const place = (x: number, y: number): Point => [(x - left) * scale, (top - y) * scale];
    pen.bezierCurveTo = (x1, y1, x2, y2, x, y) =>
      context.bezierCurveTo?.(...place(x1, y1), ...place(x2, y2), ...place(x, y));
  }
  const isStroked = layer.stroke !== 'none' && layer.strokeWidth > 0;
  if (isStroked) {
    context.strokeStyle = layer.stroke;
    context.lineWidth = layer.hairline ? 1 : layer.strokeWidth * scale;
  }
  for (const figure of layer.shapes()) {
    if (figure.stamp) {
      drawStamp(context, figure, figure.stamp, { pen, scale });
      continue;
    }
    context.beginPath();
    figure.trace(pen);
    if (figure.fill !== 'none') {
      context.fillStyle = figure.fill;
      context.fill();
    }
    if (isStroked) context.stroke();
    if (figure.label) drawLabel(context, figure.label, view);
  }
}

/**
 * Paints layers on a canvas, and leaves the context's state as it was.
 * @param context A Canvas 2D context.
 * @param layers The first is painted lowest.
 * @param view The part of the plane to show. {@link fitView} finds one that shows everything.
 * @example
 * ```js
 * import { createLayers, drawLayers } from '@hatfield/draw';
 * import { hatsInRect } from '@hatfield/tiling';
 *
 * const canvas = document.body.appendChild(document.createElement('canvas'));
 * const layers = createLayers(hatsInRect({ x: 0, y: 0, width: 30, height: 15 }));
 * drawLayers(canvas.getContext('2d'), layers, { origin: [0, 15], scale: 10 });
 * ```
 */
export function drawLayers(
  context: CanvasContext,
  layers: readonly Layer[],
  view: CanvasView,
): void {
  checkLayers(layers);
  checkPoint('view.origin', view?.origin);
  checkPositive('view.scale', view.scale);
  context.save();
  try {
    context.lineJoin = 'round';
    context.lineCap = 'round';
    context.textAlign = 'center';
    context.textBaseline = 'alphabetic';
    for (const layer of layers) drawLayer(context, layer, view);
  } finally {
    context.restore();
  }
}
