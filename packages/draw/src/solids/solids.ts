import type { Point } from '@hatfield/tiling';
import { rectCorners } from '@hatfield/tiling/internal';
import { checkOptions, warnOfLayerOptions } from '../check-options.js';
import { checkPoint } from '../checks.js';
import type { ExportOptions } from '../exporters/export-options.js';
import { checkedLength, type Length, lengthIn, parseEdge } from '../exporters/length.js';
import { partOf, watchedLayers } from '../exporters/progress.js';
import { LABEL_LAYER } from '../layers/label-style.js';
import { checkLayers, type Figure, type Layer } from '../layers/layer.js';
import { layerBounds } from '../layers/layer-bounds.js';
import { type Footprint, footprintsOf } from './footprints.js';

/** The real size of the solids. `edge` must be given. */
export interface SolidOptions extends ExportOptions {
  /** The thickness of the pieces. Default `3mm`. */
  height?: string | Length;
  /** The point of the plane that is written as (0, 0). Default: the drawing's lower left corner. */
  origin?: Point;
}

/** A figure as the ground plans of its prisms, in millimetres. */
export interface Solid {
  figure: Figure;
  name(): string;
  footprints: Footprint[];
}

/**
 * Readers join equal corners, so pieces that touch would share edges and be no solids. Each is shrunk by
 * this share of the largest coordinate: at least four steps of a 32-bit number.
 */
const INSET_SHARE = 2 ** -21;
/** In tile units. The inset is then 1/500 of an edge. */
const FARTHEST = 2 ** 12;

/** Where the figures go, in millimetres. */
function placement(layers: readonly Layer[], scale: number, origin?: Point) {
  const bounds = layerBounds(layers);
  const [left, bottom] = origin ?? [bounds.x, bounds.y];
  const reach = Math.max(
    ...rectCorners(bounds).flatMap(([x, y]) => [x - left, y - bottom].map(Math.abs)),
  );
  if (reach > FARTHEST)
    throw new RangeError(
      `a solid's 32-bit numbers hold pieces within ${FARTHEST} edges of its origin, ` +
        `but these reach ${Math.ceil(reach)}; take a smaller patch`,
    );
  const place = (x: number, y: number): Point => [(x - left) * scale, (y - bottom) * scale];
  return { place, inset: reach * scale * INSET_SHARE };
}

/** Checks a job for a printer at once, and makes its solids one at a time, as often as asked. */
export function readSolids(drawing: readonly Layer[], options: SolidOptions) {
  checkLayers(drawing);
  checkOptions(options, 'solids');
  warnOfLayerOptions(drawing, options);
  const { edge, height = '3mm', origin, onProgress } = options;
  const scale = lengthIn(parseEdge(edge as Length), 'mm');
  const top = lengthIn(checkedLength('height', height, { example: '3mm' }), 'mm');
  if (origin !== undefined) checkPoint('origin', origin);
  const layers = drawing.filter(({ name }) => name !== LABEL_LAYER);
  const lines = layers.find(({ operation }) => operation && operation.kind !== 'fill');
  if (lines)
    throw new RangeError(`solids need closed outlines, but the ${lines.name} layer has lines`);
  const { place, inset } = placement(layers, scale, origin);

  /** One pass, which is the share of the work between `from` and `to`. */
  function* solids(from: number, to: number): Generator<Solid> {
    for (const layer of watchedLayers(layers, partOf(onProgress, from, to))) {
      let count = 0;
      for (const figure of layer.shapes()) {
        const index = count++;
        const name = () =>
          `${figure.classes[0] ?? layer.name} ${layer.numberAt?.(index) ?? index + 1}`;
        yield { figure, name, footprints: footprintsOf(figure, place, inset) };
      }
    }
  }
  return { layers, top, solids };
}

/** A file's chunks in one array. */
export function joinedBytes(parts: Iterable<Uint8Array>): Uint8Array {
  const chunks = [...parts];
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let length = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes;
}
