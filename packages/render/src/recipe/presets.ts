import type { RecipeInput } from './types.js';

/** One row of `PRESETS`. */
export interface Preset {
  readonly summary: string;
  readonly recipe: RecipeInput;
}

/** Finished recipes, each with its view, colour map and shading. */
export const PRESETS = {
  valleys: {
    summary: 'eroded land, whose rivers reach the sea',
    recipe: {
      noise: { type: 'wave', seed: 9 },
      fractal: { octaves: 4 },
      transforms: [
        { type: 'remap', from: [-0.97, 0.65] },
        { type: 'erode', smoothness: 0.3 },
      ],
      view: { scale: 420 },
      style: { colormap: 'valleys', shading: 0.75, relief: 0.26 },
    },
  },
  'eroded-island': {
    summary: 'one mountainous island, with rivers on every side',
    recipe: {
      noise: { type: 'wave', seed: 3 },
      fractal: { octaves: 4, gain: 0.65 },
      transforms: [
        { type: 'remap', from: [-0.6, 0.45], to: [-0.2, 1] },
        { type: 'falloff', center: [0.6, 0.6], radius: [0.82], level: -0.55, smoothness: 0.9 },
        { type: 'warp', strength: 0.18, size: 0.6 },
        { type: 'erode', spacing: 0.07, smoothness: 0.3 },
      ],
      view: { scale: 420 },
      style: { colormap: 'valleys', shading: 0.75, relief: 0.24 },
    },
  },
  mountains: {
    summary: 'grids of 4 to 64 cells, with falling amplitudes',
    recipe: {
      noise: { type: 'perlin', seed: 1 },
      fractal: { amplitudes: [20, 5, 3, 2, 0.5] },
      view: { scale: 256 },
      style: { colormap: 'alpine' },
    },
  },
  fire: {
    summary: "the sum of the octaves' absolute values",
    recipe: {
      noise: { type: 'simplex', seed: 1 },
      fractal: { octaves: 7, mode: 'turbulence' },
      transforms: [
        { type: 'warp', strength: 0.2 },
        { type: 'remap', from: [0.08, 0.65], to: [1, -1] },
      ],
      view: { scale: 400 },
      style: { colormap: 'fire' },
    },
  },
  clouds: {
    summary: 'the sine of that sum',
    recipe: {
      noise: { type: 'simplex', seed: 1 },
      fractal: { octaves: 8, mode: 'turbulence' },
      transforms: [{ type: 'sine', frequency: 4.5, phase: -1.65 }],
      view: { scale: 600 },
      style: { colormap: 'sky' },
    },
  },
  islands: {
    summary: 'a fractal cut off at a sea level',
    recipe: {
      noise: { type: 'simplex', seed: 4 },
      fractal: { octaves: 8 },
      transforms: [
        { type: 'cut-off', level: 0.05 },
        { type: 'remap', from: [0.05, 0.8] },
      ],
      view: { scale: 300 },
      style: { colormap: 'islands' },
    },
  },
  'hat-terrain': {
    summary: 'four octaves of hat noise, each three times as fine',
    recipe: {
      noise: { type: 'hat', seed: 7 },
      fractal: { octaves: 4, lacunarity: 3, gain: 1 / 3 },
      view: { scale: 640 },
      style: { colormap: 'terrain' },
    },
  },
  grey: {
    summary: "Ulianov's image: twelve octaves of cubic Perlin noise",
    recipe: {
      noise: { type: 'perlin', seed: 1, smoothstep: 1 },
      fractal: { octaves: 12 },
      // His contrast of 1.2 is on the bare sum. Ours is divided by its amplitudes, which add up to
      // 2, and each octave is scaled by √2.
      transforms: [{ type: 'contrast', amount: 1.697 }],
      view: { width: 1920, height: 1080, scale: 400 },
    },
  },
  planet: {
    summary: 'a whole world, with oceans, continents and polar ice',
    recipe: {
      noise: { type: 'wave-3d', seed: 1 },
      fractal: { octaves: 8, gain: 0.55 },
      view: { projection: 'sphere', radius: 1.5 },
      style: { colormap: 'planet', shading: 1.6, relief: 0.15 },
    },
  },
  highlands: {
    summary: 'one island, where a layer chooses between plains and ridges',
    recipe: {
      noise: { type: 'wave', seed: 3 },
      fractal: { octaves: 8, gain: 0.6 },
      transforms: [
        { type: 'remap', to: [-0.4, 0.7] },
        { type: 'select', with: 'ridges', by: 'uplands', smoothness: 0.7 },
        { type: 'falloff', radius: [1.25], level: -0.5, smoothness: 0.55 },
        { type: 'warp', strength: 0.16, size: 1.5, octaves: 3 },
      ],
      layers: {
        ridges: {
          frequency: 2.5,
          fractal: { octaves: 5, mode: 'ridged' },
          transforms: [{ type: 'remap', to: [-0.1, 0.65] }],
        },
        uplands: {
          frequency: 1.2,
          fractal: { octaves: 3 },
          transforms: [{ type: 'falloff', radius: [1.2], smoothness: 0.7 }],
        },
      },
      style: { colormap: 'terrain', seaLevel: 0.03 },
    },
  },
  canyon: {
    summary: 'a river that has cut through the strata of a desert',
    recipe: {
      noise: { type: 'wave', seed: 2 },
      fractal: { octaves: 8, gain: 0.55 },
      transforms: [
        { type: 'remap', from: [-0.7, 0.7], to: [-0.3, 1] },
        { type: 'min', with: 'river', smoothness: 0.5 },
        { type: 'terraces', steps: 9, smoothness: 0.6 },
        { type: 'mix', with: 'gullies', amount: 0.08 },
      ],
      layers: {
        river: {
          frequency: 0.5,
          fractal: { octaves: 4, gain: 0.42 },
          transforms: [
            { type: 'absolute' },
            { type: 'curve', points: [0, -1, 0.02, -0.85, 0.2, 0.1, 0.45, 1] },
            { type: 'warp', by: 'gullies', strength: 0.018 },
          ],
        },
        gullies: { frequency: 6, fractal: { octaves: 4, mode: 'turbulence' } },
      },
      style: {
        shading: 1,
        relief: 0.1,
        seaLevel: -0.78,
        // biome-ignore format: water, its banks, and then the strata
        stops: [
          [-1, '#24565c'], [-0.78, '#4f9189'],
          [-0.78, '#566f3a'], [-0.68, '#9c8c5c'],
          [-0.5, '#7d4a38'], [-0.3, '#b06c46'], [-0.1, '#96523a'], [0.1, '#c8905f'],
          [0.3, '#ad6a45'], [0.5, '#d9bb8e'], [0.9, '#a39c6c'],
        ],
      },
    },
  },
} as const satisfies Record<string, Preset>;

/** The name of a preset. */
export type PresetName = keyof typeof PRESETS;
