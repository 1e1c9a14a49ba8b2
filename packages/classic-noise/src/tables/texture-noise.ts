import type { Noise2D, NoiseOptions, PeriodOptions } from '@hatfield/noise-core';
import {
  checkChoice,
  checkRange,
  isZeroSeed,
  periodicField,
  readNoiseOptions,
  readPeriod,
  type SeedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { cubicBasis } from '../common/cubic.js';
import { tableField } from './table-field.js';
import { readTexture, type Texture, type TextureRange } from './texture.js';

const INTERPOLATIONS = ['b-spline', 'smoothstep'] as const;

/** The options of {@link createTextureNoise2D}. A seed other than 0 shifts the texture. */
export interface TextureNoiseOptions extends NoiseOptions, PeriodOptions {
  /** It is copied at creation. */
  texture: Texture;
  /** The distance between texels, as in the grid that was filled: 10⁻⁶ to 10⁶. Default 1. */
  step?: number;
  /** The texel values that become −1 and 1. Default: all of an unsigned 8-bit or 16-bit array's range, and otherwise [−1, 1]. */
  range?: TextureRange;
  /** `b-spline`, the default, is smoothest but blurs a little; `smoothstep` passes through the texels. */
  interpolation?: (typeof INTERPOLATIONS)[number];
}

const MIN_STEP = 1e-6;
const MAX_STEP = 1e6;

/**
 * A texture as a smooth noise that repeats it without end. Texel (0, 0) lies at the origin.
 *
 * The texture may be up to 8192 a side, and an `ImageData` fits. The copy takes 8 bytes a texel,
 * and a texel outside `range` is an error. A `period` stretches the texture so that a whole number
 * of copies fits, and any seed but 0 shifts it.
 *
 * @param options - The texture, and how its texels are spaced and blended.
 */
export function createTextureNoise2D(options: TextureNoiseOptions): Noise2D {
  const { key, frequency } = readNoiseOptions(
    options,
    'texture',
    'step',
    'range',
    'interpolation',
    'period',
  );
  const { seed, texture, step = 1, range, interpolation = 'b-spline', period } = options;
  checkRange('step', step, MIN_STEP, MAX_STEP);
  const spans = period === undefined ? undefined : readPeriod(period, 2, frequency);
  const texels = {
    basis: cubicBasis(checkChoice('interpolation', interpolation, INTERPOLATIONS)),
    ...readTexture(texture, range),
    sizes: [texture.width, texture.height],
    unshifted: isZeroSeed(seed) ? key : undefined,
  };
  if (!spans)
    return toNoise2D(
      tableField(key, { ...texels, texelsPerUnit: [1 / step, 1 / step] }),
      frequency,
    );
  // A period holds a whole number of cells, and here a cell is one copy of the texture.
  const create = (fieldKey: SeedKey) =>
    tableField(fieldKey, { ...texels, texelsPerUnit: texels.sizes });
  const copySizes = texels.sizes.map((size) => size * step);
  return toNoise2D(periodicField(create, key, spans, copySizes), frequency);
}
