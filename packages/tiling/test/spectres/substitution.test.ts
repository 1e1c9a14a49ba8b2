import { expect, test } from 'vitest';
import {
  isMystic,
  SPECTRE_KINDS,
  spectreAt,
  spectreBoundary,
  spectreCentroid,
  spectreChildren,
  spectreParent,
  spectreParents,
  spectrePieceOutline,
  spectreSupertile,
  spectreSupertilePiece,
  spectreSupertileSize,
  spectresOfPiece,
} from '../../src/index.js';
import { turnedCorners } from '../../src/spectres/outlines/corners.js';
import { layoutOf } from '../../src/spectres/substitution/placement.js';
import data from '../fixtures/spectre.json';
import { PLACES } from '../support/places.js';
import { areaOf, keyOf, SPECTRE_AREA, spectresAround } from '../support/spectres.js';

test('the corners, the tables of four levels and the sample points are as pinned', () => {
  expect(turnedCorners(0)).toEqual(data.corners);
  for (const [level, pinned] of data.levels.entries()) {
    const { keys, seats } = layoutOf(level);
    const places = seats.map(({ position }) => position);
    expect({ keys, places, turns: seats.map(({ turn }) => turn) }).toEqual(pinned);
  }
  expect(data.samples).toHaveLength(30);
  for (const { x, y, ...spectre } of data.samples) expect(spectreAt(x, y)).toEqual(spectre);
});

test.each(SPECTRE_KINDS)(
  'a %s supertile has its count, one outline, and lies on the plane',
  (kind) => {
    const counts = kind === 'Gamma' ? [2, 8, 62, 488, 3842] : [1, 9, 71, 559, 4401];
    for (const [level, count] of counts.entries()) {
      const spectres = [...spectreSupertile(kind, level)];
      const piece = spectreSupertilePiece(kind, level);
      expect([spectres.length, spectreSupertileSize(kind, level)]).toEqual([count, count]);
      expect(piece).toMatchObject({ kind, level });

      const [boundary, ...others] = spectreBoundary(spectres);
      expect(others).toEqual([]);
      expect(areaOf(boundary) / SPECTRE_AREA).toBeCloseTo(count, 6);
      const outline = spectrePieceOutline(piece);
      const start = boundary.findIndex((point) => `${point}` === `${outline[0]}`);
      expect(outline).toEqual([...boundary.slice(start), ...boundary.slice(0, start)]);

      for (const spectre of spectres.slice(-80)) {
        expect(spectreAt(...spectreCentroid(spectre))).toEqual(spectre);
        expect(spectreParent(spectre, level)).toEqual(piece);
      }
    }
  },
);

test('sizes of huge supertiles come at once', () => {
  const growth = spectreSupertileSize('Psi', 41) / spectreSupertileSize('Psi', 40);
  expect(growth).toBeCloseTo(4 + Math.sqrt(15), 10);
  expect(spectreSupertileSize('Psi', 1e15)).toBe(Infinity);
});

test.each(SPECTRE_KINDS)('the highest %s splits down to a spectre', (kind) => {
  let piece = spectreSupertilePiece(kind, 28);
  while (piece.level > 0) piece = spectreChildren(piece)[3];
  expect(spectreChildren(piece)).toEqual([]);
  expect(spectresOfPiece(piece).at(0).position).toEqual(piece.position);
});

test.each(PLACES)('parents and children agree at (%d, %d)', (x, y) => {
  const spectre = spectreAt(x, y);
  const parents = spectreParents(spectre, 29);
  for (let level = 1; level <= 28; level++)
    expect(spectreChildren(parents[level])).toContainEqual(parents[level - 1]);
  const spectres = [...spectresOfPiece(parents[4])];
  expect(spectres).toContainEqual(spectre);
  expect(spectreChildren(parents[4]).flatMap((child) => [...spectresOfPiece(child)])).toEqual(
    spectres,
  );

  const base = spectreParents({ position: [0, 0, 0, 0], turn: 0 }, 29);
  const joining = parents.findIndex((parent, level) => keyOf(parent) === keyOf(base[level]));
  expect(spectreParents(spectre)).toEqual(parents.slice(0, joining + 1));
  expect(spectreParents(spectre, 0)).toEqual([]);
});

test('a mystic is two spectres, and no other has an odd turn', () => {
  for (const spectre of spectresAround(1e10, 0, 30)) {
    const turns = [...spectresOfPiece(spectreParent(spectre, 0))].map(({ turn }) => turn % 2);
    expect(turns).toEqual(isMystic(spectre) ? [0, 1] : [0]);
  }
});

test('changing a result leaves the plane as it was', () => {
  const results = () => [
    spectreAt(1, 1),
    spectreParent(spectreAt(1, 1), 1),
    spectreSupertilePiece('Xi', 0),
  ];
  const before = structuredClone(results());
  for (const { position } of results()) position.fill(7);
  expect(results()).toEqual(before);
});
