import {
  changeRecipe,
  FRACTAL_OPTIONS,
  NOISE_KINDS,
  type Recipe,
  resolveRecipe,
  STYLE_OPTIONS,
} from '@hatfield/render';
import { hasRivers, resolveStyle } from '@hatfield/render/internal';
import type { Control } from '../../controls/control.js';
import { foldingSection, note } from '../../controls/layout.js';
import { element } from '../../shell/element.js';
import { featureSizeOf, octavesOf } from '../recipes.js';
import { colorControls } from './color-controls.js';
import type { Editor } from './editor.js';
import { optionControls, rebuilding, type Setting } from './option-controls.js';

/** The relief slider, in feature sizes: those differ fortyfold between kinds. */
const RELIEF = { max: 0.6, step: 0.004 };

const typeOf = ({ noise }: Recipe) => noise.type;

/** The options that only some kinds have. */
export function kindSection(editor: Editor): HTMLElement {
  const specsOf = (recipe: Recipe) => {
    const { seed: _, ...specs } = NOISE_KINDS[typeOf(recipe)].options;
    return specs;
  };
  // Of two compared kinds, one may lack the option.
  const set = (key: string, value: Setting, change = {}) =>
    editor.edit(
      (old) =>
        key in specsOf(old)
          ? resolveRecipe({ ...old, noise: { ...old.noise, [key]: value } })
          : old,
      change,
    );
  const options = rebuilding(typeOf, (first) => {
    const { element, show } = optionControls(specsOf(first), set);
    return { element, show: ({ noise }) => show(noise) };
  });
  const whole = foldingSection('Options of this kind', options.element);
  editor.watch((recipe) => {
    options.show(recipe);
    whole.hidden = Object.keys(specsOf(recipe)).length === 0;
  });
  return whole;
}

/** Controls for some options of a fractal, which say when they have nothing to act on. */
export function fractalControls(
  ...[specs, onChange]: Parameters<typeof optionControls>
): Control<Pick<Recipe, 'fractal'>> {
  const options = optionControls(specs, onChange);
  const idle = note('Lacunarity and Gain need more than one octave.');
  return {
    element: element('div', { class: 'options' }, options.element, idle),
    show(layer) {
      options.show({ ...layer.fractal, octaves: octavesOf(layer) });
      idle.hidden = octavesOf(layer) > 1;
    },
  };
}

/** How the octaves are summed. */
export function fractalSection(editor: Editor): HTMLElement {
  const { octaves: _, ...specs } = FRACTAL_OPTIONS;
  const options = fractalControls(specs, (key, value, change) =>
    editor.edit((recipe) => {
      // Asking for a number of octaves is what clears the amplitudes.
      const fractal = value === undefined ? { octaves: octavesOf(recipe) } : { [key]: value };
      return changeRecipe(recipe, { fractal });
    }, change),
  );
  editor.watch(options.show);
  return foldingSection('Fractal', options.element);
}

/** The colour map's shading, the height of the terrain, the sea, and colours of the user's own. */
export function styleSection(editor: Editor): HTMLElement {
  const set = (key: string, value: Setting, change = {}) =>
    editor.edit((recipe) => {
      // Two compared kinds get the same slopes.
      const growth = featureSizeOf(recipe) / featureSizeOf(editor.recipe);
      const style = { [key]: key === 'relief' ? Number(value) * growth : value };
      return changeRecipe(recipe, { style });
    }, change);
  const options = rebuilding(typeOf, (first) => {
    const featureSize = featureSizeOf(first);
    const slider = { min: 0, max: RELIEF.max * featureSize, step: RELIEF.step * featureSize };
    const shading = { ...STYLE_OPTIONS.shading, default: 0 };
    const relief = { ...STYLE_OPTIONS.relief, default: 0, slider };
    const { element, show } = optionControls({ shading, relief }, set);
    return { element, show: ({ style }) => show(style) };
  });
  const idle = note('Without Shading, Relief shows only in Normals and 3D.');
  const rivers = optionControls({ rivers: { ...STYLE_OPTIONS.rivers, default: 1 } }, set);
  editor.watch((recipe) => {
    options.show(recipe);
    rivers.show(resolveStyle(recipe.style));
    rivers.element.hidden = !hasRivers(recipe) && !recipe.style.rivers;
    idle.hidden = recipe.style.shading > 0;
  });
  return foldingSection(
    'Colour and relief',
    options.element,
    idle,
    rivers.element,
    ...colorControls(editor),
  );
}
