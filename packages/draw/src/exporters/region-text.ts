import type { Point, Region } from '@hatfield/tiling';
import { checkedLength, type Length, lengthIn, parseEdge, refusal, tidy } from './length.js';

/** The kinds of region that can be typed. */
export type RegionKind = 'rect' | 'circle' | 'polygon';

const FORMS = {
  rect: 'four numbers x,y,width,height',
  circle: 'three numbers x,y,radius',
  polygon: 'x,y for each of 3 or more corners',
};
const FEWEST_CORNERS = 3;
// Stricter than Number(), which reads "" as 0 and "0x10" as 16.
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TYPESET_MINUS = /[\u2212\u2010-\u2014\ufe63\uff0d]/g;
const SPACE_BEFORE_UNIT = /(?<=\d)\s+(?=[a-z"'])/gi;
const SPACE_BEFORE_INCHES = /(?<=ft|feet|foot|['’′])\s+(?=[\d.]+(in|["”″]))/gi;
/** Anything between numbers but a bare comma. */
const BETWEEN_RUNS = /,?[\s;()[\]][\s,;()[\]]*/;
const COMMA_ADVICE =
  'a comma parts two numbers, so write decimals with a point, and thousands with no mark';

/** The numbers in runs, within which only commas part them. */
function runsOf(text: string): string[][] {
  return text
    .replace(TYPESET_MINUS, '-')
    .replace(SPACE_BEFORE_UNIT, '')
    .replace(SPACE_BEFORE_INCHES, '')
    .split(BETWEEN_RUNS)
    .filter(Boolean)
    .map((run) => run.split(','));
}

/** A run that is no x,y pair, where the others are pairs or single numbers, holds a decimal comma. */
function oddRun(runs: string[][]): string[] | undefined {
  const isSingle = (run?: string[]) => run?.length === 1;
  const inner = runs.slice(1, -1);
  // As in `0 0,9 0,0 9`, where the commas stand between the corners.
  if (isSingle(runs[0]) && isSingle(runs.at(-1)) && inner.every(({ length }) => length === 2))
    return;
  if (
    runs.length === 1 ||
    runs.every(({ length }) => length === runs[0].length && length % 2 === 0)
  )
    return runs.length >= FEWEST_CORNERS && runs[0].length === 4 ? runs[0] : undefined;
  let count = 0;
  return runs.find(({ length }) => {
    const startsPair = count % 2 === 0;
    count += length;
    const isPairs = length === 2 || (length % 2 === 0 && runs.length < FEWEST_CORNERS);
    return length > 1 && !(startsPair && isPairs);
  });
}

/** The numbers in tile units, or else why there are none. A unit at the end serves them all. */
function inTileUnits(words: string[], edge?: string | Length): number[] | string {
  const real = words.filter((word) => !DECIMAL.test(word));
  if (real.length === 0) return words.map(Number);
  const [shared] = real.length === 1 ? (/[^\d.]+$/.exec(words[words.length - 1]) ?? []) : [];
  const lengths: Length[] = [];
  for (const word of words) {
    const isBare = DECIMAL.test(word);
    const unit = isBare ? (shared ?? (Number(word) === 0 ? 'mm' : undefined)) : '';
    try {
      lengths.push(checkedLength('', word + (unit ?? ''), { least: -Infinity }));
    } catch (error) {
      const stray = real.find((each) => !/\d/.test(each));
      if (stray !== undefined) return stray ? `${stray} is no number` : 'a number is missing';
      return isBare && !unit
        ? `${word} has no unit; give one to each number, or only to the last`
        : `in ${isBare ? real[0] : word}, ${(error as Error).cause}`;
    }
  }
  if (edge === undefined) return 'real lengths need an edge, the real length of one unit';
  const { value, unit } = parseEdge(edge);
  return lengths.map((length) => tidy(lengthIn(length, unit) / value));
}

function regionOf(kind: RegionKind, numbers: number[]): Region | undefined {
  const [x, y, width, height] = numbers;
  const { length } = numbers;
  if (kind === 'rect') return length === 4 ? { x, y, width, height } : undefined;
  if (kind === 'circle') return length === 3 ? { x, y, radius: width } : undefined;
  if (length < 2 * FEWEST_CORNERS || length % 2 !== 0) return undefined;
  return Array.from(
    { length: length / 2 },
    (_, at): Point => [numbers[2 * at], numbers[2 * at + 1]],
  );
}

/**
 * Reads a region as people type it, and gives it in tile units. Commas, spaces or semicolons part
 * the numbers, and pairs may be in brackets. They count edges, unless each has a unit or the last
 * has one for all, as in `0,0,600,430mm` or `0,0 3.6,0 0,2.7m`.
 * @param kind A `rect` is `x,y,width,height`, a `circle` is `x,y,radius`, and a `polygon` is its corners.
 * @param text The numbers. A decimal comma is refused, since it would part two of them.
 * @param edge The real length of one tile unit, which real lengths need.
 */
export function parseRegion(kind: RegionKind, text: string, edge?: string | Length): Region {
  const refuse = (reason: string) => refusal(kind, FORMS[kind], text, reason);
  const runs = runsOf(text);
  const odd = kind === 'polygon' && oddRun(runs);
  if (odd) throw refuse(`${odd.join()} is no x,y pair; ${COMMA_ADVICE}`);
  const numbers = inTileUnits(runs.flat(), edge);
  if (typeof numbers === 'string') throw refuse(numbers);
  const region = regionOf(kind, numbers);
  if (region) return region;
  const hasSpare =
    runs.some(({ length }) => length > 1) && numbers.length > (kind === 'rect' ? 4 : 3);
  throw refuse(`it has ${numbers.length} numbers${hasSpare ? `; ${COMMA_ADVICE}` : ''}`);
}
