import { expect, it } from 'vitest';
import {
  namedNumbersParser,
  parseNumber,
  parseNumberList,
  parsePeriod,
  parseSeed,
  parseSize,
} from '../src/flags/parsers.js';
import { parseEdgeFlag } from '../src/tiling/parsers.js';

it('reads a seed as a number only when no digit is lost', () => {
  expect(['7', '-1', '0.5', '9007199254740991'].map(parseSeed)).toEqual([7, -1, 0.5, 2 ** 53 - 1]);
  const texts = ['abc', '', '0x10', 'Infinity', '12345678901234567890'];
  expect(texts.map(parseSeed)).toEqual(texts);
});

it.each([
  '512',
  '512x512',
  '512X512',
  '512×512',
  '512 x 512',
  '512*512',
  '512x512px',
  '512 px x 512 px',
])('reads the size %s', (text) => {
  expect(parseSize(text)).toEqual({ width: 512, height: 512 });
});

it('reads lists with commas or spaces', () => {
  expect(parseNumberList(' -20, .5 1e3,+4')).toEqual([-20, 0.5, 1000, 4]);
  expect(() => parseNumberList('1,,2')).toThrow(/Expected numbers/);
});

it.each(['', '3px', 'NaN', '1e999'])('refuses the number "%s"', (text) => {
  expect(() => parseNumber(text)).toThrow(/Expected a number/);
});

it.each([
  [parseSize, '1,024'],
  [parseSize, '1,920x1,080'],
  [parsePeriod, '2,048'],
  [parseNumber, '1,500'],
  [parseEdgeFlag, '1,000mm'],
  [namedNumbersParser(['x', 'y', 'radius']), '0,0,1,000'],
])('names a comma that may mark thousands (%#)', (parse, text) => {
  expect(() => parse(text)).toThrow(/comma/);
});

it('reads a comma that has one meaning', () => {
  expect(parseSize('640,480')).toEqual({ width: 640, height: 480 });
  expect(['0,5', '0,125', '1,25'].map(parseNumber)).toEqual([0.5, 0.125, 1.25]);
  expect(parseEdgeFlag('1,5mm')).toEqual({ value: 1.5, unit: 'mm' });
});

it('reads a typeset minus, except in a seed', () => {
  expect(parseNumberList('−20,–3,1e−2')).toEqual([-20, -3, 0.01]);
  expect(parseNumber('−0,5')).toBe(-0.5);
  expect(parseSeed('−1')).toBe('−1');
});

it('lets a period be endless, but not a size', () => {
  expect(parsePeriod('512xInfinity')).toEqual({ width: 512, height: Infinity });
  expect(parsePeriod('inf×8')).toEqual({ width: Infinity, height: 8 });
  expect(() => parseSize('512xInfinity')).toThrow(/Expected pixels/);
});
