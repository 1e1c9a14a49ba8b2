import { type Figure, type Layer, toSvg, tracePolygon } from '@hatfield/draw';
import { type MetatileKind, metatileOutline, type Point } from '@hatfield/tiling';
import { figureLayer, type Panel } from './panel.js';

/** Each edge's length, counter-clockwise from the first corner. Two edges of F have no short name. */
const EDGE_NAMES: Record<MetatileKind, string[]> = {
  H: ['c − b', 'a', 'c − b', 'a', 'c − b', 'a'],
  T: ['a + b − c', 'a + b − c', 'a + b − c'],
  P: ['a', 'b', 'a', 'b'],
  F: ['c', '', '', 'a', 'b'],
};
/** Those of the explorer. */
const COLORS: Record<string, string> = { a: '#b03a22', b: '#1d6b4c', c: '#2a56a8' };
const INK = '#1d2e37';

// In tile units. All panels have one page size, so that equal lengths look equal.
const PAGE = 17;
const TEXT_SIZE = 1.3;
const LETTER_WIDTH = 0.5 * TEXT_SIZE;

const layerOf = (figure: Omit<Figure, 'classes'>, stroke = 'none') =>
  figureLayer(figure, stroke, 0.2);

/** An edge of a counter-clockwise outline, with its name beside it on the outside. */
function edgeLayers(name: string, [x0, y0]: Point, [x1, y1]: Point): Layer[] {
  const color = COLORS[name] ?? INK;
  const line: Figure['trace'] = (context) => {
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
  };
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [outX, outY] = [(y1 - y0) / length, (x0 - x1) / length];
  const at: Point = [
    (x0 + x1) / 2 + outX * (0.5 + (name.length * LETTER_WIDTH) / 2),
    (y0 + y1) / 2 + outY * 0.8 * TEXT_SIZE,
  ];
  const label = { text: name, at, size: TEXT_SIZE, color };
  return [
    layerOf({ fill: 'none', trace: line }, color),
    layerOf({ fill: 'none', label, trace() {} }),
  ];
}

const middleOf = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;

/** The outlines of level 0, with the length of each edge in terms of a, b and c. */
export function lengths(): Panel[] {
  return (Object.keys(EDGE_NAMES) as MetatileKind[]).map((kind) => {
    const corners = metatileOutline({ kind, level: 0, m: 0, n: 0, turn: 0 });
    const area = layerOf({ fill: 'white', trace: (context) => tracePolygon(corners, context) });
    const edges = EDGE_NAMES[kind].flatMap((name, edge) =>
      edgeLayers(name, corners[edge], corners[(edge + 1) % corners.length]),
    );
    const [x, y] = [0, 1].map((axis) => middleOf(corners.map((at) => at[axis])) - PAGE / 2);
    const page = { x, y, width: PAGE, height: PAGE };
    return { label: kind, format: 'svg', content: toSvg([area, ...edges], { title: kind, page }) };
  });
}
