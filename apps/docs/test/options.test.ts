import { beforeAll, expect, test } from 'vitest';
import { entryPoints } from '../src/entry-points.js';
import { type Option, optionsOf } from './support/options.js';

/** The words that say what happens when a key is left out. */
const DEFAULT = /default|without it|missing (if|on|where)/i;

let options: Option[];
beforeAll(() => {
  options = optionsOf([...entryPoints().keys()]);
});

const placesOf = (wanted: (option: Option) => boolean) =>
  options.filter(wanted).map(({ place }) => place);

test.each([
  ['an inherited option', 'OctaveOptions.gain'],
  ['a nested option', 'supertile.border'],
  ['an option made optional by Partial', 'MomentSettings.seeds'],
  ['an option of a subpath', 'PngOptions.font'],
  ['an option of a method', 'minArea'],
])('%s is found', (_, name) => {
  expect(placesOf(({ place, optional }) => optional && place.endsWith(name))).not.toEqual([]);
});

test('every option says what it means', () => {
  expect(placesOf(({ comment }) => comment === '' || comment.startsWith('Default'))).toEqual([]);
});

test('every option that may be left out gives its default', () => {
  expect(placesOf(({ optional, comment }) => optional && !DEFAULT.test(comment))).toEqual([]);
});
