import type { Block } from '@hatfield/noise-core/internal';

/** Sites that are drawn cell by cell on a square grid. A site is a run of numbers: x, y, and more. */
export interface SiteGrid {
  readonly cellsPerUnit: number;
  /** A point is reached from this many cells along each axis, from the one before its own on. */
  readonly span: number;
  /** The most numbers that one cell can take. */
  readonly capacity: number;
  /** Appends the sites of a cell, placed in cells from the origin, and returns the new end. */
  readonly draw: (cell: Float64Array, sites: Float64Array, end: number) => number;
}

/** The sites that may reach a point. They are kept, since the next point is often close by. */
export class Neighborhood {
  readonly sites: Float64Array;
  /** The last point, in cells. */
  readonly place = new Float64Array(2);
  private readonly home = new Float64Array([NaN, NaN]);
  private readonly cell = new Float64Array(2);
  private end = 0;

  constructor(private readonly siteGrid: SiteGrid) {
    this.sites = new Float64Array(siteGrid.span ** 2 * siteGrid.capacity);
  }

  /** Lists the sites around a point, and returns where they end. */
  gather(point: Float64Array): number {
    const { siteGrid, place, home, cell } = this;
    place[0] = point[0] * siteGrid.cellsPerUnit;
    place[1] = point[1] * siteGrid.cellsPerUnit;
    if (Math.floor(place[0]) === home[0] && Math.floor(place[1]) === home[1]) return this.end;
    home[0] = Math.floor(place[0]);
    home[1] = Math.floor(place[1]);
    this.end = 0;
    for (let row = 0; row < siteGrid.span; row++) {
      for (let column = 0; column < siteGrid.span; column++) {
        cell[0] = home[0] + column - 1;
        cell[1] = home[1] + row - 1;
        this.end = siteGrid.draw(cell, this.sites, this.end);
      }
    }
    return this.end;
  }
}

/** Draws each cell that may reach a block into `sites`, and tells `visit` where they end. */
export function visitCells(
  siteGrid: SiteGrid,
  { width, height, axes: [xs, ys] }: Block,
  sites: Float64Array,
  visit: (end: number) => void,
): void {
  const cellOf = (coordinate: number) => Math.floor(coordinate * siteGrid.cellsPerUnit);
  const [left, top] = [cellOf(xs[0]), cellOf(ys[0])];
  const columns = cellOf(xs[width - 1]) - left + siteGrid.span;
  const rows = cellOf(ys[height - 1]) - top + siteGrid.span;
  const cell = new Float64Array(2);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      cell[0] = left + column - 1;
      cell[1] = top + row - 1;
      visit(siteGrid.draw(cell, sites, 0));
    }
  }
}
