import type { OptionSpec, OptionSpecs, OptionValue } from '@hatfield/render';
import { menu } from '../../controls/choices.js';
import type { Control, ControlOptions } from '../../controls/control.js';
import { slider, textBox } from '../../controls/inputs.js';
import type { Change } from '../../shell/change.js';
import { element } from '../../shell/element.js';
import { readNumber } from '../../shell/fields.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import { labelOf } from '../stage/caption.js';

/** An option's value, or `undefined` where it is left out. */
export type Setting = OptionValue | undefined;

const SHOWN_DECIMALS = 3;

function readNumbers(text: string): number[] | undefined {
  const words = text.replaceAll('−', '-').match(/[^\s,;[\]]+/g);
  const numbers = words?.map(Number);
  if (numbers?.some((number) => !Number.isFinite(number)))
    throw new RangeError('takes only numbers');
  return numbers;
}

const TEXT_READERS = {
  numbers: readNumbers,
  number(text: string) {
    if (text.trim() === '') return undefined;
    const number = readNumber(text);
    if (!Number.isFinite(number)) throw new RangeError('takes one number');
    return number;
  },
  // Only a number in its shortest form is one, so "007" and "7" stay different seeds.
  seed(text: string) {
    const number = Number(text);
    return Number.isFinite(number) && `${number}` === text.trim() ? number : text;
  },
};

/** Layers for a menu, after a blank choice if `none` labels one. */
export function layerChoices(names: readonly string[], none?: string) {
  const choices = names.map((value) => ({ value, label: value }));
  return none ? [{ value: '', label: none }, ...choices] : choices;
}

function controlFor(
  spec: OptionSpec,
  options: ControlOptions<Setting>,
  layers: () => readonly string[],
): Control<Setting> {
  if (spec.type === 'layer') {
    const { element, show, offer } = menu<string>({
      ...options,
      choices: [],
      onChange: (name, change) => options.onChange(name || undefined, change),
    });
    return {
      element,
      show(name = '') {
        offer(layerChoices(layers(), spec.default === undefined ? 'No layer' : undefined));
        show(`${name}`);
      },
    };
  }
  if (spec.type === 'choice') {
    const choices = spec.choices.map((value) => ({ value, label: value }));
    return menu({ ...options, choices }) as Control<Setting>;
  }
  if (spec.type === 'number' && spec.default !== undefined) {
    const format = (value: number) => formatNumber(value, SHOWN_DECIMALS);
    return slider({ ...options, ...spec.slider, format }) as Control<Setting>;
  }
  const write = (value: Setting) => [value ?? []].flat().join(', ');
  const placeholder = spec.default === undefined ? 'not set' : undefined;
  return textBox<Setting>({
    ...options,
    placeholder,
    field: { read: TEXT_READERS[spec.type], write },
  });
}

/** A control for each option in a table's row. A number with no default may be left blank. */
export function optionControls(
  specs: OptionSpecs,
  onChange: (key: string, value: Setting, change: Change) => void,
  layers: () => readonly string[] = () => [],
): Control<object> {
  const controls = Object.entries(specs).map(([key, spec]) => ({
    key,
    ...controlFor(
      spec,
      {
        label: labelOf(key),
        hint: capitalized(spec.summary),
        onChange: (value, change) => onChange(key, value, change),
      },
      layers,
    ),
  }));
  return {
    element: element('div', { class: 'options' }, ...controls.map((control) => control.element)),
    show(values) {
      for (const { key, show } of controls)
        show((values as Record<string, Setting>)[key] ?? specs[key].default);
    },
  };
}

/** Controls that are built afresh only when `shapeOf` changes, so that a drag keeps its slider. */
export function rebuilding<Value>(
  shapeOf: (value: Value) => string,
  build: (value: Value) => Control<Value>,
): Control<Value> {
  const holder = element('div', { class: 'options' });
  let current: { shape: string; control: Control<Value> } | undefined;
  return {
    element: holder,
    show(value) {
      const shape = shapeOf(value);
      if (shape !== current?.shape) {
        current = { shape, control: build(value) };
        holder.replaceChildren(current.control.element);
      }
      current.control.show(value);
    },
  };
}

/** The rows of a table, for a menu. */
export function choicesOf<Name extends string>(table: Record<Name, { summary: string }>) {
  return Object.entries<{ summary: string }>(table).map(([name, { summary }]) => ({
    value: name as Name,
    label: labelOf(name),
    hint: capitalized(summary),
  }));
}
