import {
  changeRecipe,
  exportMap,
  NOISE_KINDS,
  type NoiseType,
  PRESETS,
  resolveRecipe,
} from '@hatfield/render';
import { MAP_SIZE, mapPanel, type Panel } from './panel.js';

const FEATURES_ACROSS = 9;
const HILLS = { noise: { type: 'isotropic', seed: 7 }, view: { scale: 64 } } as const;

const plainScale = (type: NoiseType) =>
  MAP_SIZE / (FEATURES_ACROSS * NOISE_KINDS[type].featureSize);

/** One octave of every 2D noise, with features of one size. */
export function noises(): Panel[] {
  const types = Object.keys(NOISE_KINDS) as NoiseType[];
  return types
    .filter((type) => !('z' in NOISE_KINDS[type].options))
    .map((type) =>
      mapPanel(type, {
        noise: { type },
        fractal: { octaves: 1 },
        view: { scale: plainScale(type) },
      }),
    );
}

/** The outputs of cellular noise. */
export function cellular(): Panel[] {
  return (['f1', 'f2', 'f2-f1', 'edge', 'cell'] as const).map((output) =>
    mapPanel(output, { noise: { type: 'cellular', output }, view: { scale: 40 } }),
  );
}

/** The modes of a fractal, and a warp. */
export function fractals(): Panel[] {
  return [
    ...(['fbm', 'turbulence', 'ridged'] as const).map((mode) =>
      mapPanel(mode, { ...HILLS, fractal: { mode, octaves: 5 } }),
    ),
    mapPanel('fbm, warped', { ...HILLS, transforms: [{ type: 'warp', strength: 0.8 }] }),
  ];
}

/** One fractal under several of the transforms that shape values. */
export function shapings(): Panel[] {
  const steps = {
    cutOff: { type: 'cut-off' },
    terraces: { type: 'terraces' },
    sineOf: { type: 'sine', frequency: 15 },
    equalize: { type: 'equalize' },
  } as const;
  return Object.entries(steps).map(([name, step]) =>
    mapPanel(name, { ...HILLS, fractal: { octaves: 3 }, transforms: [step] }),
  );
}

/** Every preset, scaled to fit. */
export function presets(): Panel[] {
  return Object.entries(PRESETS).map(([name, preset]) => {
    const recipe = resolveRecipe(preset.recipe);
    // A cube's top face is square, like the other panels, and shows the polar ice.
    if (recipe.view.projection)
      return mapPanel(name, changeRecipe(recipe, { view: { projection: 'cube', face: 'py' } }));
    const scale = (recipe.view.scale * MAP_SIZE) / recipe.view.height;
    return mapPanel(name, { ...recipe, view: { scale } });
  });
}

/** The bare values of three presets. */
export function heights(): Panel[] {
  return (['highlands', 'canyon', 'fire'] as const).map((name) => {
    const { view, ...recipe } = resolveRecipe(PRESETS[name].recipe);
    const scale = (view.scale * MAP_SIZE) / view.height;
    return mapPanel(name, { ...recipe, view: { scale }, style: {} });
  });
}

/** The planet preset's whole map. */
export function worldMap(): Panel[] {
  const view = { width: 1024, height: 512 };
  return [
    { format: 'png', content: exportMap(changeRecipe(PRESETS.planet.recipe, { view }), 'png') },
  ];
}

/** One noise in several colour maps. */
export function colorMaps(): Panel[] {
  return (['grey', 'terrain', 'alpine', 'fire', 'sky', 'viridis'] as const).map((colormap) =>
    mapPanel(colormap, { ...HILLS, style: { colormap } }),
  );
}
