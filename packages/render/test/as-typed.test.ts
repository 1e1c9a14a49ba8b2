import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import * as render from '../src/index.js';

const bytesOf = async (chunks) => Buffer.from(await (await render.toBlob(chunks)).arrayBuffer());
const warningsOf = (seed) => render.recipeWarnings({ noise: { seed } });

it.each([
  [2 ** 62, /quote it/],
  ['cafe\u0301', /decomposed accents/],
  ['north\u00a0shore', /U\+00A0/],
])('warns of the seed %j, and keeps it', (seed, message) => {
  expect(warningsOf(seed)).toMatchObject([
    { about: 'seed', message: expect.stringMatching(message) },
  ]);
  expect(render.resolveRecipe({ noise: { seed } }).noise.seed).toBe(seed);
});

it('has no warning for a plain seed', () => {
  expect(
    [2 ** 53 - 1, 0.5, 'café au lait', '👩‍🚀', '7462823440804153335'].flatMap(warningsOf),
  ).toEqual([]);
});

it.each([
  [7n, 7],
  [7462823440804153335n, '7462823440804153335'],
])('saves the bigint %s whole', (seed, saved) => {
  expect(render.parseRecipe(render.stringifyRecipe({ noise: { seed } })).noise.seed).toBe(saved);
});

it('writes four channels as RGBA, and refuses five', async () => {
  const pixels = Uint8ClampedArray.from({ length: 24 }, (_, at) => 10 * at);
  const picture = { width: 3, height: 2, channels: 4, strips: () => [pixels] };
  expect([...PNG.sync.read(await bytesOf(render.pngChunks(picture))).data]).toEqual([...pixels]);
  await expect(bytesOf(render.pngChunks({ ...picture, channels: 5 }))).rejects.toThrow('channels');
});

it('reads the colours of CSS in stops', () => {
  const stops = ['Teal', ' fa0', 'rgb(1, 2, 3)'].map((color, at) => [at - 1, color]);
  expect(render.resolveRecipe({ style: { stops } }).style.stops.map(([, color]) => color)).toEqual([
    '#008080',
    '#ffaa00',
    '#010203',
  ]);
});

it.each([[[-1, 1 / 3]], [[2.5, 0.7]]])(
  'tiles with its period after a stretch by %j',
  async (by) => {
    const windowAt = (origin) =>
      render.fillMap({
        noise: { type: 'wave' },
        transforms: [
          { type: 'warp' },
          { type: 'mix', with: 'other' },
          { type: 'stretch', by },
          { type: 'warp' },
          { type: 'max', with: 'other' },
          { type: 'mix' },
        ],
        layers: { other: { frequency: 2 } },
        view: { width: 8, height: 8, scale: 16, period: [48, 32], origin },
      });
    const [first, next] = await Promise.all(
      [
        [0, 0],
        [48, 32],
      ].map(windowAt),
    );
    expect([...next]).toEqual([...first].map((value) => expect.closeTo(value, 4)));
  },
);

it.each(Object.keys(render.MAP_FORMATS).filter((format) => format !== 'rivers'))(
  '%s is the same whatever the style that it does not use',
  async (format) => {
    const recipe = render.resolveRecipe({ view: { width: 6, height: 6, scale: 9 } });
    const changes = {
      colormap: 'fire',
      stops: [
        [-1, 'red'],
        [1, 'blue'],
      ],
      shading: 2,
      relief: 5,
    };
    const fileOf = (style) =>
      bytesOf(render.exportMap(render.changeRecipe(recipe, { style }), format));
    const plain = await fileOf({});
    const unused = render.MAP_FORMATS[format].unusedStyle(recipe);
    for (const [key, value] of Object.entries(changes))
      expect(plain.equals(await fileOf({ [key]: value })), key).toBe(unused.includes(key));
  },
);

it('warns of a period that is too short for a stretch', () => {
  const tile = { noise: { type: 'wave' }, view: { period: [512, 512] } };
  const grain = { ...tile, transforms: [{ type: 'stretch', by: [8, 1] }] };
  expect(render.recipeWarnings(tile)).toEqual([]);
  const [{ message, scale }] = render.recipeWarnings(grain);
  expect(message).toContain('512x512 squashes');
  expect(render.recipeWarnings(render.changeRecipe(grain, { view: { scale } }))).toEqual([]);
});
