import {
  NOISE_KINDS,
  type Pair,
  type Recipe,
  recipeWarnings,
  resolveRecipe,
} from '@hatfield/render';
import { toggle } from '../../controls/choices.js';
import { slider } from '../../controls/inputs.js';
import { button, buttonRow } from '../../controls/layout.js';
import { formatNumber } from '../../shell/format.js';
import { featureSizeOf, withKind } from '../recipes.js';
import { scaleAdvice } from '../stage/caption.js';
import { isTileable, type Pan, panStep } from '../viewport.js';
import type { Editor } from './editor.js';

/** The width of a feature, as a power of 2 in pixels. */
const FEATURE_POWERS = { min: 3, max: 11, step: 0.125 };
const SCALE_DIGITS = 3;

const scaleFor = (recipe: Recipe, power: number) =>
  Number((2 ** power / featureSizeOf(recipe)).toPrecision(SCALE_DIGITS));

/** Keeps the same place in the middle of the screen. */
function withScale(recipe: Recipe, scale: number, { x, y }: Pan): Recipe {
  const { view } = recipe;
  if (view.projection) return recipe;
  const toMiddle = [x * panStep(view) + view.width / 2, y * panStep(view) + view.height / 2];
  const [left, top] = toMiddle.map((pixels, axis) =>
    Math.round(((view.origin[axis] + pixels) * scale) / view.scale - pixels),
  );
  return resolveRecipe({ ...recipe, view: { ...view, scale, origin: [left, top] } });
}

/** The recipe's scale. Two compared kinds get features of the same size. */
export function scaleSlider(editor: Editor): HTMLElement {
  const control = slider({
    label: 'Scale',
    hint: 'Pixels for each noise unit. A larger scale gives larger features.',
    ...FEATURE_POWERS,
    format: (power) => formatNumber(scaleFor(editor.recipe, power), 2),
    onChange: (power, change) =>
      editor.edit((old) => withScale(old, scaleFor(old, power), editor.store.state), change),
  });
  editor.watch((recipe) => {
    control.show(Math.log2(recipe.view.scale * featureSizeOf(recipe)));
    control.element.hidden = recipe.view.projection !== undefined;
  });
  return control.element;
}

/** A button for each of the recipe's warnings, which sets the scale that mends it. */
export function adviceButtons(editor: Editor): HTMLElement {
  const row = buttonRow();
  const use = (scale: number) =>
    editor.edit((recipe) => withScale(recipe, scale, editor.store.state));
  editor.watch((recipe) => {
    const scales = recipeWarnings(recipe).flatMap(({ about, scale }) =>
      about === 'scale' ? scale : [],
    );
    row.replaceChildren(...scales.map((scale) => button(scaleAdvice(scale), () => use(scale))));
    // A planet's scale follows from its radius and size.
    row.hidden = scales.length === 0 || recipe.view.projection !== undefined;
  });
  return row;
}

const canRepeat = ({ noise }: Recipe) => 'tiles' in NOISE_KINDS[noise.type];

/** A kind that cannot repeat gives way to wave noise. */
function withRepeat(old: Recipe, isOn: boolean): Recipe {
  if (old.view.projection) return old;
  const recipe = isOn && !canRepeat(old) ? withKind(old, 'wave') : old;
  const { view } = recipe;
  const period: Pair | undefined = isOn ? [view.width, view.height] : undefined;
  return resolveRecipe({ ...recipe, view: { ...view, period } });
}

/** Makes the picture meet itself at every edge. */
export function tileableSwitch(editor: Editor): HTMLElement {
  const control = toggle({
    label: 'Tileable',
    hint: 'Copies of the picture meet with no seam',
    onChange: (isOn) => editor.edit((recipe) => withRepeat(recipe, isOn)),
  });
  editor.watch((recipe) => {
    control.show(isTileable(recipe));
    control.element.hidden = recipe.view.projection !== undefined;
  });
  return control.element;
}
