import { mix } from '@hatfield/noise-core/internal';

/** Gives the numbers that belong to a place of the plane. */
export type Lookup = (column: number, row: number) => Float32Array;

interface Entry {
  readonly owner: number;
  readonly column: number;
  readonly row: number;
  readonly data: Float32Array;
}

/** Two generations are kept, so a land holds twice this at most. */
const GENERATION_BYTES = 14 * 2 ** 20;
/** What an entry's objects take besides its numbers. */
const ENTRY_BYTES = 300;

/** Remembers what was built for places of the plane, and forgets what has not been used lately. */
export class PlaceCache {
  private young = new Map<number, Entry>();
  private old = new Map<number, Entry>();
  private bytes = 0;
  private owners = 0;

  /** Wraps `build`, which must give the same numbers whenever it is asked for the same place. */
  remember(build: Lookup): Lookup {
    const owner = ++this.owners;
    const isAt = (entry: Entry | undefined, column: number, row: number): entry is Entry =>
      entry?.column === column && entry.row === row && entry.owner === owner;
    return (column, row) => {
      // Two places may share a key, and the later one then displaces the other.
      const key = mix(mix(mix(owner) + (column | 0)) + (row | 0)) >> 2;
      const known = this.young.get(key);
      if (isAt(known, column, row)) return known.data;
      const aged = this.old.get(key);
      const entry = isAt(aged, column, row)
        ? aged
        : { owner, column, row, data: build(column, row) };
      this.keep(key, entry);
      return entry.data;
    };
  }

  private keep(key: number, entry: Entry): void {
    if (this.bytes > GENERATION_BYTES) {
      [this.old, this.young] = [this.young, new Map()];
      this.bytes = 0;
    }
    this.young.set(key, entry);
    this.bytes += entry.data.byteLength + ENTRY_BYTES;
  }
}
