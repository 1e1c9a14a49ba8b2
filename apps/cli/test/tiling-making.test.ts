import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect, it, vi } from 'vitest';
import { warn } from '../src/terminal/messages.js';
import { readPatchFile, warnIfUnreadable } from '../src/tiling/read-patch-file.js';
import { workspace } from './workspace.js';

vi.mock('../src/terminal/messages.js');

const PUZZLE = 'tiling --rect 0,0,300,220mm --edge 10mm --clip --cut --sheet 200x150mm';

it('writes sheets, a frame, a plan and a list that agree', async () => {
  const { run, read, list } = workspace();
  const { stdout, stderr } = await run(
    `${PUZZLE} --kerf 0.2mm --labels --pieces list.csv --out s-%02d.svg`,
  );
  expect(stderr).toBe('');
  const rows = read('list.csv')
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','));
  const numbersIn = (name) =>
    [
      ...read(name)
        .toString()
        .matchAll(/label-(\d+)/g),
    ]
      .map(([, number]) => number)
      .sort();
  const sheets = list().filter((name) => /^s-\d\d\.svg$/.test(name));
  for (const [at, name] of sheets.entries())
    expect(numbersIn(name)).toEqual(
      rows.flatMap((row) => (row[4] === `${at + 1}` ? row[0] : [])).sort(),
    );
  expect(numbersIn('s-plan.svg')).toEqual(sheets.flatMap(numbersIn).sort());
  expect(stdout).toMatch(
    new RegExp(`300 × 220 mm, ${rows.length} pieces .*, ${sheets.length} sheets`),
  );
  expect(list()).toContain('s-frame1.svg');
});

it('replaces no sheet if one cannot be written', async () => {
  const { run, read, list, path } = workspace();
  writeFileSync(path('s-1.svg'), 'older');
  mkdirSync(path('s-3.svg'));
  expect((await run(`${PUZZLE} --out s-%d.svg`)).stderr).toMatch(/cannot write s-3\.svg/);
  writeFileSync(path('t-1.png'), 'older');
  // This plan is too tall for a PNG, which shows only after the sheets are drawn.
  const tall = '--rect 0,0,1,20 --edge 10mm --clip --sheet 2000x80mm --width 5000';
  const { stderr } = await run(`tiling ${tall} --out t-%d.png --plan plan.png`);
  expect(stderr).toMatch(/smaller width/);
  expect(list()).toEqual(['s-1.svg', 's-3.svg', 't-1.png']);
  expect(`${read('s-1.svg')} ${read('t-1.png')}`).toBe('older older');
});

it('names the sheets and frames that an earlier job left', async () => {
  const { run, path } = workspace();
  const older = ['s-2.svg', 's-frame1.svg', 's-frame.svg'];
  for (const name of older) writeFileSync(path(name), 'older');
  const { stderr } = await run('tiling --level 0 --edge 5mm --sheet A4 --cut --out s-%d.svg');
  expect(stderr.match(/\S+(?= and any after it are left)/g)).toEqual(older);
});

it('joins repeated outlines, and takes one within another for a hole', async () => {
  const { stdout } = await workspace().run(
    'tiling --polygon 0,0,30,0,30,30,0,30 --polygon 10,10,10,20,20,20,20,10 --clip',
  );
  expect(stdout).toMatch(/30 × 30 units, 80 pieces/);
});

it.each([
  [
    '--rect 0,0,50,36 --clip --edge 12mm --sheet 300x200mm',
    /needs a sheet of 600 × 432 mm.*sheet-%d/,
  ],
  ['--level 0 --edge 10mm --out a.stl', /one slab.*--gap/],
  ['--level 0 --edge 10mm --kerf 0.2mm --out a.3mf', /printer has no kerf/],
])('tiling %s warns', async (flags, message) => {
  const result = await workspace().run(`tiling ${flags}`);
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
});

it.skipIf(process.platform === 'win32')(
  'counts a pipe as it comes, and warns of a file that it would refuse',
  async () => {
    const pipe = workspace().path('pipe');
    execFileSync('mkfifo', [pipe]);
    const writing = writeFile(pipe, ' '.repeat(9e6)).catch(({ code }) => code);
    await expect(readPatchFile(pipe, 2e6)).rejects.toThrow(/more than 2 MB/);
    expect(await writing).toBe('EPIPE');
    expect([...warnIfUnreadable([' '.repeat(3e6)], 2e6)]).toHaveLength(1);
    expect(warn).toHaveBeenCalledWith('the file has 3 MB, and --from reads at most 2 MB');
  },
);
