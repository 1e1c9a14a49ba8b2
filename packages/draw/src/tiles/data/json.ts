import { chunkLines } from '../../exporters/chunk-lines.js';
import type { TileList } from '../pieces-of.js';
import { type DataOptions, tileRecords } from './tile-records.js';

/** The `format` field of saved hats. */
export const JSON_FORMAT = 'hatfield-patch';

/** The `format` field of saved spectres. */
export const SPECTRE_JSON_FORMAT = 'hatfield-spectres';

/** The `version` field of the hats and spectres that this release saves. */
export const JSON_VERSION = 1;

const FORMATS = new Map([
  ['hat', JSON_FORMAT],
  ['spectre', SPECTRE_JSON_FORMAT],
]);
/** Tiles of a user's own tiling are listed, but only that tiling could read them back. */
const OWN_FORMAT = 'hatfield-own-tiles';

function* jsonLines(header: { count: number }, listName: string, records: Iterable<object>) {
  yield '{';
  for (const [key, value] of Object.entries(header)) yield `  "${key}": ${JSON.stringify(value)},`;
  yield `  "${listName}": [`;
  let left = header.count;
  for (const record of records) yield `    ${JSON.stringify(record)}${--left > 0 ? ',' : ''}`;
  yield '  ]\n}';
}

/** Gives the document of {@link toJson} in pieces that are made as they are read. */
export function jsonChunks(tiles: TileList<unknown>, options: DataOptions = {}): Generator<string> {
  const { pieces, edge, records } = tileRecords(tiles, options);
  const header = {
    format: FORMATS.get(pieces.name) ?? OWN_FORMAT,
    version: JSON_VERSION,
    ...pieces.savedForm,
    edge: edge?.value ?? 1,
    unit: edge?.unit ?? 'tile',
    count: pieces.size,
  };
  return chunkLines(jsonLines(header, `${pieces.name}s`, records));
}

/**
 * Writes tiles as JSON, one on each line, with their ids, centroids and neighbours.
 * {@link readSavedTiles} reads them back.
 * @param tiles Hats or spectres, as a patch or an array.
 * @param options Their shape and real size, and whether to list their corners. A curve of your own
 * shows in the corners, but is not saved.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { toJson } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * writeFileSync('hats.json', toJson(supertile('H', 1), { outlines: true }));
 * ```
 */
export function toJson(tiles: TileList<unknown>, options: DataOptions = {}): string {
  return [...jsonChunks(tiles, options)].join('');
}
