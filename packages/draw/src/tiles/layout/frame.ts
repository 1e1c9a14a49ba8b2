import { growRect, moved, rectAround, rectCorners } from '@hatfield/tiling/internal';
import { IVORY } from '../../colors/default-colors.js';
import { difference, offset } from '../../fabricate/geometry/clipper.js';
import type { Polygon } from '../../fabricate/geometry/polygon.js';
import { HAIR } from '../../fabricate/geometry/stencil.js';
import { blankCutLayer } from '../../fabricate/part-layers.js';
import { formOf, type Placed, pathsOf } from '../../fabricate/parts/offset-parts.js';
import { frameBars } from '../../fabricate/sheets/frame-bars.js';
import { layApart } from '../../fabricate/sheets/lay-apart.js';
import type { Layer } from '../../layers/layer.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { SLATE } from '../../layers/line-style.js';
import { tracePolygon } from '../../paths/trace-polygon.js';
import { packingOf } from './arrange.js';
import { shown } from './job.js';
import { roomOf } from './place.js';
import type { Work } from './sheet-layers.js';

/** A frame as assembled, and as it lies on its own sheets. */
export interface Frame {
  bars: Polygon[][];
  sheets: Placed[][];
}

/** In edges. */
const DEFAULT_WIDTH = 1;
/** Between bars on a sheet, and between them and its margin, as a share of a tile's width. */
const CLEARANCE = 0.05;
export const PLAN_LINE_WIDTH = 0.04;

/** The sheet itself, with the opening in its middle. Its edge is not cut. */
function sheetAsFrame(opening: Polygon[], page: Bounds, kerf: number): Frame {
  const { x, y, width, height } = rectAround(opening.flat());
  const corner = [x + (width - page.width) / 2, y + (height - page.height) / 2] as const;
  const finished = difference([moved(rectCorners(page), corner)], opening);
  const form = { finished, path: offset(opening, -kerf / 2) };
  return { bars: [finished], sheets: [[{ form, at: [-corner[0], -corner[1]] }]] };
}

/** The frame round the trimmed pieces, on sheets like `page`. It may have no bars. */
export function frameOf({ job, stencil }: Work, page: Bounds): Frame {
  const { frame, kerf, span } = job;
  if (!stencil || !(frame ?? (job.isCut && kerf > 0))) return { bars: [], sheets: [] };
  const opening = stencil.outline();
  const room = roomOf(job, page);
  const { width, height } = growRect(rectAround(opening.flat()), -HAIR);
  if (!frame && job.margin > 0 && width <= room.width && height <= room.height)
    return sheetAsFrame(opening, page, kerf);

  const packing = packingOf(job, room);
  const spacing = Math.max(packing.spacing, (CLEARANCE * span) / 2);
  const most = growRect(room, -kerf - spacing - CLEARANCE * span);
  const band = frame ?? DEFAULT_WIDTH;
  if (band >= Math.min(most.width, most.height))
    throw new RangeError(`a frame that is ${shown(band, job)} wide does not fit on the sheet`);
  const bars = frameBars(difference(offset(opening, band), opening), most);
  const blanks = bars.map((bar): Placed => ({ form: formOf(bar, kerf), at: [0, 0] }));
  const sheets = [...layApart(blanks, { ...packing, spacing })];
  if (sheets.flat().length === bars.length) return { bars, sheets };
  throw new RangeError(
    'the frame does not fit on the sheet; use a larger sheet or a narrower frame',
  );
}

/** One filled figure for each bar. */
export function barLayer(bars: Polygon[][]): Layer {
  return {
    name: 'frame',
    stroke: SLATE,
    strokeWidth: PLAN_LINE_WIDTH,
    size: bars.length,
    shapes: () =>
      bars.map((bar) => ({
        classes: ['frame'],
        fill: IVORY,
        trace(context) {
          for (const ring of bar) tracePolygon(ring, context);
        },
      })),
  };
}

/** The drawing of one sheet of a frame. */
export function frameLayers({ job }: Work, sheet: Placed[]): Layer[] {
  return [job.isCut ? blankCutLayer(sheet) : barLayer(sheet.map(pathsOf))];
}
