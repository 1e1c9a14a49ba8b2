import { hatAt, hatsInRect, spectresInRect, TILE_SHAPES } from '@hatfield/tiling';
import fc from 'fast-check';
import { Triangle, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, it } from 'vitest';
import { createLayers, cutLayer, hatLayer, tracePolygon } from '../../src/index.js';
import { toStl } from '../../src/solids/stl.js';
import { triangulate } from '../../src/solids/triangulate.js';
import { layOut } from '../../src/tiles/layout/index.js';

/** Reads a file with three.js, checks that it is closed and wound outwards, and measures it. */
function inspect(bytes) {
  const { position, normal } = new STLLoader().parse(bytes.buffer).attributes;
  expect(bytes.length).toBe(84 + (50 * position.count) / 3);
  const [sides, corners] = [[], new Set()];
  let [volume, worstNormal] = [0, 1];
  for (let at = 0; at < position.count; at += 3) {
    const points = [0, 1, 2].map((step) => new Vector3().fromBufferAttribute(position, at + step));
    const [a, b, c] = points;
    const stated = new Vector3().fromBufferAttribute(normal, at);
    worstNormal = Math.min(worstNormal, new Triangle(a, b, c).getNormal(new Vector3()).dot(stated));
    volume += a.dot(b.clone().cross(c)) / 6;
    const keys = points.map((point) => `${point.toArray()}`);
    for (const [step, key] of keys.entries()) {
      sides.push([key, keys[(step + 1) % 3]]);
      corners.add(key);
    }
  }
  const once = new Set(sides.map((side) => side.join(' ')));
  expect(once.size).toBe(sides.length);
  expect(sides.filter(([from, to]) => !once.has(`${to} ${from}`))).toEqual([]);
  expect(worstNormal).toBeGreaterThan(0.999);
  // Euler's formula gives the number of solids less that of their holes.
  return { volume, solids: (corners.size - sides.length / 2 + sides.length / 3) / 2 };
}

const areaOf = ({ a, b }) => Math.sqrt(3) * (2 * a * a + Math.sqrt(3) * a * b + b * b);
const window = { x: 0, y: 0, width: 20, height: 15 };

it.each([
  ...Object.values(TILE_SHAPES).map((shape) => [hatsInRect(window), { shape }]),
  [hatsInRect(window), { shape: { a: 0.05, b: 3 } }],
  [hatsInRect({ ...window, x: 6e10 }), { shape: TILE_SHAPES.hat }],
  [spectresInRect(window), {}],
  [spectresInRect(window), { curve: 'bump' }],
  [spectresInRect(window), { curve: 'wave' }],
])('makes a solid of each tile, though they touch (%#)', (tiles, form) => {
  const bytes = toStl(createLayers(tiles, form), { edge: '1cm', height: '0.1in' });
  const { volume, solids } = inspect(bytes);
  expect(solids).toBe(tiles.size);
  const wanted = tiles.size * areaOf(form.shape ?? { a: 1, b: 1 }) * 100 * 2.54;
  expect(volume / wanted).toBeCloseTo(1, 4);
});

it.each([
  { shape: TILE_SHAPES.hat },
  { shape: TILE_SHAPES.comet, gap: '0.4mm' },
  { tile: 'spectre', curve: 'bump' },
  { tile: 'spectre', curve: 'wave', gap: '1mm' },
])('makes a solid of each trimmed piece of %j', (form) => {
  const layout = layOut({ sheet: '70x50mm', edge: '5mm', clip: true, joinSlivers: true, ...form });
  const { volume, solids } = inspect(toStl(layout.layers, layout));
  expect(solids).toBe(layout.report().pieces);
  if (!form.gap) expect(volume / (70 * 50 * 3)).toBeCloseTo(1, 4);
});

it.each([
  [{ shape: TILE_SHAPES.chevron }, 18, 6],
  [{ tile: 'spectre', curve: 'wave' }, 9, 15],
])('parts a piece of %j that the rim pinches to a point', (form, width, height) => {
  const regions = [{ x: 0, y: 0, width, height }];
  for (const joinSlivers of [false, true]) {
    const layout = layOut({ ...form, regions, edge: '10mm', clip: true, joinSlivers });
    const { volume, solids } = inspect(toStl(layout.layers, layout));
    expect(solids).toBe(layout.report().pieces);
    expect(volume / (300 * width * height)).toBeCloseTo(1, 4);
  }
});

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];
function layerOf(rings) {
  const trace = (context) => rings.map((ring) => tracePolygon(ring, context));
  return { name: 'mine', stroke: 'none', strokeWidth: 0, shapes: () => [{ classes: [], trace }] };
}

it('leaves holes open, whichever way they run and however they line up', () => {
  const places = [1, 3, 5, 7].flatMap((x) => [1, 3, 5, 7].map((y) => square(x, y, 1)));
  const property = fc.property(fc.subarray(places), fc.boolean(), (holes, isClockwise) => {
    const rings = [...holes, square(0, 0, 9)].map((ring) =>
      isClockwise ? ring.toReversed() : ring,
    );
    const { volume, solids } = inspect(toStl([layerOf(rings)], { edge: '1mm' }));
    expect(solids).toBe(1 - holes.length);
    expect(volume).toBeCloseTo(3 * (81 - holes.length), 2);
    const corners = triangulate([square(0, 0, 9), ...holes.map((hole) => hole.toReversed())]);
    expect(corners.length / 3).toBe(2 + 6 * holes.length);
  });
  fc.assert(property, { numRuns: 100, seed: 15 });
});

it('takes an island in a hole, and a hole that touches its outline', () => {
  const notch = [
    [0, 4],
    [1, 3],
    [1, 5],
  ];
  const rings = [square(0, 0, 9), square(2, 2, 5), square(3, 3, 2), notch];
  const { volume } = inspect(toStl([layerOf(rings)], { edge: '1mm', height: '1mm' }));
  expect(volume).toBeCloseTo(81 - 25 + 4 - 1, 2);
});

it('refuses what it cannot make', () => {
  const hats = [hatAt(0, 0)];
  const edge = '1mm';
  expect(() => toStl([hatLayer(hats)], {})).toThrow(/^edge must be/);
  expect(() => toStl([hatLayer(hats)], { edge, height: '0mm' })).toThrow(/^height must be/);
  expect(() => toStl([cutLayer(hats)], { edge })).toThrow(/closed outlines/);
  expect(() => toStl([hatLayer([...hats, hatAt(1e6, 0)])], { edge })).toThrow(/32-bit/);
});
