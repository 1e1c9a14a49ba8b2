/** The start tag of an SVG's root, without its end. A quoted value may hold a `>`. */
export const ROOT = /<(?:\w+:)?svg(?=[\s/>])(?:[^<>"'/]|"[^<"]*"|'[^<']*')*/;

const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;
const LENGTH = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i;
const REAL_UNITS = ['mm', 'cm', 'in', 'pt', 'pc'];
const SIDES = ['width', 'height'];
/** An SVG that was copied from a web page declares neither. */
const NAMESPACES = {
  xmlns: '"http://www.w3.org/2000/svg"',
  'xmlns:xlink': '"http://www.w3.org/1999/xlink"',
};

/** Attributes by name, with their quotes. */
type Attributes = Record<string, string | undefined>;

export const numbersIn = (text = '') => (text.match(/-?[\d.]+(e[+-]?\d+)?/gi) ?? []).map(Number);

/** A side of the page, from its attribute or else from the style. A percentage gives none. */
function sideOf(attributes: Attributes, name: string) {
  const styled = new RegExp(`["';\\s]${name}\\s*:([^;"']*)`).exec(attributes.style ?? '')?.[1];
  const [, value, spelling] =
    LENGTH.exec(attributes[name]?.slice(1, -1) ?? '') ?? LENGTH.exec(styled ?? '') ?? [];
  if (value === undefined) return undefined;
  const unit = spelling.toLowerCase();
  if (['m', 'ft'].includes(unit))
    throw new RangeError(`SVG has no unit ${unit}; give the page's size in mm, cm or in`);
  return { value: Number(value), unit };
}

/** Spells out what a browser would assume of a root's tag and resvg does not: its namespaces and both sides. */
export function completeRoot(tag: string): { tag: string; hasRealSize: boolean } {
  const pairs = Array.from(tag.matchAll(ATTRIBUTE), ([, name, value]) => [name, value]);
  const attributes: Attributes = { ...NAMESPACES, ...Object.fromEntries(pairs) };
  const sides = SIDES.map((name) => sideOf(attributes, name));
  const box = numbersIn(attributes.viewBox).slice(2);
  for (const [axis, name] of SIDES.entries()) {
    const other = sides[1 - axis];
    const ratio = box[axis] / box[1 - axis];
    const side = sides[axis] ?? (other && ratio > 0 && { ...other, value: other.value * ratio });
    if (side) attributes[name] = `"${side.value}${side.unit}"`;
  }
  const added = new Map(Object.entries(attributes));
  // In place, so that an error's line is still that of the file.
  const kept = tag.replace(ATTRIBUTE, (whole, name, value) =>
    added.delete(name) ? whole.replace(value, () => attributes[name] ?? value) : whole,
  );
  return {
    tag: kept + Array.from(added, ([name, value]) => ` ${name}=${value}`).join(''),
    hasRealSize: sides.some((side) => side && REAL_UNITS.includes(side.unit)),
  };
}
