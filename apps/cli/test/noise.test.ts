import { writeFileSync } from 'node:fs';
import { createHatNoise2D, createKiteNoise2D } from '@hatfield/hat-noise';
import { contrast, fractal, remap } from '@hatfield/noise-core';
import { PRESETS, resolveRecipe } from '@hatfield/render';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { workspace } from './workspace.js';

const SUCCESS = { status: 0, stderr: '' };

async function write(flags, name = 'map.PNG') {
  const { run, read } = workspace();
  expect(await run(`noise ${flags} --out ${name}`)).toMatchObject(SUCCESS);
  return read(name);
}

it.each([
  ['--type hat --seed 7', fractal(createHatNoise2D({ seed: 7 }), { octaves: 8 })],
  [
    '--type KITE --seed abc --octaves 3 --lacunarity 3 --gain 0.3 --mode ridged',
    fractal(createKiteNoise2D({ seed: 'abc' }), {
      octaves: 3,
      lacunarity: 3,
      gain: 0.3,
      mode: 'ridged',
    }),
  ],
  [
    '--amplitudes 20,5,3 --transform contrast --transform remap:to=1,-0.5',
    remap(contrast(fractal(createHatNoise2D(), { amplitudes: [20, 5, 3] })), { to: [1, -0.5] }),
  ],
])("noise %s paints the library's values", async (flags, noise) => {
  const file = await write(`${flags} --size 24X16 --origin -8,5 --scale 20`);
  const { width, height, data } = PNG.sync.read(file);
  expect([width, height]).toEqual([24, 16]);
  const errors = Array.from({ length: width * height }, (_, at) => {
    const value = noise(((at % width) - 8) / 20, (Math.floor(at / width) + 5) / 20);
    return Math.abs(data[at * 4] - (value + 1) * 127.5);
  });
  expect(Math.max(...errors)).toBeLessThan(0.51);
});

it('picks the format by extension and flags', async () => {
  const [deep, normals, raw, mesh, floats] = await Promise.all([
    write('--size 8 --depth 16'),
    write('--size 8 --normals DirectX'),
    write('--size 8', 'map.r16'),
    write('--size 8', 'map.glb'),
    write('--size 8', 'map.exr'),
  ]);
  const heights = PNG.sync.read(deep, { skipRescale: true }).data.filter((_, at) => at % 4 === 0);
  expect(Array.from(heights, (_, at) => raw.readUInt16LE(2 * at))).toEqual([...heights]);
  expect(PNG.sync.read(normals).data[2]).toBeGreaterThan(200);
  expect(mesh.toString('latin1', 0, 4)).toBe('glTF');
  expect(floats.readUInt32LE(0)).toBe(20_000_630); // OpenEXR's magic number
});

it('saves a preset with its overrides as a recipe, which workers paint the same', async () => {
  const { run, read } = workspace();
  const first = 'noise --preset islands --seed 3 --size 90x200 --save-recipe r.json --out a.png';
  expect(await run(first)).toMatchObject(SUCCESS);
  const { noise, view, ...rest } = resolveRecipe(PRESETS.islands.recipe);
  expect(JSON.parse(read('r.json'))).toEqual({
    ...rest,
    noise: { ...noise, seed: 3 },
    view: { ...view, width: 90, height: 200 },
  });
  expect(await run('noise --recipe r.json --workers 2 --out b.png')).toMatchObject(SUCCESS);
  expect(read('b.png').equals(read('a.png'))).toBe(true);
});

it('adds and changes layers, colour stops and a sea', async () => {
  const flags = [
    '--preset canyon --layer river:type=Perlin:amplitudes=3,1 --layer cracks:type=cellular:output=edge:frequency=4',
    '--transform min:with=cracks --transform min:with=river --transform curve:points=-1,0,1,1 --stops -1:036,1:#FFF --sea-level none',
  ];
  const { run, read } = workspace();
  expect(await run(`noise ${flags.join(' ')} --save-recipe r.json`)).toMatchObject(SUCCESS);
  const { layers, style } = JSON.parse(read('r.json'));
  expect(layers).toMatchObject({
    river: {
      noise: { type: 'perlin', seed: 'river' },
      frequency: 0.5,
      fractal: { amplitudes: [3, 1] },
    },
    cracks: { noise: { output: 'edge' }, frequency: 4 },
  });
  expect([layers.river.transforms.length, style.seaLevel, style.stops.flat()]).toEqual([
    3,
    undefined,
    [-1, '#003366', 1, '#ffffff'],
  ]);
});

it.each([
  ['--transform add:with=hills', /reads "hills", but no layer has that name/],
  ['--layer hills:octavs=2', /as in hills:type=simplex/],
  ['--transform mix:by=main:amount=0.2', /by or amount, but not both/],
  ['--transform warp:octaves=2:by=main', /by or octaves, but not both/],
  ['--colormap magma --stops -1:000,1:fff', /--stops.*cannot be used with.*--colormap/],
  ['--preset planet --origin 5,6', /0,0 for a planet.*got 5,6/],
  ['--preset planet --period 64', /out of a planet.*got 64x64/],
  ['--type hat --z 1', /hat noise has no --z; it is for .*simplex-3d/],
  ['--period 64', /hat tiling never repeats/],
  ['--transform contrast:amont=2', /contrast:amount=2/],
  ['--recipe bad.json', /cannot read bad\.json: .*"sed"; the nearest is "seed"/],
  ['--normals opengl --out a.npy', /--normals needs .*\.png/],
])('noise %s is refused', async (flags, message) => {
  const { run, path, list } = workspace();
  writeFileSync(path('bad.json'), '{"version": 1, "noise": {"sed": 1}}');
  const { status, stderr } = await run(`noise ${flags}`);
  expect([status, list()]).toEqual([1, ['bad.json']]);
  expect(stderr).toMatch(message);
});

it.each([
  ['--seed −1', /Unicode minus.*type -1/, { noise: { seed: '−1' } }],
  ['--size 8,192', /comma in 8,192.*8192/, { view: { width: 8, height: 192 } }],
  [
    '--preset highlands --layer ridge:frequency=5',
    /"ridge" has no effect.*"ridges"/,
    { layers: { ridge: { frequency: 5 } } },
  ],
  ['--preset planet --radius 6371', /radius of 6371.*smaller --radius/, { view: { radius: 6371 } }],
  ['--out {face}.png', /only with --projection cube/, {}],
  ['--type wave --out f-%03d.png', /%03d in --out.*only with --frames/, {}],
  ['--origin 1,024', /comma in 1,024/, { view: { origin: [1, 24] } }],
])('noise %s warns, and keeps its meaning', async (flags, warning, recipe) => {
  const { run, read } = workspace();
  const size = flags.includes('--size') ? '' : '--size 8 ';
  const { status, stderr } = await run(`noise ${size}${flags} --save-recipe r.json`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^hatfield: warning: .*\n$/)]);
  expect(stderr).toMatch(warning);
  expect(JSON.parse(read('r.json'))).toMatchObject(recipe);
});

it.each([
  '--type cellular --output cell --size 128 --period 128',
  '--type simplex --size 256 --period 256',
])('noise %s warns, with a scale that works', async (flags) => {
  const { stderr } = await workspace().run(`noise ${flags}`);
  const [, advice] = /^hatfield: warning: .*; try (--scale [\d.]+)\n$/.exec(stderr);
  expect(new Set(PNG.sync.read(await write(`${flags} ${advice}`)).data).size).toBeGreaterThan(16);
});

it('wraps one axis, and takes either spelling', async () => {
  const line = '--type perlin --scale 8 --size 32 --period 32xInfinity';
  const [first, across, down] = await Promise.all([
    write(`${line} --colormap gray`),
    write(`${line} --colourmap grey --origin −32,0`),
    write(`${line} --preset Gray --origin 0,32`),
  ]);
  expect([across.equals(first), down.equals(first)]).toEqual([true, false]);
});

it('writes a cube as one picture or as six, and a loop as one file or as many', async () => {
  const { run, read, list } = workspace();
  const pixelsOf = (name) => PNG.sync.read(read(name)).data;
  const cube = 'noise --preset planet --projection cube --size 40';
  const lines = [
    '--out all.png --workers 2',
    '--out {face}.png',
    '--frames 2 --out f%02d.png',
    '--frames 2 --out loop.png',
  ];
  for (const flags of lines) expect(await run(`${cube} ${flags}`)).toMatchObject(SUCCESS);
  const faces = ['px', 'nx', 'py', 'ny', 'pz', 'nz'].map((face) => `${face}.png`);
  expect(list()).toEqual(['all.png', 'f00.png', 'f01.png', 'loop.png', ...faces].sort());
  expect(Buffer.concat(faces.map(pixelsOf))).toEqual(pixelsOf('all.png'));
  expect(pixelsOf('f00.png')).toEqual(pixelsOf('all.png'));
  expect(pixelsOf('f01.png')).not.toEqual(pixelsOf('all.png'));
  expect(pixelsOf('loop.png')).toEqual(pixelsOf('all.png'));
  expect(read('loop.png').includes('fdAT')).toBe(true);
});

it.each([
  ['--projection sphere', /hat noise has only two dimensions.*wave-3d/],
  ['--frames 4 --out a.npy', /only a PNG.*f-%03d.npy/],
  ['--fps 12', /--fps is for an animated PNG/],
])('refuses %s and writes nothing', async (flags, message) => {
  const { run, list } = workspace();
  expect(await run(`noise ${flags}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(list()).toEqual([]);
});

it('keeps a globe small unless its size is given', async () => {
  const { run, read } = workspace();
  const globe = 'noise --type wave-3d --octaves 1 --projection';
  const [sphere, cube] = await Promise.all([
    run(`${globe} sphere --out a.glb`),
    run(`${globe} cube --size 20 --out b.glb`),
  ]);
  expect(sphere.stdout).toContain('512x256');
  expect(read('a.glb').length).toBeLessThan(10e6);
  expect(cube.stdout).toContain('20x20');
});

it('reads the options of layers and transforms in any spelling', async () => {
  const line = (wave, center) =>
    `--size 8 --layer a:type=gabor:${wave}=2 --transform add:with=a --transform falloff:${center}=0,0`;
  expect(await write(line('wave-frequency', 'Centre'))).toEqual(
    await write(line('waveFrequency', 'center')),
  );
});

it('pads the numbers of frames as ffmpeg does, with or without the zero', async () => {
  const { run, list } = workspace();
  expect(await run('noise --type wave --size 8 --frames 2 --out f%3d.png')).toMatchObject(SUCCESS);
  expect(list()).toEqual(['f000.png', 'f001.png']);
});
