import { checkInteger } from '../checks.js';
import { DIFFERENCE_STEP, type FieldScale } from '../field/field-scale.js';
import { randomPlace, SPAN_IN_WAVELENGTHS } from '../field/random-place.js';
import { createGridSampler } from '../field/sampling.js';
import { centeredMap } from '../fourier/centered-map.js';
import { createPeriodogram } from '../fourier/periodogram.js';
import { halfPlaneCells } from '../fourier/plane-power.js';
import { COST, type Study, type Tally } from '../studies/study.js';
import { sum } from '../sums.js';
import type { Field, GridMap } from '../types.js';
import { anisotropyOf, type Harmonic } from './anisotropy.js';
import { type Ripple, strongestRipple } from './imprint.js';
import { SAMPLES_PER_WAVELENGTH, WINDOW_SIZE } from './window.js';

/** The size of the isotropy study. */
export interface IsotropySettings {
  /**
   * How many windows of 256² samples are averaged. Fewer are noisier. Default 48, but in `analyze`
   * 192, or 384 with `full`.
   */
  windows: number;
}

/** How far one field is from looking the same in every direction and at every place. */
export interface Isotropy {
  /** λ = 2π·√(Var f / mean |∇f|²). */
  wavelength: number;
  /**
   * How much power varies round a ring of equal frequency; 0 if not at all. It is the root of the
   * summed squares of the ring's Fourier coefficients 2, 4, … 12, relative to its mean, with rings
   * weighted by their power. A spectrum 1 + a·cos 4θ gives a/2. Coefficients from two halves of the
   * windows are multiplied, which removes the sampling bias.
   */
  anisotropy: number;
  /**
   * How strongly a grid shows through: the larger amplitude of the two `ripples`, each taken above
   * the median of its ring, after the mean of f is taken off. A variance 1 + a·cos kx gives a.
   */
  imprint: number;
  /** The anisotropy by order of symmetry: 2 is a stretch, 4 a square, 6 a hexagon. */
  harmonics: Harmonic[];
  /** The strongest plane waves in f²/Var f and in |∇f|²/mean |∇f|². */
  ripples: { value: Ripple; slope: Ripple };
  /** The mean periodogram of f, 256² cells, over cycles per unit with 0 at cell (128, 128). */
  spectrum: GridMap;
  /** The mean periodogram of f²/Var f, in which a grid shows as bright points. */
  squareSpectrum: GridMap;
}

const AREA = WINDOW_SIZE * WINDOW_SIZE;

function createWindowAdder(field: Field, { wavelength, mean }: FieldScale) {
  const step = wavelength / SAMPLES_PER_WAVELENGTH;
  const nudge = wavelength * DIFFERENCE_STEP;
  const [sampleHere, sampleRight, sampleAbove] = [0, 1, 2].map(() =>
    createGridSampler(WINDOW_SIZE),
  );
  const addPeriodogram = createPeriodogram(WINDOW_SIZE);
  const squares = new Float64Array(AREA);
  const slopes = new Float64Array(AREA);

  return ({ sums: [even, odd, squarePower, slopePower, means] }: Tally, window: number) => {
    const [x, y] = randomPlace('window', window, SPAN_IN_WAVELENGTHS * wavelength);
    const here = sampleHere(field, x, y, step);
    const right = sampleRight(field, x + nudge, y, step);
    const above = sampleAbove(field, x, y + nudge, step);
    for (let at = 0; at < AREA; at++) {
      squares[at] = (here[at] - mean) ** 2;
      slopes[at] = (right[at] - here[at]) ** 2 + (above[at] - here[at]) ** 2;
    }
    addPeriodogram(here, window % 2 === 0 ? even : odd);
    addPeriodogram(squares, squarePower);
    addPeriodogram(slopes, slopePower);
    means[0] += sum(squares) / AREA;
    means[1] += sum(slopes) / AREA;
  };
}

function finish({ rounds, sums }: Tally, wavelength: number): Isotropy {
  const [even, odd, squarePower, slopePower, means] = sums;
  const extent = (WINDOW_SIZE * wavelength) / SAMPLES_PER_WAVELENGTH;
  const [ofSquares, ofSlopes] = [squarePower, slopePower].map((power, which) =>
    power.map((total) => (total === 0 ? 0 : (total * rounds) / means[which] ** 2)),
  );
  const value = strongestRipple(ofSquares, extent);
  const slope = strongestRipple(ofSlopes, extent);
  const power = even.map((total, cell) => (total + odd[cell]) / rounds);
  return {
    wavelength,
    ...anisotropyOf(even, odd),
    imprint: Math.max(value.amplitude, slope.amplitude),
    ripples: { value, slope },
    spectrum: centeredMap(power, WINDOW_SIZE, extent),
    squareSpectrum: centeredMap(ofSquares, WINDOW_SIZE, extent),
  };
}

/** Anisotropy and imprint, on the first seed alone: turning a lattice per seed cannot hide it. */
export function isotropyStudy({ windows }: IsotropySettings, scale: FieldScale): Study<Isotropy> {
  const cells = halfPlaneCells(WINDOW_SIZE);
  return {
    rounds: checkInteger('isotropy.windows', windows, 2),
    roundCost: 3 * AREA * (1 + COST.transformedSample),
    sumLengths: [cells, cells, cells, cells, 2],
    createAdder: (fieldOf) => createWindowAdder(fieldOf(0), scale),
    finish: (tally) => finish(tally, scale.wavelength),
  };
}
