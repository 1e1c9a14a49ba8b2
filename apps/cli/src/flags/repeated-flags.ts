import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { warn } from '../terminal/messages.js';

/** Whether a later value is the earlier one, or a list that has grown from it. */
function keeps(later: unknown, earlier: unknown): boolean {
  const hasGrown = Array.isArray(later) && Array.isArray(earlier);
  return isDeepStrictEqual(hasGrown ? later.slice(0, earlier.length) : later, earlier);
}

/** Makes the function that takes each value of the setting `name`, and warns if one replaces another. */
export function repeatWatcher(): (name: string, value: unknown) => void {
  const given = new Map<string, unknown>();
  return (name, value) => {
    if (given.has(name) && !keeps(value, given.get(name)))
      warn(`${name} is given more than once, and only the last counts`);
    given.set(name, structuredClone(value));
  };
}

/** Warns when a repeated flag loses its earlier value. A flag gathers if its parser adds to a list. */
export function warnOfRepeats(command: Command): void {
  const watch = repeatWatcher();
  for (const option of command.options) {
    command.on(`option:${option.name()}`, () =>
      watch(`${option.long}`, command.getOptionValue(option.attributeName())),
    );
  }
}
