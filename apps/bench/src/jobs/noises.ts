import * as classic from '@hatfield/classic-noise';
import * as alike from '@hatfield/classic-noise/simplex-noise';
import * as hats from '@hatfield/hat-noise';
import type { Noise, NoiseOptions } from '@hatfield/noise-core';
import { seededRandom } from './places.js';

export type Dimensions = 2 | 3 | 4;
export type Factory = (options: NoiseOptions) => Noise;

export interface Subject {
  title: string;
  factories: Partial<Record<Dimensions, Factory>>;
  /** Multiplies a fill's step, to give a feature as many pixels as one of simplex noise has. */
  featureSize?: number;
  isForFillsOnly?: boolean;
}

const SUBJECTS = {
  simplex: {
    title: 'Simplex',
    factories: {
      2: classic.createSimplexNoise2D,
      3: classic.createSimplexNoise3D,
      4: classic.createSimplexNoise4D,
    },
  },
  alike: {
    title: 'Drop-in simplex',
    factories: {
      2: () => alike.createNoise2D(seededRandom()),
      3: () => alike.createNoise3D(seededRandom()),
      4: () => alike.createNoise4D(seededRandom()),
    },
  },
  perlin: {
    title: 'Perlin',
    factories: {
      2: classic.createPerlinNoise2D,
      3: classic.createPerlinNoise3D,
      4: classic.createPerlinNoise4D,
    },
  },
  kite: { title: 'Kite', factories: { 2: hats.createKiteNoise2D }, featureSize: 0.43 },
  hat: { title: 'Hat', factories: { 2: hats.createHatNoise2D }, featureSize: 0.43 },
  isotropic: {
    title: 'Isotropic',
    factories: { 2: hats.createIsotropicNoise2D },
    featureSize: 1.8,
  },
  wave: {
    title: 'Wave',
    factories: { 2: classic.createWaveNoise2D, 3: classic.createWaveNoise3D },
    featureSize: 1.8,
  },
  cellular: {
    title: 'Cellular',
    factories: { 2: classic.createCellularNoise2D, 3: classic.createCellularNoise3D },
  },
  tileable: {
    title: 'Tileable simplex',
    factories: { 2: (options) => classic.createSimplexNoise2D({ ...options, period: 4 }) },
    isForFillsOnly: true,
  },
} satisfies Record<string, Subject>;

export type NoiseName = keyof typeof SUBJECTS;

/** The noises that do the jobs. */
export const NOISES: Record<NoiseName, Subject> = SUBJECTS;
