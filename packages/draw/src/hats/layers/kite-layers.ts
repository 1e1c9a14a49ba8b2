import { kiteOutline } from '@hatfield/kite-grid';
import { hatKites, type Kite, type Point } from '@hatfield/tiling';
import { checkOptions, madeWith } from '../../check-options.js';
import { byPlace } from '../../colors/coloring.js';
import { KITE_COLORS } from '../../colors/default-colors.js';
import type { Palette } from '../../colors/palette.js';
import type { Layer } from '../../layers/layer.js';
import { type LineStyle, lineStyle, SLATE } from '../../layers/line-style.js';
import { tracePolygon } from '../../paths/trace-polygon.js';
import { type HatColoring, inkOn } from '../colorings/color-by.js';
import { countHats, type HatList } from '../hat-list.js';

/** How `kiteNumberLayer` writes. */
export interface KiteNumberOptions {
  /**
   * The colours of the hats underneath, so that numbers on dark hats can be light. By default all
   * numbers are dark.
   */
  over?: HatColoring;
}

/** How `kiteColorLayer` paints. */
export interface KiteColorOptions {
  /** Your colours for kites 1 to 8. Default: eight built-in colours. */
  palette?: Palette;
}

const KITES_PER_HAT = 8;
const NUMBER_SIZE = 0.75;

function cornersOf(kite: Kite): Point[] {
  return kiteOutline(kite, { units: 'tile' });
}

function middleOf(kite: Kite): Point {
  const corners = cornersOf(kite);
  const mean = (axis: number) =>
    corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return [mean(0), mean(1)];
}

/** The outlines of each hat's eight kites, with the classes `kite` and `kite-1` to `kite-8`. */
export function kiteLayer(hats: HatList, options: LineStyle = {}): Layer {
  checkOptions(options, 'lines');
  return madeWith(options, {
    name: 'kites',
    ...lineStyle(options, { stroke: SLATE, strokeWidth: 0.025 }),
    size: KITES_PER_HAT * countHats(hats),
    *shapes() {
      for (const hat of hats) {
        for (const [index, kite] of hatKites(hat).entries()) {
          yield {
            classes: ['kite', `kite-${index + 1}`],
            fill: 'none',
            trace: (context) => tracePolygon(cornersOf(kite), context),
          };
        }
      }
    },
  });
}

/**
 * Each kite in the colour of its number, without lines, and with the classes `kite-color` and `kite-1` to
 * `kite-8`. Lay it under hats that have the colouring `none`.
 */
export function kiteColorLayer(hats: HatList, options: KiteColorOptions = {}): Layer {
  checkOptions(options, 'kiteColors');
  const colorOf = byPlace((count: number) => count % KITES_PER_HAT, KITE_COLORS, options.palette);
  const kites = kiteLayer(hats, { stroke: 'none' });
  return madeWith(options, {
    ...kites,
    name: 'kite-colors',
    *shapes() {
      let count = 0;
      for (const { classes, trace } of kites.shapes())
        yield { classes: ['kite-color', classes[1]], fill: colorOf(count++), trace };
    },
  });
}

/** Each kite's number within its hat, 1 to 8, as a label with the class `number`. */
export function kiteNumberLayer(hats: HatList, options: KiteNumberOptions = {}): Layer {
  checkOptions(options, 'numbers');
  const { over } = options;
  return madeWith(options, {
    name: 'numbers',
    stroke: 'none',
    strokeWidth: 0,
    size: KITES_PER_HAT * countHats(hats),
    *shapes() {
      for (const hat of hats) {
        const color = over ? inkOn(over(hat)) : SLATE;
        for (const [index, kite] of hatKites(hat).entries()) {
          const label = { text: `${index + 1}`, at: middleOf(kite), size: NUMBER_SIZE, color };
          yield { classes: ['number'], fill: 'none', label, trace() {} };
        }
      }
    },
  });
}
