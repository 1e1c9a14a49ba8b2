import { createSimplexNoise2D, max, samplePoints, terraces } from '@hatfield/classic-noise';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import * as render from '../src/index.js';
import { deflate } from '../src/node/deflate.js';
import { buildNoises, runCall } from '../src/recipe/build-noise.js';
import { remembering } from '../src/surface/remembering.js';

const TWICE = render.resolveRecipe({
  noise: { type: 'simplex' },
  fractal: { octaves: 1 },
  layers: { steps: { from: 'main', transforms: [{ type: 'terraces' }] } },
  transforms: [{ type: 'max', with: 'steps' }],
});
const READINGS = {
  calls: (noise) => [noise(0.3, 0.7), noise(0.3, 0.8)],
  grids: (noise) => [3, 2].flatMap((width) => [...noise.fill({ width, height: 2, step: 0.1 })]),
  batches: (noise) => [0.4, 0.5].flatMap((y) => [...samplePoints(noise, [0.1, 0.2, 0.3, y])]),
};

it.each(Object.entries(READINGS))('works out a layer that is read twice once, in %s', (_, read) => {
  const plain = createSimplexNoise2D();
  let calls = 0;
  const counted = (x, y) => {
    calls++;
    return plain(x, y);
  };
  const call = (target, ...parameters) =>
    target.name.startsWith('create') ? counted : runCall(target, ...parameters);
  const { noise } = buildNoises(TWICE, call, 2, remembering);
  calls = 0;
  const values = read(noise);
  expect(calls).toBe(values.length);
  expect(values).toEqual(
    read(max(plain, terraces(plain))).map((value) => expect.closeTo(value, 4)),
  );
});

it('gives the same values where a shared layer warps, and is read at other points', () => {
  const steps = [{ type: 'warp', by: 'both' }, { type: 'mix', with: 'both' }, { type: 'shift' }];
  const layers = { ...TWICE.layers, both: { from: 'main', transforms: TWICE.transforms } };
  const recipe = render.resolveRecipe({ ...TWICE, layers, transforms: [...steps, ...steps] });
  const noises = [render.createNoise(recipe), buildNoises(recipe, runCall).noise];
  for (const read of [...Object.values(READINGS), (noise) => noise.gradient(0.2, 0.9)])
    expect(read(noises[0])).toEqual(read(noises[1]));
});

it("writes the same pixels with Node's zlib, and still stops when it is aborted", async () => {
  const recipe = { ...TWICE, view: { width: 50, height: 200, scale: 20 } };
  const pixels = async (options) => {
    const file = await render.toBlob(render.exportMap(recipe, 'png', options));
    return PNG.sync.read(Buffer.from(await file.arrayBuffer())).data;
  };
  expect((await pixels({ deflate })).equals(await pixels({}))).toBe(true);
  const stop = new AbortController();
  const onProgress = () => stop.abort(new Error('stopped'));
  await expect(pixels({ deflate, onProgress, signal: stop.signal })).rejects.toThrow('stopped');
});
