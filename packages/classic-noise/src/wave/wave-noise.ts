import type {
  Noise2D,
  Noise3D,
  NoiseOptions,
  PeriodOptions,
  PhaseOptions,
} from '@hatfield/noise-core';
import {
  checkFinite,
  coarseness,
  createDirections,
  deriveKey,
  type Field,
  lazyModule,
  OWN_AT,
  periodicField,
  readNoiseOptions,
  readPeriod,
  type SeedKey,
  simdFills,
  toNoise2D,
  toNoise3D,
} from '@hatfield/noise-core/internal';
import { evenVectors } from '../common/vectors.js';
import { wasm } from '../generated/wave.js';
import { SETTINGS_OFFSET, SPACE_DIRECTION_BITS, TURN_STEPS, WAVE_NUMBER } from './constants.js';
import { sweepWaves } from './plain-sweep.js';
import { saltedWord, type WaveSetup } from './sites.js';
import { waveGradient } from './wave-gradient.js';
import { loadWaves, planeValue, spaceValue } from './wave-value.js';

/** The options of wave noise. */
export interface WaveOptions extends NoiseOptions, PeriodOptions, PhaseOptions {}

/** At coarser steps a cell holds too few samples to repay its tables. */
const MAX_BLOCK_STEP = 0.5;

const getModule = /* @__PURE__ */ lazyModule(wasm);

let planeWaves: Float64Array | undefined;
let spaceWaves: Float64Array | undefined;

function waveField(setup: WaveSetup, write: (memory: ArrayBuffer) => void): Field {
  const { dimensions, key, waves } = setup;
  const site = saltedWord(key);
  const table = dimensions === 2 ? { directions: waves } : { vectors: waves };
  const fills = simdFills(getModule, dimensions, {
    key,
    ...table,
    write,
    fillPlainly: (block) => sweepWaves(setup, site, block),
  });
  return {
    dimensions,
    value:
      dimensions === 2
        ? (point, out) => planeValue(setup, site, point, out)
        : (point, out) => spaceValue(setup, site, point, out),
    gradient: (point, out) => waveGradient(setup, site, point, out),
    ...fills,
    fillBlock: (block) =>
      (block.stepBeforeWrapping ?? coarseness(block)) > MAX_BLOCK_STEP
        ? undefined
        : fills.fillBlock(block),
    octave: (index) => waveField({ ...setup, key: deriveKey(key, index) }, write),
  };
}

function createField(
  dimensions: 2 | 3,
  waves: Float64Array,
  options: WaveOptions,
): [field: Field, frequency: number] {
  const { key: seed, frequency } = readNoiseOptions(options, 'period', 'phase');
  const { period, phase: radians = 0 } = options;
  const phase = Math.round(((checkFinite('phase', radians) / (2 * Math.PI)) % 1) * TURN_STEPS) | 0;
  const fieldOf = (key: SeedKey, cells: readonly number[]) => {
    const settings = Int32Array.of(dimensions, phase, ...cells);
    return waveField({ dimensions, key, waves, phase, cells: Int32Array.from(cells) }, (memory) =>
      new Int32Array(memory, OWN_AT + SETTINGS_OFFSET).set(settings),
    );
  };
  if (period === undefined) return [fieldOf(seed, Array(dimensions).fill(0)), frequency];
  return [periodicField(fieldOf, seed, readPeriod(period, dimensions, frequency)), frequency];
}

/**
 * A noise that shows no grid: a windowed wave at each whole-number point, with features about 2
 * units apart. It is a relative of Gilet et al.'s local random-phase noise (2014) and of Lagae et
 * al.'s Gabor noise (2009). As `phase` runs from 0 to 2π, every wave travels one wavelength.
 *
 * Each wave is 2 units long, and its window ends 1.5 units away along each axis, so a value is the
 * sum of 9 waves, or of 27 in 3D. Values have a standard deviation of 0.35.
 *
 * @param options - The seed and frequency, a `period` to make it tileable, and a `phase` to
 * animate it.
 * @example
 * ```js
 * import { createWaveNoise2D } from '@hatfield/classic-noise';
 *
 * const noise = createWaveNoise2D({ seed: 7, frequency: 1 / 32 });
 * console.log(noise(10, 20), noise.fill({ width: 64, height: 64 }));
 * ```
 */
export function createWaveNoise2D(options: WaveOptions = {}): Noise2D {
  planeWaves ??= loadWaves(2, createDirections(WAVE_NUMBER, 0));
  return toNoise2D(...createField(2, planeWaves, options));
}

/**
 * Wave noise in space. No slice of it shows a grid, so it suits planets and volumes.
 *
 * Values have a standard deviation of 0.25.
 *
 * @param options - The seed and frequency, a `period` to tile, and a `phase` to animate.
 * @example
 * ```js
 * import { createWaveNoise3D } from '@hatfield/classic-noise';
 *
 * const voxels = createWaveNoise3D({ seed: 7 }).fill({ width: 16, height: 16, depth: 16, step: 0.1 });
 * console.log(voxels.length);
 * ```
 */
export function createWaveNoise3D(options: WaveOptions = {}): Noise3D {
  spaceWaves ??= loadWaves(3, evenVectors(3, WAVE_NUMBER, SPACE_DIRECTION_BITS));
  return toNoise3D(...createField(3, spaceWaves, options));
}
