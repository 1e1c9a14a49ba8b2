import { checkChoice, checkObject, MODES } from '@hatfield/noise-core/internal';
import { buildShader, onLayout } from './build-shader.js';
import { entryCode } from './code/entry.js';
import { octaveSumCode, octaveTerms } from './code/octave-sum.js';
import { spaceOf } from './code/space.js';
import type { Layout, Origin, Origin3D } from './layout.js';
import { readFractal, type ShaderFractalOptions } from './read-fractal.js';
import { readFrequency } from './read-options.js';
import {
  allShaderTypes,
  type OwnNoiseOptions,
  type ShaderNoiseType,
  shaderNoise,
} from './shader-noises.js';
import type { Shader, ShaderOptions, ShaderState } from './types.js';

/** What a noise's uniform can change. A 3D noise has an origin of three numbers. */
export interface NoiseShaderState extends ShaderState<Origin | Origin3D> {
  /** The phase in radians, for the noises that have one on the CPU. Default 0. */
  phase?: number;
}

/** The options of {@link createNoiseShader}. The default `name` is like `hatNoise` or `wave3dNoise`. */
export interface NoiseShaderOptions extends ShaderOptions, NoiseShaderState, OwnNoiseOptions {
  /** Which noise. */
  type: ShaderNoiseType;
  /** Sums octaves, as `fractal` does with these options. Default: one octave. */
  fractal?: ShaderFractalOptions;
}

/**
 * Source for a 2D or 3D noise with the values that it has on the CPU. For the name `land`, it
 * declares `landValue(p)`, and `landGradient(p)` for the value and its derivatives. It needs no texture.
 *
 * An option that it lacks throws, since ignoring one would change the noise. For a period, a footprint
 * or a transform, use `createRecipeShader`. The finest octave may have 2²⁰ times the first's frequency.
 * A uniform takes 48 bytes for each octave.
 *
 * @example
 * const { source } = createNoiseShader({ language: 'glsl', type: 'wave', name: 'land', seed: 7 });
 */
export function createNoiseShader(options: NoiseShaderOptions): Shader<NoiseShaderState> {
  const { type, fractal = { octaves: 1 } } = checkObject('options', options);
  const noise = shaderNoise(checkChoice('type', type, allShaderTypes()), options);
  const sum = readFractal(fractal);
  const frequency = readFrequency(options);
  const octaves = sum.octaves.map(({ scale, weight }, index) => ({ index, scale, kept: weight }));
  const terms = octaveTerms({ ...noise, frequency }, octaves);
  const space = spaceOf(noise.lattice.density.length);
  const { dimensions } = space;
  const layout: Layout = { dimensions, frequency, octaves: terms.map(({ lattice }) => lattice) };
  const { table, body } = octaveSumCode(
    space,
    { mode: sum.mode, base: MODES[sum.mode].bias, terms },
    { table: 'WEIGHTS', spot: 'locate(p, octave)', noise: noise.call },
  );
  const code = `\n${table}\n${entryCode(space, body)}`;
  const program = {
    title: `${dimensions}D ${type.replace('-3d', '')} noise`,
    defaultName: `${type.replace('-', '')}Noise`,
    stateKeys: ['seed', 'origin', ...(noise.hasPhase ? ['phase'] : [])],
    ownKeys: ['type', 'fractal', ...noise.ownKeys],
    ...onLayout(layout, noise.code + code),
  };
  return buildShader<NoiseShaderState>(program, options);
}
