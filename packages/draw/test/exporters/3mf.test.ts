import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { to3mf } from '../../src/solids/3mf.js';
import { layOut } from '../../src/tiles/layout/index.js';
import { parseSvg } from '../support/drawing.js';
import { areaOf, sum } from '../support/outlines.js';

/** It warns when true, and throws under CI. */
function lacksAssimp() {
  if (!spawnSync('assimp', ['version']).error) return false;
  const missing = 'assimp was not found: install assimp-utils';
  if (process.env.CI) throw new Error(`${missing}. Under CI, 3MF may not go unread.`);
  process.stderr.write(`\nSKIPPED: the outside reading of 3MF. ${missing}.\n`);
  return true;
}

/** The colour and the volume of each object, as the Open Asset Import Library reads them. */
function readWithAssimp(bytes) {
  const cwd = mkdtempSync(join(tmpdir(), 'hatfield-3mf-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'in.3mf'), bytes);
  expect(spawnSync('assimp', ['export', 'in.3mf', 'out.obj'], { cwd }).status).toBe(0);
  const rowsOf = (name) =>
    readFileSync(join(cwd, name), 'utf8')
      .split('\n')
      .map((line) => line.split(/ +/));
  const [colors, vertices, objects] = [[], [], []];
  for (const [key, ...rest] of rowsOf('out.mtl')) {
    if (key === 'newmtl') colors.push({ name: rest[0] });
    if (key === 'Kd') colors.at(-1).rgb = rest.map((share) => Math.round(255 * share)).join();
  }
  for (const [key, ...rest] of rowsOf('out.obj')) {
    if (key === 'v') vertices.push(rest.map(Number));
    if (key === 'usemtl')
      objects.push({ rgb: colors.find(({ name }) => name === rest[0]).rgb, volume: 0 });
    if (key !== 'f') continue;
    const [a, b, c] = rest.map((corner) => vertices[parseInt(corner, 10) - 1]);
    objects.at(-1).volume += (areaOf({ points: [a, b, c, a] }) * (a[2] + b[2] + c[2])) / 3;
  }
  return objects;
}

const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
];
const layout = layOut({
  regions: [{ rings: [square(0, 9), square(4.4, 4.6)] }],
  tile: 'spectre',
  ...{ edge: '1cm', gap: '0.4mm', clip: true, joinSlivers: true, labels: true },
  ...{ coloring: 'four', palette: '1 2 3, 40 50 60, 255 0 0, 9 99 199' },
});
const bytes = to3mf(layout.layers, { ...layout, height: '0.1in' });
const elements = parseSvg(
  strFromU8(unzipSync(bytes)['3D/3dmodel.model']).replaceAll(' name=', ' title='),
);
const objects = elements.filter(({ name }) => name === 'object');

it('has a closed object for each piece, named by its number', () => {
  expect(elements[0]).toMatchObject({ name: 'model', unit: 'millimeter' });
  expect(objects.map(({ title }) => title).sort()).toEqual(
    layout
      .pieces()
      .map(({ number }) => `spectre ${number}`)
      .sort(),
  );
  const sides = [];
  let id = '';
  for (const { name, v1, v2, v3, ...rest } of elements) {
    if (name === 'object') id = rest.id;
    if (name === 'triangle') sides.push([id, v1, v2], [id, v2, v3], [id, v3, v1]);
  }
  const keys = new Set(sides.map(String));
  expect(keys.size).toBe(sides.length);
  expect(sides.filter(([object, from, to]) => !keys.has(`${[object, to, from]}`))).toEqual([]);
  expect(layout.pieces().some(({ rings }) => rings.length > 1)).toBe(true);
});

it.skipIf(lacksAssimp())("gives an outside reader each piece's colour and volume", () => {
  const wanted = objects.map(({ title }) => {
    const { color, rings } = layout.pieces()[title.split(' ')[1] - 1];
    const area = sum(rings.map((ring) => areaOf({ points: [...ring, ring[0]] })));
    return { rgb: color.slice(4, -1), volume: expect.closeTo(area * 100 * 2.54, 0) };
  });
  expect(readWithAssimp(bytes)).toEqual(wanted);
});
