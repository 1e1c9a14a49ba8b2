import {
  changeRecipe,
  NOISE_KINDS,
  PROJECTIONS,
  type ProjectionName,
  type Recipe,
} from '@hatfield/render';
import { menu, toggle } from '../../controls/choices.js';
import { slider } from '../../controls/inputs.js';
import { formatNumber } from '../../shell/format.js';
import { featureSizeOf } from '../recipes.js';
import { NO_PAN } from '../viewport.js';
import type { Editor } from './editor.js';
import { choicesOf } from './option-controls.js';

type Shape = ProjectionName | 'flat';

/** In feature sizes: those differ sixteenfold between kinds. */
const RADII = { min: 0.1, max: 8, step: 0.05 };
const SHOWN_DECIMALS = 2;

/** A planet needs a 3D kind, so a 2D one gives way to wave noise. */
function withShape(recipe: Recipe, projection: Shape): Recipe {
  const isSolid = 'z' in NOISE_KINDS[recipe.noise.type].options;
  return changeRecipe(recipe, { noise: isSolid ? {} : { type: 'wave-3d' }, view: { projection } });
}

/** Whether the recipe is a window or a planet, and the planet's size and spin. */
export function planetControls(editor: Editor): HTMLElement[] {
  const { store } = editor;
  const shapes = menu<Shape>({
    label: 'Projection',
    choices: choicesOf({ flat: { summary: 'a window of an endless map' }, ...PROJECTIONS }),
    onChange(shape) {
      // A planet's map has edges, so a pan over the endless map could leave it out of sight.
      const pan = editor.recipe.view.projection ? {} : NO_PAN;
      const show = shape === 'flat' ? 'map' : '3d';
      editor.edit((recipe) => withShape(recipe, shape), {}, { ...pan, show });
    },
  });
  const radius = slider({
    label: 'Radius',
    hint: 'In feature sizes. A larger planet has more continents.',
    ...RADII,
    format: (value) => formatNumber(value, SHOWN_DECIMALS),
    onChange: (features, change) =>
      editor.edit(
        (recipe) =>
          recipe.view.projection
            ? changeRecipe(recipe, { view: { radius: features * featureSizeOf(recipe) } })
            : recipe,
        change,
      ),
  });
  const spin = store.control('spin', toggle, { label: 'Keep the globe turning' });
  editor.watch((recipe) => {
    const { view } = recipe;
    shapes.show(view.projection ?? 'flat');
    radius.element.hidden = !view.projection;
    if (view.radius) radius.show(view.radius / featureSizeOf(recipe));
  });
  store.watch(({ show }) => {
    spin.hidden = !editor.recipe.view.projection || show !== '3d';
  });
  return [shapes.element, radius.element, spin];
}
