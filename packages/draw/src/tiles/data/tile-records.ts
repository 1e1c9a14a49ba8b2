import type { Hat, Spectre } from '@hatfield/tiling';
import { checkOptions } from '../../check-options.js';
import type { ExportOptions } from '../../exporters/export-options.js';
import { type Length, parseEdge, scaledRounder } from '../../exporters/length.js';
import { watched } from '../../exporters/progress.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { membersOf, type Pieces } from '../../pieces/pieces.js';
import { piecesOf, type TileForm, type TileList } from '../pieces-of.js';

/** What the JSON and CSV exporters take. */
export interface DataOptions extends ExportOptions, TileForm {
  /** Also list each tile's corners. Default false. */
  outlines?: boolean;
}

/** What files hold besides a tile's own fields. Lengths are in the unit of `edge`, or else in tile units. */
export interface TileRecord {
  id: string;
  /** The centroid. */
  x: number;
  y: number;
  /** The ids of the tiles in the same file that share an edge with it, counter-clockwise. */
  neighbors: string[];
  /** The corners, counter-clockwise. Curved edges are fine polylines. */
  outline?: [x: number, y: number][];
}

/** One hat as JSON and CSV hold it. */
export interface HatRecord extends Hat, TileRecord {}

/** One spectre as JSON and CSV hold it. */
export interface SpectreRecord extends Spectre, TileRecord {}

function* records<Tile>(
  pieces: Pieces<Tile>,
  edge: Length | undefined,
  { outlines, onProgress }: DataOptions,
): Generator<Record<string, unknown>> {
  const scaled = scaledRounder(edge?.value ?? 1);
  const { id, neighbors } = pieces.tiling;
  const members = membersOf(pieces);
  for (const tile of watched(pieces.tiles, pieces.size, onProgress)) {
    const record: Record<string, unknown> = { id: id(tile) };
    for (const field of pieces.fields) record[field] = tile[field];
    [record.x, record.y] = pieces.centroidOf(tile).map(scaled);
    record.neighbors = neighbors(tile)
      .filter((other) => members.has(other))
      .map(id);
    if (outlines) {
      const corners = flatOutline(pieces.cornersOf(tile), pieces.curve);
      record.outline = corners.map(([x, y]) => [scaled(x), scaled(y)]);
    }
    yield record;
  }
}

/** Checks the options at once, and makes the records one at a time. */
export function tileRecords(tiles: TileList<unknown>, options: DataOptions) {
  checkOptions(options, 'data');
  const pieces = piecesOf(tiles, options);
  const edge = options.edge === undefined ? undefined : parseEdge(options.edge);
  return { pieces, edge, records: records(pieces, edge, options) };
}
