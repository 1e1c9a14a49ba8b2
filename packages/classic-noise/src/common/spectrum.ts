import { checkRange, rejectOption } from '@hatfield/noise-core/internal';

/** `[frequency, power]` pairs by rising frequency, joined by straight lines. Elsewhere the power is 0. */
export type RadialSpectrum = readonly (readonly [frequency: number, power: number])[];

/** A radial spectrum, times a factor for each direction. */
export interface DirectedSpectrum {
  /** The power at each frequency. */
  radial: RadialSpectrum;
  /**
   * Factors at even steps over half a turn from the x axis, joined by straight lines. Default: the
   * same power in every direction.
   */
  angular?: readonly number[];
}

/** The power at a frequency, in cycles per unit, and an angle from 0 to π. */
export type SpectrumFunction = (frequency: number, angle: number) => number;

/** Power per unit area of the frequency plane. Only its shape counts. */
export type PowerSpectrum = SpectrumFunction | RadialSpectrum | DirectedSpectrum;

/** A spectrum in any of its forms, once checked. */
export interface Density {
  readonly power: SpectrumFunction;
  /** There is no power above this frequency. */
  readonly top: number;
  /** Frequencies at which the power may turn sharply. */
  readonly knots: readonly number[];
}

/** A ring of about one octave. */
export const DEFAULT_SPECTRUM: RadialSpectrum = [
  [0.7, 0],
  [1, 1],
  [1.4, 0],
];

const MIN_TOP = 1e-6;
const MAX_FREQUENCY = 100;
const DEFAULT_TOP = 8;
const MAX_POWER = 1e100;
const MAX_ENTRIES = 1024;

function checkList(name: string, list: unknown, least: number, entries: string): void {
  if (Array.isArray(list) && list.length >= least && list.length <= MAX_ENTRIES) return;
  rejectOption(name, `an array of ${least} to ${MAX_ENTRIES} ${entries}`, list);
}

function readRadial(name: string, pairs: RadialSpectrum): Density {
  checkList(name, pairs, 2, '[frequency, power] pairs');
  const knots = Array.from(pairs, (pair, at) => {
    const entry = `${name}[${at}]`;
    if (!Array.isArray(pair) || pair.length !== 2) rejectOption(entry, '[frequency, power]', pair);
    checkRange(`the power of ${entry}`, pair[1], 0, MAX_POWER);
    return checkRange(`the frequency of ${entry}`, pair[0], pairs[at - 1]?.[0] ?? 0, MAX_FREQUENCY);
  });
  const power = (frequency: number) => {
    const next = knots.findIndex((knot) => knot > frequency);
    if (next < 1) return 0;
    const share = (frequency - knots[next - 1]) / (knots[next] - knots[next - 1]);
    return (1 - share) * pairs[next - 1][1] + share * pairs[next][1];
  };
  return { power, top: knots[knots.length - 1], knots };
}

function readDirected({ radial, angular = [1] }: DirectedSpectrum): Density {
  const round = readRadial('spectrum.radial', radial);
  checkList('spectrum.angular', angular, 1, 'numbers');
  const factors = Array.from(angular, (factor, at) =>
    checkRange(`spectrum.angular[${at}]`, factor, 0, MAX_POWER),
  );
  const power = (frequency: number, angle: number) => {
    const place = (angle / Math.PI) * factors.length;
    const before = Math.floor(place);
    const rise = factors[(before + 1) % factors.length] - factors[before];
    return round.power(frequency, angle) * (factors[before] + (place - before) * rise);
  };
  return { ...round, power };
}

/** Checks a spectrum. Only a function needs to be told where it ends. */
export function readSpectrum(spectrum: PowerSpectrum, maxFrequency?: number): Density {
  if (typeof spectrum === 'function') {
    const power = (frequency: number, angle: number) => {
      const value = spectrum(frequency, angle);
      if (typeof value === 'number' && value >= 0 && value <= MAX_POWER) return value;
      return checkRange(`spectrum(${frequency}, ${angle})`, value, 0, MAX_POWER);
    };
    const top = checkRange('maxFrequency', maxFrequency ?? DEFAULT_TOP, MIN_TOP, MAX_FREQUENCY);
    return { power, top, knots: [] };
  }
  if (maxFrequency !== undefined) {
    rejectOption('maxFrequency', 'left out unless the spectrum is a function', maxFrequency);
  }
  if (Array.isArray(spectrum)) return readRadial('spectrum', spectrum);
  if (typeof spectrum === 'object' && spectrum !== null)
    return readDirected(spectrum as DirectedSpectrum);
  return rejectOption(
    'spectrum',
    'a function, [frequency, power] pairs or { radial, angular }',
    spectrum,
  );
}
