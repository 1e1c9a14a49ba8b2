import type { Noise2D, NoiseOptions } from '@hatfield/noise-core';
import {
  checkInteger,
  checkRange,
  deriveKey,
  type Field,
  hashLine,
  hashSite,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { highFraction, lowFraction } from '../common/hash-fractions.js';
import { DEVIATION } from '../common/limiter-constants.js';
import { DEFAULT_SPECTRUM, type PowerSpectrum, readSpectrum } from '../common/spectrum.js';
import {
  type FootprintOptions,
  type Pixel,
  packetFilter,
  readPixel,
  scalePixel,
} from '../packets/footprint.js';
import { type PacketGrid, packetField } from '../packets/packet-field.js';
import { AMPLITUDE, PACKET_LENGTH, PHASE, WAVE_X, WAVE_Y } from '../packets/packet-layout.js';
import { HALF_POWER_WIDTH, packetDeviation } from '../packets/window.js';
import { BAND_VECTORS, type Band, splitIntoBands } from './bands.js';

/** The options of {@link createRandomPhaseNoise2D}. `frequency` multiplies the spectrum's frequencies. */
export interface RandomPhaseOptions extends NoiseOptions, FootprintOptions {
  /** It is read once, at creation. Default: `[[0.7, 0], [1, 1], [1.4, 0]]`. */
  spectrum?: PowerSpectrum;
  /** The frequency up to which a function is read: at most 100. Default 8. */
  maxFrequency?: number;
  /** How wide the windows smear a frequency, as a part of it: 0.01 to 1. Default 0.25. */
  blur?: number;
  /** Cosines at each lattice point, for each octave of the spectrum: 1 to 64. Default 4. */
  waves?: number;
}

interface Design {
  readonly bands: readonly Band[];
  readonly blur: number;
  readonly waves: number;
}

const MIN_BLUR = 0.01;
const MAX_WAVES = 64;
/** In cells. The squares of windows this wide add up evenly, so the lattice does not show. */
const RADIUS = 2;

function bandGrid(key: SeedKey, band: Band, { blur, waves }: Design, pixel: Pixel): PacketGrid {
  const { vectors, share, meanFrequency } = band;
  const cellsPerUnit = (RADIUS * blur * meanFrequency) / HALF_POWER_WIDTH;
  const amplitude = (DEVIATION * Math.sqrt(share)) / packetDeviation(waves, RADIUS);
  const filter = packetFilter(scalePixel(pixel, cellsPerUnit), RADIUS);
  return {
    cellsPerUnit,
    radius: RADIUS,
    span: 2 * RADIUS,
    capacity: waves * PACKET_LENGTH,
    draw(cell, packets, start) {
      const line = hashLine(key.line, cell[0] | 0);
      let end = start;
      for (let wave = 0; wave < waves; wave++) {
        const hash = hashSite(key, line, cell[1] | 0, wave);
        // Each wave has its own part of the directions, so no lattice point lacks any of them.
        const vector = 2 * ((((wave + highFraction(hash)) / waves) * BAND_VECTORS) | 0);
        packets[end] = cell[0];
        packets[end + 1] = cell[1];
        packets[end + WAVE_X] = vectors[vector] / cellsPerUnit;
        packets[end + WAVE_Y] = vectors[vector + 1] / cellsPerUnit;
        packets[end + PHASE] = lowFraction(hash);
        packets[end + AMPLITUDE] = amplitude;
        end = filter(packets, end);
      }
      return end;
    },
  };
}

function randomPhaseField(key: SeedKey, design: Design, pixel: Pixel): Field {
  // Bands take negative words, to differ from the keys of a fractal's octaves.
  const siteGrids = design.bands.map((band, index) =>
    bandGrid(deriveKey(key, ~index), band, design, pixel),
  );
  return {
    ...packetField(siteGrids),
    octave: (index, scale) =>
      randomPhaseField(deriveKey(key, index), design, scalePixel(pixel, scale)),
  };
}

/**
 * Local random-phase noise (Gilet, Sauvage, Vanhoey, Dischler and Ghazanfarpour, 2014): windowed
 * cosines on regular lattices, with random phases, drawn to match a power spectrum.
 *
 * There is one lattice for each octave of the spectrum, and a value costs 16 × `waves` cosines for
 * each. More `waves` make the texture more even. Less `blur` follows sharp peaks better, but keeps
 * the same few waves over larger patches. A function is read at 32 frequencies an octave, and
 * every 2° from 0 to π. Values have a standard deviation of 0.3.
 *
 * @param options - The seed and frequency, and the spectrum, whose frequencies are in cycles per
 * unit, up to 100.
 * @example
 * ```js
 * import { createRandomPhaseNoise2D } from '@hatfield/classic-noise';
 *
 * const weave = createRandomPhaseNoise2D({
 *   spectrum: { radial: [[0.5, 0], [1, 1], [2, 0]], angular: [1, 0, 0, 0, 1, 0, 0, 0] },
 * });
 * console.log(weave(0.3, 0.8));
 * ```
 */
export function createRandomPhaseNoise2D(options: RandomPhaseOptions = {}): Noise2D {
  refusePeriod(options, 'random-phase noise cannot tile; Perlin and cellular noise can');
  const { key, frequency } = readNoiseOptions(
    options,
    'spectrum',
    'maxFrequency',
    'blur',
    'waves',
    'footprint',
  );
  const { spectrum = DEFAULT_SPECTRUM, maxFrequency, blur = 0.25, waves = 4 } = options;
  const pixel = readPixel(options, frequency);
  const design = {
    blur: checkRange('blur', blur, MIN_BLUR, 1),
    waves: checkInteger('waves', waves, 1, MAX_WAVES),
    bands: splitIntoBands(readSpectrum(spectrum, maxFrequency)),
  };
  return toNoise2D(randomPhaseField(key, design, pixel), frequency);
}
