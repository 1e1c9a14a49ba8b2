import { checkChoice, checkOptions } from '../checks.js';
import { checkCost, costOf } from '../field/cost.js';
import { partsOf } from '../field/parts.js';
import { toNoise } from '../field/to-noise.js';
import { derive, refuseEroded } from '../functions/derive.js';
import type { Noise, Noise2D, NoiseFunction, NoiseOf } from '../types.js';
import { NO_FADING, readFading } from './fading.js';
import type { Footprint } from './footprint.js';
import { type FractalMode, fractalField, MODES } from './fractal-field.js';
import { type OctaveOptions, readOctaves } from './octaves.js';

export type { FractalMode };

/** The options of {@link fractal}. */
export interface FractalOptions extends OctaveOptions {
  /** `fbm`, the default, is the plain sum; `turbulence` gives billows, and `ridged` crests. */
  mode?: FractalMode;
  /**
   * A pixel's size. Octaves too fine for it fade to their mean, and then cost nothing. Default: no
   * fading.
   */
  footprint?: Footprint;
}

/**
 * Sums octaves of a noise, each with its own seed and offset, and divides by the sum of their
 * amplitudes. The result has the noise's dimension, gradient and fast `fill`.
 *
 * With a `footprint`, an octave is whole up to ¼ wave per pixel and gone from ½, counted at its
 * root-mean-square frequency. That frequency and the mean are measured at creation, at 4,096 fixed
 * points. An octave fades as a whole, so the footprint's `angle` matters only if the noise has a
 * direction.
 *
 * @param noise - Any noise of one to four dimensions.
 * @param options - How many octaves to sum, and how.
 * @example
 * ```js
 * import { createWaveNoise2D, fractal } from '@hatfield/classic-noise';
 *
 * const mountains = fractal(createWaveNoise2D({ seed: 7 }), { octaves: 6, mode: 'ridged' });
 * console.log(mountains(0.3, 0.8));
 * ```
 */
export function fractal<N extends Noise>(noise: N, options?: FractalOptions): N;
/**
 * Sums octaves of a plain function, such as another library's noise. They are distant parts of
 * the one function, so they keep its period only at a whole-number lacunarity.
 */
export function fractal<F extends (x: number, y: number) => number>(
  noise: F,
  options?: FractalOptions,
): NoiseOf<F> & Noise2D;
export function fractal<F extends NoiseFunction>(noise: F, options?: FractalOptions): NoiseOf<F>;
export function fractal(noise: NoiseFunction, options: FractalOptions = {}): Noise {
  partsOf(noise);
  const { mode = 'fbm', footprint } = checkOptions(options, [
    'octaves',
    'lacunarity',
    'gain',
    'amplitudes',
    'mode',
    'footprint',
  ]);
  checkChoice('mode', mode, Object.keys(MODES));
  const octaves = readOctaves(options);
  return derive([noise], (dimensions) => {
    const { field, frequency } = partsOf(noise, 'noise', dimensions);
    checkCost('fractal', octaves.length * costOf(field));
    if (footprint !== undefined) refuseEroded(noise, 'a fractal with a footprint');
    const fading = footprint === undefined ? NO_FADING : readFading(footprint, field, frequency);
    return toNoise(fractalField(field, { mode, octaves, fading }), frequency);
  });
}
