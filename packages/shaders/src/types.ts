import type { Seed } from '@hatfield/noise-core';
import type { Origin } from './layout.js';

/** GLSL ES 3.00 for WebGL 2, WGSL for WebGPU, HLSL for Unity and Unreal, or Godot 4's language. */
export type ShaderLanguage = 'glsl' | 'wgsl' | 'hlsl' | 'godot';

/** What a uniform can change without a new source. */
export interface ShaderState<Place = Origin> {
  /** The seed, which gives the noise that it gives on the CPU. Default 0. */
  seed?: Seed;
  /**
   * Added to every point, without rounding, so that points can stay small in a far window.
   * Times the frequency, it must be within ±2³⁶. Default [0, 0].
   */
  origin?: Place;
}

/** Where a WGSL source declares its uniform. */
export interface UniformBinding {
  /** The buffer's `@group`. Default 0. */
  group?: number;
  /** Its `@binding` in that group. Default 0. */
  binding?: number;
}

/** The options of every shader. */
export interface ShaderOptions {
  /** The language of the source. */
  language: ShaderLanguage;
  /**
   * An identifier that starts every name in the source, so that sources can share a shader.
   * Default: `noise` for a recipe, `hat` for the hats, and a name such as `waveNoise` for a single
   * noise.
   */
  name?: string;
  /** Multiplies the coordinates: 1e-12 to 1e12. Default 1. */
  frequency?: number;
  /**
   * Reads seed, phase and origin from a uniform. By default they are constants in the source.
   * With `'floats'` the uniform holds floats, for p5.js and Unity. With `'function'` the source
   * declares no uniform, and calls a function of yours for each vector of `uniformData`.
   */
  uniform?: boolean | 'floats' | 'function' | UniformBinding;
}

/** Source code to paste above a shader's own, and the means to drive it. */
export interface Shader<State> {
  /** Declarations only: no `#version` line and no entry point. */
  readonly source: string;
  /** The name of the uniform, an array of vectors of four, or of the function in its place. */
  readonly uniformName: string;
  /**
   * The uniform's words, for `uniform4uiv` or `writeBuffer`. Whatever `state` leaves out is as in
   * the options. It throws if the source has no uniform, or one of floats.
   */
  uniformData(state?: State): Uint32Array<ArrayBuffer>;
  /** The numbers to upload for a source with `uniform: 'floats'`: two floats for each word. */
  uniformFloats(state?: State): Float32Array<ArrayBuffer>;
}
