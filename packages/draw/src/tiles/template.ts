import { GUIDE_COLOR, type MotifOptions, templatePage } from '../art/motif.js';
import { checkOptions } from '../check-options.js';
import type { ExportOptions } from '../exporters/export-options.js';
import { parseEdge, tidy } from '../exporters/length.js';
import { svgNumber, svgPathData } from '../exporters/svg/path-data.js';
import { xmlAttributes } from '../exporters/svg/xml.js';
import { traceOutline } from '../paths/trace-curved.js';
import { piecesOf } from './pieces-of.js';
import type { TileForm } from './tile-form.js';

/** Which tile a template shows, and how large. Without `edge`, its page is 180 mm wide. */
export interface TemplateOptions extends TileForm, Pick<ExportOptions, 'edge'> {}

const PAGE_WIDTH_MM = 180;
const GUIDE_WIDTHS_PER_PAGE = 400;
/** Editors round a page's size, but by less than this share. */
const SAME_PROPORTIONS = 0.02;

/**
 * Writes one tile as an SVG to draw on. Its outline is in a group whose id is `guide`, which
 * `readMotif` leaves out. The page may be scaled, but must keep its proportions and its margins.
 * @param options The tile, its shape or curve, and its real size.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { toTemplate } from '@hatfield/draw';
 *
 * writeFileSync('tile.svg', toTemplate({ tile: 'spectre', curve: 'wave' }));
 * ```
 */
export function toTemplate(options: TemplateOptions = {}): string {
  checkOptions(options, 'template');
  const pieces = piecesOf([], options);
  const { x, y, width, height } = templatePage(pieces);
  const edge = parseEdge(options.edge ?? { value: PAGE_WIDTH_MM / width, unit: 'mm' });
  const [across, down] = [width, height].map((side) => svgNumber(side * edge.value));
  // One unit of the file is one real unit, as editors expect.
  const corners = pieces.baseCorners.map(
    ([u, v]) => [(u - x) * edge.value, (v - y - height) * edge.value] as const,
  );
  const root = xmlAttributes({
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    'xmlns:sodipodi': 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd',
    width: across + edge.unit,
    height: down + edge.unit,
    viewBox: `0 0 ${across} ${down}`,
  });
  const outline = xmlAttributes({
    fill: 'none',
    stroke: GUIDE_COLOR,
    'stroke-width': tidy(across / GUIDE_WIDTHS_PER_PAGE),
    d: svgPathData({ trace: (context) => traceOutline(corners, pieces.curve, context) }),
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<svg${root}>
<g id="guide" inkscape:groupmode="layer" inkscape:label="guide" sodipodi:insensitive="true">
<path${outline}/>
</g>
<g id="drawing" inkscape:groupmode="layer" inkscape:label="drawing"/>
</svg>
`;
}

/** What to tell the user about a drawing's motifs: what was left out, and a page that does not fit the tile. */
export function motifWarnings(options: MotifOptions & TileForm): string[] {
  const pieces = piecesOf([], options);
  const page = templatePage(pieces);
  const named = { 'the motif': options.motif, 'the mirrored motif': options.mirroredMotif };
  return Object.entries(named).flatMap(([name, motif]) => {
    if (!motif) return [];
    const stretch = page.width / page.height / (motif.width / motif.height);
    const misfit = `its page is stretched, as it does not have the proportions of this ${pieces.name}'s template`;
    const all = [...motif.warnings, ...(Math.abs(stretch - 1) > SAME_PROPORTIONS ? [misfit] : [])];
    return all.map((warning) => `in ${name}, ${warning}`);
  });
}
