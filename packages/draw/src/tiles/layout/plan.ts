import { moved, rectCorners } from '@hatfield/tiling/internal';
import { hcl } from 'd3-color';
import { KITE_COLORS } from '../../colors/default-colors.js';
import type { Polygon } from '../../fabricate/geometry/polygon.js';
import { legibleLabelLayers } from '../../fabricate/label-layers.js';
import { partLayer } from '../../fabricate/part-layers.js';
import { straightRing } from '../../fabricate/parts/part.js';
import { traceDigits } from '../../layers/digit-strokes.js';
import type { Layer } from '../../layers/layer.js';
import { type Bounds, layerBounds } from '../../layers/layer-bounds.js';
import { SLATE } from '../../layers/line-style.js';
import { tracePolygon } from '../../paths/trace-polygon.js';
import { plainLayers } from '../create-layers.js';
import { piecesOf } from '../pieces-of.js';
import { barLayer, PLAN_LINE_WIDTH } from './frame.js';
import type { Tile } from './job.js';
import { sheetNumbers } from './piece-list.js';
import { markOn, numberHeight, type Work } from './sheet-layers.js';

/** A key's box, and the step from one to the next, in heights of a number. */
const KEY = { width: 3, height: 2, step: 3.6 };

/** In degrees. Steps of it never come back to the same hue. */
const GOLDEN_ANGLE = 137.508;

const colorOfSheet = (number: number) =>
  KITE_COLORS[number - 1] ?? hcl(GOLDEN_ANGLE * number, 45, 62 + 13 * (number % 3)).formatHex();

/** A box for each sheet, with its colour and number, in rows under the plan. */
function keyLayer(count: number, plan: Bounds, size: number): Layer {
  const perRow = Math.max(1, Math.floor(plan.width / (KEY.step * size)));
  const [width, height] = [KEY.width * size, KEY.height * size];
  return {
    name: 'key',
    stroke: SLATE,
    strokeWidth: 2 * PLAN_LINE_WIDTH,
    *shapes() {
      for (let at = 0; at < count; at++) {
        const x = plan.x + (at % perRow) * KEY.step * size;
        const y = plan.y - (1 + Math.floor(at / perRow)) * (height + size);
        const [classes, box] = [['key', `sheet-${at + 1}`], rectCorners({ x, y, width, height })];
        const middle = [x + width / 2, y + height / 2] as const;
        yield { classes, fill: colorOfSheet(at + 1), trace: (pen) => tracePolygon(box, pen) };
        yield {
          classes,
          fill: 'none',
          trace: (pen) => traceDigits(`${at + 1}`, middle, size, pen),
        };
      }
    },
  };
}

/** The finished pieces as they go together, with their numbers and the bars of their frame. */
export function planLayers(work: Work, bars: Polygon[][]): Layer[] {
  const { job, patch, sheets = [] } = work;
  const { layers, fill } = plainLayers(patch, {
    ...job.drawing,
    layers: [`${job.form.tile.name}s` as never],
  });
  const { coloring, palette, fill: ownFill } = job.drawing;
  const isBySheet = sheets.length > 1 && !coloring && !palette && !ownFill;
  const sheetOf = sheetNumbers(work);
  const colorOf = (tile: Tile, index: number) =>
    isBySheet ? colorOfSheet(sheetOf[index]) : fill(tile);
  const parts = work.blanks().map(({ tile, isWhole, form, home }) => ({
    tile,
    isWhole,
    rings: () => form.finished.map((ring) => straightRing(moved(ring, home))),
  }));
  const look = { pieces: piecesOf(patch, job.form), fill: colorOf, isPlain: false };
  const tiles = {
    ...partLayer(layers[0], parts, look),
    stroke: SLATE,
    strokeWidth: PLAN_LINE_WIDTH,
  };
  const marks = work.blanks().map((blank) => markOn(work, blank, colorOf(blank.tile, blank.index)));
  const plan = [...(bars.length > 0 ? [barLayer(bars)] : []), tiles];
  const key = isBySheet ? [keyLayer(sheets.length, layerBounds(plan), numberHeight(job))] : [];
  return [...plan, ...legibleLabelLayers(marks, numberHeight(job)), ...key];
}
