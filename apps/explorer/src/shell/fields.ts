/** How one value of a view's state is kept in the link. */
export interface Field<Value> {
  /** Used if the key is missing or broken. A value that is written like it stays out of the link. */
  initial: Value;
  /** Whether the value is the name of a file, which the link itself cannot hold. */
  namesFile?: boolean;
  /** Throws for bad text. The message completes "level …", as in "must be from 0 to 9". */
  read(text: string): Value;
  write(value: Value): string;
}

/** A field for each key of a state. */
export type Fields<State> = { [Key in keyof State]: Field<State[Key]> };

/** One of a few names, in any letter case. */
export function choiceField<Name extends string>(
  names: readonly Name[],
  initial: NoInfer<Name>,
): Field<Name> {
  return {
    initial,
    read(text) {
      const name = names.find((each) => each.toLowerCase() === text.trim().toLowerCase());
      if (name === undefined) throw new RangeError(`must be one of ${names.join(', ')}`);
      return name;
    },
    write: String,
  };
}

/** Any number of names, with commas between them. */
export function listField<Name extends string>(
  names: readonly Name[],
  initial: readonly NoInfer<Name>[],
): Field<readonly Name[]> {
  const item = choiceField(names, names[0]);
  const inOrder = (chosen: readonly Name[]) => names.filter((name) => chosen.includes(name));
  return {
    initial,
    read: (text) => inOrder(text.split(',').filter(Boolean).map(item.read)),
    write: (chosen) => inOrder(chosen).join(','),
  };
}

/** The numbers that a field or a control takes. */
export interface NumberRange {
  min: number;
  max: number;
  whole?: boolean;
}

const WITH_THOUSANDS = /^[-+]?[1-9]\d{0,2}([,\s'’_])\d{3}(\1\d{3})*([.,]\d*)?$/;

/** A number as people type it: also with a typeset minus, groups of thousands or a decimal comma. NaN if it is none. */
export function readNumber(typed: string): number {
  const text = typed.trim().replace('−', '-');
  if (text === '') return Number.NaN;
  const separator = WITH_THOUSANDS.exec(text)?.[1];
  if (separator === ',' && /,(?!\d{3}\b)/.test(text)) return Number.NaN;
  return Number((separator ? text.replaceAll(separator, '') : text).replace(',', '.'));
}

/** A number within bounds. */
export function numberField({ min, max, whole }: NumberRange, initial: number): Field<number> {
  return {
    initial,
    read(text) {
      const value = readNumber(text);
      if (Number.isNaN(value)) throw new RangeError('must be a number');
      if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
      throw new RangeError(`must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}`);
    },
    write: String,
  };
}

/** On or off, written as 1 or 0. */
export function flagField(initial: boolean): Field<boolean> {
  const word = choiceField(['0', '1', 'false', 'true'], '0');
  return {
    initial,
    read: (text) => ['1', 'true'].includes(word.read(text)),
    write: (isOn) => (isOn ? '1' : '0'),
  };
}

/** A number that a link holds to so many decimals. */
export function roundedField(range: NumberRange, initial: number, decimals: number): Field<number> {
  return { ...numberField(range, initial), write: (value) => `${Number(value.toFixed(decimals))}` };
}

/** Text that `check` does not throw for. `allowed` completes "must be …". */
export function textField(
  check: (text: string) => unknown,
  allowed: string,
  initial: string,
): Field<string> {
  return {
    initial,
    read(typed) {
      const text = typed.trim();
      try {
        check(text);
      } catch (error) {
        throw new RangeError(`must be ${allowed}`, { cause: (error as Error).cause });
      }
      return text;
    },
    write: String,
  };
}

/** Text that is empty, as it is at first, or that `check` does not throw for. */
export function optionalText(check: (text: string) => unknown, allowed: string): Field<string> {
  return textField((text) => text === '' || check(text), allowed, '');
}

export function clamp(value: number, { min, max }: NumberRange): number {
  return Math.min(max, Math.max(min, value));
}
