import { expect, test } from 'vitest';
import { encloses, sidesOf, signedArea } from '../../src/geometry/polygon.js';
import { growRect } from '../../src/geometry/rect.js';
import { spectreTiling } from '../../src/index.js';

const {
  kinds,
  at,
  parent,
  supertile,
  supertileSize,
  children,
  clusterId,
  clusterOutline,
  clustersInRect,
} = spectreTiling;
const POINTS = 2000;
const SPECTRE_AREA = 3 + 3 * Math.sqrt(3);
const areaOf = (piece, finest) => signedArea(clusterOutline(piece, { finest }));

test.each([1, 2, 7])(
  'supertiles of level %i fill their grandparent, at about its true area',
  (level) => {
    for (const kind of kinds) {
      const root = supertile(kind, level + 2);
      const parts = children(root).flatMap(children);
      const area = areaOf(root, level);
      expect(parts.reduce((sum, part) => sum + areaOf(part, level), 0) / area).toBeCloseTo(1, 9);
      expect(area / SPECTRE_AREA / supertileSize(kind, level + 2)).toBeCloseTo(1, 1);
    }
  },
);

test.each([1, 2, 9, 18])(
  'coarse outlines of level %i cover each point once, mostly over their own spectres',
  (level) => {
    const size = 20 * 2.8 ** level;
    const rect = { x: 3e10, y: -2e10, width: size, height: size };
    const pieces = clustersInRect(growRect(rect, size / 5), level);
    const local = pieces.map((piece) =>
      sidesOf(
        clusterOutline(piece, { finest: level - 1 }).map(([x, y]) => [x - rect.x, y - rect.y]),
      ),
    );
    let agreeing = 0;
    for (let step = 1; step <= POINTS; step++) {
      const [x, y] = [Math.SQRT2, Math.PI].map((stride) => size * ((step * stride) % 1));
      const covering = pieces.filter((_, index) => encloses(local[index], [x, y]));
      expect(covering).toHaveLength(1);
      if (clusterId(covering[0]) === clusterId(parent(at(rect.x + x, rect.y + y), level)))
        agreeing++;
    }
    // The true rims are ragged, so points near a straight edge may belong to the neighbour.
    expect(agreeing / POINTS).toBeGreaterThan(2 / 3);
  },
);
