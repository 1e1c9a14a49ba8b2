import { writeFileSync } from 'node:fs';
import { toPng } from '@hatfield/draw/node';
import { expect, it } from 'vitest';
import { workspace } from './workspace.js';

const count = (file, pattern) => file.toString().match(pattern)?.length ?? 0;
const room = (width) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}cm" height="270cm" viewBox="0 0 ${width} 270"><rect width="${width}" height="270"/></svg>`;

it('puts a drawing on a template on every tile', async () => {
  const { run, read, path } = workspace();
  expect(await run('tiling --template --tile spectre')).toMatchObject({ status: 0, stderr: '' });
  const dot = '<circle cx="90" cy="80" r="9" fill="#123456"/></svg>';
  writeFileSync(path('dot.svg'), read('spectre-template.svg').toString().replace('</svg>', dot));
  const result = await run('tiling --tile spectre --level 1 --motif dot.svg --stroke none');
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect([/<use /g, /#123456/g].map((each) => count(read('spectres.svg'), each))).toEqual([9, 1]);
});

it('takes the same tiles for an outline as for its measurements', async () => {
  const { run, read, path } = workspace();
  writeFileSync(path('room.svg'), room(360));
  await run('tiling --outline room.svg --edge 200mm --out a.csv');
  await run('tiling --rect 0,0,3.6,2.7m --edge 200mm --out b.csv');
  const [a, b] = ['a.csv', 'b.csv'].map((name) => read(name).toString().split('\n').sort());
  expect(a).toEqual(b);
  expect(a.length).toBeGreaterThan(20);
});

it('makes a mosaic with no tiles on what is transparent, and counts its colours', async () => {
  const { run, read, path } = workspace();
  const stripe = (fill, x) => ({
    classes: [],
    fill,
    trace: (pen) => {
      pen.moveTo(x, 0);
      for (const [dx, y] of [
        [1, 0],
        [1, 1],
        [0, 1],
      ])
        pen.lineTo(x + dx, y);
    },
  });
  const flag = {
    name: 'flag',
    stroke: 'none',
    strokeWidth: 0,
    shapes: () => [stripe('crimson', 0), stripe('navy', 1)],
  };
  writeFileSync(
    path('flag.png'),
    await toPng([flag], { page: { x: 0, y: 0, width: 3, height: 1 }, width: 90 }),
  );
  const { stdout } = await run(
    'tiling --rect 0,0,60,20 --picture flag.png --palette red,blue,lime',
  );
  const [reds, blues] = [/fill="red"/g, /fill="blue"/g].map((each) =>
    count(read('hats.svg'), each),
  );
  expect(stdout).toMatch(
    new RegExp(`${reds + blues} hats[^]*each colour: (?=.*${reds} red)(?=.*${blues} blue)`),
  );
  const lefts = read('hats.svg')
    .toString()
    .match(/(?<=d="M)[\d.-]+/g)
    .map(Number);
  expect(Math.max(...lefts)).toBeCloseTo(40, -1);
  expect(Math.min(reds, blues)).toBeGreaterThan(20);
});

it('plots arcs in the pens of a palette, with nothing to buy', async () => {
  const { run, read } = workspace();
  const result = await run(
    'tiling --layers arcs --circle 0,0,12 --clip --edge 3mm --palette red,blue',
  );
  expect(result).toMatchObject({ stderr: '', stdout: expect.not.stringContaining('buy') });
  expect(count(read('hats.svg'), /class="layer-arcs-\d" stroke="(red|blue)"/g)).toBe(2);
});

it.each([
  ['--outline room.svg', /needs --edge.* 3000 × 2700 mm/],
  ['--outline room.svg --edge 1cm --out room.svg', /--out and --outline must differ/],
  ['--picture room.svg', /cannot read room.svg: .*save it as PNG or JPEG/],
  ['--template --level 2', /takes no --level/],
])('refuses %s', async (flags, message) => {
  const { run, path, list } = workspace();
  writeFileSync(path('room.svg'), room(300));
  expect(await run(`tiling ${flags}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(list()).toEqual(['room.svg']);
});
