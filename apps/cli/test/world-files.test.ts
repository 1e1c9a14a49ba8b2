import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { workspace } from './workspace.js';

it('writes a mask, and a map with a real width', async () => {
  const { run, read } = workspace();
  await run('noise --size 12x9 --map splat --out a.png');
  expect(PNG.sync.read(read('a.png'))).toMatchObject({ width: 12, height: 9, alpha: true });
  await run('noise --size 12x9 --print-width 12,5cm --interval 0.1 --out a.svg');
  expect(`${read('a.svg')}`).toContain('width="125mm"');
});

it.each([
  ['--map slope --out a.raw', '--map needs a .png file'],
  ['--base 2mm --out a.svg', '--base needs a .stl file'],
  ['--print-width 100 --out a.stl', '--print-width must be a number with a unit'],
])('refuses %s', async (flags, message) => {
  expect((await workspace().run(`noise ${flags}`)).stderr).toContain(message);
});
