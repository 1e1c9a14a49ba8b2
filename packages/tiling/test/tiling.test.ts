import { describe, expect, test } from 'vitest';
import { createTiling, hatTiling, spectreTiling } from '../src/index.js';
import { triangles } from './support/own-tilings.js';
import { PLACES, squareAt } from './support/places.js';
import { areaInRect, signedArea } from './support/polygons.js';

const keyOf = (point) => point.map((value) => Math.round(value * 1000 + 0.3)).join();
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

describe.each([hatTiling, spectreTiling, triangles])('$name', (tiling) => {
  const { at, id, fromId, color, outline, centroid, matrix, neighbors, touching, select } = tiling;
  const window = squareAt(0.3, 0.2, 24);
  const tiles = [...select({ regions: [window] })];

  test('covers a rectangle once', () => {
    expect(sum(tiles.map((tile) => areaInRect(outline(tile), window)))).toBeCloseTo(24 ** 2, 6);
    expect(tiles.map(centroid).map(([x, y]) => at(x, y))).toEqual(tiles);
    expect(tiles.map(id).map(fromId)).toEqual(tiles);
    const area = sum(tiling.boundary(tiles).map(signedArea));
    expect(area).toBeCloseTo(tiles.length * signedArea(tiling.baseOutline()), 6);
  });

  test('moves the base outline onto each tile', () => {
    for (const [index, [a, b, c, d, e, f]] of tiles.map(matrix).entries()) {
      const corners = tiling.baseOutline().map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
      expect(corners.map(keyOf).sort()).toEqual(outline(tiles[index]).map(keyOf).sort());
    }
  });

  test.each(tiling === triangles ? [[0, 0]] : PLACES)('finds what touches near %d', (x, y) => {
    const all = [...select({ regions: [squareAt(x, y, 44)] })];
    const { corners } = tiling.mesh(all);
    const count = corners.length / all.length;
    const cornersOf = all.map((_, index) => corners.slice(index * count, (index + 1) * count));
    const indices = new Map(all.map((tile, index) => [id(tile), index]));
    let cornerOnly = 0;
    for (const tile of select({ regions: [squareAt(x, y, 20)] })) {
      const own = new Set(cornersOf[indices.get(id(tile))]);
      const shared = cornersOf.map((others) => others.filter((vertex) => own.has(vertex)).length);
      const sharing = (least) => all.filter((_, at) => shared[at] >= least && shared[at] < count);
      const [byEdge, byCorner] = [neighbors(tile).map(id), touching(tile).map(id)];
      expect(byEdge.toSorted()).toEqual(sharing(2).map(id).sort());
      expect(byCorner.toSorted()).toEqual(sharing(1).map(id).sort());
      const inOrder = byCorner.filter((each) => byEdge.includes(each));
      expect([...inOrder, ...inOrder].join()).toContain(byEdge.join());
      expect(neighbors(tile).map(color)).not.toContain(color(tile));
      cornerOnly += byCorner.length - byEdge.length;
    }
    expect(cornerOnly).toBeGreaterThan(0);
  });
});

describe.each([hatTiling, spectreTiling])('clusters of $name', (tiling) => {
  const { clusterId, clusterOutline, clusterTiles, clustersInRect, children, parent } = tiling;

  test.each([0, 1, 3])('of level %d cover a rectangle, and each overlaps it', (level) => {
    for (const rect of [squareAt(0, 0, 50), squareAt(-7e4, 3e5, 50)]) {
      const clusters = clustersInRect(rect, level);
      const areas = clusters.map(clusterOutline).map((corners) => areaInRect(corners, rect));
      expect(sum(areas)).toBeCloseTo(50 ** 2, 4);
      expect(Math.min(...areas)).toBeGreaterThan(1e-9);
      expect(new Set(clusters.map(clusterId)).size).toBe(clusters.length);
    }
  });

  test('are found and outlined at any level', () => {
    const rect = squareAt(1e9, -1e9, 1e9);
    const clusters = clustersInRect(rect, 18);
    expect(sum(clusters.map((each) => areaInRect(clusterOutline(each), rect))) / 1e18).toBeCloseTo(
      1,
      2,
    );
    expect(() => clustersInRect(rect, 2)).toThrow(/take a higher level/);
  });

  test('hold the tiles of their children', () => {
    const cluster = tiling.supertile(tiling.kinds[0], 2);
    const tiles = children(cluster)
      .map(clusterTiles)
      .flatMap((patch) => [...patch]);
    expect(tiles).toHaveLength(tiling.supertileSize(cluster.kind, 2));
    expect(new Set(tiles.map((tile) => clusterId(parent(tile, 2))))).toEqual(
      new Set([clusterId(cluster)]),
    );
  });
});

test('tiles of your own that touch at corners have a loop each', () => {
  const upright = [...triangles.select({ regions: [squareAt(0, 0, 9)] })].filter(
    (tile) => !tile[2],
  );
  expect(triangles.boundary(upright).map((loop) => loop.length)).toEqual(upright.map(() => 3));
});

test.each([
  [/matrix must be a function/, () => createTiling({ ...triangles, matrix: undefined })],
  [/name must be one word/, () => createTiling({ ...triangles, name: 'a b' })],
  [
    /counter-clockwise/,
    () => createTiling({ ...triangles, baseOutline: () => triangles.baseOutline().reverse() }),
  ],
  [/no supertiles/, () => triangles.select({ supertile: { kind: 'H', level: 1 } })],
  [/at most 4,194,304 triangles/, () => triangles.select({ regions: [squareAt(0, 0, 1e6)] })],
  [/hat of the plane/, () => hatTiling.touching({ m: 1, n: 0, turn: 0, mirrored: false })],
  [
    /finest .* from 0 to 2/,
    () => spectreTiling.clusterOutline(spectreTiling.supertile('Pi', 2), { finest: 3 }),
  ],
])('throws %s', (message, call) => {
  expect(call).toThrow(message);
});
