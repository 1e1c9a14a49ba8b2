import { reliefAbove, riseOf } from './country.js';
import {
  BLEND,
  CELLS,
  FADE,
  FLOOR,
  LEAN,
  LEVEL,
  RELIEF,
  SEGMENT_SIZE,
  SLOPE,
  STEEPNESS,
  VALLEY_SIZE,
  Z,
} from './layout.js';
import { MOST_NEAR } from './segments.js';
import { SHARPEST } from './streams.js';

/** The look of the hillsides. */
export interface Hills {
  /** The level of the finest streams. */
  readonly level: number;
  /** The level whose streams the hillsides are a little steeper than. */
  readonly slopeLevel: number;
  readonly smoothness: number;
}

/** How much steeper the hillsides are than the finest streams. */
const HILLSIDE = 1.6;
/** In cells, for each unit of smoothness: the half width of the finest floors, and of a ridge's blend. */
const FLOOR_WIDTH = 0.2;
const RIDGE_WIDTH = 0.45;
/**
 * Neighbouring segments of a channel blend too, and would sink its banks under its bed. The square
 * of the distance over which the blend fades is therefore this much of floor × ridge, and of ridge².
 */
const FADE_BY_FLOOR = 2.2;
const FADE_BY_RIDGE = 0.4;
/** Even a sharp floor has this half width, so that the slope is defined on the channel. */
const LEAST_FLOOR = 1e-3;

const room = /* @__PURE__ */ new Float32Array(MOST_NEAR * VALLEY_SIZE);

/** Lends a plot's segments with their hillsides. Each coarser level has wider floors. */
export function carveValleys(plot: Float32Array, hills: Hills): Float32Array {
  const { level, slopeLevel, smoothness } = hills;
  const valleys = room.subarray(0, (plot.length / SEGMENT_SIZE) * VALLEY_SIZE);
  // Wide blends are slow, so only the top of the range has them.
  const ridge = smoothness * (RIDGE_WIDTH + smoothness * smoothness * smoothness);
  const rise = HILLSIDE * riseOf(slopeLevel) * 2 ** (slopeLevel - level);
  for (let from = 0, at = 0; from < plot.length; from += SEGMENT_SIZE, at += VALLEY_SIZE) {
    for (let field = 0; field <= CELLS; field++) valleys[at + field] = plot[from + field];
    const slope = plot[from + SLOPE];
    const relief = reliefAbove(plot[from + RELIEF], plot[from + Z]);
    const steepness = Math.max(rise * relief, slope / SHARPEST);
    const across = Math.sqrt(steepness * steepness - slope * slope);
    const width = LEAST_FLOOR + smoothness * FLOOR_WIDTH * (1 + level - plot[from + LEVEL]);
    // Rounding a floor would raise it off its channel by this much.
    valleys[at + Z] -= width * across;
    valleys[at + STEEPNESS] = steepness;
    valleys[at + LEAN] = slope / across;
    valleys[at + FLOOR] = width * width;
    valleys[at + BLEND] = ridge * steepness;
    valleys[at + FADE] =
      1 / (LEAST_FLOOR + ridge * (FADE_BY_FLOOR * width + FADE_BY_RIDGE * ridge));
  }
  return valleys;
}
