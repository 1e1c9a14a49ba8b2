import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from './workspace.js';

const warningsOf = async (line, { run } = workspace()) => {
  const { status, stderr } = await run(line);
  expect(status, stderr).toBe(0);
  return stderr.match(/(?<=warning: ).*/g) ?? [];
};

it.each([
  [
    'noise --size 8 --seed 1 --seed 2 --transform sine:phase=1:phase=2 --out a.raw --colormap fire',
    [/^--seed is given more than once/, /phase is given more/, /^--colormap has no effect/],
  ],
  ['noise --size 8 --frames 2 --fps 120 --relief 1', [/above --fps 90/, /^--relief has no effect/]],
  ['shader --scale 9 --octaves 1 --gain 0.3', [/^--gain has no effect/, /^--scale has no effect/]],
  ['lookup --level 1 --level 0', [/^--level is given more than once/]],
  [
    'analyze --studies isotropy --windows 2 --extent 3 --workers 0 -o a.json',
    [/^--extent has no effect/],
  ],
  ['noise --size 8 --seed 1 --seed 1 --transform sine --transform warp --frames 2 --fps 90', []],
  ['noise --size 8 --out a.raw --colormap fire --save-recipe a.json', []],
])('warns of just what "%s" drops', async (line, expected) => {
  expect(await warningsOf(line)).toEqual(expected.map((text) => expect.stringMatching(text)));
});

it("says to quote a recipe's long seed", async () => {
  const folder = workspace();
  writeFileSync(folder.path('a.json'), '{"version":1,"noise":{"seed":7462823440804153335}}');
  expect(await warningsOf('shader --recipe a.json', folder)).toEqual([
    expect.stringMatching(/quote it/),
  ]);
});

it('names a stop that has no value', async () => {
  expect((await workspace().run('noise --stops 0:teal,blurple')).stderr).toContain('in "blurple"');
});
