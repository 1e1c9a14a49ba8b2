import { expect, test } from 'vitest';
import * as tiling from '../src/index.js';
import { PLACES, squareAt } from './support/places.js';

const { hatId, spectreId } = tiling;
const rect = { x: 0, y: 0, width: 20, height: 20 };
const hats = [...tiling.supertile('H', 1)];
const spectres = [...tiling.spectreSupertile('Delta', 1)];
const corners = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

// biome-ignore format: one kind of argument a line
test.each([
  [hats, 'hatCentroid hatMatrix hatOutline hatNeighbors hatId hatColor hatKites hatParents'],
  [spectres, 'spectreCentroid spectreMatrix spectreOutline spectreNeighbors spectreParents'],
  [tiling.metatilesOfPatch(hats, 0), 'metatileChildren metatileHats metatileOutline'],
  [[hats, hats.slice(5)], 'patchMesh patchBoundary fourColoring createPatch'],
  [[rect, rect], 'hatsInRect spectresInRect'],
  [[3, 5].map((radius) => ({ x: 0, y: 0, radius })), 'hatsInCircle spectresInCircle'],
  [[corners(0, 0, 5), corners(1, 1, 9)], 'hatsInPolygon spectresInPolygon'],
].flatMap(([items, names]) => names.split(' ').map((name) => [name, items])))(
  '%s is safe in map',
  (name, items) => {
    const call = Reflect.get(tiling, name);
    expect(items.map(call)).toEqual(items.map((item) => call(item)));
  },
);

const BOTH = [
  ['hats', tiling.hatsInRect, tiling.selectHats, tiling.hatOutline, hatId],
  ['spectres', tiling.spectresInRect, tiling.selectSpectres, tiling.spectreOutline, spectreId],
];

test.each(BOTH)(
  '%s inside a rectangle have every corner in it',
  (_, inRect, select, outline, id) => {
    for (const area of [rect, ...PLACES.map(([x, y]) => squareAt(x, y, 31))]) {
      const holds = ([x, y]) =>
        Math.min(x - area.x, area.x + area.width - x, y - area.y, area.y + area.height - y) > -1e-9;
      const within = [...inRect(area)].filter((tile) => outline(tile).every(holds)).map(id);
      expect(within.length).toBeGreaterThan(10);
      expect(Array.from(inRect(area, { inside: true }), id)).toEqual(within);
      expect(Array.from(select({ regions: [area], inside: true }), id)).toEqual(within);
    }
  },
);

test.each(BOTH)('%s in rings leave out holes and take islands', (_, __, select, ___, id) => {
  const [outer, hole, island, apart] = [
    corners(0, 0, 70),
    corners(10, 10, 50),
    corners(25, 25, 20).reverse(),
    corners(100, 0, 20),
  ];
  const ids = (region, inside) => Array.from(select({ regions: [region], inside }), id);
  for (const inside of [false, true]) {
    const lost = new Set(ids(hole, !inside));
    const expected = ids(outer, inside).filter((each) => !lost.has(each));
    expected.push(...ids(island, inside), ...ids(apart, inside));
    expect(ids({ rings: [outer, hole, island, apart] }, inside).sort()).toEqual(expected.sort());
  }
  const halves = { rings: [corners(0, 0, 20), corners(20, 0, 20)] };
  expect(ids(halves, true).sort()).toEqual(ids({ ...rect, width: 40 }, true).sort());
});

test.each([
  [/rings must be an array/, 'no'],
  [/rings.length must be 1 or more/, []],
  [/rings\[0\].length must be 3 or more/, corners(0, 0, 1)],
  [/rings\[1\]\[0\]\[1\] must be a finite number/, [corners(0, 0, 1), corners(0, NaN, 1)]],
])('refuses rings with %s', (message, rings) => {
  expect(() => tiling.selectHats({ regions: [{ rings }] })).toThrow(message);
});
