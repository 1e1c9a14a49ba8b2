const LONGEST_QUOTE = 60;

function describeValue(value: unknown): string {
  if (typeof value === 'string')
    return (
      JSON.stringify(value.slice(0, LONGEST_QUOTE)) + (value.length > LONGEST_QUOTE ? '…' : '')
    );
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function mustBe(name: string, allowed: string, value: unknown): string {
  return `${name} must be ${allowed}, got ${describeValue(value)}`;
}

/** A `RangeError` for a wrong number, a `TypeError` for anything else. */
export function numberError(name: string, allowed: string, value: unknown): Error {
  return new (typeof value === 'number' ? RangeError : TypeError)(mustBe(name, allowed, value));
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw numberError(name, 'a finite number', value);
}

export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  throw numberError(name, `an integer ${range}`, value);
}

export function checkBoolean(name: string, value: boolean): void {
  if (typeof value !== 'boolean') throw new TypeError(mustBe(name, 'true or false', value));
}

export function checkObject(name: string, value: unknown, fields: string): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new TypeError(mustBe(name, `an object { ${fields} }`, value));
}

export function checkOptionNames(options: object, names: readonly string[]): void {
  checkObject('options', options, names.join(', '));
  for (const given of Object.keys(options))
    if (!names.includes(given))
      throw new TypeError(mustBe('an option', `"${names.join('" or "')}"`, given));
}

/** What `.map()` and `Array.from` pass after each item. It counts as no argument. */
export type MapIndex = number;

export function unlessIndex<Value>(argument: Value | MapIndex): Value | undefined {
  return typeof argument === 'number' ? undefined : argument;
}

/** Reads options that hold one flag, which is off by default. */
export function readFlag<Name extends string>(
  options: { [name in Name]?: boolean } | MapIndex,
  name: Name,
): boolean {
  if (typeof options === 'number') return false;
  // Not `checkOptionNames`, which would add to the smallest bundle.
  checkObject('options', options, name);
  for (const given of Object.keys(options))
    if (given !== name) throw new TypeError(mustBe('an option', `"${name}"`, given));
  const flag = options[name];
  if (flag !== undefined) checkBoolean(name, flag);
  return flag ?? false;
}

/** Far past the plane's limit, yet sums of such coordinates stay exact. */
const MAX_POSITION = 2 ** 48;

export function checkPosition(name: string, value: number): void {
  checkInteger(name, value, -MAX_POSITION, MAX_POSITION);
}

export function checkTiles(name: string, tiles: Iterable<unknown>): void {
  if (typeof tiles !== 'object' || typeof tiles?.[Symbol.iterator] !== 'function')
    throw new TypeError(mustBe(name, `an iterable of ${name}`, tiles));
}
