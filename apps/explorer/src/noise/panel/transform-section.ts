import { type Recipe, resolveRecipe, TRANSFORMS, type TransformType } from '@hatfield/render';
import type { Control } from '../../controls/control.js';
import { button, foldingSection, note } from '../../controls/layout.js';
import type { Change } from '../../shell/change.js';
import { element } from '../../shell/element.js';
import { capitalized } from '../../shell/format.js';
import { newStep } from '../new-step.js';
import { layerNamesOf } from '../recipes.js';
import { stepName } from '../stage/caption.js';
import type { Editor } from './editor.js';
import { choicesOf, optionControls, rebuilding } from './option-controls.js';

type Steps = Recipe['transforms'];
/** Some transforms, and the names of the layers that they may read. */
type Chain = { steps: Steps; names: string[]; hasLayers: boolean };
/** `make` is also given the recipe that holds the steps. */
type EditSteps = (make: (steps: Steps, recipe: Recipe) => Steps, change?: Change) => void;

function stepCard(
  steps: Steps,
  index: number,
  editSteps: EditSteps,
  chain: () => Chain,
): Control<object> {
  // A compared recipe may have another transform in this place.
  const edit: EditSteps = (make, change) =>
    editSteps(
      (old, recipe) => (old[index]?.type === steps[index].type ? make(old, recipe) : old),
      change,
    );
  const { options, summary } = TRANSFORMS[steps[index].type];
  const name = stepName(index, steps[index].type);
  const controls = optionControls(
    options,
    (key, value, change) => edit((old) => old.with(index, { ...old[index], [key]: value }), change),
    () => chain().names,
  );
  const raise = () => edit((old) => old.toSpliced(index - 1, 2, old[index], old[index - 1]));
  const remove = () => edit((old) => old.toSpliced(index, 1));
  const heading = element(
    'div',
    { class: 'transform-heading' },
    element('h3', {}, name),
    note(`${capitalized(summary)}.`),
    index > 0 && button('↑', raise, { 'aria-label': `Move ${name} up` }),
    button('×', remove, { 'aria-label': `Remove ${name}` }),
  );
  const attributes = { class: 'transform', role: 'group', 'aria-label': name };
  const lonely = note('There is no layer yet, so it reads this same noise. Add one under Layers.');
  return {
    element: element('div', attributes, heading, controls.element, lonely),
    show(step) {
      controls.show(step);
      lonely.hidden = !('with' in options) || chain().hasLayers;
    },
  };
}

/** Transforms in their order, and a button to add each kind. */
export function transformControls(
  editSteps: EditSteps,
  stepOf: (type: TransformType, recipe: Recipe) => Steps[number],
): Control<Chain> {
  const edit: EditSteps = (make, change) => {
    editSteps(make, change);
    // The button that was pressed may have gone with its card.
    if (document.activeElement === document.body) list.element.focus({ preventScroll: true });
  };
  const list = rebuilding<Chain>(
    ({ steps }) => JSON.stringify(steps.map(({ type }) => type)),
    (first) => {
      let chain = first;
      const { steps } = first;
      const cards = steps.map((_, index) => stepCard(steps, index, edit, () => chain));
      return {
        element: element('div', { class: 'options' }, ...cards.map((card) => card.element)),
        show(latest) {
          chain = latest;
          for (const [index, card] of cards.entries()) card.show(latest.steps[index]);
        },
      };
    },
  );
  list.element.tabIndex = -1;
  list.element.classList.add('transform-list');
  const adders = choicesOf(TRANSFORMS).map(({ value: type, label, hint }) =>
    button(`+ ${label}`, () => edit((steps, recipe) => [...steps, stepOf(type, recipe)]), {
      title: hint,
      'aria-label': `Add ${label}`,
    }),
  );
  const buttons = element('div', { class: 'adders' }, ...adders);
  return { element: element('div', { class: 'options' }, list.element, buttons), show: list.show };
}

/** The recipe's own transforms. */
export function transformSection(editor: Editor): HTMLElement {
  const controls = transformControls(
    (make, change) =>
      editor.edit(
        (old) => resolveRecipe({ ...old, transforms: make(old.transforms, old) }),
        change,
      ),
    (type, recipe) => newStep(type, recipe, editor.shownPart(recipe), layerNamesOf(recipe).at(-1)),
  );
  editor.watch((recipe) =>
    controls.show({
      steps: recipe.transforms,
      names: layerNamesOf(recipe),
      hasLayers: !!recipe.layers,
    }),
  );
  return foldingSection('Transforms', controls.element);
}
