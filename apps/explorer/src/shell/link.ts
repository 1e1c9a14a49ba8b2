import type { Field, Fields } from './fields.js';

/** Links with more characters than this after the `#` are not read. */
export const MAX_LINK_LENGTH = 16_000;
const MAX_QUOTE_LENGTH = 32;

/** A user's text, short enough for a message. */
export function quote(text: string): string {
  return `“${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text}”`;
}

/** The message of anything thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says why a field did not read some text, with the error's `cause`. A reason that quotes the part at fault needs no more. */
export function refusalOf(name: string, text: string, error: unknown): string {
  const reason = reasonOf(error);
  if (/“|, got /.test(reason)) return `${name} ${reason}`;
  const { cause } = error as Error;
  return `${name} ${reason}, got ${quote(text)}${typeof cause === 'string' ? `: ${cause}` : ''}`;
}

/** The keys and values after a `#`. What is wrong is added to `problems`. */
export function splitLink(hash: string, problems: string[]): URLSearchParams {
  const text = hash.replace(/^#/, '');
  if (text.length <= MAX_LINK_LENGTH) return new URLSearchParams(text);
  problems.push(`it is too long, at ${text.length} characters of at most ${MAX_LINK_LENGTH}`);
  return new URLSearchParams();
}

/** One key's value, or its initial one if the key is missing or broken. */
export function readField<Value>(
  key: string,
  field: Field<Value>,
  link: URLSearchParams,
  problems: string[],
): Value {
  const text = link.get(key);
  if (text === null) return field.initial;
  try {
    return field.read(text);
  } catch (error) {
    problems.push(refusalOf(key, text, error));
    return field.initial;
  }
}

function entriesOf<State>(fields: Fields<State>) {
  return Object.entries(fields) as [keyof State & string, Field<unknown>][];
}

/** A view's state. Each broken key falls back on its own, so the rest of the link still counts. */
export function readState<State>(
  fields: Fields<State>,
  link: URLSearchParams,
  problems: string[],
): State {
  const state = entriesOf(fields).map(([key, field]) => [
    key,
    readField(key, field, link, problems),
  ]);
  for (const key of new Set(link.keys()))
    if (key !== 'view' && !Object.hasOwn(fields, key))
      problems.push(`this view has no setting called ${quote(key)}`);
  return Object.fromEntries(state);
}

function escapeValue(text: string): string {
  return new URLSearchParams({ text })
    .toString()
    .slice('text='.length)
    .replace(/%(2C|3A|2F)/g, decodeURIComponent);
}

/** The reverse of `splitLink`. */
export function joinLink(link: URLSearchParams): string {
  return Array.from(link, ([key, text]) => `${key}=${escapeValue(text)}`).join('&');
}

/** The `key=value` pairs that differ from the initial state. */
export function writeState<State>(fields: Fields<State>, state: State): string[] {
  return entriesOf(fields).flatMap(([key, field]) => {
    const text = field.write(state[key]);
    return text === field.write(field.initial) ? [] : [`${key}=${escapeValue(text)}`];
  });
}

/** The names of the files that a state needs. */
export function fileNames<State>(fields: Fields<State>, state: State): string[] {
  return entriesOf(fields)
    .map(([key, field]) => (field.namesFile ? field.write(state[key]) : ''))
    .filter(Boolean);
}
