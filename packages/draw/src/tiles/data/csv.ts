import { chunkLines } from '../../exporters/chunk-lines.js';
import type { TileList } from '../pieces-of.js';
import { type DataOptions, tileRecords } from './tile-records.js';

function cellOf(value: unknown): string {
  const text = Array.isArray(value) ? value.flat().join(' ') : `${value}`;
  // Only colours, and the ids of a user's own tiling, can need quotes.
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of a table. */
export const csvRow = (values: unknown[]) => values.map(cellOf).join(',');

function* csvLines(columns: string[], records: Iterable<Record<string, unknown>>, unit: string) {
  yield columns.join(',');
  for (const record of records)
    yield csvRow(columns.map((name) => (name === 'unit' ? unit : record[name])));
}

/** Gives the table of {@link toCsv} in pieces that are made as they are read. */
export function csvChunks(tiles: TileList<unknown>, options: DataOptions = {}): Generator<string> {
  const { pieces, edge, records } = tileRecords(tiles, options);
  const columns = ['id', ...pieces.fields, 'x', 'y', 'unit', 'neighbors'];
  if (options.outlines) columns.push('outline');
  return chunkLines(csvLines(columns, records, edge?.unit ?? 'tile'));
}

/**
 * Writes tiles as a CSV table, with a header and a row for each tile.
 * @param tiles Hats or spectres, as a patch or an array.
 * @param options Their shape and real size, and whether to list their corners.
 * @example
 * ```js
 * import { toCsv } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * console.log(toCsv(supertile('H', 0), { edge: '10mm' }));
 * ```
 */
export function toCsv(tiles: TileList<unknown>, options: DataOptions = {}): string {
  return [...csvChunks(tiles, options)].join('');
}
