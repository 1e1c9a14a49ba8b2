// The one rule for a recipe's version: it is the lowest that can hold the recipe, so that older
// releases read all that they can. The lists are what versions 1 and 2 have, and never change.
import type { Recipe } from './types.js';

/** The newest version of recipes. This release reads it, and all before it. */
export const RECIPE_VERSION = 3;

type Content = Omit<Recipe, 'version'>;

// biome-ignore format: lists of names
const VERSION_1 = {
  sections: ['noise', 'fractal', 'transforms', 'view', 'style'],
  kinds: [
    'hat', 'kite', 'isotropic', 'simplex', 'perlin', 'cellular', 'sine', 'gabor', 'random-phase',
    'simplex-3d', 'simplex-4d', 'perlin-3d', 'perlin-4d', 'cellular-3d', 'sine-3d', 'projected-3d',
  ],
  transforms: ['warp', 'absolute', 'sine', 'cut-off', 'contrast', 'remap', 'equalize'],
  view: ['width', 'height', 'origin', 'scale', 'period'],
  style: ['colormap', 'shading', 'relief'],
  colormaps: [
    'grey', 'terrain', 'alpine', 'islands', 'fire', 'sky',
    'viridis', 'magma', 'inferno', 'plasma', 'cividis', 'turbo', 'blue-red',
  ],
};

// biome-ignore format: lists of names
const VERSION_2 = {
  kinds: [...VERSION_1.kinds, 'wave', 'wave-3d', 'value', 'value-3d', 'wavelet', 'fourier', 'sparse-convolution'],
  transforms: [
    ...VERSION_1.transforms, 'curve', 'terraces', 'falloff', 'stretch', 'turn', 'shift',
    'add', 'multiply', 'mix', 'min', 'max', 'select',
  ],
  style: [...VERSION_1.style, 'stops', 'seaLevel'],
  colormaps: [...VERSION_1.colormaps, 'planet'],
};

function hasOnly(object: object, keys: string[]): boolean {
  return Object.keys(object).every((key) => keys.includes(key));
}

function fitsVersion1(content: Content): boolean {
  const { noise, transforms, view, style } = content;
  return (
    hasOnly(content, VERSION_1.sections) &&
    VERSION_1.kinds.includes(noise.type) &&
    noise.output !== 'edge' &&
    transforms.every(({ type, by }) => VERSION_1.transforms.includes(type) && by === undefined) &&
    hasOnly(view, VERSION_1.view) &&
    (view.period ?? []).every(Number.isFinite) &&
    hasOnly(style, VERSION_1.style) &&
    VERSION_1.colormaps.includes(style.colormap)
  );
}

function fitsVersion2({ noise, transforms, layers = {}, style }: Content): boolean {
  const parts = [{ noise, transforms }, ...Object.values(layers)];
  return (
    parts.every((part) => !('noise' in part) || VERSION_2.kinds.includes(part.noise.type)) &&
    parts.every((part) =>
      part.transforms.every(({ type }) => VERSION_2.transforms.includes(type)),
    ) &&
    hasOnly(style, VERSION_2.style) &&
    VERSION_2.colormaps.includes(style.colormap)
  );
}

/** A complete recipe, with the version that it is saved as. */
export function withVersion(content: Content): Recipe {
  if (fitsVersion1(content)) return { version: 1, ...content };
  return { version: fitsVersion2(content) ? 2 : RECIPE_VERSION, ...content };
}
