import { checkOptions } from '../../check-options.js';
import type { Layer } from '../../layers/layer.js';
import { SLATE } from '../../layers/line-style.js';
import { withStampLines } from '../../layers/stamp-lines.js';
import { chunkLines } from '../chunk-lines.js';
import type { LayerExportOptions } from '../export-options.js';
import { scaledRounder } from '../length.js';
import { type MeasuredDrawing, measureDrawing } from '../measure-drawing.js';
import { fillEntity, type Placement, polylineEntity, polylinesOf, textEntity } from './entities.js';
import { closingTags, openingTags } from './skeleton.js';
import type { DxfLayer } from './tables.js';
import { dxfLayerName, handleCounter, tagText, trueColor } from './tags.js';
import { dxfUnits } from './units.js';

/** What a DXF holds besides its lines and labels. */
export interface DxfOptions extends LayerExportOptions {
  /**
   * Also write the figures' colours, as solid `HATCH` entities on the layer `fills`. Default false.
   */
  fills?: boolean;
}

const FILL_LAYER = 'fills';

function cadLayer({ name, stroke, hairline, operation }: Layer): DxfLayer {
  // Slate would vanish on the dark ground of most CAD programs.
  const color = stroke === SLATE ? undefined : trueColor(stroke);
  return { name: dxfLayerName(name), color, colorIndex: operation?.colorIndex, hairline };
}

function* layerEntities(layer: Layer, placement: Placement, options: DxfOptions) {
  const fillPlacement = { ...placement, layer: FILL_LAYER, colorIndex: undefined };
  for (const figure of layer.shapes()) {
    const lines = polylinesOf(figure, placement);
    const color = options.fills && lines.length > 0 ? trueColor(figure.fill) : undefined;
    if (color !== undefined) yield fillEntity(lines, color, fillPlacement);
    if (layer.operation?.kind !== 'fill')
      for (const line of lines) yield polylineEntity(line, placement);
    if (figure.label) yield textEntity(figure.label, placement);
  }
}

function* dxfLines({ layers, bounds, origin, edge }: MeasuredDrawing, options: DxfOptions) {
  const units = dxfUnits(edge);
  const scaled = scaledRounder(units.scale);
  const next = handleCounter();
  const handles = { next, modelSpace: next(), paperSpace: next(), plotStyle: next() };
  const extent = {
    x: scaled(bounds.x - origin[0]),
    y: scaled(bounds.y - origin[1]),
    width: scaled(bounds.width),
    height: scaled(bounds.height),
  };
  const cadLayers = [...layers.map(cadLayer), ...(options.fills ? [{ name: FILL_LAYER }] : [])];
  if (origin[0] !== 0 || origin[1] !== 0) yield tagText([[999, `origin ${origin.join(' ')}`]]);
  yield tagText(openingTags(cadLayers, extent, units.tags, handles));
  for (const layer of layers) {
    const colorIndex = layer.operation?.colorIndex;
    const placement = { layer: dxfLayerName(layer.name), colorIndex, handles, origin, scaled };
    yield* layerEntities(layer, placement, options);
  }
  yield tagText(closingTags(handles));
}

/**
 * Gives the file of {@link toDxf} in pieces that are made as they are read, so that it is never in
 * memory whole. The call itself measures the layers.
 */
export function dxfChunks(layers: readonly Layer[], options: DxfOptions = {}): Generator<string> {
  checkOptions(options, 'dxf');
  const drawing = measureDrawing(layers, options);
  return chunkLines(dxfLines({ ...drawing, layers: drawing.layers.map(withStampLines) }, options));
}

/**
 * Writes layers as a DXF file for CAD programs and cutters, in the ASCII form of AutoCAD 2004
 * (`AC1018`).
 *
 * Each layer becomes a CAD layer of the same name. Lines are `LWPOLYLINE` entities, a closed one
 * for each tile, and labels are `TEXT`. Curves become fine polylines. Coordinates keep a millionth
 * of a tile unit, and a shifted `origin` is noted in a comment at the top.
 * @param layers The drawing, such as one from {@link createLayers}.
 * @param options With `edge`, coordinates are in its unit, which `$INSUNITS` names; pixels become
 * inches. Without it they are tile units, marked as unitless.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { createLayers, toDxf } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * writeFileSync('hats.dxf', toDxf(createLayers(supertile('H', 1)), { edge: '10mm' }));
 * ```
 */
export function toDxf(layers: readonly Layer[], options: DxfOptions = {}): string {
  return [...dxfChunks(layers, options)].join('');
}
