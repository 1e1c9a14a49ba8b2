import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as results from '../promises/results.js';
import * as surface from '../promises/surface.js';
import { ROOT } from '../workspace.js';

const FIXTURES = new URL('fixtures/', import.meta.url);
const ROUNDING = 1e-6;

/** Where `now` departs from `released`. An object may gain keys, and nothing else may change. */
function breaks(released, now, path) {
  const changed = [`${path}: ${JSON.stringify(released)} became ${JSON.stringify(now)}`];
  if (typeof released === 'number') return Math.abs(released - now) <= ROUNDING ? [] : changed;
  if (typeof released !== 'object' || released === null) return released === now ? [] : changed;
  if (!now || (Array.isArray(released) && released.length !== now.length)) return changed;
  return Object.keys(released).flatMap((key) => breaks(released[key], now[key], `${path}.${key}`));
}

test.for(Object.entries({ ...surface, ...results }))(
  '%s are as released',
  async ([name, probe]) => {
    const now = JSON.parse(JSON.stringify(await probe(ROOT)));
    const releases = readdirSync(FIXTURES);
    expect(releases).toContain('release-0.1.0.json');
    for (const file of releases) {
      const released = JSON.parse(readFileSync(new URL(file, FIXTURES), 'utf8'))[name];
      expect(breaks(released, now, name), file).toEqual([]);
    }
  },
);

test('the comparison allows a gain, and finds a loss, a change and a new order', () => {
  const released = { names: { a: true }, list: [1, 2] };
  const count = (change) => breaks(released, { ...released, ...change }, '').length;
  expect(count({ names: { a: true, b: true } })).toBe(0);
  expect(
    [{ names: {} }, { list: [1, 2.01] }, { list: [2, 1] }, { list: [1, 2, 3] }].map(count),
  ).toEqual([1, 1, 2, 1]);
});
