import type { Point } from '@hatfield/tiling';
import { checkOptions } from '../../check-options.js';
import { checkPositive, leniently } from '../../checks.js';
import { LABEL_BASELINE_DROP, LABEL_FONT } from '../../layers/label-style.js';
import type { Label, Layer } from '../../layers/layer.js';
import { chunkLines } from '../chunk-lines.js';
import type { LayerExportOptions } from '../export-options.js';
import { type Length, lengthIn, tidy } from '../length.js';
import { type MeasuredDrawing, measureDrawing } from '../measure-drawing.js';
import { svgNumber, svgPathData } from './path-data.js';
import { type StampWriter, stampWriter, XLINK_NAMESPACE } from './stamps.js';
import { escapeXml, xmlAttributes } from './xml.js';

/** What an SVG holds besides its layers. */
export interface SvgOptions extends LayerExportOptions {
  /** The picture's name, for viewers and screen readers. Default: none. */
  title?: string;
  /** The width in pixels, unless `edge` sets a real size. Default: 1200 on the longer side. */
  width?: number;
}

const LONGER_SIDE_PIXELS = 1200;
const MARGIN = 1;
const HAIRLINE_INCHES = 0.001;

function frameAttributes(drawing: MeasuredDrawing, pixels: number | undefined) {
  const { layers, bounds, isPageGiven, edge } = drawing;
  const [originX, originY] = drawing.origin;
  const margin = isPageGiven ? 0 : Math.max(MARGIN, ...layers.map((layer) => layer.strokeWidth));
  // Rounding a given page would change its real size.
  const round = isPageGiven ? (value: number) => value : svgNumber;
  const width = round(bounds.width + 2 * margin);
  const height = round(bounds.height + 2 * margin);
  const left = round(bounds.x - originX - margin);
  const top = round(originY - bounds.y - bounds.height - margin);
  const [wanted, across] = pixels ? [pixels, width] : [LONGER_SIDE_PIXELS, Math.max(width, height)];
  const side = (units: number) =>
    edge
      ? `${tidy(units * edge.value)}${edge.unit}`
      : Math.max(1, Math.round((units * wanted) / across));
  return {
    width: side(width),
    height: side(height),
    viewBox: [left, top, width, height].map(isPageGiven ? tidy : Number).join(' '),
    'data-origin': originX === 0 && originY === 0 ? undefined : `${originX} ${originY}`,
  };
}

function strokeWidthOf({ hairline, strokeWidth }: Layer, edge: Length | undefined): number {
  if (!hairline || !edge) return strokeWidth;
  return tidy(HAIRLINE_INCHES / lengthIn(edge, 'in'));
}

function textElement({ text, at, size, color }: Label, names: string, origin: Point): string {
  return `<text${xmlAttributes({
    class: names,
    x: svgNumber(at[0] - origin[0]),
    y: svgNumber(origin[1] - at[1] + LABEL_BASELINE_DROP * size),
    fill: color,
    stroke: 'none',
    'font-family': LABEL_FONT,
    'font-size': size,
    'text-anchor': 'middle',
  })}>${escapeXml(text)}</text>`;
}

function* layerLines(
  layer: Layer,
  { origin, edge }: MeasuredDrawing,
  writeStamp: StampWriter,
): Generator<string> {
  yield `<g${xmlAttributes({
    class: `layer-${layer.name}`,
    'inkscape:groupmode': layer.operation && 'layer',
    'inkscape:label': layer.operation && layer.name,
    stroke: layer.stroke,
    'stroke-width': strokeWidthOf(layer, edge),
    'stroke-linejoin': 'round',
    'stroke-linecap': 'round',
  })}>`;
  for (const figure of layer.shapes()) {
    if (figure.stamp) {
      yield* writeStamp(figure, figure.stamp);
      continue;
    }
    const names = figure.classes.join(' ');
    const data = svgPathData(figure, origin);
    if (data)
      yield `<path class="${escapeXml(names)}" fill="${escapeXml(figure.fill)}" d="${data}"/>`;
    if (figure.label) yield textElement(figure.label, names, origin);
  }
  yield '</g>';
}

function* svgLines(drawing: MeasuredDrawing, { title, width }: SvgOptions): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  const isForCutting = drawing.layers.some((layer) => layer.operation);
  const namespaces = xmlAttributes({
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': drawing.layers.some((layer) => layer.hasStamps) ? XLINK_NAMESPACE : undefined,
    'xmlns:inkscape': isForCutting ? 'http://www.inkscape.org/namespaces/inkscape' : undefined,
  });
  yield `<svg${namespaces}${xmlAttributes(frameAttributes(drawing, width))}>`;
  if (title !== undefined) yield `<title>${escapeXml(title)}</title>`;
  const writeStamp = stampWriter(drawing.origin);
  for (const layer of drawing.layers) yield* layerLines(layer, drawing, writeStamp);
  yield '</svg>';
}

/**
 * Gives the document of {@link toSvg} in pieces that are made as they are read, so that it is never
 * in memory whole. The call itself measures the layers.
 * @param layers The drawing. The first layer lies lowest.
 * @param options As for `toSvg`.
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { createLayers, svgChunks } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * await writeFile('hats.svg', svgChunks(createLayers(supertile('H', 4))));
 * ```
 */
export function svgChunks(layers: readonly Layer[], options: SvgOptions = {}): Generator<string> {
  checkOptions(options, 'svg');
  const width = leniently('width', options.width, checkPositive);
  return chunkLines(svgLines(measureDrawing(layers, options), { ...options, width }));
}

/**
 * Writes layers as an SVG document. Each layer is a group with the class `layer-` and its name,
 * such as `layer-metatiles-1`, and each figure is one flat `path` or `text`. A motif is defined
 * once, and each tile has a `use` of it.
 *
 * The point (x, y) is written as (x, −y), to four decimals, so y points up in the picture. A
 * shifted `origin` is noted in the root's `data-origin`.
 * @param layers The drawing, such as one from {@link createLayers}. The first layer lies lowest.
 * @param options With `edge`, the `width` and `height` are in its unit, and the `viewBox` stays in
 * tile units. Without it, they are pixels.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { createLayers, toSvg } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * const layers = createLayers(supertile('H', 2));
 * writeFileSync('hats.svg', toSvg(layers, { title: '169 hats', edge: '3mm' }));
 * ```
 */
export function toSvg(layers: readonly Layer[], options: SvgOptions = {}): string {
  return [...svgChunks(layers, options)].join('');
}
