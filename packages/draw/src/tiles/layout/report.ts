import { moved, rectAround, rectCorners } from '@hatfield/tiling/internal';
import { Segments } from '../../cutting/segments.js';
import { LENGTH_UNITS, type LengthUnit } from '../../exporters/length.js';
import { sum } from '../../fabricate/geometry/polygon.js';
import { SCRAP_SHARE } from '../../fabricate/parts/best-shift.js';
import type { Form } from '../../fabricate/parts/offset-parts.js';
import { flatRing } from '../../fabricate/parts/part.js';
import type { Layer } from '../../layers/layer.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { onceEach } from '../../layers/once.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { isMirroring } from '../../pieces/pieces.js';
import { plainLayers } from '../create-layers.js';
import { piecesOf } from '../pieces-of.js';
import type { Assembly } from './assemble.js';
import type { Job, Tile } from './job.js';
import { shareMeasure } from './piece-list.js';
import type { Work } from './sheet-layers.js';

/** How many whole tiles of one hand and colour the pieces are made from, with none to spare. */
export interface Purchase {
  mirrored: boolean;
  /** Missing if the drawing shows no colours. */
  color?: string;
  count: number;
}

/** The figures of a layout. */
export interface LayoutReport {
  /** The unit of the report's lengths. Missing if they are in tile units. */
  unit?: LengthUnit;
  /** The size of the finished pieces when they are put together. */
  width: number;
  height: number;
  pieces: number;
  /** How many of the pieces are of mirrored hats. */
  mirrored: number;
  /** How many of the pieces are not one whole tile. */
  clipped: number;
  /** How many of the pieces have under 2% of a tile's area. */
  slivers: number;
  /** How many sheets the pieces take, without those of a frame. */
  sheets: number;
  /** The tiles to buy: plain ones first, and the most common colour first. */
  toBuy: Purchase[];
  /** On all sheets. Missing if there is no `cuts` layer. */
  cutLength?: number;
}

/** The rectangle round the finished pieces when they are put together. */
export function finishedBounds(job: Job, { patch, parts, blanks }: Assembly): Bounds {
  const { cornersOf, curve } = piecesOf(patch, job.form);
  const boxOf = onceEach((form: Form) => rectCorners(rectAround(form.finished[0])));
  function* corners() {
    if (job.isOffset) for (const { form, home } of blanks()) yield* moved(boxOf(form), home);
    else if (job.clip) for (const part of parts()) yield* part.rings().flatMap(flatRing);
    else for (const tile of patch) yield* flatOutline(cornersOf(tile), curve);
  }
  return rectAround(corners());
}

const lengthOfLayer = (layer: Layer) =>
  sum(layer.shapes(), (path) => Segments.of([path]).totalLength);

function purchaseOf({ job, patch }: Work, tiles: Iterable<Tile>): Purchase[] {
  const { layers, fill } = plainLayers(patch, job.drawing);
  const isFilled = layers.some(({ isTiles }) => isTiles);
  const kinds = new Map<string, Purchase>();
  for (const tile of tiles) {
    const mirrored = isMirroring(job.form.tile.matrix(tile));
    const color = isFilled ? fill(tile) : 'none';
    const key = `${mirrored} ${color}`;
    const kind = kinds.get(key) ?? { mirrored, ...(color !== 'none' && { color }), count: 0 };
    kind.count++;
    kinds.set(key, kind);
  }
  return [...kinds.values()].sort((a, b) => +a.mirrored - +b.mirrored || b.count - a.count);
}

/** `layers` are those of every sheet. */
export function reportOn(work: Work, layers: readonly Layer[]): LayoutReport {
  const { job, patch } = work;
  const scale = job.edge?.value ?? 1;
  const { width, height } = finishedBounds(job, work);
  const blanks = job.clip ? work.blanks() : undefined;
  const tiles = blanks?.map(({ tile }) => tile);
  const shareOf = shareMeasure(job);
  const cuts = layers.filter(({ operation }) => operation?.kind === 'cut');
  return {
    unit: job.edge?.unit,
    width: width * scale,
    height: height * scale,
    pieces: work.count(),
    mirrored: sum<Tile>(tiles ?? patch, (tile) => +isMirroring(job.form.tile.matrix(tile))),
    clipped: sum(blanks ?? [], ({ isWhole }) => +!isWhole),
    slivers: sum(blanks ?? [], (blank) => +(shareOf(blank) < SCRAP_SHARE)),
    sheets: work.sheets?.length ?? 1,
    toBuy: purchaseOf(work, tiles ? new Set(tiles) : patch),
    cutLength: job.isCut ? scale * sum(cuts, lengthOfLayer) : undefined,
  };
}

const MM_PER_METRE = 1000;
const MOST_COLORS_NAMED = 16;

/** A report in one line, such as `290 × 190 mm, 160 pieces (20 mirrored, 51 clipped), 8.12 m of cuts`. */
export function describeReport(report: LayoutReport): string {
  const { unit, width, height, pieces, mirrored, clipped, sheets, cutLength } = report;
  const rounded = (value: number) => Number(value.toFixed(unit === 'mm' ? 1 : 2));
  const cuts = (length: number) =>
    unit === 'mm' || unit === 'cm'
      ? `${Number(((length * LENGTH_UNITS[unit]) / MM_PER_METRE).toFixed(2))} m`
      : `${rounded(length)} ${unit ?? 'units'}`;
  const kinds = `${mirrored} mirrored${clipped > 0 ? `, ${clipped} clipped` : ''}`;
  return [
    `${rounded(width)} × ${rounded(height)} ${unit ?? 'units'}`,
    `${pieces} piece${pieces === 1 ? '' : 's'} (${kinds})`,
    ...(sheets > 1 ? [`${sheets} sheets`] : []),
    ...(cutLength === undefined ? [] : [`${cuts(cutLength)} of cuts`]),
  ].join(', ');
}

/** A report's shopping list in one line, such as `74 whole tiles: 63 plain in ivory, 11 mirrored in navy`. */
export function describePurchase({ toBuy }: LayoutReport): string {
  const total = sum(toBuy, ({ count }) => count);
  const kinds = [false, true].flatMap((isMirrored) => {
    const hand = isMirrored ? 'mirrored' : 'plain';
    const some = toBuy.filter(({ mirrored }) => mirrored === isMirrored);
    if (some.length > MOST_COLORS_NAMED)
      return `${sum(some, ({ count }) => count)} ${hand} in ${some.length} colours`;
    return some.map(({ color, count }) => `${count} ${hand}${color ? ` in ${color}` : ''}`);
  });
  return `${total} whole tile${total === 1 ? '' : 's'}: ${kinds.join(', ')}`;
}
