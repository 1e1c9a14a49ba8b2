import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { hatTiling, spectreTiling } from '@hatfield/tiling';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { colorByPoint, createMosaic } from '../../src/index.js';
import { readPicture } from '../../src/node/index.js';
import { layOut } from '../../src/tiles/layout/index.js';
import { linesOf } from '../support/drawing.js';

const area = { x: 0, y: 0, width: 24, height: 18 };
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 255, 0, 0],
];

function pictureOf(width, height, colorAt) {
  const pixels = Array.from({ length: width * height }, (_, at) =>
    colorAt(at % width, Math.floor(at / width)),
  );
  return { width, height, data: Uint8Array.from(pixels.flat()) };
}

describe.each([hatTiling, spectreTiling])('a mosaic of the $name', (tiling) => {
  const all = [...tiling.select({ regions: [area] })];

  it('takes the mean in linear light', () => {
    const checks = pictureOf(200, 150, (x, y) => [...Array(3).fill(255 * ((x + y) % 2)), 255]);
    const inner = tiling.select({ regions: [area], inside: true });
    const { coloring } = createMosaic(inner, checks, { area });
    // Half of white's light is 188 in sRGB, not 128.
    for (const tile of inner) expect(coloring(tile)).toMatch(/^#(b[bc]){3}$/);
  });

  it('shows a small picture upright, crops a wide one, and keeps every tile at the rim', () => {
    const picture = pictureOf(16, 6, (x, y) => (x < 4 || x >= 12 ? CLEAR : y < 3 ? RED : BLUE));
    const { tiles, coloring } = createMosaic(all, picture, { area });
    const middle = all.filter((tile) => tiling.outline(tile).every(([x]) => x > 0 && x < 24));
    for (const tile of middle) {
      const heights = tiling.outline(tile).map(([, y]) => y);
      const [isRed, isBlue] = [Math.min(...heights) >= 9, Math.max(...heights) <= 9];
      expect(coloring(tile)).toMatch(isRed ? '#ff0000' : isBlue ? '#0000ff' : /^#..00..$/);
    }
    expect(tiles.size).toBeLessThan(all.length);
    expect(
      createMosaic(
        all,
        pictureOf(4, 3, () => RED),
        { area },
      ).tiles.size,
    ).toBe(all.length);
  });

  it('counts the nearest colours of a palette, as the eye judges them', () => {
    // By its numbers this green is nearer to black, but it looks nearer to the light green.
    const picture = pictureOf(4, 3, () => [0, 130, 0, 255]);
    const { counts } = createMosaic(all, picture, { area, palette: 'black, #78dc78' });
    expect([...counts]).toEqual([['#78dc78', all.length]]);
  });

  it('can be coloured by any function of the point', () => {
    const sides = all.map((tile) => (tiling.centroid(tile)[0] < 12 ? 'red' : 'blue'));
    expect(all.map(colorByPoint((x) => x - 12, { palette: 'red blue' }))).toEqual(sides);
    expect(
      all.map(colorByPoint((x) => (x < 12 ? 'crimson' : 'navy'), { palette: 'red blue' })),
    ).toEqual(sides);
    expect(() => all.map(colorByPoint(() => Number.NaN))).toThrow(/a number or a CSS colour/);
  });
});

/** Red and green above blue and white, 32 by 16 pixels. */
const quarters = readFileSync(new URL('quarters.jpg', import.meta.url));

function withOrientation(orientation) {
  const exif = `ffe10022457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
  return Buffer.concat([
    quarters.subarray(0, 2),
    Buffer.from(exif.replaceAll(' ', ''), 'hex'),
    quarters.subarray(2),
  ]);
}

it.each(
  ['rgbw', 'grwb', 'wbgr', 'bwrg', 'rbgw', 'brwg', 'wgbr', 'gwrb'].map((corners, at) => [
    at + 1,
    corners,
  ]),
)('sets a photograph of orientation %d upright', async (orientation, corners) => {
  const { width, height, data } = await readPicture(withOrientation(orientation));
  const nameAt = (at) =>
    ({ 100: 'r', '010': 'g', '001': 'b', 111: 'w' })[
      data
        .subarray(4 * at, 4 * at + 3)
        .map((value) => value >> 7)
        .join('')
    ];
  expect([0, width - 1, width * (height - 1), width * height - 1].map(nameAt).join('')).toBe(
    corners,
  );
  expect(width).toBe(orientation < 5 ? 32 : 16);
});

const pngOf = (pixels) =>
  PNG.sync.write(
    Object.assign(new PNG({ width: pixels.length, height: 1 }), {
      data: Buffer.from(pixels.flat()),
    }),
  );

it("reads a PNG's colours and its transparency", async () => {
  const pixels = [
    [12, 200, 99, 255],
    [255, 0, 255, 128],
    [0, 0, 0, 0],
  ];
  expect([...(await readPicture(pngOf(pixels))).data]).toEqual(pixels.flat());
});

it('sets a PNG upright too', async () => {
  const png = pngOf([RED, BLUE]);
  const tags = '49492a0008000000 0100 1201 0300 01000000 08000000 00000000'.replaceAll(' ', '');
  const chunk = Buffer.from(`0000001a65584966${tags}00000000`, 'hex');
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const turned = Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
  const { width, data } = await readPicture(turned);
  expect([width, ...data]).toEqual([1, ...BLUE, ...RED]);
});

const huge = Buffer.from(pngOf([RED]));
huge.writeBigUInt64BE(0x0000753000007530n, 16);

it.each([
  [new Uint8Array(), /empty/],
  [Buffer.from('hello, world'), /not a PNG or JPEG/],
  [Buffer.from('GIF89a\x01\0\x01\0\0\0\0'), /GIF; save it as PNG or JPEG/],
  [pngOf([RED]).subarray(0, 40), /cut short/],
  [pngOf([CLEAR]), /wholly transparent/],
  [huge, /30000 × 30000 pixels/],
])('refuses a bad file: %#', async (bytes, message) => {
  await expect(readPicture(bytes)).rejects.toThrow(message);
});

it('keeps a picture in its place on a sheet while the tiling is shifted under it', () => {
  const picture = pictureOf(2, 1, (x) => (x ? BLUE : RED));
  const job = { sheet: '240x120mm', edge: '8mm', clip: true, shift: [40, 7], picture };
  for (const figure of layOut(job).layers[0].shapes()) {
    const xs = linesOf({ shapes: () => [figure] })[0].map(([x]) => x);
    const isWhole = !figure.classes.includes('clipped');
    if (isWhole && Math.max(...xs) < 15) expect(figure.fill).toBe('#ff0000');
    if (isWhole && Math.min(...xs) > 15) expect(figure.fill).toBe('#0000ff');
  }
  expect(
    layOut({ ...job, palette: 'red blue' })
      .report()
      .toBuy.map(({ color }) => color),
  ).toEqual(expect.arrayContaining(['red', 'blue']));
  expect(() => layOut({ ...job, coloring: 'four' })).toThrow(/not both/);
  expect(() => layOut({ ...job, picture: pictureOf(1, 1, () => CLEAR) })).toThrow(/transparent/);
});
