import { checkRange } from '@hatfield/noise-core/internal';
import type { Point } from '@hatfield/terrain';
import type { LandLines } from '../lines/land-lines.js';
import { inPenOrder, shownParts, simplified } from '../lines/pen-lines.js';
import { waterLines } from '../lines/water-lines.js';
import { type Chunks, textBytes } from './bytes.js';

/** One layer of the file: its name, ink, width in millimetres, and lines in pixels. */
type Pen = [name: string, color: string, width: number, lines: Point[][]];

const [MIN_WIDTH, MAX_WIDTH] = [20, 10_000];
// In millimetres.
const MARGIN = 5;
const FRAME_GAP = 1.2;
const LARGE_RIVER = 0.35;
const CONTOURS_PER_HEAVY_ONE = 5;
const [BLUE, BROWN, BLACK] = ['#2272b5', '#a5693a', '#22282e'];

function frameOf(right: number, bottom: number, gap: number): Point[] {
  const [x, y] = [right + gap, bottom + gap];
  return [
    [-gap, -gap],
    [x, -gap],
    [x, y],
    [-gap, y],
    [-gap, -gap],
  ];
}

/** The layers from the palest to the darkest, which is the order that keeps a plotter's pens clean. */
function pensOf(land: LandLines, millimetre: number): Pen[] {
  const [right, bottom] = [land.view.width - 1, land.view.height - 1];
  const isAshore = ([x, y]: Point) =>
    x >= 0 && x <= right && y >= 0 && y <= bottom && land.valueAt(x, y) >= land.coast.level;
  const rivers = ({ isLarge }: { isLarge: boolean }) =>
    land.rivers
      .filter(({ width }) => width >= LARGE_RIVER * millimetre === isLarge)
      .flatMap(({ points }) =>
        shownParts(
          points.map(([x, y]) => [x, y]),
          isAshore,
        ),
      );
  const contours = ({ isHeavy }: { isHeavy: boolean }) =>
    land.contours
      .filter((_, at) => ((at + 1) % CONTOURS_PER_HEAVY_ONE === 0) === isHeavy)
      .flatMap(({ lines }) => lines);
  const coast = simplified(land.coast.lines, millimetre);
  return [
    ['sea', '#6fb1d8', 0.15, waterLines(coast, land)],
    ['contours', '#c29468', 0.13, contours({ isHeavy: false })],
    ['heavy-contours', BROWN, 0.28, contours({ isHeavy: true })],
    ['streams', BLUE, 0.22, rivers({ isLarge: false })],
    ['rivers', BLUE, 0.5, rivers({ isLarge: true })],
    ['coast', BLACK, 0.35, land.coast.lines],
    ['frame', BLACK, 0.35, [0, FRAME_GAP].map((gap) => frameOf(right, bottom, gap * millimetre))],
  ];
}

/** A map of lines alone, `printWidth` millimetres wide, with one Inkscape layer for each pen. */
export async function* svgMapChunks(land: LandLines, printWidth: number): Chunks {
  checkRange('printWidth', printWidth, MIN_WIDTH, MAX_WIDTH);
  const millimetre = (land.view.width - 1) / (printWidth - 2 * MARGIN);
  const onPaper = (pixels: number) => Number((MARGIN + pixels / millimetre).toFixed(2));
  const height = Number((onPaper(land.view.height - 1) + MARGIN).toFixed(2));
  yield textBytes(
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ' +
      `width="${printWidth}mm" height="${height}mm" viewBox="0 0 ${printWidth} ${height}" style="background:#fbf7ec">\n`,
  );
  for (const [index, [name, color, width, lines]] of pensOf(land, millimetre).entries()) {
    const paths = inPenOrder(simplified(lines, millimetre)).map(
      (line) => `<path d="M${line.map((point) => point.map(onPaper)).join(' ')}"/>\n`,
    );
    if (paths.length === 0) continue;
    yield textBytes(
      `<g id="${name}" inkscape:groupmode="layer" inkscape:label="${index + 1} ${name}" fill="none" stroke="${color}" ` +
        `stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round">\n${paths.join('')}</g>\n`,
    );
  }
  yield textBytes('</svg>\n');
}
