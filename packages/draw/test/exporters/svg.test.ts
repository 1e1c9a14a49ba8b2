import { hatAt, hatOutline, supertile } from '@hatfield/tiling';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hatLayer, svgChunks, toSvg } from '../../src/index.js';
import { cornersOf, parseSvg as parse } from '../support/drawing.js';

const hatsOf = (elements) => elements.filter((element) => element.class?.startsWith('hat'));

describe('SVG', () => {
  it('holds one flat path for each hat, y up and inside the view box', () => {
    const patch = supertile('H', 1);
    const elements = parse(toSvg([hatLayer(patch)]));
    expect(elements.map(({ name }) => name)).toEqual(['svg', 'g', ...Array(25).fill('path')]);
    expect(hatsOf(elements)).toHaveLength(25);
    const [left, top, width, height] = elements[0].viewBox.split(' ').map(Number);
    const outlines = [...patch].flatMap((hat) => hatOutline(hat));
    const drawn = hatsOf(elements).flatMap(cornersOf);
    expect(drawn).toHaveLength(25 * 13);
    const errors = drawn.map(([x, y], at) => Math.hypot(x - outlines[at][0], y + outlines[at][1]));
    expect(Math.max(...errors)).toBeLessThan(1e-4);
    const isInside = ([x, y]) => x > left && x < left + width && y > top && y < top + height;
    expect(drawn.every(isInside)).toBe(true);
  });

  it('gives each metatile and the mirrored hats a colour of their own', () => {
    const hats = hatsOf(parse(toSvg([hatLayer(supertile('H', 2))])));
    expect(hats.filter((hat) => hat.class.endsWith(' mirrored'))).toHaveLength(22);
    expect(new Set(hats.map((hat) => hat.fill)).size).toBe(5);
    expect(new Set(hats.map((hat) => hat.class + hat.fill)).size).toBe(5);
  });

  it('keeps coordinates small far from the origin', () => {
    const hat = hatAt(3e10, -2e10);
    const elements = parse(toSvg([hatLayer([hat])]));
    const [originX, originY] = elements[0]['data-origin'].split(' ').map(Number);
    const [x, y] = cornersOf(hatsOf(elements)[0])[0];
    expect(Math.hypot(x, y)).toBeLessThan(12);
    expect(originX + x).toBeCloseTo(hatOutline(hat)[0][0], 3);
    expect(originY - y).toBeCloseTo(hatOutline(hat)[0][1], 3);
  });

  it('frames an empty drawing', () => {
    expect(parse(toSvg([hatLayer([])]))[0].viewBox).toBe('-1 -1 2 2');
  });

  it('keeps any text as text', () => {
    const hats = [hatAt(0, 0)];
    const draw = (text) => parse(toSvg([hatLayer(hats, { fill: () => text })], { title: text }));
    fc.assert(
      fc.property(fc.string(), (text) => {
        const [, title, , path] = draw(text);
        expect([title.text, path.fill]).toEqual([`${text}\n`, text]);
      }),
    );
    expect(draw('"/><b>\0\ud800🎩')[3].fill).toBe('"/><b>\ufffd\ufffd🎩');
  });

  it('streams: the first chunk comes before the last hat is written', () => {
    const patch = supertile('H', 3);
    let colored = 0;
    svgChunks([hatLayer(patch, { fill: () => `#${++colored}` })]).next();
    // One whole pass measures the bounds.
    expect(colored).toBeLessThan(1.5 * patch.size);
  });

  it('refuses a bad line width and a one-shot iterator', () => {
    expect(() => hatLayer([], { strokeWidth: -1 })).toThrow(/strokeWidth.*-1/);
    expect(() => hatLayer([hatAt(0, 0)].values())).toThrow(/patch or an array/);
  });
});

it('is as wide as asked, unless it has a real size', () => {
  const page = { x: 0, y: 0, width: 10, height: 20 };
  const sizeOf = (options) => parse(toSvg([], { page, ...options }))[0];
  expect(sizeOf({ width: 300 })).toMatchObject({ width: '300', height: '600' });
  expect(sizeOf({ width: 300, edge: '2mm' })).toMatchObject({ width: '20mm', height: '40mm' });
});
