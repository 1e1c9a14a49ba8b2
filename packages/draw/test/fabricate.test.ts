import { TILE_SHAPES } from '@hatfield/tiling';
import { describe, expect, it } from 'vitest';
import { createLayers, parseSheet, svgPathData, toDxf, toSvg } from '../src/index.js';
import { toStl } from '../src/solids/stl.js';
import { describeReport, layOut } from '../src/tiles/layout/index.js';
import { parseDxf, parseSvg } from './support/drawing.js';
import { countDoubled, countLoose, lengthOf, readDxfJob, readSvgJob } from './support/machine.js';
import { areaOf, boxOf, clearanceOf, holds, sum } from './support/outlines.js';

const FORMS = {
  hat: {},
  turtle: { shape: TILE_SHAPES.turtle },
  chevron: { shape: TILE_SHAPES.chevron },
  comet: { shape: TILE_SHAPES.comet },
  spectre: { tile: 'spectre' },
  bump: { tile: 'spectre', curve: 'bump' },
};
const SHEET = { sheet: '130x90mm', margin: '5mm', edge: '5mm' };
const eachForm = it.each(Object.entries(FORMS));

const dxfOf = (options) => {
  const layout = layOut(options);
  return readDxfJob(toDxf(layout.layers, layout));
};
const oneTile = (form) => dxfOf({ ...form, ...SHEET })[0];

function expectWithin(job, [left, bottom, right, top]) {
  const extent = boxOf(job);
  expect(
    Math.max(left - extent[0], bottom - extent[1], extent[2] - right, extent[3] - top),
  ).toBeLessThan(1e-3);
}

describe('a sheet', () => {
  it.each([
    ['300x200mm', '7mm', '300mm', '200mm'],
    [' 12" × 8" ', '7mm', '12in', '8in'],
    ['30cm x 200mm', '0.3in', '300mm', '200mm'],
    ['a4', '1cm', '210mm', '297mm'],
    ['Letter landscape', '7mm', '11in', '8.5in'],
    ['800px x 600px', '24px', '800px', '600px'],
  ])('of %s is exactly the page', (sheet, edge, width, height) => {
    const layout = layOut({ sheet, edge });
    const [svg] = parseSvg(toSvg(layout.layers, layout));
    expect(svg).toMatchObject({ width, height });
    expect(svg.viewBox.split(' ')[2] * layout.edge.value).toBeCloseTo(parseFloat(width), 8);
  });

  it.each(['300x200', '300mm', '0x5mm', '1x2x3mm', 'A9', '', null])('is not %j', (text) => {
    expect(() => parseSheet(text)).toThrow(/sheet must be .*300x200mm/);
  });

  eachForm('takes exactly the tiles that fit within its margin: %s', (_, form) => {
    const around = dxfOf({ ...form, edge: '5mm', regions: [{ x: 0, y: 0, radius: 50 }] });
    const fitting = around.filter(({ points }) =>
      points.every(([x, y]) => x > 4.9999 && x < 125.0001 && y > 4.9999 && y < 85.0001),
    );
    const names = (job) => job.map(({ points }) => `${points}`).sort();
    expect(fitting.length).toBeGreaterThan(8);
    expect(names(dxfOf({ ...form, ...SHEET }))).toEqual(names(fitting));
  });

  it('is centred on a region, and DXF measures from its corner', () => {
    const disc = { regions: [{ x: 500, y: -70, radius: 8 }], clip: true };
    const layout = layOut({ ...SHEET, ...disc });
    const text = toDxf(layout.layers, layout);
    expect(parseDxf(text).header.$EXTMAX).toMatchObject({ x: 130, y: 90 });
    expect(boxOf(readDxfJob(text)).map(Math.round)).toEqual([25, 5, 105, 85]);
  });

  it('keeps diagrams within its margin', () => {
    expectWithin(dxfOf({ ...SHEET, layers: ['metatiles', 'voronoi'], level: 2 }), [5, 5, 125, 85]);
  });
});

describe('clip', () => {
  const room = [
    [0, 0],
    [24, 0],
    [24, 9],
    [12, 9],
    [12, 18],
    [0, 18],
  ];
  const far = { x: 2 ** 30, y: -(2 ** 29), width: 20, height: 15 };

  eachForm('covers a region exactly: %s', (_, form) => {
    const covered = (region) => sum(dxfOf({ ...form, regions: [region], clip: true }).map(areaOf));
    expect(covered(room)).toBeCloseTo(324, 2);
    expect(covered(far)).toBeCloseTo(300, 2);
    expect(covered({ x: 3, y: 1, radius: 14 })).toBeCloseTo(196 * Math.PI, 1);
  });

  eachForm('cuts each border once, safely, and leaves no sliver: %s', (_, form) => {
    const tileArea = areaOf(oneTile(form));
    for (const [place, area, perimeter] of [
      [SHEET, 120 * 80, 400],
      [{ edge: '5mm', regions: [room] }, 324 * 25, 420],
    ]) {
      const options = { ...form, ...place, clip: true };
      const pieces = dxfOf({ ...options, joinSlivers: true });
      expect(sum(pieces.map(areaOf))).toBeCloseTo(area, 0);
      expect(Math.min(...pieces.map(areaOf))).toBeGreaterThan(tileArea / 4 - 0.01);
      const cuts = dxfOf({ ...options, layers: ['cuts'] });
      expect(lengthOf(cuts)).toBeCloseTo((lengthOf(pieces) + perimeter) / 2, 1);
      // With a curve's thousands of short lines, the replay would take a minute.
      if (!form.curve) expect([countDoubled(cuts), countLoose(cuts)]).toEqual([0, 0]);
      const report = layOut({ ...options, layers: ['cuts'] }).report();
      expect(report.pieces).toBe(pieces.length);
      expect(report.cutLength).toBeCloseTo(lengthOf(cuts), 2);
    }
  });

  it('cuts curves safely too', () => {
    const regions = [{ x: 16, y: 3, width: 8, height: 6 }];
    const cuts = dxfOf({ ...FORMS.bump, regions, clip: true, layers: ['cuts'] });
    expect([countDoubled(cuts), countLoose(cuts)]).toEqual([0, 0]);
  });

  it('leaves the tiles that it does not touch as they are, and their cuts curved', () => {
    const options = { ...FORMS.bump, ...SHEET };
    const paths = (layers) => [...layers[0].shapes()].map((figure) => svgPathData(figure));
    const plain = paths(createLayers(layOut(options).patch, FORMS.bump));
    expect(paths(layOut({ ...options, clip: true }).layers)).toEqual(expect.arrayContaining(plain));
    const curvesIn = (more) =>
      paths(layOut({ ...options, layers: ['cuts'], ...more }).layers)
        .join()
        .split('C').length;
    expect(curvesIn({ clip: true })).toBeGreaterThan(curvesIn({}));
  });

  it('engraves within the margin, each line once, with the promised classes', () => {
    const layout = layOut({ ...SHEET, clip: true, layers: ['kites', 'cuts'] });
    const svg = toSvg(layout.layers, layout);
    const classes = parseSvg(svg).flatMap((each) => (each.name === 'path' ? each.class : []));
    expect(new Set(classes)).toEqual(new Set(['kite', 'cut']));
    expectWithin(readSvgJob(svg), [1, -17, 25, -1]);
    expect(countDoubled(readSvgJob(svg))).toBe(0);
  });
});

describe('gap and kerf', () => {
  eachForm('a gap parts neighbours by its length: %s', (_, form) => {
    const job = dxfOf({ ...form, ...SHEET, clip: true, gap: '0.6mm' });
    expect(clearanceOf(job)).toBeCloseTo(0.6, 2);
    expectWithin(job, [5.3, 5.3, 124.7, 84.7]);
  });

  it.each([
    [{ tile: 'spectre', curve: 'wave', gap: '0.4mm' }, [0, 0, 9, 15]],
    [{ ...FORMS.bump, gap: '2mm' }, [6, 10, 18, 13.86]],
  ])('leaves no crumb among pieces that are to be handled: %j', (form, [x, y, width, height]) => {
    const options = { ...form, edge: '10mm', regions: [{ x, y, width, height }], clip: true };
    const cuts = dxfOf({ ...options, layers: ['cuts'] });
    expect(Math.min(...cuts.map((cut) => Math.abs(areaOf(cut))))).toBeGreaterThan(15);
    expect(layOut({ ...options, layers: ['cuts'] }).report().pieces).toBe(cuts.length);
  });

  it('moves each side of a hat by half of either', () => {
    // Of a hat's corners, 5 turn left and 3 right by 90° or 60°, which leaves this sum of tan(turn / 2).
    const corners = 2 + 3 / Math.sqrt(3);
    const areaAt = (by) =>
      25 * 8 * Math.sqrt(3) + 5 * (8 + 6 * Math.sqrt(3)) * by + corners * by ** 2;
    for (const [lengths, by] of [
      [{ gap: '1mm' }, -0.5],
      [{ kerf: '0.4mm' }, 0.2],
      [{ gap: '0.2mm', kerf: '0.4mm' }, 0.1],
    ])
      for (const piece of dxfOf({ ...SHEET, ...lengths }))
        expect(areaOf(piece)).toBeCloseTo(areaAt(by), 2);
  });

  eachForm('a kerf lays the pieces apart, within the margin: %s', (_, form) => {
    for (const clip of [false, true]) {
      const options = { ...form, ...SHEET, clip, kerf: '0.3mm', layers: ['cuts'] };
      const job = dxfOf(options);
      expect(job.length).toBe(layOut(options).report().pieces);
      expect(job.length).toBeGreaterThan(6);
      expect(clearanceOf(job)).toBeGreaterThan(0.599);
      expectWithin(job, [5.15, 5.15, 124.85, 84.85]);
    }
  });

  it('packs a roomy sheet from the bottom, without towers', () => {
    const puzzle = { regions: [{ x: 0, y: 0, width: 24, height: 18 }], clip: true };
    const job = dxfOf({
      ...puzzle,
      sheet: '290x190mm',
      edge: '6mm',
      kerf: '0.2mm',
      joinSlivers: true,
    });
    // Side by side with no waste, the pieces would fill 54 mm of the height.
    expect(boxOf(job)[3]).toBeLessThan(120);
  });

  it('gives printed pieces the volume of their outlines, clipped and joined ones too', () => {
    const options = { ...FORMS.bump, ...SHEET, clip: true, joinSlivers: true, gap: '0.4mm' };
    const layout = layOut(options);
    const view = new DataView(toStl(layout.layers, { ...layout, height: '2mm' }).buffer);
    const volumes = Array.from({ length: view.getUint32(80, true) }, (_, facet) => {
      const [a, b, c] = [1, 2, 3].map((corner) =>
        [0, 1, 2].map((axis) => view.getFloat32(84 + 50 * facet + 12 * corner + 4 * axis, true)),
      );
      return (areaOf({ points: [a, b, c, a] }) * (a[2] + b[2] + c[2])) / 3;
    });
    expect(sum(volumes) / (2 * sum(dxfOf(options).map(areaOf)))).toBeCloseTo(1, 3);
  });

  it('carries the engraving along with each piece', () => {
    const supertile = { kind: 'H', level: 1 };
    const job = dxfOf({ supertile, edge: '10mm', kerf: '0.2mm', layers: ['kites', 'cuts'] });
    const [kites, cuts] = ['kites', 'cuts'].map((name) =>
      job.filter(({ layer }) => layer === name),
    );
    // Eight kites have sides of 16 + 16√3, which count the hat's outline once and the rest twice.
    const inner = (10 * (16 + 16 * Math.sqrt(3) - (8 + 6 * Math.sqrt(3)))) / 2;
    for (const piece of cuts) {
      const own = kites.filter(({ points }) => points.every((point) => holds(piece, point)));
      expect(lengthOf(own)).toBeCloseTo(inner, 0);
    }
    expect(cuts.length).toBeGreaterThan(20);
  });
});

it('reports what the file holds', () => {
  const layout = layOut({ ...SHEET, clip: true });
  const paths = parseSvg(toSvg(layout.layers, layout)).filter(({ name }) => name === 'path');
  const count = (name) => paths.filter((path) => path.class.includes(name)).length;
  expect(describeReport(layout.report())).toBe(
    `120 × 80 mm, ${count('hat')} pieces (${count('mirrored')} mirrored, ${count('clipped')} clipped)`,
  );
});

it.each([
  [{ ...SHEET, gap: '20mm' }, /a gap of 20 mm swallows a hat; keep it under \d/],
  [{ ...SHEET, gap: '1000000in' }, /swallows/],
  [{ ...SHEET, kerf: '1000mm' }, /kerf of 1000 mm is wider/],
  [{ ...SHEET, gap: '-1mm' }, /gap must be/],
  [{ sheet: '20x20mm', edge: '5mm' }, /sheet is too small: no hat fits on 20 mm by 20 mm/],
  [{ sheet: '20x20mm', edge: '5mm', clip: true }, /too small/],
  [{ sheet: '20x20mm', edge: '5mm', kerf: '1mm' }, /too small/],
  [{ ...SHEET, margin: '45mm' }, /too small.*margin of 45 mm/],
  [{ ...SHEET, supertile: { kind: 'H', level: 2 }, kerf: '1mm' }, /pieces do not fit on the sheet/],
  [{ sheet: 'A4' }, /sheet needs an edge/],
  [{ sheet: '9000x9000in', edge: '1mm', clip: true }, /at most|limit/],
  [{ supertile: { kind: 'H', level: 1 }, clip: true }, /clip needs/],
  [{ regions: [{ x: 0 }] }, /region must be/],
  [{ ...SHEET, cerf: '1mm' }, /an option must be/],
])('refuses %j', (options, message) => {
  expect(() => layOut(options)).toThrow(message);
});
