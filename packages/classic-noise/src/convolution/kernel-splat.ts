import { BLOCK_STRIDE, type Block, withWorkspace } from '@hatfield/noise-core/internal';
import { expandWeights, TAPS } from '../common/cubic.js';
import { limitRows } from '../common/limiter.js';
import { type SiteGrid, visitCells } from '../common/site-grid.js';
import type { KernelTable } from './kernel-table.js';

/** Numbers in a site: its x and y, then its weight. */
export const SITE_LENGTH = 3;
/** Where a site's weight stands. */
export const WEIGHT = 2;

/** The columns or rows of a block that a kernel covers, and where each reads the table. */
class Coverage {
  first = 0;
  end = 0;
  readonly taps: Int32Array;
  readonly weights: Float64Array;
  private readonly places: Float64Array;

  constructor(
    private readonly table: KernelTable,
    coordinates: Float64Array,
  ) {
    this.places = coordinates.map((coordinate) => coordinate * table.cellsPerUnit);
    this.taps = new Int32Array(coordinates.length);
    this.weights = new Float64Array(TAPS * coordinates.length);
  }

  centerOn(center: number): void {
    const { places, taps, weights, table } = this;
    let at = 0;
    while (at < places.length && places[at] - center <= -1) at++;
    for (this.first = at; at < places.length && places[at] - center < 1; at++) {
      const sample = (places[at] - center + 1) * table.samplesPerCell;
      taps[at] = sample;
      weights[TAPS * at] = sample - taps[at];
      expandWeights(table.basis, weights, TAPS * at);
    }
    this.end = at;
  }
}

/** The sum of four samples from `first` on, under the weights from `at` on. */
function blend(samples: Float64Array, first: number, weights: Float64Array, at: number) {
  return (
    samples[first] * weights[at] +
    samples[first + 1] * weights[at + 1] +
    samples[first + 2] * weights[at + 2] +
    samples[first + 3] * weights[at + 3]
  );
}

/** Blends the four rows of the table that a row of the block reads into one line. */
function blendRows(table: KernelTable, rows: Coverage, row: number, line: Float64Array): void {
  const { samples, stride } = table;
  const { weights } = rows;
  const [a, b] = [weights[TAPS * row], weights[TAPS * row + 1]];
  const [c, d] = [weights[TAPS * row + 2], weights[TAPS * row + 3]];
  for (let at = 0, from = rows.taps[row] * stride; at < stride; at++, from++) {
    const upper = a * samples[from] + b * samples[from + stride];
    line[at] = upper + c * samples[from + 2 * stride] + d * samples[from + 3 * stride];
  }
}

/** Fills a block with ascending axes by adding each site's kernel to the samples that it covers. */
export function splatKernels(table: KernelTable, siteGrid: SiteGrid, block: Block): Float32Array {
  const columns = new Coverage(table, block.axes[0].subarray(0, block.width));
  const rows = new Coverage(table, block.axes[1].subarray(0, block.height));
  const sites = new Float64Array(siteGrid.capacity);
  const line = new Float64Array(table.stride);
  const addSite = (at: number, values: Float32Array) => {
    columns.centerOn(sites[at]);
    const { first, end, taps, weights } = columns;
    if (first === end) return;
    rows.centerOn(sites[at + 1]);
    const weight = sites[at + WEIGHT];
    for (let row = rows.first; row < rows.end; row++) {
      blendRows(table, rows, row, line);
      for (let column = first; column < end; column++) {
        values[row * BLOCK_STRIDE + column] +=
          weight * blend(line, taps[column], weights, TAPS * column);
      }
    }
  };
  return withWorkspace(({ values }) => {
    values.fill(0, 0, block.height * BLOCK_STRIDE);
    visitCells(siteGrid, block, sites, (end) => {
      for (let at = 0; at < end; at += SITE_LENGTH) addSite(at, values);
    });
    return limitRows(values, block);
  });
}
