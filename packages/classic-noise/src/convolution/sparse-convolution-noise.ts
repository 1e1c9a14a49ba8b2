import type { Noise2D, NoiseOptions } from '@hatfield/noise-core';
import {
  checkInteger,
  checkRange,
  coarseness,
  deriveKey,
  type Evaluate,
  type Field,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { cubicReader } from '../common/cubic.js';
import { limit } from '../common/limiter.js';
import { DEVIATION } from '../common/limiter-constants.js';
import { Neighborhood } from '../common/site-grid.js';
import { SITE_LENGTH, splatKernels, WEIGHT } from './kernel-splat.js';
import { type ConvolutionKernel, type KernelTable, tabulateKernel } from './kernel-table.js';
import { checkDensity, poissonGrid } from './poisson.js';

/** The options of {@link createSparseConvolutionNoise2D}. */
export interface SparseConvolutionOptions extends NoiseOptions {
  /** It is sampled once, at creation, and only its shape counts. Default: (1 − r²/radius²)³. */
  kernel?: ConvolutionKernel;
  /** The kernel counts as 0 from this far on: 0.05 to 10⁶. Default 1. */
  radius?: number;
  /** The mean number of kernels that cover a point: 0.01 to 1000. Default 16. */
  density?: number;
  /** Samples of the kernel per radius, joined by cubics: 4 to 512. Default 32. */
  resolution?: number;
}

const MIN_RADIUS = 0.05;
const MAX_RADIUS = 1e6;
const MIN_RESOLUTION = 4;
const MAX_RESOLUTION = 512;
/** In samples of the table. At coarser steps, most of a blended line would go unread. */
const MAX_SPLAT_STEP = 16;

function convolutionField(key: SeedKey, table: KernelTable, meanPerCell: number): Field {
  const { cellsPerUnit, samplesPerCell } = table;
  const samplesPerUnit = cellsPerUnit * samplesPerCell;
  const weight = DEVIATION / Math.sqrt(meanPerCell);
  const siteGrid = poissonGrid(key, {
    cellsPerUnit,
    meanPerCell,
    siteLength: SITE_LENGTH,
    mark(sites, at, hash) {
      sites[at + WEIGHT] = weight * ((hash >> 31) | 1);
      return at + SITE_LENGTH;
    },
  });
  const neighborhood = new Neighborhood(siteGrid);
  const { sites, place } = neighborhood;
  const read = cubicReader(table);
  const term = new Float64Array(3);
  const evaluator =
    (derivatives: number): Evaluate =>
    (point, out) => {
      for (let at = 0; at <= derivatives; at++) out[at] = 0;
      const end = neighborhood.gather(point);
      for (let at = 0; at < end; at += SITE_LENGTH) {
        const dx = place[0] - sites[at];
        const dy = place[1] - sites[at + 1];
        if (Math.abs(dx) >= 1 || Math.abs(dy) >= 1) continue;
        term[0] = (dx + 1) * samplesPerCell;
        term[1] = (dy + 1) * samplesPerCell;
        read(term, derivatives);
        for (let part = 0; part <= derivatives; part++)
          out[part] += sites[at + WEIGHT] * term[part];
      }
      for (let axis = 1; axis <= derivatives; axis++) out[axis] *= samplesPerUnit;
      limit(out, derivatives);
    };
  return {
    dimensions: 2,
    value: evaluator(0),
    gradient: evaluator(2),
    fillBlock(block) {
      const isFine = coarseness(block) * samplesPerUnit <= MAX_SPLAT_STEP;
      return isFine ? splatKernels(table, siteGrid, block) : undefined;
    },
    octave: (index) => convolutionField(deriveKey(key, index), table, meanPerCell),
  };
}

/**
 * Sparse convolution noise (Lewis, 1989): a kernel, with a random sign, at each point of a Poisson
 * process. The noise has the kernel's power spectrum.
 *
 * Catmull–Rom cubics join the samples of the kernel, so any kernel gives a smooth noise, and
 * detail finer than the samples is lost. Values have a standard deviation of 0.3.
 *
 * @param options - The seed and frequency, the kernel, and how thickly its copies lie.
 * @example
 * ```js
 * import { createSparseConvolutionNoise2D } from '@hatfield/classic-noise';
 *
 * const rings = createSparseConvolutionNoise2D({ kernel: [0, 0, 0, 1, 0], density: 1 });
 * console.log(rings(0.3, 0.8));
 * ```
 */
export function createSparseConvolutionNoise2D(options: SparseConvolutionOptions = {}): Noise2D {
  refusePeriod(options, 'sparse convolution noise cannot tile; Perlin and cellular noise can');
  const { key, frequency } = readNoiseOptions(options, 'kernel', 'radius', 'density', 'resolution');
  const { radius = 1, density = 16, resolution = 32 } = options;
  const { kernel = (dx, dy) => (1 - (dx * dx + dy * dy) / radius ** 2) ** 3 } = options;
  checkRange('radius', radius, MIN_RADIUS, MAX_RADIUS);
  checkInteger('resolution', resolution, MIN_RESOLUTION, MAX_RESOLUTION);
  checkDensity(density);
  const table = tabulateKernel(kernel, radius, resolution);
  const meanPerCell = density / (Math.PI * (radius * table.cellsPerUnit) ** 2);
  return toNoise2D(convolutionField(key, table, meanPerCell), frequency);
}
