import { checkFinite, rejectOption } from '@hatfield/noise-core/internal';
import { checkKeys } from '../checks/check-keys.js';
import { knownName } from '../checks/known-name.js';

/** The useful part of a number's range. The library accepts more, and checks its own limits. */
export interface Slider {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Describes an option well enough to build a flag or a control. One with no default is optional. */
export type OptionSpec = { readonly summary: string } & (
  | { readonly type: 'number'; readonly default?: number; readonly slider: Slider }
  | {
      readonly type: 'numbers';
      readonly default?: readonly number[];
      readonly slider: Slider;
      /** A list of `pairs` may be written nested, and one of `axes` as one number for all. */
      readonly of?: 'pairs' | 'axes';
    }
  | { readonly type: 'layer'; readonly default?: string }
  | { readonly type: 'seed'; readonly default: number | string }
  | { readonly type: 'choice'; readonly default: string; readonly choices: readonly string[] }
);

/** Options by their camel-case names. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** What an option may be set to. */
export type OptionValue = number | string | readonly number[];

const MAX_SEED_LENGTH = 1024;
const MAX_LIST_LENGTH = 32;
const MAX_NAME_LENGTH = 64;

/** The spec of a number with a default. */
export function numberSpec(
  fallback: number,
  [min, max, step]: readonly [min: number, max: number, step: number],
  summary: string,
) {
  return { type: 'number', default: fallback, slider: { min, max, step }, summary } as const;
}

/** The spec of one of some names. The first is the default. */
export function choiceSpec<const Choice extends string>(
  choices: readonly Choice[],
  summary: string,
) {
  return { type: 'choice', default: choices[0], choices, summary } as const;
}

/** A flat list, two numbers at a time. */
export function pairsOf(list: readonly number[]): number[][] {
  return list.flatMap((_, at) => (at % 2 === 0 ? [list.slice(at, at + 2)] : []));
}

/** Returns `value` if it could name a layer. */
export function readLayerName(name: string, value: unknown): string {
  const fits = typeof value === 'string' && value.length > 0 && value.length <= MAX_NAME_LENGTH;
  return fits
    ? value
    : rejectOption(name, `a layer's name, of 1 to ${MAX_NAME_LENGTH} characters`, value);
}

function flatList(value: unknown, of?: string): unknown {
  if (of === 'axes' && typeof value === 'number') return [value];
  const isPair = (item: unknown) => Array.isArray(item) && item.length === 2;
  return of === 'pairs' && Array.isArray(value) && value.every(isPair) ? value.flat() : value;
}

function readSeed(name: string, value: unknown): OptionValue {
  // JSON has no bigint. A factory too takes one as a number if it fits, and else as its digits.
  if (typeof value === 'bigint')
    return readSeed(name, Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);
  if (typeof value === 'string' && value.length > MAX_SEED_LENGTH) {
    rejectOption(`the length of ${name}`, `at most ${MAX_SEED_LENGTH}`, value.length);
  }
  if (typeof value === 'string' || Number.isFinite(value)) return value as string | number;
  return rejectOption(name, 'a finite number or a text', value);
}

function readValue(name: string, spec: OptionSpec, value: unknown): OptionValue {
  if (spec.type === 'number') return checkFinite(name, value as number);
  if (spec.type === 'choice') return knownName(name, value as string, spec.choices);
  if (spec.type === 'seed') return readSeed(name, value);
  if (spec.type === 'layer') return readLayerName(name, value);
  const list = flatList(value, spec.of);
  if (!Array.isArray(list) || list.length > MAX_LIST_LENGTH) {
    rejectOption(name, `a list of at most ${MAX_LIST_LENGTH} numbers`, value);
  }
  if (spec.of === 'axes' && (list.length === 0 || list.length > 3)) {
    rejectOption(name, 'a number, or a list of up to 3, one for each axis', value);
  }
  return Array.from(list, (item, index) => checkFinite(`${name}[${index}]`, item));
}

/** Checks the options at `path` against `specs`, and writes out the defaults. */
export function readOptions(path: string, given: object, specs: OptionSpecs) {
  const values = checkKeys(path, given, Object.keys(specs));
  const options: Record<string, OptionValue> = {};
  for (const [key, spec] of Object.entries(specs)) {
    const value = values[key] === undefined ? spec.default : values[key];
    if (value !== undefined) options[key] = readValue(`${path}.${key}`, spec, value);
  }
  return options;
}
