import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { lacksBrowser } from '@hatfield/test-support/browser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { APP, DOCS, ROOT, SAMPLE_FILES } from '../src/folders.js';
import { openBrowserSamples } from './support/browser-samples.js';
import { BLOCKS } from './support/pages.js';

// The samples use the built packages, from inside apps/docs, where all their imports resolve.
const TSC = join(APP, 'node_modules/typescript/bin/tsc');
const HATFIELD = join(ROOT, 'apps/cli/bin/hatfield.js');
/** Flags that are added to the slow subcommands. Those of the page are still read and checked. */
const LESS_WORK = { analyze: '--studies histograms --seeds 100 --workers 0', noise: '--size 64' };
const REPLACED_FLAG = /^.* --(size|seeds|workers) is given more than once.*\n/gm;
const SLOW = 180_000;

const programs = BLOCKS.filter(({ language }) => language === 'ts' || language === 'js');
const names = (blocks) => blocks.map(({ name }) => name);
const inBrowser = names(programs.filter(({ code }) => /\bdocument\./.test(code)));
const inNode = names(programs).filter((name) => !inBrowser.includes(name));

const commands = new Map<string, string[]>();
for (const { page, code } of BLOCKS.filter(({ language }) => language === 'sh'))
  for (const line of code.match(/(?<=^|^npx )hatfield .*/gm) ?? [])
    commands.set(page, [...(commands.get(page) ?? []), line]);

function addSampleFiles(place: string): string {
  for (const name of SAMPLE_FILES) copyFileSync(join(DOCS, 'images', name), join(place, name));
  return place;
}

const run = promisify(execFile);
let folder: string;
let typeErrors: string;

beforeAll(async () => {
  mkdirSync(join(APP, 'out'), { recursive: true });
  folder = addSampleFiles(mkdtempSync(join(APP, 'out/samples-')));
  for (const { name, code } of programs) writeFileSync(join(folder, `${name}.js`), code);
  // The checks that an editor makes of plain JavaScript.
  const compilerOptions = {
    rootDir: '.',
    noEmit: true,
    checkJs: true,
    strict: false,
    noUnusedLocals: false,
  };
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions,
    include: ['*.js'],
    exclude: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  typeErrors = await run(process.execPath, [TSC], { cwd: folder }).then(
    () => '',
    (error) => error.stdout || error.message,
  );
}, SLOW);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('no sample escapes these tests by its language', () => {
  // The packaging checks open the pages.
  const known = ['ts', 'js', 'html', 'sh', 'json', 'csv', 'text'];
  expect(names(BLOCKS.filter(({ language }) => !known.includes(language)))).toEqual([]);
  expect(Math.min(inNode.length, inBrowser.length, commands.size)).toBeGreaterThan(0);
});

test('the samples type-check', () => {
  expect(typeErrors).toBe('');
});

test('the samples run in Node', { timeout: SLOW }, async () => {
  const runner = join(APP, 'test/support/run-programs.js');
  const files = inNode.map((name) => join(folder, `${name}.js`));
  const { stdout } = await run(process.execPath, [runner, ...files], { cwd: folder });
  expect(JSON.parse(stdout)).toEqual(Object.fromEntries(inNode.map((name) => [name, 'ran'])));
});

test.concurrent.each([...commands])('the commands of %s run in order', async (_, lines) => {
  const script = [
    'hatfield() { "$NODE" "$HATFIELD" "$@"; }',
    ...lines.map((line) => `${line} ${LESS_WORK[line.split(' ')[1]] ?? ''}`),
  ];
  const env = { ...process.env, NODE: process.execPath, HATFIELD };
  const cwd = addSampleFiles(mkdtempSync(join(folder, 'commands-')));
  const { stderr } = await run('sh', ['-ec', script.join('\n')], { cwd, env });
  expect(stderr.replace(REPLACED_FLAG, '')).toBe('');
});

describe.skipIf(lacksBrowser('the samples'))('in Chromium', () => {
  let samples: Awaited<ReturnType<typeof openBrowserSamples>>;
  beforeAll(async () => {
    samples = await openBrowserSamples(folder, inBrowser);
  });
  afterAll(() => samples?.close());

  test.each(inBrowser)('%s draws a picture', async (name) => {
    const { errors, colors } = await samples.run(name);
    expect(errors).toEqual([]);
    expect(colors).toBeGreaterThan(10);
  });
});
