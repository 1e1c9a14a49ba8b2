import { createWaveNoise2D, fractal } from '@hatfield/classic-noise';
import { describe, expect, it } from 'vitest';
import { chunkMesh, solidToStl, terrainSolid } from '../src/index.js';

const hills = fractal(createWaveNoise2D({ frequency: 0.3 }));
const vectors = (array, size = 3) =>
  Array.from({ length: array.length / size }, (_, at) => [
    ...array.subarray(size * at, size * at + size),
  ]);
const cross = ([a, b, c]) =>
  [0, 1, 2].map((axis) => {
    const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
    return (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
  });
const dot = (a, b) => a.reduce((sum, part, axis) => sum + part * b[axis], 0);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 4));

describe('chunkMesh', () => {
  it('lays a sloping plane out row by row, with its normal', () => {
    const chunk = { x: 10, y: -4, size: [6, 2], cells: [3, 2], height: 2 };
    const { positions, normals, uvs, indices } = chunkMesh((x, y) => x - y, chunk);
    const places = [0, 1, 2].flatMap((z) => [0, 2, 4, 6].map((x) => [x, z]));
    expect(vectors(positions)).toEqual(places.map(([x, z]) => [x, 2 * (14 + x - z), z]));
    expect(vectors(normals)).toEqual(places.map(() => near([-2 / 3, 1 / 3, 2 / 3])));
    expect(vectors(uvs, 2)).toEqual(places.map(([x, z]) => near([x / 6, z / 2])));
    expect(indices).toHaveLength(3 * 12);
  });

  it.each([[hills], [(x, y) => hills(x, y)]])('meets its neighbour bit for bit', (ground) => {
    const [size, cells] = [0.7, 9];
    const [north, south] = [1001, 1002].map((row) =>
      chunkMesh(ground, { x: 3 * size, y: row * size, size, cells }),
    );
    const heights = (row) => row.filter((_, at) => at % 3 === 1);
    expect(heights(north.positions.slice(-30))).toEqual(heights(south.positions.slice(0, 30)));
    expect(north.normals.slice(-30)).toEqual(south.normals.slice(0, 30));
    expect(south.positions[1]).toBeCloseTo(hills(3 * size, 1002 * size), 4);
  });

  it('faces up, and hangs a skirt that faces out from the whole edge', () => {
    const { positions, indices } = chunkMesh(hills, { x: 0, y: 0, size: 4, cells: 4, skirt: 0.5 });
    const corners = vectors(positions);
    const faces = vectors(indices).map((face) => face.map((at) => corners[at]));
    for (const face of faces.slice(0, 32)) expect(cross(face)[1]).toBeCloseTo(1);
    const outwards = faces
      .slice(32)
      .map((face) => dot(cross(face), [face[0][0] - 2, 0, face[0][2] - 2]));
    expect(outwards).toEqual(near(Array(32).fill(1)));
  });

  it.each([
    [{ cells: 5000 }, /25010001 vertices/],
    [{ cells: 1.5 }, /cells must be a whole number/],
    [{ size: undefined }, /size must be/],
    [{ skirt: -1 }, /skirt must be/],
    [{ segments: 3 }, /segments/],
  ])('refuses %o', (change, message) => {
    expect(() => chunkMesh(() => 0, { x: 0, y: 0, size: 1, cells: 2, ...change })).toThrow(message);
  });

  it('names the point at which a function has no height', () => {
    expect(() => chunkMesh(Math.sqrt, { x: 0, y: 0, size: 1, cells: 1 })).toThrow('at (-1, -1)');
  });
});

it('writes a closed solid of the real size, which is no mirror image', () => {
  const ramp = { x: 0, y: 0, size: [4, 2], cells: [5, 3], height: 0.5, printWidth: 80, base: 2 };
  const file = Buffer.concat([...solidToStl(terrainSolid((_, y) => 7 + y, ramp))]);
  const facets = Array.from({ length: file.readUInt32LE(80) }, (_, at) =>
    vectors(new Float32Array(new Uint8Array(file.subarray(84 + 50 * at, 132 + 50 * at)).buffer)),
  );
  expect(file).toHaveLength(84 + 50 * facets.length);
  const edges = (turn) =>
    facets.flatMap(([, ...face]) =>
      face.map((from, at) => turn([from, face[(at + 1) % 3]]).join()),
    );
  expect(new Set(edges((edge) => edge)).size).toBe(3 * facets.length);
  expect(edges((edge) => edge).sort()).toEqual(edges((edge) => edge.reverse()).sort());
  const volume = facets.reduce((sum, [, ...face]) => sum + dot(cross(face), face[0]) / 6, 0);
  expect(volume).toBeCloseTo(80 * 40 * (2 + 10), 1);
  for (const [normal, ...face] of facets)
    expect(dot(normal, cross(face))).toBeCloseTo(Math.hypot(...cross(face)), 3);
  expect(facets.flat()).toContainEqual([80, 0, 22]);
});
