import type { OptionSpec, OptionSpecs, OptionValue } from '@hatfield/render';
import { InvalidArgumentError, Option } from 'commander';
import { choiceParser, parseNumber, parseNumberList, parseSeed, plainSpelling } from './parsers.js';
import { repeatWatcher } from './repeated-flags.js';

const PARSERS = { number: parseNumber, numbers: parseNumberList, seed: parseSeed, layer: String };

/** The flag for an option's camel-case name. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Reads an option's value from what was typed. */
export function specParser(spec: OptionSpec): (text: string) => OptionValue {
  return spec.type === 'choice' ? choiceParser(spec.choices) : PARSERS[spec.type];
}

/**
 * Parts each `name=value`, and finds the name among `names`. It may be spelt as its flag is.
 * `expected` ends the error for any other name.
 */
export function readSettings(texts: string[], names: string[], expected: string) {
  const watch = repeatWatcher();
  return texts.map((text): [name: string, value: string] => {
    const [, typed = '', value = ''] = /^([^=]*)=(.*)$/.exec(text) ?? [];
    const wanted = plainSpelling(typed).replaceAll('-', '');
    const name = names.find((each) => plainSpelling(each) === wanted);
    if (name === undefined) throw new InvalidArgumentError(`Expected ${expected}.`);
    watch(`the setting ${name}`, value);
    return [name, value];
  });
}

/** The flag for one option. Its default is only shown: the library applies it. */
export function specOption(name: string, spec: OptionSpec): Option {
  const isChoice = spec.type === 'choice';
  const choices = isChoice ? `: ${spec.choices.join(', ')}` : '';
  const fallback = spec.default === undefined ? '' : ` (default: ${spec.default})`;
  const flags = `${flagOf(name)} <${isChoice ? 'name' : spec.type}>`;
  return new Option(flags, spec.summary + choices + fallback).argParser(specParser(spec));
}

/** The flags among `specs` that were given. */
export function givenOptions(flags: object, specs: OptionSpecs): Record<string, OptionValue> {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(specs, name)));
}

/** A flag that picks a row of `table` by name; its help sums up each row. */
export function tableOption(flags: string, table: Record<string, { summary: string }>): Option {
  const rows = Object.entries(table).map(([name, { summary }]) => `${name}: ${summary}`);
  return new Option(flags, rows.join('\n')).argParser(choiceParser(Object.keys(table)));
}
