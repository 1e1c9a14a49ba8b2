import { element } from '../shell/element.js';
import type { Field } from '../shell/fields.js';
import { refusalOf } from '../shell/link.js';
import { type Control, type ControlOptions, dragsOf, uniqueId } from './control.js';

interface SliderOptions extends ControlOptions<number> {
  min: number;
  max: number;
  step: number;
  /** The value in words, for the eye and for screen readers. */
  format?(value: number): string;
}

/** A slider with its value beside the label. */
export function slider(options: SliderOptions): Control<number> {
  const { label, hint, min, max, step, format = String, onChange } = options;
  const id = uniqueId();
  const input = element('input', { id, type: 'range', min, max, step });
  const readout = element('span', { class: 'readout', 'aria-hidden': 'true' });
  const show = (value: number) => {
    input.value = String(value);
    input.ariaValueText = readout.textContent = format(value);
  };
  const drag = dragsOf(input);
  input.addEventListener('input', () => {
    show(input.valueAsNumber);
    onChange(input.valueAsNumber, drag());
  });
  const caption = element('label', { for: id }, label);
  return {
    element: element('div', { class: 'control slider', title: hint }, caption, readout, input),
    show,
  };
}

interface TextBoxOptions<Value> extends ControlOptions<Value> {
  /** Reads and writes the text. What it refuses stays in the box, with the reason over it. */
  field: Pick<Field<Value>, 'read' | 'write'>;
  placeholder?: string;
}

/** A line of text, taken on Enter or on leaving it. */
export function textBox<Value>(options: TextBoxOptions<Value>): Control<Value> {
  const { label, hint, field, placeholder, onChange } = options;
  const id = uniqueId();
  const problem = element('p', { id: uniqueId(), class: 'problem', 'aria-live': 'polite' });
  const input = element('input', {
    id,
    placeholder,
    type: 'text',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-describedby': problem.id,
  });
  const complain = (text: string) => {
    problem.textContent = text;
    input.ariaInvalid = text ? 'true' : null;
  };
  input.addEventListener('change', () => {
    let value: Value;
    try {
      value = field.read(input.value);
    } catch (error) {
      complain(`${refusalOf(label, input.value, error)}.`);
      return;
    }
    complain('');
    onChange(value, {});
  });
  const caption = element('label', { for: id }, label);
  return {
    element: element('div', { class: 'control inline', title: hint }, caption, input, problem),
    show(value) {
      input.value = field.write(value);
      complain('');
    },
  };
}

/** Throws, and leads the user there, if a box holds refused text: its old value is no longer on the screen. */
export function checkTextBoxes(): void {
  const boxes = document.querySelectorAll<HTMLInputElement>('input[aria-invalid="true"]');
  const refused = [...boxes].find((box) => !box.closest('[hidden]'));
  if (!refused) return;
  refused.closest('details')?.setAttribute('open', '');
  refused.focus();
  throw new RangeError(`mend ${refused.labels?.[0].textContent} first.`);
}
