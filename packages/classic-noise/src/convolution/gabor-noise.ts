import type { Noise2D, NoiseOptions } from '@hatfield/noise-core';
import {
  checkFinite,
  checkRange,
  deriveKey,
  type Field,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { highFraction, lowFraction } from '../common/hash-fractions.js';
import { DEVIATION } from '../common/limiter-constants.js';
import { cosTurns } from '../packets/cosine.js';
import {
  type FootprintOptions,
  type Pixel,
  packetFilter,
  readPixel,
  scalePixel,
} from '../packets/footprint.js';
import { packetField } from '../packets/packet-field.js';
import { AMPLITUDE, PACKET_LENGTH, PHASE, WAVE_X, WAVE_Y } from '../packets/packet-layout.js';
import { HALF_POWER_WIDTH, packetDeviation } from '../packets/window.js';
import { checkDensity, poissonGrid } from './poisson.js';

/** The options of {@link createGaborNoise2D}. `frequency` multiplies both frequencies here. */
export interface GaborOptions extends NoiseOptions, FootprintOptions {
  /** Where the spectrum peaks, in cycles per unit: 0 to 100. Default 1. */
  waveFrequency?: number;
  /** The width of that peak at half its power, in cycles per unit: 0.001 to 20. Default 0.5. */
  bandwidth?: number;
  /** The direction across the stripes, in radians from the x axis. Default: every direction. */
  orientation?: number;
  /** The mean number of kernels that cover a point: 0.01 to 1000. Default 48. */
  density?: number;
}

/** The kernels, measured in cells, whose side is a window's radius. */
interface Kernels {
  readonly cellsPerUnit: number;
  readonly meanPerCell: number;
  readonly turnsPerCell: number;
  /** Directions lie from `heading` to `heading + fan`, in turns. */
  readonly heading: number;
  readonly fan: number;
}

const MAX_WAVE_FREQUENCY = 100;
const MIN_BANDWIDTH = 0.001;
const MAX_BANDWIDTH = 20;
const CELLS_PER_WINDOW = 4;

function readKernels(options: GaborOptions): Kernels {
  const { waveFrequency = 1, bandwidth = 0.5, orientation, density = 48 } = options;
  const cellsPerUnit =
    checkRange('bandwidth', bandwidth, MIN_BANDWIDTH, MAX_BANDWIDTH) / HALF_POWER_WIDTH;
  const isOriented = orientation !== undefined;
  return {
    cellsPerUnit,
    meanPerCell: checkDensity(density) / CELLS_PER_WINDOW,
    turnsPerCell: checkRange('waveFrequency', waveFrequency, 0, MAX_WAVE_FREQUENCY) / cellsPerUnit,
    heading: isOriented ? (checkFinite('orientation', orientation) / (2 * Math.PI)) % 1 : 0,
    fan: isOriented ? 0 : 1,
  };
}

function gaborField(key: SeedKey, kernels: Kernels, pixel: Pixel): Field {
  const { cellsPerUnit, meanPerCell, turnsPerCell, heading, fan } = kernels;
  const amplitude = DEVIATION / packetDeviation(meanPerCell, 1);
  const filter = packetFilter(scalePixel(pixel, cellsPerUnit), 1);
  const siteGrid = poissonGrid(key, {
    cellsPerUnit,
    meanPerCell,
    siteLength: PACKET_LENGTH,
    mark(packets, at, hash) {
      const direction = heading + fan * highFraction(hash);
      packets[at + WAVE_X] = direction;
      packets[at + WAVE_Y] = direction - 0.25;
      for (let part = at + WAVE_X; part <= at + WAVE_Y; part++) {
        cosTurns(packets, part);
        packets[part] *= turnsPerCell;
      }
      packets[at + PHASE] = lowFraction(hash);
      packets[at + AMPLITUDE] = amplitude;
      return filter(packets, at);
    },
  });
  return {
    ...packetField([{ ...siteGrid, radius: 1 }]),
    octave: (index, scale) => gaborField(deriveKey(key, index), kernels, scalePixel(pixel, scale)),
  };
}

/**
 * Gabor noise (Lagae, Lefebvre, Drettakis and Dutré, 2009): windowed cosines at the points of a
 * Poisson process. By default its spectrum is a ring at `frequency` cycles per unit.
 *
 * `frequency` multiplies both `waveFrequency` and `bandwidth`. A value costs `density` cosines,
 * and values have a standard deviation of 0.3.
 *
 * With a `footprint`, each kernel fades as a whole, so one with a wide spectrum leaves a little
 * power past the limit: under 2% of what was there, for a pixel of 1 by 0.05 at an angle of 0.6.
 *
 * @param options - The seed and frequency, and the length, regularity and direction of the waves.
 * @example
 * ```js
 * import { createGaborNoise2D } from '@hatfield/classic-noise';
 *
 * const fibres = createGaborNoise2D({ frequency: 8, bandwidth: 0.2, orientation: Math.PI / 6 });
 * console.log(fibres(0.3, 0.8));
 * ```
 */
export function createGaborNoise2D(options: GaborOptions = {}): Noise2D {
  refusePeriod(options, 'Gabor noise cannot tile; Perlin and cellular noise can');
  const { key, frequency } = readNoiseOptions(
    options,
    'waveFrequency',
    'bandwidth',
    'orientation',
    'density',
    'footprint',
  );
  return toNoise2D(gaborField(key, readKernels(options), readPixel(options, frequency)), frequency);
}
