import FFT from 'fft.js';
import { checkFinite, checkInteger, checkList, checkPositive, checkPowerOfTwo } from '../checks.js';
import type { FieldScale } from '../field/field-scale.js';
import { randomPlace, SPAN_IN_WAVELENGTHS } from '../field/random-place.js';
import { valueAt } from '../field/sampling.js';
import type { Field, Point } from '../types.js';
import { type SliceSpectra, sliceSpectra } from './slice-spectra.js';
import { COST, type FieldOf, type Study, type Tally } from './study.js';

/** The straight slices whose 1D spectra are averaged over seeds. */
export interface SliceSettings {
  /** How many seeds are averaged. Default 400, or 20,000 with `full`. */
  seeds: number;
  /** The length of a slice. Default 25, or 100 with `full`, scaled to the features. */
  length: number;
  /** The samples along a slice: a power of two. Default 512, or 2048 with `full`. */
  samples: number;
  /** In degrees, anticlockwise from the x axis. Default: every 15° of half a turn. */
  directions: readonly number[];
}

/** 1D spectra by direction. Entry `n` of a spectrum is at `n * frequencyStep` cycles per unit. */
export interface Slices {
  directions: readonly number[];
  frequencyStep: number;
  /** A slice from the origin may run along a lattice line, and so measure its place too. */
  fromOrigin: SliceSpectra;
  fromRandomStarts: SliceSpectra;
}

const MAX_SAMPLES = 65_536;

function createSliceAdder({ length, samples }: SliceSettings) {
  const fft = new FFT(samples);
  const values = new Float64Array(samples);
  const waves = new Float64Array(2 * samples);
  const bins = samples / 2;
  return (field: Field, [x, y]: Point, degrees: number, sums: Float64Array) => {
    const dx = (Math.cos((degrees * Math.PI) / 180) * length) / samples;
    const dy = (Math.sin((degrees * Math.PI) / 180) * length) / samples;
    for (let at = 0; at < samples; at++) values[at] = valueAt(field, x + at * dx, y + at * dy);
    fft.realTransform(waves, values);
    for (let bin = 0; bin < bins; bin++) {
      const power = (waves[2 * bin] ** 2 + waves[2 * bin + 1] ** 2) / (samples * samples);
      sums[bin] += Math.sqrt(power);
      sums[bins + bin] += power;
    }
  };
}

function createAdder(settings: SliceSettings, { wavelength }: FieldScale, fieldOf: FieldOf) {
  const { directions } = settings;
  const addSlice = createSliceAdder(settings);
  const span = SPAN_IN_WAVELENGTHS * wavelength;
  return ({ sums }: Tally, round: number) => {
    const field = fieldOf(round);
    directions.forEach((degrees, which) => {
      const start = randomPlace('slice', round * directions.length + which, span);
      addSlice(field, [0, 0], degrees, sums[which]);
      addSlice(field, start, degrees, sums[directions.length + which]);
    });
  };
}

/** The mean modulus of the DFT of slices, over their number of samples, in each direction. */
export function sliceStudy(settings: SliceSettings, scale: FieldScale): Study<Slices> {
  const directions = checkList('slices.directions', settings.directions, 2, checkFinite);
  const samples = checkPowerOfTwo('slices.samples', settings.samples, MAX_SAMPLES);
  const frequencyStep = 1 / checkPositive('slices.length', settings.length);
  const slices = 2 * directions.length;
  return {
    rounds: checkInteger('slices.seeds', settings.seeds, 2),
    roundCost: COST.seed + slices * samples * (COST.call + COST.transformedSample),
    sumLengths: new Array(slices).fill(samples),
    createAdder: (fieldOf) => createAdder(settings, scale, fieldOf),
    finish: ({ rounds, sums }) => ({
      directions,
      frequencyStep,
      fromOrigin: sliceSpectra(sums.slice(0, directions.length), rounds),
      fromRandomStarts: sliceSpectra(sums.slice(directions.length), rounds),
    }),
  };
}
