import {
  createLayers,
  csvChunks,
  type DrawingOptions,
  dxfChunks,
  jsonChunks,
  svgChunks,
} from '@hatfield/draw';
import { layOut } from '@hatfield/draw/fabricate';
import { hatsInRect, type Patch, TILE_SHAPES } from '@hatfield/tiling';
import { bytesInUse } from '../memory.js';
import { figure, table } from '../table.js';
import { median, milliseconds } from '../timing.js';

type Exporter = (patch: Patch) => Iterable<string>;

const GROWTH = 10;
const SMALL_SIDE = 130;
const ROUNDS = 5;
// "About ten times", with room for an n log n triangulation and for noise.
const TARGET = { atMost: 15 };

function svg(options: DrawingOptions): Exporter {
  return (patch) => svgChunks(createLayers(patch, options));
}

const EXPORTERS: Record<string, Exporter> = {
  SVG: svg({}),
  'SVG, turtles in four colours': svg({ shape: TILE_SHAPES.turtle, coloring: 'four' }),
  'SVG, metatiles': svg({ layers: ['metatiles'] }),
  'SVG, Voronoi': svg({ layers: ['voronoi'] }),
  'SVG, cutting': svg({ layers: ['cuts'] }),
  'SVG, cutting with a kerf': (tiles) =>
    svgChunks(layOut({ tiles, edge: '10mm', kerf: '0.2mm', layers: ['cuts'] }).layers),
  DXF: (patch) => dxfChunks(createLayers(patch), { edge: '10mm' }),
  JSON: jsonChunks,
  CSV: csvChunks,
};

function microsecondsPerHat(exporter: Exporter, patch: Patch, repeats: number): number {
  const time = milliseconds(() => {
    for (let repeat = 0; repeat < repeats; repeat++) {
      // Encoding flattens the string, as a write would.
      for (const chunk of exporter(patch)) Buffer.from(chunk);
    }
  });
  return (1000 * time) / (repeats * patch.size);
}

/** The patch and all that an export holds once it streams, by when its tables are built. */
function bytesHeld(exporter: Exporter, side: number): number {
  const before = bytesInUse();
  const chunks = exporter(square(side))[Symbol.iterator]();
  chunks.next();
  const held = bytesInUse() - before;
  chunks.return?.();
  return held;
}

function square(side: number): Patch {
  return hatsInRect({ x: 0, y: 0, width: side, height: side });
}

const sides = [SMALL_SIDE, SMALL_SIDE * Math.sqrt(GROWTH)];
const [small, large] = sides.map(square);
const row = table(
  `Exporters: ${large.size} hats against ${small.size}, scaled to ten times`,
  'Export',
  'Growth in time',
  'Growth in memory',
  'Time a hat',
  'Memory held',
);
for (const [name, exporter] of Object.entries(EXPORTERS)) {
  microsecondsPerHat(exporter, small, 2);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    few: microsecondsPerHat(exporter, small, GROWTH),
    many: microsecondsPerHat(exporter, large, 1),
  }));
  const [fewBytes, manyBytes] = sides.map((side) =>
    median(rounds.map(() => bytesHeld(exporter, side))),
  );
  row(
    name,
    figure(GROWTH * median(rounds.map(({ few, many }) => many / few)), '×', TARGET),
    figure((GROWTH * (manyBytes / large.size)) / (fewBytes / small.size), '×', TARGET),
    figure(median(rounds.map(({ many }) => many)), ' µs'),
    figure(manyBytes / 1e6, ' MB'),
  );
}
