import { hash2D } from '@hatfield/noise-core/internal';
import type { Lookup } from './cache.js';
import type { Country } from './country.js';
import { type Drainage, type RiverNode, ROW } from './drainage.js';
import { PLOT_CELLS, REACH } from './layout.js';
import { type Course, Segments } from './segments.js';
import { streamPlots } from './streams.js';

// Channels come in levels, each half as far apart as the last, as in Dendry (Gaillard and others,
// 2019). A stream joins the point of the coarser channels from which its source is lowest.

const RIVER: Course = { level: 0, bends: 3, sag: 0.5 };
/** No part of a river lies further than this from its upper node's place in the lattice. */
export const RIVER_SPAN = 3;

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
