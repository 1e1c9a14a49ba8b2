import type { Field } from '@hatfield/noise-core/internal';
import type { Lookup } from './cache.js';
import { type Country, DIP } from './country.js';
import { blendHillsides, HILLSIDE_SIZE, measureHillside } from './hillside.js';
import { PLOT_CELLS, VALLEY_SIZE } from './layout.js';
import { findNear, MOST_NEAR } from './segments.js';
import { measureWobble, type Wobble } from './wobble.js';

/** All that gives the height at a point. */
export interface Ground {
  readonly country: Country;
  readonly wobble: Wobble;
  /** The finest cells in one spacing. */
  readonly cells: number;
  /** The valleys that reach each plot of those cells. */
  readonly plots: Lookup;
}

/** How fast the land's heights rise from the coast, before they level off towards 1. */
const LIFT = 3.6;
/** How deep the sea is where the base has no depth to give, as in a drowned valley. */
const SHALLOWS = 0.02;

/** Fits a height over the sea into the room up to 1. The curve rises, so it makes no hollow. */
export function landHeight(z: number, seaLevel: number): number {
  const lifted = LIFT * z;
  return seaLevel + ((1 - seaLevel) * lifted) / Math.sqrt(1 + lifted * lifted);
}

/** The network lies flat in the open sea, so the bed there is the base, a little deeper. */
function seaBed(base: number, seaLevel: number): number {
  return Math.max(-1, Math.min(base, seaLevel) - SHALLOWS);
}

/** Lowers ground that lies under the sea towards the sea bed. */
export function seaHeight(z: number, base: number, seaLevel: number): number {
  const over = 1 + z / DIP;
  return seaLevel + (seaBed(base, seaLevel) - seaLevel) * (1 - over * over);
}

// Nothing calls back while these are in use, so all lands share them.
const found = /* @__PURE__ */ new Int32Array(MOST_NEAR);
const sides = /* @__PURE__ */ new Float64Array(MOST_NEAR * HILLSIDE_SIZE);
/** The point in its plot, and the height over which a hillside no longer counts. */
const probe = /* @__PURE__ */ new Float64Array(3);
const last = { plot: undefined as Float32Array | undefined, column: 0, row: 0, count: 0 };

/** Writes the height of the valleys at the probe, and its derivatives by cells. */
function measureValleys(plot: Float32Array, out: Float64Array): void {
  const column = Math.min(probe[0] | 0, PLOT_CELLS - 1);
  const row = Math.min(probe[1] | 0, PLOT_CELLS - 1);
  if (plot !== last.plot || column !== last.column || row !== last.row) {
    last.plot = plot;
    last.column = column;
    last.row = row;
    last.count = findNear(plot, VALLEY_SIZE, column, row, found);
  }
  probe[2] = Infinity;
  let end = 0;
  // The finest streams come last, and are the likeliest to rule out the others.
  for (let index = last.count - 1; index >= 0; index--) {
    if (measureHillside(plot, found[index], probe, sides, end)) end += HILLSIDE_SIZE;
  }
  blendHillsides(sides, end, out);
}

/** A land's single calls, in spacings. */
export function groundCalls(ground: Ground): Pick<Field, 'value' | 'gradient'> {
  const { wobble, cells, plots } = ground;
  const { base, seaLevel } = ground.country;
  const moved = new Float64Array(6);
  const raw = new Float64Array(3);
  const measure = (point: Float64Array) => {
    measureWobble(wobble, point, moved);
    const perPlot = cells / PLOT_CELLS;
    const i = Math.floor(point[0] * perPlot);
    const j = Math.floor(point[1] * perPlot);
    const u = point[0] * perPlot - i + moved[0] * perPlot;
    const v = point[1] * perPlot - j + moved[1] * perPlot;
    const plot = plots(i + Math.floor(u), j + Math.floor(v));
    probe[0] = (u - Math.floor(u)) * PLOT_CELLS;
    probe[1] = (v - Math.floor(v)) * PLOT_CELLS;
    measureValleys(plot, raw);
  };
  return {
    value(point, out) {
      measure(point);
      const z = raw[0];
      if (z < 0) base.value(point, out);
      out[0] = z < 0 ? seaHeight(z, out[0], seaLevel) : landHeight(z, seaLevel);
    },
    gradient(point, out) {
      measure(point);
      const z = raw[0];
      let byZ = ((1 - seaLevel) * LIFT) / (1 + (LIFT * z) ** 2) ** 1.5;
      let byBase = 0;
      if (z < 0) {
        base.gradient(point, out);
        const bed = seaBed(out[0], seaLevel);
        const over = 1 + z / DIP;
        byZ = (2 * (seaLevel - bed) * over) / DIP;
        if (out[0] < seaLevel && bed > -1) byBase = 1 - over * over;
      }
      out[0] = z < 0 ? seaHeight(z, out[0], seaLevel) : landHeight(z, seaLevel);
      for (let axis = 1; axis <= 2; axis++) {
        const slope = byZ * cells * (raw[1] * moved[axis + 1] + raw[2] * moved[axis + 3]);
        out[axis] = byBase ? slope + byBase * out[axis] : slope;
      }
    },
  };
}
