import { mix } from '@hatfield/noise-core/internal';

/** Gives the numbers that belong to a place of the plane. They are lent until the next one is built. */
export type Lookup = (column: number, row: number) => Float32Array;

interface Entry {
  readonly owner: number;
  readonly column: number;
  readonly row: number;
  readonly data: Float32Array;
}

interface Generation {
  readonly entries: Map<number, Entry>;
  readonly slabs: Float32Array[];
}

/** The numbers in a slab, 512 KiB, which is more than the largest entry takes. */
const SLAB_SIZE = 2 ** 17;
/** Two generations are kept, so a land holds 32 MiB at most. */
const GENERATION_SLABS = 32;

/**
 * Remembers what was built for places of the plane, and forgets what has not been used lately. It
 * uses its memory again and again, so a long walk leaves little for the collector.
 */
export class PlaceCache {
  private young: Generation = { entries: new Map(), slabs: [] };
  private old: Generation = { entries: new Map(), slabs: [] };
  /** The young slab that is being filled, and the numbers used in it. */
  private slab = 0;
  private used = 0;
  private owners = 0;

  /** Wraps `build`, which must give the same numbers whenever it is asked for the same place. */
  remember(build: Lookup): Lookup {
    const owner = ++this.owners;
    const isAt = (entry: Entry | undefined, column: number, row: number): entry is Entry =>
      entry?.column === column && entry.row === row && entry.owner === owner;
    return (column, row) => {
      // Two places may share a key, and the later one then displaces the other.
      const key = mix(mix(mix(owner) + (column | 0)) + (row | 0)) >> 2;
      const known = this.young.entries.get(key);
      if (isAt(known, column, row)) return known.data;
      const aged = this.old.entries.get(key);
      const data = this.store(isAt(aged, column, row) ? aged.data : build(column, row));
      this.young.entries.set(key, { owner, column, row, data });
      return data;
    };
  }

  private store(numbers: Float32Array): Float32Array {
    if (this.used + numbers.length > SLAB_SIZE) {
      this.used = 0;
      this.slab = (this.slab + 1) % GENERATION_SLABS;
      if (this.slab === 0) {
        [this.young, this.old] = [this.old, this.young];
        this.young.entries.clear();
      }
    }
    this.young.slabs[this.slab] ??= new Float32Array(SLAB_SIZE);
    const data = this.young.slabs[this.slab].subarray(this.used, this.used + numbers.length);
    data.set(numbers);
    // An empty entry still counts, or a wide sea could hold any number of them.
    this.used += numbers.length + 1;
    return data;
  }
}
