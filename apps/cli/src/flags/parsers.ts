import { InvalidArgumentError } from 'commander';
import { warn } from '../terminal/messages.js';

// Stricter than Number(), which reads "" as 0 and "0x10" as 16.
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

// The minus sign, and the dashes that word processors put in its place.
const TYPESET_MINUS = /[\u2212\u2010-\u2014\ufe63\uff0d]/g;
/** Reads as one number with a thousands separator, and as well as two numbers or a fraction. */
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/;
/** Thousands whose last group has a leading zero, which few people would give a number of its own. */
const PADDED_THOUSANDS = /(?<![\d.])[1-9]\d{0,2},0\d\d(?![\d.])/;
/** A size such as `8,192` that is this many times as high as wide was probably one number. */
const ODD_ASPECT = 8;
const ENDLESS = /^(inf(inity)?|∞)$/i;

function readPlainDecimal(text: string): number | undefined {
  const value = Number(text);
  return DECIMAL.test(text.trim()) && Number.isFinite(value) ? value : undefined;
}

function readDecimal(text: string): number | undefined {
  return readPlainDecimal(text.replace(TYPESET_MINUS, '-'));
}

function reject(expected: string): never {
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

function rejectComma(number: string): never {
  reject(`no comma inside a number: write ${number.replace(',', '')} for ${number}`);
}

function warnOfComma(number: string): void {
  warn(`the comma in ${number} parts two numbers; for one, write ${number.replace(',', '')}`);
}

/** Warns of a comma in a list that was probably meant to mark thousands. */
export function warnOfThousands(text: string): void {
  const [padded] = PADDED_THOUSANDS.exec(text) ?? [];
  if (padded) warnOfComma(padded);
}

function readList(text: string, expected: string, length?: number): number[] {
  const parts = text.trim().split(/\s*,\s*|\s+/);
  const values = parts.map((part) => readDecimal(part) ?? reject(expected));
  const [padded] = PADDED_THOUSANDS.exec(text) ?? [];
  if (length !== undefined && values.length !== length) {
    if (padded) rejectComma(padded);
    reject(expected);
  }
  warnOfThousands(text);
  return values;
}

/** The text of one number, with a point for its decimal comma. Refuses one that may mark thousands. */
export function withDecimalPoint(text: string): string {
  const [thousands] = THOUSANDS.exec(text) ?? [];
  if (!thousands) return text.replace(/(?<=\d),(?=\d)/, '.');
  const [whole, fraction] = [thousands.replace(',', ''), thousands.replace(',', '.')];
  return reject(`${whole} or ${fraction}, as the comma in ${thousands} could mean either`);
}

/** A finite decimal number. Its range is for the library to check. */
export function parseNumber(text: string): number {
  return readDecimal(withDecimalPoint(text)) ?? reject('a number');
}

/** Makes a parser for a whole number from `least` to `most`. */
export function countParser(least: number, most: number) {
  return (text: string): number => {
    const count = parseNumber(text);
    if (Number.isInteger(count) && count >= least && count <= most) return count;
    return reject(`a whole number from ${least} to ${most}`);
  };
}

/** Numbers with commas or spaces between them. */
export function parseNumberList(text: string): number[] {
  return readList(text, 'numbers with commas between them');
}

/** Makes a parser for a list that has one number for each of `names`. */
export function namedNumbersParser<Name extends string>(names: readonly Name[]) {
  const expected = `${names.length} numbers: ${names.join(',')}`;
  return (text: string) => {
    const values = readList(text, expected, names.length);
    const entries = names.map((name, index) => [name, values[index]]);
    return Object.fromEntries(entries) as Record<Name, number>;
  };
}

/** Makes a parser for a flag that takes a list with commas and may be repeated. Doubles drop out. */
export function listParser<Item>(parseItem: (text: string) => Item) {
  return (text: string, earlier: Item[] = []): Item[] => {
    const words = text
      .trim()
      .replace(/,$/, '')
      .split(/\s*,\s*|\s+/);
    return [...new Set([...earlier, ...words.map(parseItem)])];
  };
}

/** A name without what differs between cases, and between British and American spelling. */
export function plainSpelling(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace('gray', 'grey')
    .replace('centre', 'center')
    .replace(/ise$/, 'ize');
}

/** Makes a parser that takes one of `choices`, in any case and in British or American spelling. */
export function choiceParser<Choice extends string>(choices: readonly Choice[]) {
  return (text: string): Choice =>
    choices.find((choice) => plainSpelling(choice) === plainSpelling(text)) ??
    reject(`one of ${choices.join(', ')}`);
}

function readSides(text: string, readSide: (side: string) => number) {
  const sides = text
    .replace(/(?<=\d)\s*(px|pixels)/gi, '')
    .trim()
    .split(/\s*[x×*,]\s*|\s+by\s+/i);
  const [thousands] = THOUSANDS.exec(text) ?? [];
  if (thousands && (sides.length > 2 || PADDED_THOUSANDS.test(text))) rejectComma(thousands);
  if (sides.length > 2) reject('at most two numbers, as WIDTHxHEIGHT');
  const [width, height = width] = sides.map(readSide);
  if (thousands && height >= ODD_ASPECT * width) warnOfComma(thousands);
  return { width, height };
}

function readPixels(side: string): number {
  if (/^\d+$/.test(side)) return Number(side);
  return reject('pixels as WIDTHxHEIGHT, or one whole number for a square');
}

/** `640x480`, `640*480px`, or `512` for a square. */
export function parseSize(text: string): { width: number; height: number } {
  return readSides(text, readPixels);
}

/** A size that may be `Infinity` along either axis. */
export function parsePeriod(text: string): { width: number; height: number } {
  return readSides(text, (side) => (ENDLESS.test(side) ? Infinity : readPixels(side)));
}

/** A number if the text is one, else the text. So is a number too long to keep all its digits. */
export function parseSeed(text: string): number | string {
  const value = readDecimal(text);
  if (value === undefined || Math.abs(value) > Number.MAX_SAFE_INTEGER) return text;
  if (readPlainDecimal(text) !== undefined) return value;
  // It has to stay text: a seed keeps giving the same noise.
  warn(`the seed ${text} counts as text, for its Unicode minus; for the number, type ${value}`);
  return text;
}
