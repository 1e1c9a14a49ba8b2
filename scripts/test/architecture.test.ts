import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SCOPE, workspacePackages } from '../workspace.js';
import { importViolations, platformGlobals } from './boundaries.js';

/** What each library may depend on. It may name only those above it. */
const LIBRARIES = {
  tiling: [],
  'kite-grid': ['tiling'],
  'noise-core': [],
  'classic-noise': ['noise-core'],
  'hat-noise': ['noise-core', 'kite-grid'],
  terrain: ['noise-core'],
  analysis: [],
  draw: ['tiling', 'kite-grid'],
  render: ['noise-core', 'classic-noise', 'hat-noise', 'terrain'],
  shaders: ['noise-core', 'kite-grid', 'classic-noise', 'hat-noise', 'render'],
};

/** The libraries that may have dependencies from outside the repository. */
const WITH_THIRD_PARTIES = ['terrain', 'analysis', 'draw', 'render'];

const packages = workspacePackages();
const libraries = packages.filter(({ isLibrary }) => isLibrary);

const runtimeDependencies = ({ dependencies, peerDependencies, optionalDependencies }) =>
  Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });

function sourcesOf({ folder }) {
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /\.[cm]?[jt]s$/.test(file))
    .map((file) => ({
      file: file.replaceAll(sep, '/'),
      code: readFileSync(join(folder, 'src', file), 'utf8'),
    }));
}

test('the table lists every library, and points only upwards', () => {
  const order = Object.keys(LIBRARIES);
  expect(libraries.map(({ name }) => name)).toEqual(order.toSorted());
  for (const [row, name] of order.entries()) {
    expect(order.slice(0, row)).toEqual(expect.arrayContaining(LIBRARIES[name]));
  }
});

describe.for(libraries)('$name', (library) => {
  const dependencies = runtimeDependencies(library.manifest);

  test('declares only the dependencies that it may have', () => {
    const allowed = LIBRARIES[library.name].map((name) => SCOPE + name);
    const isAllowed = (name) =>
      name.startsWith(SCOPE) ? allowed.includes(name) : WITH_THIRD_PARTIES.includes(library.name);
    expect(dependencies.filter((name) => !isAllowed(name))).toEqual([]);
  });

  test('imports only those, and keeps Node and the DOM behind their subpaths', () => {
    const sources = sourcesOf(library);
    expect(sources.flatMap((source) => importViolations(source, dependencies))).toEqual([]);
  });
});

test('libraries use the globals of Node and of the DOM only behind their subpaths', () => {
  expect(platformGlobals(libraries.flatMap((library) => sourcesOf(library)))).toEqual([]);
});

test('our own packages leave the kits to outside authors', () => {
  const users = libraries
    .flatMap((library) => sourcesOf(library))
    .filter(({ code }) => /from '@hatfield\/[\w-]+\/kit'/.test(code));
  expect(users.map(({ file }) => file)).toEqual([]);
});

test.for(packages.filter(({ isLibrary }) => !isLibrary))(
  'the app $name runs on libraries, not on another app',
  ({ manifest }) => {
    const known = libraries.map(({ name }) => SCOPE + name);
    const ours = runtimeDependencies(manifest).filter((name) => name.startsWith(SCOPE));
    expect(known).toEqual(expect.arrayContaining(ours));
  },
);

test('the command imports only what an install of it brings', () => {
  const cli = packages.find(({ name }) => name === 'cli');
  const dependencies = runtimeDependencies(cli.manifest);
  const inNode = sourcesOf(cli).map(({ file, code }) => ({ file, code, platform: 'node' }));
  expect(inNode.flatMap((source) => importViolations(source, dependencies))).toEqual([]);
});

describe('the checks themselves', () => {
  test.for([
    ['a.ts', "import type { Hat } from '@hatfield/tiling';", 'is not a dependency'],
    ['a.ts', "export * from '@hatfield/render-more';", 'is not a dependency'],
    ['a.ts', "export * from '../../tiling/src/index.js';", 'leaves src'],
    ['a.ts', "await import('fs');", 'needs /node'],
    ['browser/a.ts', "import 'node:os';", 'needs /node'],
    ['a.ts', "import '@hatfield/render/node';", 'needs /node'],
    ['pool/a.ts', "import '../browser/pool.js';", 'needs /browser'],
  ])('refuse, in %s, %s', ([file, code, fault]) => {
    const violations = importViolations({ file, code }, ['@hatfield/render']);
    expect(violations).toEqual([expect.stringContaining(fault)]);
  });

  test('tell globals from local names', () => {
    const sources = [
      'export const title = document.title;',
      'export const settings = { process };',
      'export let canvas: HTMLCanvasElement;',
      'declare const Buffer: { from(): void }; export const bytes = Buffer.from();',
      'export const cores = globalThis.navigator;',
      'export const size = (window: { self: number }) => Math.abs(window.self);',
    ].map((code) => ({ file: 'a.ts', code }));
    const names = ['document', 'process', 'HTMLCanvasElement', 'Buffer', 'globalThis'];
    expect(platformGlobals(sources)).toEqual(names.map((name) => `a.ts: ${name}`));
  });
});

test.for(['tiling', 'draw'])('in %s, what serves any tile imports nothing about one', (name) => {
  // The index and draw's `tiles` folder choose between the two tiles, so they know both.
  const generic = sourcesOf(libraries.find((library) => library.name === name)).filter(
    ({ file }) => !/^(index\.ts|(hats|spectres|tiles)\/)/.test(file),
  );
  expect(generic.length).toBeGreaterThan(0);
  const offenders = generic.filter(({ code }) => /from '[./]+(hats|spectres|tiles)\//.test(code));
  expect(offenders.map(({ file }) => file)).toEqual([]);
});
