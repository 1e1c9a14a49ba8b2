import { hash2D, mix } from '@hatfield/noise-core/internal';
import type { Lookup } from './cache.js';
import { type Country, reliefAbove, reliefAt, riseOf } from './country.js';
import { type Drainage, type RiverNode, ROW, signedShare, snap } from './drainage.js';
import { LENGTH, PLOT_CELLS, REACH, SEGMENT_SIZE, SLOPE, UP_X, UP_Y, X, Y, Z } from './layout.js';
import { type Course, findNear, MOST_NEAR, Segments, type Spot } from './segments.js';

// Channels come in levels, each half as far apart as the last, as in Dendry (Gaillard and others,
// 2019). A stream joins the point of the coarser channels from which its source is lowest.

const RIVER: Course = { level: 0, bends: 3, sag: 0.5 };
/** No part of a river lies further than this from its upper node's place in the lattice. */
export const RIVER_SPAN = 2;
/** A stream climbs less in its lower half than in its upper half. */
const STREAM_SAG = 0.42;
/** How far a source may lie from the middle of its cell. */
const SOURCE_JITTER = 0.4;
/** The bounds of a stream's length, in the cells of the level before. */
const SHORTEST = 0.15;
const LONGEST = 1.75;
/** How much steeper a stream is for each such cell of its length. */
const CURVE = 0.8;
/** The cosine of the sharpest angle at which a way down meets a channel. */
export const SHARPEST = 0.9;

/** Adds the river from a node to the one below it. Positions count from (left, top), in spacings. */
export function addRiver(
  list: Segments,
  { key }: Country,
  [high, low = high]: readonly [RiverNode, RiverNode?],
  [left, top]: readonly [number, number],
): void {
  const spotOf = ({ column, row, dx, dy, z, relief }: RiverNode) => ({
    x: column - left + dx,
    y: row * ROW - top + dy,
    z,
    relief,
  });
  const hash = hash2D(key, high.column | 0, high.row | 0, -1);
  list.addChannel(spotOf(low), spotOf(high), RIVER, hash, low === high ? 0 : RIVER.bends);
}

function riverPlots(country: Country, drainage: Drainage): Lookup {
  const [all, near] = [new Segments(), new Segments()];
  const margin = REACH + RIVER_SPAN;
  return (i, j) => {
    const [left, top] = [i * PLOT_CELLS, j * PLOT_CELLS];
    all.end = 0;
    for (let row = Math.ceil((top - margin) / ROW); row * ROW < top + PLOT_CELLS + margin; row++) {
      for (let column = left - margin; column < left + PLOT_CELLS + margin; column++) {
        const node = drainage.node(column, row);
        addRiver(all, country, [node, drainage.below(node)], [left, top]);
      }
    }
    near.addNear(all.take(), 1, 0, 0);
    return near.take();
  };
}

/**
 * Gives a source the height of the lowest stream that can rise to it, and writes where that stream
 * starts to `mouth`. It meets its channel at Horton's angle (1945), whose cosine is the channel's
 * slope over its own. Returns its length.
 */
function join(
  source: Spot,
  rise: number,
  plot: Float32Array,
  found: Int32Array,
  count: number,
  mouth: Spot,
): number {
  const { x, y, relief } = source;
  let lowest = Infinity;
  let length = 0;
  for (let index = 0; index < count; index++) {
    const at = found[index];
    const along = (x - plot[at + X]) * plot[at + UP_X] + (y - plot[at + Y]) * plot[at + UP_Y];
    const off = Math.abs(
      (y - plot[at + Y]) * plot[at + UP_X] - (x - plot[at + X]) * plot[at + UP_Y],
    );
    const steepness = rise * reliefAbove(relief, plot[at + Z]);
    const nearest = Math.max(off, -along, along - plot[at + LENGTH]);
    if (plot[at + Z] + steepness * nearest * (1 + CURVE * nearest) >= lowest) continue;
    if (nearest >= LONGEST) continue;
    const cos = Math.min(SHARPEST, plot[at + SLOPE] / steepness);
    const lead = Math.sqrt(
      Math.min((off * cos) ** 2 / (1 - cos * cos), 0.999 * (LONGEST ** 2 - off * off)),
    );
    const t = Math.max(0, Math.min(plot[at + LENGTH], along - lead));
    const distance = Math.sqrt((along - t) * (along - t) + off * off);
    const foot = plot[at + Z] + t * plot[at + SLOPE];
    const z = foot + rise * reliefAbove(relief, foot) * distance * (1 + CURVE * distance);
    if (z >= lowest || distance > LONGEST) continue;
    lowest = z;
    length = distance;
    mouth.x = plot[at + X] + t * plot[at + UP_X];
    mouth.y = plot[at + Y] + t * plot[at + UP_Y];
    mouth.z = foot;
  }
  source.z = lowest;
  mouth.relief = relief;
  return length;
}

/** The streams of a level whose sources lie in each plot. `coarser` has the channels before them. */
function streamPlots({ key, altitude }: Country, level: number, coarser: Lookup): Lookup {
  const course = { level, bends: Math.max(1, 3 - level), sag: STREAM_SAG };
  const rise = 2 * riseOf(level);
  const side = 2 ** -level;
  const list = new Segments();
  const found = new Int32Array(MOST_NEAR);
  const [source, mouth] = [0, 0].map(() => ({ x: 0.5, y: 0.5, z: 0.5, relief: 0.5 }));
  return (i, j) => {
    const plot = coarser(Math.floor(i / 2), Math.floor(j / 2));
    const shiftX = (i & 1) * PLOT_CELLS;
    const shiftY = (j & 1) * PLOT_CELLS;
    list.end = 0;
    for (let top = 0; top < PLOT_CELLS; top += 2) {
      for (let left = 0; left < PLOT_CELLS; left += 2) {
        const count = findNear(plot, SEGMENT_SIZE, (shiftX + left) / 2, (shiftY + top) / 2, found);
        for (let quarter = 0; quarter < 4; quarter++) {
          const column = left + (quarter & 1);
          const row = top + (quarter >> 1);
          const hash = hash2D(
            key,
            (i * PLOT_CELLS + column) | 0,
            (j * PLOT_CELLS + row) | 0,
            level,
          );
          const x = column + 0.5 + snap(SOURCE_JITTER * signedShare(hash));
          const y = row + 0.5 + snap(SOURCE_JITTER * signedShare(hash >> 16));
          source.relief = reliefAt(
            altitude((i * PLOT_CELLS + x) * side, (j * PLOT_CELLS + y) * side),
          );
          source.x = (shiftX + x) / 2;
          source.y = (shiftY + y) / 2;
          if (join(source, rise, plot, found, count, mouth) < SHORTEST) continue;
          source.x = x;
          source.y = y;
          mouth.x = snap(2 * mouth.x - shiftX);
          mouth.y = snap(2 * mouth.y - shiftY);
          list.addChannel(mouth, source, course, mix(hash));
        }
      }
    }
    return list.take();
  };
}

/** Gives the segments of all levels up to this one that reach each of its plots. */
export function channelPlots(country: Country, drainage: Drainage, level: number): Lookup {
  if (level === 0) return riverPlots(country, drainage);
  const coarser = country.cache.remember(channelPlots(country, drainage, level - 1));
  const streams = country.cache.remember(streamPlots(country, level, coarser));
  const list = new Segments();
  return (i, j) => {
    list.end = 0;
    const parent = coarser(Math.floor(i / 2), Math.floor(j / 2));
    list.addNear(parent, 2, -(i & 1) * PLOT_CELLS, -(j & 1) * PLOT_CELLS);
    for (let down = -1; down <= 1; down++) {
      for (let across = -1; across <= 1; across++) {
        list.addNear(streams(i + across, j + down), 1, across * PLOT_CELLS, down * PLOT_CELLS);
      }
    }
    return list.take();
  };
}
