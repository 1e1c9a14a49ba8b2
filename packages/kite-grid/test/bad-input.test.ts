import { supertile } from '@hatfield/tiling';
import { expect, test } from 'vitest';
import {
  kiteAt,
  kiteNeighbors,
  kiteOutline,
  kiteToCellSlot,
  serializeLookup,
} from '../src/index.js';

test.each([
  [/got an array$/, () => serializeLookup([...supertile('H', 2)])],
  [/x .* got an object$/, () => kiteAt(Object.create(null), 0)],
  [/y .* got 1n$/, () => kiteAt(0, 1n)],
  [/got "x{59}…$/, () => kiteAt('x'.repeat(1000), 0)],
  [/"units", got "unit"/, () => kiteOutline({ i: 0, j: 0, d: 0 }, { unit: 'tile' })],
])('throws %s', (message, call) => {
  expect(call).toThrow(message);
  expect(call).toThrow(TypeError);
});

test('−0 is taken for 0', () => {
  for (const read of [kiteNeighbors, kiteToCellSlot, kiteOutline])
    expect(read({ i: -0, j: -0, d: -0 })).toEqual(read({ i: 0, j: 0, d: 0 }));
});

test('takes no index of map for options', () => {
  const kites = kiteNeighbors({ i: 0, j: 0, d: 0 });
  expect(kites.map(kiteOutline)).toEqual(kites.map((kite) => kiteOutline(kite)));
});
