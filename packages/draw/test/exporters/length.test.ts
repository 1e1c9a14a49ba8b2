import { hatAt, hatCentroid, hatOutline } from '@hatfield/tiling';
import { expect, it } from 'vitest';
import {
  hatLayer,
  parseAllowance,
  parseEdge,
  parseSheet,
  toCsv,
  toDxf,
  toJson,
  toSvg,
} from '../../src/index.js';
import { cornersOf, distance, parseDxf, parseSvg, segmentsOf } from '../support/drawing.js';

const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, px: 25.4 / 96 };
const DXF_UNITS = { 1: 'in', 4: 'mm', 5: 'cm' };
const shortest = (corners) => Math.min(...segmentsOf(corners).map(([a, b]) => distance(a, b)));

const SHORT_EDGE_IN = {
  svg(hats, edge) {
    const [root, , path] = parseSvg(toSvg([hatLayer(hats)], { edge }));
    const [, , width, height] = root.viewBox.split(' ').map(Number);
    const real = (side) => Number.parseFloat(side) * MILLIMETRES[side.slice(-2)];
    expect(real(root.width) / width).toBeCloseTo(real(root.height) / height, 8);
    return (shortest(cornersOf(path)) * real(root.width)) / width;
  },
  dxf(hats, edge) {
    const { header, entities } = parseDxf(toDxf([hatLayer(hats)], { edge }));
    const corners = entities[0].vertices.map(({ x, y }) => [x, y]);
    return shortest(corners) * MILLIMETRES[DXF_UNITS[header.$INSUNITS]];
  },
  json(hats, edge) {
    const document = JSON.parse(toJson(hats, { edge, outlines: true }));
    return shortest(document.hats[0].outline) * MILLIMETRES[document.unit];
  },
  csv(hats, edge) {
    const [names, cells] = toCsv(hats, { edge, outlines: true })
      .split('\n')
      .map((row) => row.split(','));
    const corners = cells[names.indexOf('outline')]
      .match(/\S+ \S+/g)
      .map((pair) => pair.split(' ').map(Number));
    return shortest(corners) * MILLIMETRES[cells[names.indexOf('unit')]];
  },
};

it.each(Object.keys(SHORT_EDGE_IN))('an edge has its real length in %s', (format) => {
  const edges = { '10mm': 10, '2.5 CM': 25, '.5in': 12.7, '48px': 12.7, '0.01mm': 0.01 };
  for (const hat of [hatAt(0, 0), hatAt(1e10, -1e10)]) {
    for (const [edge, millimetres] of Object.entries(edges)) {
      expect(SHORT_EDGE_IN[format]([hat], edge) / millimetres).toBeCloseTo(1, 3);
    }
  }
});

it('scales centroids with the corners', () => {
  const hat = hatAt(40, 25);
  const [record] = JSON.parse(toJson([hat], { edge: '10mm', outlines: true })).hats;
  const tenfold = (point) => point.map((value) => 10 * value);
  expect(distance([record.x, record.y], tenfold(hatCentroid(hat)))).toBeLessThan(1e-4);
  expect(distance(record.outline[3], tenfold(hatOutline(hat)[3]))).toBeLessThan(1e-4);
});

it.each([
  ['1,5 cm', 15],
  ['0,125mm', 0.125],
  ['1/2"', 12.7],
  ['0.5”', 12.7],
  ['1 1/2 in', 38.1],
  ['1-1/2″', 38.1],
  ['1½"', 38.1],
  ['1.1\u00a0m', 1100],
  ['2 Metres', 2000],
  ['10 feet', 3048],
  ['11\'6"', 3505.2],
  ['11ft 6 1/2in', 3517.9],
  ['1e1mm', 10],
  [{ value: 2, unit: 'ft' }, 609.6],
])('reads the length %j', (text, millimetres) => {
  const { value, unit } = parseEdge(text);
  expect(value * MILLIMETRES[unit]).toBeCloseTo(millimetres, 9);
});

it.each([
  ['10', /no unit/],
  [10, /no unit/],
  ['', /number cannot be read/],
  [null, /number cannot be read/],
  ['0mm', /not from 0.001 to/],
  ['-1mm', /not from 0.001 to/],
  ['1/0in', /not from 0.001 to/],
  ['1e99mm', /not from 0.001 to/],
  ['1constructor', /unit is not one of those/],
  ['1,000mm', /either 1000 or 1.000/],
  ['1.000,5mm', /got "1.000,5mm": leave out the mark between thousands/],
])('refuses the edge %j with the reason', (edge, reason) => {
  expect(() => parseEdge(edge)).toThrow(/^edge must be .*mm, cm, in, px/);
  expect(() => parseEdge(edge)).toThrow(reason);
});

it('reads sheets and allowances by the same rules', () => {
  expect(parseSheet('1,2 x 0,6 m')).toEqual({ width: 1200, height: 600, unit: 'mm' });
  expect(parseSheet('8½ by 11”')).toEqual({ width: 8.5, height: 11, unit: 'in' });
  expect(parseSheet('4x8ft')).toEqual({ width: 48, height: 96, unit: 'in' });
  expect(() => parseSheet('1,200x600mm')).toThrow(/comma in 1,200 could mean either/);
  for (const none of [0, '0', '0,0']) expect(parseAllowance('gap', none).value).toBe(0);
});
