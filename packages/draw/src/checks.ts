import type { Point, Rect } from '@hatfield/tiling';

const LONGEST_QUOTE = 60;
const MOST_ITEMS_QUOTED = 6;
const DEEPEST_QUOTE = 2;

/** Like JSON, but it stops early, since the value may be huge or hold itself. */
function sketch(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === DEEPEST_QUOTE) return '…';
  const inner = (item: unknown) => sketch(item, depth + 1);
  if (Array.isArray(value)) return `[${value.slice(0, MOST_ITEMS_QUOTED).map(inner)}]`;
  if (Symbol.iterator in value) return 'next' in value ? 'an iterator' : 'a collection';
  const entries = Object.entries(value).slice(0, MOST_ITEMS_QUOTED);
  return `{${entries.map(([key, item]) => `${inner(key)}:${inner(item)}`)}}`;
}

/** The text of an error that names an option, what is allowed and what came. */
export function mustBe(name: string, allowed: string, value: unknown): string {
  const quote = sketch(value);
  const rest = quote.length > LONGEST_QUOTE ? '…' : '';
  return `${name} must be ${allowed}, got ${quote.slice(0, LONGEST_QUOTE)}${rest}`;
}

// Every runtime has it, but the language's own types do not.
declare const console: { warn(message: string): void };

const warnings = /* @__PURE__ */ new Set<string>();

/** Says once what cannot be an error, because released programs must keep running. */
export function warn(message: string): void {
  if (warnings.size < warnings.add(message).size) console.warn(`@hatfield/draw: ${message}`);
}

/** Reads an option that released programs may give with any value. A bad one gets a warning, and counts as missing. */
export function leniently<Given, Value>(
  name: string,
  given: Given | undefined,
  read: (name: string, given: Given) => Value,
): Value | undefined {
  try {
    return given === undefined ? undefined : read(name, given);
  } catch (error) {
    warn(`the option ${name} is left out, because ${(error as Error).message}`);
    return undefined;
  }
}

export function checkPositive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new RangeError(mustBe(name, 'a finite number above 0', value));
}

export function checkPoint(name: string, point: Point): void {
  if (Array.isArray(point) && point.length === 2 && point.every(Number.isFinite)) return;
  throw new RangeError(mustBe(name, 'two finite numbers [x, y]', point));
}

export function checkRect(name: string, rect: Rect): void {
  const { x, y, width, height } = { ...rect };
  if ([x, y, width, height].every(Number.isFinite) && width > 0 && height > 0) return;
  throw new RangeError(mustBe(name, '{ x, y, width, height }, with a size above 0', rect));
}

/** Returns the colour. Anything but text would be written into a file as it is. */
export function checkedColor(name: string, color: string): string {
  if (typeof color === 'string') return color;
  throw new TypeError(mustBe(name, 'a CSS colour or "none"', color));
}

/** The row of `table` called `key`. */
export function tableRow<Row>(
  name: string,
  table: Readonly<Record<string, Row>>,
  key: string,
): Row {
  if (Object.hasOwn(table, key)) return table[key];
  throw new RangeError(mustBe(name, `one of ${Object.keys(table).join(', ')}`, key));
}
