import { hash2D, mix } from '@hatfield/noise-core/internal';
import type { Lookup } from './cache.js';
import { type Country, reliefAbove, reliefAt, riseOf } from './country.js';
import {
  CHANNELS_AT,
  CURVE,
  LENGTH,
  LONGEST,
  PLOT_CELLS,
  SEGMENT_SIZE,
  SLOPE,
  SOURCE_COUNT,
  SOURCES_AT,
  UP_X,
  UP_Y,
  X,
  Y,
  Z,
} from './layout.js';
import { erosionModule } from './module.js';
import { findNear, MOST_NEAR, Segments, type Spot, signedShare, snap } from './segments.js';

/** A stream climbs less in its lower half than in its upper half. */
const SAG = 0.42;
/** A source lies anywhere in its cell. Any less would let the grid show. */
const JITTER = 0.499;
/** A source that is nearer to a channel than this, in the cells of the level before, has no stream. */
const SHORTEST = 0.15;
/** The cosine of the sharpest angle at which a way down meets a channel. */
export const SHARPEST = 0.9;

// The sources of a plot are kept as four rows of numbers, four by four as they share a coarser cell.
const SOURCE_Y = SOURCE_COUNT;
const SOURCE_RELIEF = 2 * SOURCE_COUNT;
const SOURCE_CHANNEL = 3 * SOURCE_COUNT;

const found = /* @__PURE__ */ new Int32Array(MOST_NEAR);

/** Gives each source the segment from whose nearest point it is lowest. */
function chooseChannels(plot: Float32Array, sources: Float64Array, rise: number): void {
  const module = erosionModule();
  if (module) {
    const at = SOURCES_AT / sources.BYTES_PER_ELEMENT;
    module.floats.set(plot, CHANNELS_AT / plot.BYTES_PER_ELEMENT);
    module.doubles.set(sources, at);
    module.run.chooseChannels(plot.byteLength, rise);
    sources.set(module.doubles.subarray(at, at + sources.length));
    return;
  }
  for (let source = 0, count = 0; source < SOURCE_COUNT; source++) {
    const [x, y] = [sources[source], sources[source + SOURCE_Y]];
    if (source % 4 === 0) count = findNear(plot, SEGMENT_SIZE, x | 0, y | 0, found);
    for (let index = 0, least = Infinity; index < count; index++) {
      const at = found[index];
      const along = (x - plot[at + X]) * plot[at + UP_X] + (y - plot[at + Y]) * plot[at + UP_Y];
      const off = (y - plot[at + Y]) * plot[at + UP_X] - (x - plot[at + X]) * plot[at + UP_Y];
      const nearest = Math.min(Math.max(along, 0), plot[at + LENGTH]);
      const squared = (along - nearest) * (along - nearest) + off * off;
      if (squared >= LONGEST * LONGEST) continue;
      const foot = plot[at + Z] + nearest * plot[at + SLOPE];
      const steepness = rise * reliefAbove(sources[source + SOURCE_RELIEF], foot);
      const z = foot + steepness * (Math.sqrt(squared) + CURVE * squared);
      if (z >= least) continue;
      least = z;
      sources[source + SOURCE_CHANNEL] = at;
    }
  }
}

/**
 * Finds a stream's mouth and its source's height, and gives its length. It meets its channel at
 * Horton's angle (1945), whose cosine is the ratio of their slopes.
 */
function join(plot: Float32Array, at: number, rise: number, source: Spot, mouth: Spot): number {
  const dx = source.x - plot[at + X];
  const dy = source.y - plot[at + Y];
  const along = dx * plot[at + UP_X] + dy * plot[at + UP_Y];
  const off = dy * plot[at + UP_X] - dx * plot[at + UP_Y];
  const steepness = rise * reliefAbove(source.relief, plot[at + Z]);
  const cos = Math.min(SHARPEST, plot[at + SLOPE] / steepness);
  const room = LONGEST * LONGEST - off * off;
  const lead = Math.sqrt(Math.min((off * off * cos * cos) / (1 - cos * cos), room));
  const t = Math.min(Math.max(along - lead, 0), plot[at + LENGTH]);
  const length = Math.sqrt((along - t) * (along - t) + off * off);
  mouth.x = plot[at + X] + t * plot[at + UP_X];
  mouth.y = plot[at + Y] + t * plot[at + UP_Y];
  mouth.z = plot[at + Z] + t * plot[at + SLOPE];
  mouth.relief = source.relief;
  source.z = mouth.z + rise * reliefAbove(source.relief, mouth.z) * length * (1 + CURVE * length);
  return length;
}

/** The streams of a level whose sources lie in each plot. `coarser` has the channels before them. */
export function streamPlots(country: Country, level: number, coarser: Lookup): Lookup {
  const { key, altitude, levels } = country;
  // The wobble alone bends the finest streams.
  const course = { level, bends: level === levels ? 0 : Math.max(1, 3 - level), sag: SAG };
  const side = 2 ** -level;
  const rise = 2 * riseOf(level);
  const list = new Segments();
  const sources = new Float64Array(4 * SOURCE_COUNT);
  const hashes = new Int32Array(SOURCE_COUNT);
  const [source, mouth] = [0, 0].map(() => ({ x: NaN, y: NaN, z: NaN, relief: NaN }));
  return (i, j) => {
    const plot = coarser(Math.floor(i / 2), Math.floor(j / 2));
    const shiftX = (i & 1) * PLOT_CELLS;
    const shiftY = (j & 1) * PLOT_CELLS;
    for (let at = 0; at < SOURCE_COUNT; at++) {
      const column = 2 * ((at >> 2) % (PLOT_CELLS / 2)) + (at & 1);
      const row = 2 * Math.floor(at / (2 * PLOT_CELLS)) + ((at >> 1) & 1);
      hashes[at] = hash2D(key, (i * PLOT_CELLS + column) | 0, (j * PLOT_CELLS + row) | 0, level);
      const x = column + 0.5 + snap(JITTER * signedShare(hashes[at]));
      const y = row + 0.5 + snap(JITTER * signedShare(hashes[at] >> 16));
      sources[at] = (shiftX + x) / 2;
      sources[at + SOURCE_Y] = (shiftY + y) / 2;
      const height = altitude((i * PLOT_CELLS + x) * side, (j * PLOT_CELLS + y) * side);
      sources[at + SOURCE_RELIEF] = reliefAt(height);
    }
    chooseChannels(plot, sources, rise);
    for (let at = 0; at < SOURCE_COUNT; at++) {
      source.x = sources[at];
      source.y = sources[at + SOURCE_Y];
      source.relief = sources[at + SOURCE_RELIEF];
      if (join(plot, sources[at + SOURCE_CHANNEL] | 0, rise, source, mouth) < SHORTEST) continue;
      source.x = 2 * source.x - shiftX;
      source.y = 2 * source.y - shiftY;
      mouth.x = snap(2 * mouth.x - shiftX);
      mouth.y = snap(2 * mouth.y - shiftY);
      list.addChannel(mouth, source, course, mix(hashes[at]));
    }
    return list.take();
  };
}
