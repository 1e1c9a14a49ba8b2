import { rectsMeet } from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';

/** Finds items by their bounds, which should be about as large as a cell or smaller. */
export class BoundsGrid<Item> {
  readonly #cells = new Map<string, { item: Item; bounds: Bounds }[]>();
  readonly #cellSide: number;

  constructor(cellSide: number) {
    this.#cellSide = cellSide;
  }

  add(item: Item, bounds: Bounds): void {
    for (const key of this.#keysOf(bounds)) {
      const cell = this.#cells.get(key) ?? [];
      cell.push({ item, bounds });
      this.#cells.set(key, cell);
    }
  }

  /** The items whose bounds meet these, each once. */
  near(bounds: Bounds): Item[] {
    const found = new Set<Item>();
    for (const key of this.#keysOf(bounds))
      for (const entry of this.#cells.get(key) ?? [])
        if (rectsMeet(entry.bounds, bounds)) found.add(entry.item);
    return [...found];
  }

  *#keysOf({ x, y, width, height }: Bounds): Generator<string> {
    const cellOf = (coordinate: number) => Math.floor(coordinate / this.#cellSide);
    for (let column = cellOf(x); column <= cellOf(x + width); column++)
      for (let row = cellOf(y); row <= cellOf(y + height); row++) yield `${column} ${row}`;
  }
}
