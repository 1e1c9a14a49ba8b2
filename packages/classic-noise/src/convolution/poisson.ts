import { checkRange, hashLine, hashSite, mix, type SeedKey } from '@hatfield/noise-core/internal';
import { highFraction, lowFraction } from '../common/hash-fractions.js';
import type { SiteGrid } from '../common/site-grid.js';

const MIN_DENSITY = 0.01;
const MAX_DENSITY = 1000;
const HASH_RANGE = 4294967296;

/** What a noise does with the points of a Poisson process. */
export interface PoissonSites {
  /** A site reaches one cell far. */
  readonly cellsPerUnit: number;
  readonly meanPerCell: number;
  /** Numbers in a site. */
  readonly siteLength: number;
  /** Completes the site whose x and y are at `at`. Returns its end, or `at` to drop it. */
  readonly mark: (sites: Float64Array, at: number, hash: number) => number;
}

/** Checks the mean number of kernels that cover a point. */
export function checkDensity(density: number): number {
  return checkRange('density', density, MIN_DENSITY, MAX_DENSITY);
}

/** Entry n is the number of hashes that give at most n points. Only chances under 2⁻³² are cut. */
function cumulativeCounts(mean: number): Float64Array {
  const counts: number[] = [];
  let chance = Math.exp(-mean);
  for (let total = chance; total < 1 - 1 / HASH_RANGE; total += chance) {
    counts.push(total * HASH_RANGE);
    chance *= mean / counts.length;
  }
  return Float64Array.from([...counts, HASH_RANGE]);
}

/** A Poisson process: each cell has a Poisson number of sites, each anywhere within it. */
export function poissonGrid(key: SeedKey, process: PoissonSites): SiteGrid {
  const { cellsPerUnit, meanPerCell, siteLength, mark } = process;
  const counts = cumulativeCounts(meanPerCell);
  return {
    cellsPerUnit,
    span: 3,
    capacity: counts.length * siteLength,
    draw(cell, sites, start) {
      const line = hashLine(key.line, cell[0] | 0);
      const row = cell[1] | 0;
      const lot = hashSite(key, line, row, 0) >>> 0;
      let end = start;
      for (let index = 0; lot >= counts[index]; index++) {
        const hash = hashSite(key, line, row, index + 1);
        sites[end] = cell[0] + highFraction(hash);
        sites[end + 1] = cell[1] + lowFraction(hash);
        end = mark(sites, end, mix(hash));
      }
      return end;
    },
  };
}
