import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { beforeAll, expect, test } from 'vitest';
import { importFromRoot } from '../git-install/compile.js';
import { outputFolder } from '../git-install/root-manifest.js';
import { libraryEntries, publicPackages } from '../workspace.js';
import { testSizes } from './support/bundle.js';
import { testCommand } from './support/command.js';
import { testNoises, testPools, testTerrain } from './support/noise.js';
import { typedTilingProgram } from './support/programs.js';
import { copyOfRepository, projectWith, runProgram, typeCheck } from './support/project.js';
import { testResolution } from './support/resolution.js';
import { testSingleFiles } from './support/single-files.js';

const PREFIX = 'hatfield/';
const subpaths = libraryEntries().map(({ path }) => PREFIX + path);

let project: string;
const getProject = () => project;
const installedRoot = () => join(project, 'node_modules/hatfield');

beforeAll(async () => {
  project = await projectWith(`git+${pathToFileURL(await copyOfRepository())}`);
});

testCommand(getProject);
testNoises(getProject, PREFIX);
testPools(getProject, PREFIX);
testTerrain(getProject, PREFIX);
testSizes(getProject, PREFIX);
testResolution(getProject, PREFIX);
testSingleFiles(getProject, PREFIX);

test('every subpath loads by import and by require, as one module', async () => {
  const forNode = subpaths.filter((subpath) => !subpath.includes('/browser'));
  const code = `
    const isSame = async (name) => {
      const [required, imported] = [require(name), await import(name)];
      const keys = Object.keys(imported);
      return keys.length > 0 && keys.every((key) => required[key] === imported[key]);
    };
    Promise.all(${JSON.stringify(forNode)}.map(isSame)).then((all) => console.log(JSON.stringify(all)));`;
  expect(await runProgram(project, 'load.cjs', code)).toEqual(forNode.map(() => true));
});

test('the subpaths share one copy of each module', () => {
  // The bundler opens each module that it copies with this comment.
  const bundled = join(installedRoot(), 'dist/bundled');
  const modules = readdirSync(bundled, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .flatMap(
      (file) =>
        readFileSync(join(bundled, file), 'utf8').match(/(?<=^\/\/(#region)? )dist.*/gm) ?? [],
    );
  expect(modules).toContainEqual(expect.stringMatching(/^dist.lib.tiling.*supertile\.js$/));
  expect(modules.filter((name, index) => modules.indexOf(name) !== index)).toEqual([]);
});

test('every subpath has types', async () => {
  const imports = subpaths.map((subpath, index) => `export * as entry${index} from '${subpath}';`);
  await typeCheck(project, {
    'all.mts': imports.join('\n'),
    'tiling.cts': typedTilingProgram(PREFIX),
  });
});

/** The two builds' compilers order members and choose quotes differently. */
const wordsOf = (code) => (code.match(/[\w$@/.-]+/g) ?? []).sort();

test('the types, built unchecked, are those of the checked build', () => {
  for (const library of publicPackages().filter(({ isLibrary }) => isLibrary)) {
    const checked = join(library.folder, 'dist');
    const files = readdirSync(checked, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
      const built = readFileSync(join(installedRoot(), outputFolder(library), file), 'utf8');
      const expected = importFromRoot(readFileSync(join(checked, file), 'utf8'));
      expect.soft(wordsOf(built), file).toEqual(wordsOf(expected));
    }
  }
});

test('publint passes', async () => {
  const { messages } = await publint({ pkgDir: installedRoot(), pack: false, level: 'warning' });
  expect(messages).toEqual([]);
});
