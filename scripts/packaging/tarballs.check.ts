import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '@hatfield/docs/code-blocks';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { publicPackages, SCOPE } from '../workspace.js';
import { testSizes } from './support/bundle.js';
import { testCommand } from './support/command.js';
import { testNoises, testPools, testTerrain } from './support/noise.js';
import { typedTilingProgram } from './support/programs.js';
import { projectWith, runProgram, tarballOf, typeCheck } from './support/project.js';
import { testResolution } from './support/resolution.js';
import { run } from './support/run.js';
import { testSingleFiles } from './support/single-files.js';

const NOISE_PACKAGES = ['tiling', 'kite-grid', 'noise-core', 'classic-noise', 'hat-noise'];

/** Installs the tarballs before the tests of a `describe`. */
function installed(names: string[], ...flags: string[]): () => string {
  let project: string;
  beforeAll(async () => {
    project = await projectWith(...flags, ...names.map(tarballOf));
  });
  return () => project;
}

describe('the tiling alone', () => {
  const project = installed(['tiling'], '--offline');

  test('brings no other package', () => {
    const listing = (folder: string) =>
      readdirSync(join(project(), folder)).filter((name) => !name.startsWith('.'));
    expect(listing('node_modules')).toEqual(['@hatfield']);
    expect(listing('node_modules/@hatfield')).toEqual(['tiling']);
  });

  test.for([
    ['import', 'main.mjs', "import { hatAt, hatOutline } from '@hatfield/tiling';"],
    ['require', 'main.cjs', "const { hatAt, hatOutline } = require('@hatfield/tiling');"],
  ])('works by %s', async ([, file, head]) => {
    const code = `${head}\nconsole.log(JSON.stringify(hatOutline(hatAt(3, 4))));`;
    expect(await runProgram(project(), file, code)).toHaveLength(13);
  });

  test('has types for both', async () => {
    const code = typedTilingProgram(SCOPE);
    await typeCheck(project(), { 'main.mts': code, 'main.cts': code });
  });
});

describe('the noises', () => {
  const project = installed(NOISE_PACKAGES, '--offline');
  testNoises(project, SCOPE);
  testSizes(project, SCOPE);
});

describe('the terrain alone', () => {
  testTerrain(installed(['noise-core', 'terrain']), SCOPE);
});

describe('the command with its siblings', () => {
  const names = publicPackages().map(({ name }) => name);
  // Yarn 1 refuses a dependency that asks for a newer Node, where npm only warns.
  const project = installed(names, '--engine-strict');
  testCommand(project);
  testPools(project, SCOPE);
  testResolution(project, SCOPE);
  testSingleFiles(project, SCOPE);

  test.for(publicPackages())(
    'the README of $name stands alone',
    async ({ manifest, isLibrary }) => {
      const readme = readFileSync(
        join(project(), 'node_modules', manifest.name, 'README.md'),
        'utf8',
      );
      expect(readme).not.toMatch(/\]\((?!https:|#)/);
      if (!isLibrary) return;
      const [{ code }] = codeBlocks(readme);
      const imported = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
      const available = [manifest.name, ...Object.keys(manifest.dependencies ?? {})];
      expect(available).toEqual(
        expect.arrayContaining(imported.filter((name) => name.startsWith(SCOPE))),
      );
      const program = ts.transpile(code, { target: ts.ScriptTarget.ESNext });
      await run(project(), process.execPath, '--input-type=module', '--eval', program);
    },
  );
});
