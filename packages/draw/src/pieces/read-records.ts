import { mustBe } from '../checks.js';
import type { TileName, TileSet } from './pieces.js';

/** An object of a saved file, not yet checked. */
export type Fields = Readonly<Record<string, unknown>>;

/** How the records of one kind of tile are read. */
export interface RecordReader<Tile> {
  tile: TileName;
  /** Checks the fields that place a tile. Gives its id, and that place in words. */
  locate(record: Fields, name: string): { id: string; place: string };
  fromId(id: string): Tile;
  /** The fields that follow from the place. */
  fixed: readonly (keyof Tile & string)[];
  createSet(): TileSet<Tile>;
}

function readTile<Tile>(record: Fields, name: string, reader: RecordReader<Tile>): Tile {
  const { id, place } = reader.locate(record, name);
  let tile: Tile;
  try {
    tile = reader.fromId(id);
  } catch (cause) {
    throw new RangeError(`${name} is at ${place}, where the tiling has no ${reader.tile}`, {
      cause,
    });
  }
  for (const field of reader.fixed) {
    if (record[field] === tile[field]) continue;
    const allowed = `${JSON.stringify(tile[field])} for the ${reader.tile} at ${place}`;
    throw new RangeError(mustBe(`${name}.${field}`, allowed, record[field]));
  }
  return tile;
}

/** The tiles of a saved file, each checked against the tiling, and without repeats. */
export function* readRecords<Tile>(document: Fields, reader: RecordReader<Tile>): Generator<Tile> {
  const listName = `${reader.tile}s`;
  const records = document[listName];
  if (!Array.isArray(records)) throw new TypeError(mustBe(listName, 'an array', records));
  const seen = reader.createSet();
  for (const [index, record] of records.entries()) {
    const tile = readTile(record ?? {}, `${listName}[${index}]`, reader);
    if (seen.add(tile)) yield tile;
  }
}
