import { hatTiling, spectreTiling } from '@hatfield/tiling';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseRegion, toSvg } from '../src/index.js';
import { describePurchase, joinOutlines, layOut, piecesCsv } from '../src/tiles/layout/index.js';
import { distance, linesOf, parseSvg, segmentsOf } from './support/drawing.js';
import { areaOf, boxOf, clearanceOf, distanceTo, holds, sum } from './support/outlines.js';

const TILINGS = { hat: hatTiling, spectre: spectreTiling };
const eachTile = it.each(Object.keys(TILINGS));
const ROOM = parseRegion('polygon', '0,0 36,0 36,15 24,15 24,27 0,27');
const rect = (x, y, width, height) => ({ x, y, width, height });
const closed = (ring) => ({ points: [...ring, ring[0]] });
const areaOfPiece = ({ rings }) => sum(rings.map(closed).map(areaOf));
const layerOf = ({ layers }, name) => layers.find((layer) => layer.name === name);
const loopsOf = (drawing, name = 'cuts') =>
  linesOf(layerOf(drawing, name)).map((points) => ({ points }));

/** The lines of each number in a drawing. */
function labelsOf({ layers }) {
  const figures = layers.flatMap((layer) => (layer.name === 'labels' ? [...layer.shapes()] : []));
  const pointsOf = (figure) => linesOf({ shapes: () => [figure] }).flat();
  return new Map(figures.map((figure) => [Number(figure.classes[1].slice(6)), pointsOf(figure)]));
}

describe('regions', () => {
  const [outer, hole] = [rect(0, 0, 30, 30), rect(10, 10, 10, 10)];

  it('are not cut along the bridge to a hole', () => {
    const bridged = parseRegion('polygon', '0,0 30,0 30,30 0,30 0,0 10,10 10,20 20,20 20,10 10,10');
    for (const region of [bridged, joinOutlines([hole, outer])]) {
      const pieces = layOut({ regions: [region], clip: true }).pieces();
      expect(pieces).toHaveLength(80);
      expect(sum(pieces.map(areaOfPiece))).toBeCloseTo(800, 3);
    }
  });

  it.each([
    ['overlapping', [outer, rect(20, 20, 20, 20)], 1200],
    ['touching', [outer, rect(30, 0, 10, 10)], 1000],
    ['repeated', [outer, outer], 900],
    ['a hole with an island', [rect(12, 12, 2, 2), outer, hole], 804],
    ['a hole in two outlines', [outer, rect(5, 5, 30, 20), hole], 900],
  ])('join when they are %s', (_, outlines, area) => {
    expect(areaOfPiece(joinOutlines(outlines))).toBeCloseTo(area, 6);
  });

  it.each([
    '0,0 9,0; -1,9',
    '(0,0) (9,0) (−1,9)',
    '[[0, 0], [9, 0], [-1, 9]]',
    '0,0,9,0,-1,9',
    '0 0,9 0,-1 9',
    '0,0 0.9,0 -0.1,0.9 m',
    '0,0 90cm,0 -100mm,0.9m',
  ])('are read from %j', (text) => {
    expect(parseRegion('polygon', text, '10cm').flat()).toEqual([0, 0, 9, 0, -1, 9]);
  });

  it('are read in feet and inches', () => {
    expect(parseRegion('rect', `0,0,11ft 6in,8'`, '6in')).toEqual(rect(0, 0, 23, 16));
  });

  it.each([
    ['polygon', '0,0 10,5,0 10,5,10 0,10', /10,5,0 is no x,y pair; a comma/],
    ['polygon', '0 0; 10,5 0; 10,5 10; 0 10', /a comma/],
    ['polygon', '0,5,0,5 9,5,0,5 0,5,9,5', /a comma/],
    ['polygon', '0,0 9,0 1', /3 or more corners/],
    ['rect', '0,0,10,5,20', /5 numbers; a comma/],
    ['rect', '0,0,3m,20', /20 has no unit/],
    ['circle', '0,0,abc', /abc is no number/],
    ['circle', '0,0,3furlongs', /its unit is not/],
  ])('are no %s in %j', (kind, text, reason) => {
    expect(() => parseRegion(kind, text, '10mm')).toThrow(reason);
  });
});

describe('cuts', () => {
  const job = fc.record({
    x: fc.integer({ min: -900, max: 900 }).map((x) => x / 7),
    y: fc.integer({ min: -900, max: 900 }).map((y) => y / 11),
    form: fc.constantFrom(
      {},
      ...['bump', 'wave', 'tab'].map((curve) => ({ tile: 'spectre', curve })),
    ),
    gap: fc.constantFrom(0, '0.1mm', '0.3mm'),
    kerf: fc.constantFrom(0, '0.2mm', '0.5mm'),
  });

  it('have no loose end, and are one closed path for each piece that lies apart', () => {
    const property = fc.property(job, ({ x, y, form, gap, kerf }) => {
      const regions = [{ x, y, radius: 3.5 }];
      const layout = layOut({
        ...form,
        gap,
        kerf,
        regions,
        edge: '10mm',
        clip: true,
        layers: ['cuts'],
      });
      const paths = linesOf(layerOf(layout, 'cuts'));
      const met = new Map();
      for (const end of paths.flatMap(segmentsOf).flat())
        met.set(`${end}`, (met.get(`${end}`) ?? 0) + 1);
      expect([...met].filter(([, count]) => count === 1)).toEqual([]);
      if (!gap && !kerf) return;
      expect(paths.filter((points) => areaOf({ points }) > 0)).toHaveLength(layout.report().pieces);
    });
    fc.assert(property, { numRuns: 10, seed: 21 });
    const waves = {
      tile: 'spectre',
      curve: 'wave',
      supertile: { kind: 'Delta', level: 1 },
      layers: ['cuts'],
    };
    const loops = loopsOf(layOut({ ...waves, edge: '10mm', gap: '0.1mm', kerf: '0.5mm' }));
    expect(loops.map(({ points }) => points[0] === points.at(-1))).toEqual(Array(9).fill(true));
  });

  it('keep the whole gap between two parts of one tile', () => {
    const regions = [{ x: -4.8, y: -4.89, radius: 13.77 }];
    const pieces = layOut({ regions, edge: '3mm', clip: true, gap: '0.3mm' }).pieces();
    const parted = pieces.filter(({ id }) => pieces.filter((other) => other.id === id).length > 1);
    expect(clearanceOf(parted.map(({ rings }) => closed(rings[0])))).toBeGreaterThan(0.0999);
    expect(parted.length).toBeGreaterThan(1);
  });
});

describe('pieces', () => {
  eachTile('cover the region once, and hold their numbers: %s', (tile) => {
    const layout = layOut({ tile, regions: [ROOM], clip: true, labels: true, shift: [1.3, -0.4] });
    const pieces = layout.pieces();
    const tileArea = areaOf(closed(TILINGS[tile].baseOutline()));
    expect(sum(pieces.map(({ share }) => share)) * tileArea).toBeCloseTo(828, 3);
    for (let step = 0; step < 200; step++) {
      const point = [((step * 0.7549 + 0.01) % 1) * 36, ((step * 0.5698 + 0.01) % 1) * 27];
      const ids = pieces.filter(({ rings }) => holds(closed(rings[0]), point)).map(({ id }) => id);
      const { at, id } = TILINGS[tile];
      expect(ids).toEqual(
        holds(closed(ROOM), point) ? [id(at(point[0] - 1.3, point[1] + 0.4))] : [],
      );
    }
    const labels = labelsOf(layout);
    for (const [at, { number, rings, center, share }] of pieces.entries()) {
      expect(number).toBe(at + 1);
      const outline = closed(rings[0]);
      const depthOf = (point) =>
        Math.min(...segmentsOf(outline.points).map((side) => distanceTo(point, side)));
      expect(labels.get(number).every((point) => holds(outline, point))).toBe(true);
      if (share === 1) expect(Math.min(...labels.get(number).map(depthOf))).toBeGreaterThan(0.15);
      // The next is to the right in the same row, or starts a lower one.
      const [x, y] = pieces[at + 1]?.center ?? [Infinity, center[1]];
      expect(x >= center[0] ? y - center[1] : y - center[1] + 4).toBeLessThan(4);
    }
    expect(toSvg(layout.layers, layout)).not.toContain('<text');
  });

  it('are listed, and bought by the tile', () => {
    const palette = ['rgb(1, 2, 3)', 'tan'];
    const layout = layOut({
      regions: [ROOM],
      clip: true,
      edge: '10cm',
      coloring: 'mirror',
      palette,
    });
    const pieces = layout.pieces();
    const tiles = (mirrored) =>
      new Set(pieces.filter((each) => each.mirrored === mirrored).map(({ id }) => id)).size;
    expect(tiles(false) + tiles(true)).toBeLessThan(pieces.length);
    expect(describePurchase(layout.report())).toBe(
      `${tiles(false) + tiles(true)} whole tiles: ${tiles(false)} plain in rgb(1,2,3), ${tiles(true)} mirrored in tan`,
    );
    const rows = piecesCsv(layout).trim().split('\n');
    expect(rows[0]).toMatch(/^number,id,mirrored,share,sheet,/);
    expect(rows).toHaveLength(pieces.length + 1);
    expect(rows[1 + pieces.findIndex(({ clipped, mirrored }) => !clipped && !mirrored)]).toMatch(
      /^\d+,h[-\d_]+,false,1,1,false,"rgb\(1,2,3\)",([\d.]+,){4}cm$/,
    );
  });

  it("are no slivers on the manual's floor once it is moved, which can be repeated", () => {
    const floor = { regions: [ROOM], clip: true, edge: '100mm', gap: '6mm' };
    expect(layOut(floor).warnings()).toMatchObject([{ remedy: 'avoidSlivers' }]);
    const moved = layOut({ ...floor, avoidSlivers: true });
    expect(moved.warnings()).toEqual([]);
    for (const gap of ['6mm', 0]) {
      const pieces = layOut({ ...floor, gap, shift: moved.placement }).pieces();
      expect(Math.min(...pieces.map(areaOfPiece)) / (8 * Math.sqrt(3))).toBeGreaterThan(0.02);
      if (gap) expect(pieces).toEqual(moved.pieces());
    }
  });
});

describe('several sheets', () => {
  const PUZZLE = { edge: '10mm', sheet: '200x150mm', margin: '5mm', clip: true, split: true };
  const regions = [rect(3, -2, 30, 22)];

  it.each([
    ['hat', 0],
    ['hat', '0.3mm'],
    ['spectre', 0],
    ['spectre', '0.3mm'],
  ])('hold every %s whole and once, with a kerf of %s', (tile, kerf) => {
    const layout = layOut({
      ...PUZZLE,
      regions,
      tile,
      kerf,
      labels: true,
      layers: [`${tile}s`, 'cuts'],
    });
    const pieces = layout.pieces();
    expect(sum(pieces.map(areaOfPiece))).toBeCloseTo(660, 2);
    expect(layout.sheets().length).toBeGreaterThan(3);
    for (const [at, sheet] of layout.sheets().entries()) {
      const own = pieces.filter((piece) => piece.sheet === at + 1);
      const outlines = loopsOf(sheet, `${tile}s`);
      const labels = labelsOf(sheet);
      expect([outlines.length, labels.size]).toEqual([own.length, own.length]);
      for (const { number, rings } of own) {
        const around = outlines.filter((outline) => holds(outline, labels.get(number)[0]));
        const perimeter = sum(segmentsOf(closed(rings[0]).points).map((side) => distance(...side)));
        expect(around).toHaveLength(1);
        expect(areaOf(around[0]) - (kerf ? 0.015 * perimeter : 0)).toBeCloseTo(
          areaOfPiece({ rings }),
          kerf ? 2 : 5,
        );
      }
      const [left, bottom, right, top] = boxOf(loopsOf(sheet));
      expect(Math.max(0.5 - left, 0.5 - bottom, right - 19.5, top - 14.5)).toBeLessThan(1e-4);
      if (kerf) expect(clearanceOf(outlines)).toBeGreaterThan(0.0599);
      expect(sheet.layers.map(({ operation }) => operation.kind)).toEqual([
        'fill',
        'engrave',
        'cut',
      ]);
      expect(parseSvg(toSvg(sheet.layers, sheet))[0]).toMatchObject({
        width: '200mm',
        height: '150mm',
      });
    }
    const plan = labelsOf(layout.plan());
    expect(pieces.every(({ number, rings }) => holds(closed(rings[0]), plan.get(number)[0]))).toBe(
      true,
    );
    expect(layout.frames().length > 0).toBe(Boolean(kerf));
  });

  it('carry the engraving along', () => {
    const job = { ...PUZZLE, clip: false, supertile: { kind: 'H', level: 1 }, layers: ['kites'] };
    const sheets = layOut(job).sheets();
    const tiles = layOut({ ...job, layers: ['hats'] }).sheets();
    expect(sheets.length).toBeGreaterThan(1);
    for (const [at, sheet] of sheets.entries()) {
      const outlines = loopsOf(tiles[at], 'hats');
      const lines = linesOf(layerOf(sheet, 'kites'));
      const ownerOf = (line) =>
        outlines.findIndex((each) => line.every((point) => holds(each, point)));
      expect(new Set(lines.map(ownerOf))).toEqual(new Set(outlines.keys()));
    }
  });

  it('give a large puzzle a frame in bars', () => {
    const layout = layOut({ ...PUZZLE, regions, frame: '15mm', layers: ['cuts'] });
    const bars = layout.frames().map((sheet) => loopsOf(sheet));
    expect(sum(bars.flat().map(areaOf))).toBeCloseTo(33 * 25 - 660, 3);
    const [left, bottom, right, top] = boxOf(bars.flat());
    expect(Math.max(0.5 - left, 0.5 - bottom, right - 19.5, top - 14.5)).toBeLessThan(0);
    expect(Math.min(...bars.map(clearanceOf))).toBeGreaterThan(0.1);
  });

  it("keep a sheet's whole puzzle with a kerf, and its margin as the frame", () => {
    const job = { ...PUZZLE, kerf: '0.4mm', layers: ['cuts'] };
    const layout = layOut(job);
    expect(layout.pieces()).toHaveLength(layOut({ ...job, kerf: 0, split: false }).report().pieces);
    const [opening] = layout.frames().map((sheet) => boxOf(loopsOf(sheet)));
    expect(opening).toEqual([0.52, 0.52, 19.48, 14.48].map((side) => expect.closeTo(side, 5)));
    expect(layOut({ ...job, split: false }).warnings()).toMatchObject([{ remedy: 'split' }]);
  });

  it.each([
    { regions, clip: true },
    { regions, clip: false },
    { regions: [{ x: 0, y: 0, radius: 12 }], inside: true },
    { supertile: { kind: 'H', level: 1 } },
  ])('are advised, with the size that would do, if one is too small for %j', (subject) => {
    const on = (sheet) => layOut({ ...subject, edge: '10mm', margin: '5mm', sheet });
    const [{ message, remedy }] = on('200x150mm').warnings();
    const large = on(/needs a sheet of (.*mm),/.exec(message)[1]);
    expect([remedy, large.warnings().filter((warning) => warning.remedy === 'split')]).toEqual([
      'split',
      [],
    ]);
    expect(large.report().pieces).toBe(layOut({ ...subject, edge: '10mm' }).report().pieces);
  });
});

describe('tabs', () => {
  const job = {
    tile: 'spectre',
    curve: 'tab',
    supertile: { kind: 'Delta', level: 1 },
    edge: '12mm',
  };

  it('never cross, and leave the area as it is', () => {
    const pieces = layOut({ ...job, gap: '0.3mm' }).pieces();
    expect(clearanceOf(pieces.slice(0, 3).map(({ rings }) => closed(rings[0])))).toBeCloseTo(
      0.025,
      3,
    );
    const straight = areaOf(closed(spectreTiling.baseOutline()));
    expect(areaOfPiece(layOut(job).pieces()[0])).toBeCloseTo(straight, 6);
  });

  it('stay on a neighbour where the rim runs along their edge', () => {
    const regions = [rect(0, 0, 7, 5)];
    const pieces = layOut({
      tile: 'spectre',
      curve: 'tab',
      regions,
      clip: true,
      joinSlivers: true,
    }).pieces();
    expect(Math.min(...pieces.map(({ share }) => share))).toBeGreaterThan(0.25);
    expect(sum(pieces.map(areaOfPiece))).toBeCloseTo(35, 4);
  });

  it('lock: a piece that is pulled straight off a neighbour runs into it', () => {
    const [first, ...others] = layOut({ ...job, gap: '0.3mm' }).pieces();
    const [neighbour] = others.filter(({ id }) =>
      spectreTiling.neighbors(first.tile).map(spectreTiling.id).includes(id),
    );
    for (let turn = 0; turn < 12; turn++) {
      const [dx, dy] = [Math.cos, Math.sin].map((part) => 0.15 * part((turn * Math.PI) / 6));
      expect(
        first.rings[0].some(([x, y]) => holds(closed(neighbour.rings[0]), [x + dx, y + dy])),
      ).toBe(true);
    }
    expect(layOut({ ...job, gap: '1mm' }).warnings()[0].message).toMatch(/do not hold/);
  });

  it.each(['gap', 'kerf'])(
    'refuse a %s that would break a neck, with the edge that works',
    async (name) => {
      const wide = { ...job, [name]: '2mm' };
      const { message } = await Promise.resolve(wide)
        .then(layOut)
        .catch((error) => error);
      const [, edge] = /would break the necks.*at least (.*)$/.exec(message);
      expect(
        layOut({ ...wide, edge })
          .pieces()
          .map(({ rings }) => rings.length),
      ).toEqual(Array(9).fill(1));
    },
  );
});

it.each([
  [{ regions: [ROOM], avoidSlivers: true }, /needs clip/],
  [{ regions: [ROOM], split: true }, /split needs a sheet/],
  [{ regions: [ROOM], shift: [1] }, /shift must be/],
  [{ regions: [ROOM], clip: true, edge: '9mm', frame: '9mm' }, /frame needs split/],
  [{ regions: [ROOM], edge: '10mm', sheet: '55x55mm', split: true }, /not every piece fits/],
])('refuses %j', (options, message) => {
  expect(() => layOut(options)).toThrow(message);
});
