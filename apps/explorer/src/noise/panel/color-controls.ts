import { type ColorStop, changeRecipe, STYLE_OPTIONS, type StyleInput } from '@hatfield/render';
import { toggle } from '../../controls/choices.js';
import { type Control, dragsOf, uniqueId } from '../../controls/control.js';
import { slider } from '../../controls/inputs.js';
import { button, buttonRow } from '../../controls/layout.js';
import type { Change } from '../../shell/change.js';
import { element } from '../../shell/element.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import type { Editor } from './editor.js';
import { rebuilding } from './option-controls.js';

type Stops = readonly ColorStop[];
type EditStops = (make: (stops: Stops) => Stops, change?: Change) => void;

const VALUES = {
  ...STYLE_OPTIONS.seaLevel.slider,
  format: (value: number) => formatNumber(value, 3),
};
const FEWEST_STOPS = 2;
const FIRST_STOPS: Stops = [
  [-0.6, '#2f5d50'],
  [0, '#c9b27c'],
  [0.6, '#ffffff'],
];

/** A stop that is dragged past others pushes them along, so that they stay in order. */
function moved(stops: Stops, index: number, to: number): Stops {
  return stops.map(([value, color], at) => [
    at === index ? to : Math[at < index ? 'min' : 'max'](value, to),
    color,
  ]);
}

/** A new stop halves the widest gap. */
function withAnother(stops: Stops): Stops {
  const gaps = stops.slice(1).map(([value], at) => value - stops[at][0]);
  const at = gaps.indexOf(Math.max(...gaps));
  return stops.toSpliced(at + 1, 0, [
    Number((stops[at][0] + gaps[at] / 2).toFixed(3)),
    stops[at][1],
  ]);
}

function stopRow(index: number, count: number, edit: EditStops): Control<ColorStop> {
  const name = `stop ${index + 1}`;
  const value = slider({
    label: capitalized(name),
    ...VALUES,
    onChange: (to, change) => edit((old) => moved(old, index, to), change),
  });
  const color = element('input', {
    id: uniqueId(),
    type: 'color',
    'aria-label': `Colour of ${name}`,
  });
  const drag = dragsOf(color);
  color.addEventListener('input', () =>
    edit((old) => old.with(index, [old[index][0], color.value]), drag()),
  );
  const remove = button('×', () => edit((old) => old.toSpliced(index, 1)), {
    'aria-label': `Remove ${name}`,
    disabled: count === FEWEST_STOPS,
  });
  return {
    element: element('div', { class: 'color-stop' }, color, value.element, remove),
    show(stop) {
      value.show(stop[0]);
      color.value = stop[1];
    },
  };
}

/** The sea level and the colour stops, each behind a switch. */
export function colorControls(editor: Editor): HTMLElement[] {
  const set = (style: StyleInput, change?: Change) =>
    editor.edit((recipe) => changeRecipe(recipe, { style }), change);
  const hasSea = toggle({
    label: 'Sea',
    hint: capitalized(STYLE_OPTIONS.seaLevel.summary),
    onChange: (isOn) => set({ seaLevel: isOn ? 0 : null }),
  });
  const level = slider({
    label: 'Sea level',
    ...VALUES,
    onChange: (seaLevel, change) => set({ seaLevel }, change),
  });
  const hasStops = toggle({
    label: 'Own colours',
    hint: 'Colour stops, in place of the colour map',
    onChange: (isOn) => set({ stops: isOn ? FIRST_STOPS : null }),
  });
  const edit: EditStops = (make, change) => {
    set({ stops: make(editor.recipe.style.stops ?? FIRST_STOPS) }, change);
    // The button that was pressed may have gone with its row.
    if (document.activeElement === document.body) add.focus({ preventScroll: true });
  };
  const add = button('Add a stop', () => edit(withAnother));
  const list = rebuilding<Stops>(
    ({ length }) => `${length}`,
    (first) => {
      const rows = first.map((_, index) => stopRow(index, first.length, edit));
      return {
        element: element('div', { class: 'options' }, ...rows.map((row) => row.element)),
        show(stops) {
          for (const [index, row] of rows.entries()) row.show(stops[index]);
        },
      };
    },
  );
  const stopControls = element('div', { class: 'options' }, list.element, buttonRow(add));
  editor.watch(({ style: { seaLevel, stops } }) => {
    hasSea.show(seaLevel !== undefined);
    level.element.hidden = seaLevel === undefined;
    level.show(seaLevel ?? 0);
    hasStops.show(stops !== undefined);
    stopControls.hidden = !stops;
    list.show(stops ?? []);
  });
  return [hasSea.element, level.element, hasStops.element, stopControls];
}
