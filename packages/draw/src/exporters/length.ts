import { mustBe } from '../checks.js';

/** Millimetres in each unit. A pixel is that of CSS, 1/96 inch. */
export const LENGTH_UNITS = { mm: 1, cm: 10, in: 25.4, px: 25.4 / 96 } as const;

/** A unit of real length. */
export type LengthUnit = keyof typeof LENGTH_UNITS;

/** A real length. */
export interface Length {
  value: number;
  unit: LengthUnit;
}

// Within these, no coordinate is written with an exponent, which many CAD programs misread.
const SHORTEST = 1e-3;
const LONGEST = 1e6;
// Enough for any real size, and few enough to drop the noise of a product of doubles.
const SIZE_DIGITS = 12;

/** Each unit as people spell it. SVG has neither metres nor feet, so they become mm and inches. */
const SPELLINGS: readonly [RegExp, Length][] = [
  [/^(mm|millimet(re|er)s?)$/, { value: 1, unit: 'mm' }],
  [/^(cm|centimet(re|er)s?)$/, { value: 1, unit: 'cm' }],
  [/^(m|met(re|er)s?)$/, { value: 1000, unit: 'mm' }],
  [/^(in\.?|inch(es)?|["“”]|['‘’′]{2})$/, { value: 1, unit: 'in' }],
  [/^(ft\.?|foot|feet|['‘’′])$/, { value: 12, unit: 'in' }],
  [/^(px|pixels?)$/, { value: 1, unit: 'px' }],
];
const UNIT_NAMES = 'mm, cm, in, px, m or ft';

const NUMBER_AND_UNIT = /^(.*\d\.?|)\s*(\D*)$/s;
const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/;
const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?[/⁄] ?(\d+)$/;
const FEET_AND_INCHES = /^(\d+ ?(?:ft|foot|feet|['‘’′]))[ -]*(\d.*)$/;
const THOUSANDS = /^\+?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^\d{1,3}([., ]\d{3})+([.,]\d+)?$/;
const LONGEST_TEXT = 100;

/** A real size without the last digits, which are the noise of arithmetic. */
export const tidy = (value: number) => Number(value.toPrecision(SIZE_DIGITS));

/** The error for a length or size that cannot be used, with what came as it was typed. */
export function refusal(name: string, allowed: string, given: unknown, reason: string): RangeError {
  return new RangeError(`${mustBe(name, allowed, given)}: ${reason}`, { cause: reason });
}

/** The number, or else why it is none. */
function readNumber(text: string): number | string {
  if (THOUSANDS.test(text))
    return `the comma in ${text} could mean either ${text.replace(',', '')} or ${text.replace(',', '.')}`;
  if (DECIMAL.test(text)) return Number(text.replace(',', '.'));
  const [, whole = 0, above, below] = FRACTION.exec(text) ?? [];
  if (below) return Number(whole) + Number(above) / Number(below);
  return GROUPED.test(text) ? 'leave out the mark between thousands' : 'its number cannot be read';
}

function inUnit(value: unknown, name: string): Length | string {
  const [, one] = SPELLINGS.find(([spelling]) => spelling.test(name)) ?? [];
  if (typeof value !== 'number' || Number.isNaN(value)) return 'its number cannot be read';
  if (!one) return name ? 'its unit is not one of those' : 'it has no unit';
  return { value: one.value === 1 ? value : tidy(value * one.value), unit: one.unit };
}

/** The number and the unit of a length, as text in lower case. Either may be empty. */
export function splitLength(text: string): [number: string, unit: string] {
  // The normal form turns ½ into 1⁄2, which must not run into a whole number before it.
  const plain = text.replace(/(?=[¼-¾⅐-⅞])/g, ' ').normalize('NFKC');
  const short = plain.trim().slice(0, LONGEST_TEXT).toLowerCase().replace('−', '-');
  const [, number = '', unit = ''] = NUMBER_AND_UNIT.exec(short) ?? [];
  return [number, unit];
}

/** The length, or else why it is none. */
function readLength(length: unknown): Length | string {
  if (typeof length === 'number') return inUnit(length, '');
  if (typeof length !== 'string') return inUnit(Object(length).value, Object(length).unit ?? '');
  const [number, unit] = splitLength(length);
  const [, feet, inches] = FEET_AND_INCHES.exec(number) ?? [];
  if (feet) {
    const [whole, rest] = [readLength(feet), readLength(inches + (unit || 'in'))];
    if (typeof whole === 'string' || typeof rest === 'string') return rest;
    return { ...whole, value: whole.value + lengthIn(rest, 'in') };
  }
  const value = readNumber(number);
  return typeof value === 'string' ? value : inUnit(value, unit);
}

/**
 * Reads and checks a real length, such as `10mm`, `1,5 cm`, `3.6m`, `1 1/2"` or `11ft 6in`. Metres
 * come back as millimetres, and feet as inches.
 * @param name What the length is of, for the error.
 * @param length The text as it was typed, or a value with its unit.
 * @param options The `least` value, by default 0.001, and an `example` for the error.
 */
export function checkedLength(
  name: string,
  length: string | Length,
  {
    least = SHORTEST,
    example = '10mm',
  }: {
    /** The smallest value that is allowed. Default 0.001. */
    least?: number;
    /** A length for the error to suggest. Default `10mm`. */
    example?: string;
  } = {},
): Length {
  const read = readLength(length);
  if (typeof read !== 'string' && read.value >= least && read.value <= LONGEST) return read;
  const allowed = `a number with a unit (${UNIT_NAMES}), such as ${example}`;
  const reason =
    typeof read === 'string' ? read : `it is not from ${least} to ${LONGEST} ${read.unit}`;
  throw refusal(name, allowed, length, reason);
}

/** Reads and checks an edge length such as `10mm`, `2,5 cm`, `1/2"` or `24px`. */
export function parseEdge(edge: string | Length): Length {
  return checkedLength('edge', edge);
}

/** Reads and checks a margin, gap or kerf. It may be 0, which needs no unit. `name` is for the error. */
export function parseAllowance(name: string, length: string | Length | 0): Length {
  if (length === 0 || (typeof length === 'string' && readNumber(length.trim()) === 0))
    return { value: 0, unit: 'mm' };
  return checkedLength(name, length, { least: 0, example: '0.5mm' });
}

/** A length as a number of `unit`. */
export function lengthIn(length: Length, unit: LengthUnit): number {
  return length.value * (LENGTH_UNITS[length.unit] / LENGTH_UNITS[unit]);
}

/** Makes a function that scales tile units by `scale`, keeping a millionth of a tile unit. */
export function scaledRounder(scale: number): (value: number) => number {
  // Below 1e-6, JavaScript prints an exponent; such a value is as good as 0.
  const steps = 10 ** Math.max(0, 6 - Math.floor(Math.log10(scale)));
  return (value) => {
    const rounded = Math.round(value * scale * steps) / steps;
    return Math.abs(rounded) < 1e-6 ? 0 : rounded;
  };
}
