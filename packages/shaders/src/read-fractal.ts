import type { FractalMode, OctaveOptions } from '@hatfield/noise-core';
import {
  checkChoice,
  MODES,
  type Octave,
  readOctaves,
  rejectOption,
} from '@hatfield/noise-core/internal';
import { checkKeys } from './read-options.js';

/** The options of `fractal` that a shader takes. */
export interface ShaderFractalOptions extends OctaveOptions {
  /** `fbm`, the default, is the plain sum; `turbulence` gives billows, and `ridged` crests. */
  mode?: FractalMode;
}

const FRACTAL_KEYS = ['octaves', 'lacunarity', 'gain', 'amplitudes', 'mode'];
/** 2²⁰. With more, a cell 1000 units from the origin would have no 32-bit index. */
export const MAX_OCTAVE_SCALE = 1_048_576;

function checkOctaveScale(scale: number): void {
  if (scale <= MAX_OCTAVE_SCALE) return;
  rejectOption('lacunarity ** (octaves - 1)', `at most ${MAX_OCTAVE_SCALE} in a shader`, scale);
}

/** The checked octaves and mode. */
export function readFractal(fractal: ShaderFractalOptions): {
  octaves: Octave[];
  mode: FractalMode;
} {
  const { mode = 'fbm' } = checkKeys('fractal', fractal, FRACTAL_KEYS);
  checkChoice('mode', mode, Object.keys(MODES));
  const octaves = readOctaves(fractal);
  checkOctaveScale(octaves[octaves.length - 1].scale);
  return { octaves, mode };
}
