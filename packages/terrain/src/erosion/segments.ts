import { mix } from '@hatfield/noise-core/internal';
import {
  CELLS,
  LENGTH,
  LEVEL,
  PLOT_CELLS,
  REACH,
  RELIEF,
  SEGMENT_SIZE,
  SLOPE,
  UP_X,
  UP_Y,
  X,
  Y,
  Z,
} from './layout.js';

/** How far the middle of a channel strays from the straight line, as a share of its length. */
const MEANDER = 0.24;

/** More segments than can reach one cell: a plot of rivers has under 2,500 in all. */
export const MOST_NEAR = 4096;

/** A place on a channel. */
export interface Spot {
  x: number;
  y: number;
  z: number;
  relief: number;
}

/** How a channel runs between its ends. */
export interface Course {
  readonly level: number;
  /** How many times it is halved and bent. */
  readonly bends: number;
  /** The share of its climb that is made in its lower half. */
  readonly sag: number;
}

/** Sixteen bits of a hash as a number from −1 to 1. */
export function signedShare(bits: number): number {
  return (bits << 16) / 2 ** 31;
}

/** Rounds a position so that it stays exact in 32 bits, in every plot that it is moved to. */
export function snap(position: number): number {
  return Math.floor(position * 2 ** 15 + 0.5) / 2 ** 15;
}

/** A list of segments that grows as needed, and is used again for plot after plot. */
export class Segments {
  data = new Float32Array(256 * SEGMENT_SIZE);
  /** The numbers in use. */
  end = 0;

  /** Empties the list, and lends what it held. */
  take(): Float32Array {
    const taken = this.data.subarray(0, this.end);
    this.end = 0;
    return taken;
  }

  /** Adds a channel from its low end to its high end. `hash` decides how it bends. */
  addChannel(low: Spot, high: Spot, course: Course, hash: number, bends = course.bends): void {
    const dx = high.x - low.x;
    const dy = high.y - low.y;
    if (bends > 0) {
      const aside = MEANDER * signedShare(hash);
      const middle = {
        x: low.x + snap(dx / 2 - aside * dy),
        y: low.y + snap(dy / 2 + aside * dx),
        z: low.z + course.sag * (high.z - low.z),
        relief: (low.relief + high.relief) / 2,
      };
      this.addChannel(low, middle, course, mix(hash + 1), bends - 1);
      this.addChannel(middle, high, course, mix(hash + 2), bends - 1);
      return;
    }
    const length = Math.sqrt(dx * dx + dy * dy);
    const at = this.reserve(SEGMENT_SIZE);
    const { data } = this;
    data[at + X] = low.x;
    data[at + Y] = low.y;
    data[at + Z] = low.z;
    data[at + UP_X] = length ? dx / length : 1;
    data[at + UP_Y] = length ? dy / length : 0;
    data[at + LENGTH] = length;
    data[at + SLOPE] = length ? (high.z - low.z) / length : 0;
    data[at + RELIEF] = high.relief;
    data[at + LEVEL] = course.level;
    this.end += SEGMENT_SIZE;
  }

  /** Adds those segments that reach this plot once they are scaled and then shifted. */
  addNear(source: Float32Array, scale: number, shiftX: number, shiftY: number): void {
    let at = this.reserve(source.length);
    const { data } = this;
    for (let from = 0; from < source.length; from += SEGMENT_SIZE) {
      const length = source[from + LENGTH] * scale;
      const x = source[from + X] * scale + shiftX;
      const columns = linesNear(x, source[from + UP_X] * length);
      if (columns === 0) continue;
      const y = source[from + Y] * scale + shiftY;
      const rows = linesNear(y, source[from + UP_Y] * length);
      if (rows === 0) continue;
      data[at + X] = x;
      data[at + Y] = y;
      data[at + Z] = source[from + Z];
      data[at + UP_X] = source[from + UP_X];
      data[at + UP_Y] = source[from + UP_Y];
      data[at + LENGTH] = length;
      data[at + SLOPE] = source[from + SLOPE] / scale;
      data[at + CELLS] = columns | (rows << PLOT_CELLS);
      data[at + RELIEF] = source[from + RELIEF];
      data[at + LEVEL] = source[from + LEVEL];
      at += SEGMENT_SIZE;
    }
    this.end = at;
  }

  private reserve(count: number): number {
    if (this.end + count > this.data.length) {
      const larger = new Float32Array(2 * (this.end + count));
      larger.set(this.data);
      this.data = larger;
    }
    return this.end;
  }
}

/** A bit for each column or row of a plot that lies within reach of a stretch along its axis. */
function linesNear(start: number, run: number): number {
  const low = Math.min(start, start + run) - REACH;
  const high = Math.max(start, start + run) + REACH;
  if (low >= PLOT_CELLS || high <= 0) return 0;
  const upTo = high < PLOT_CELLS ? 2 << high : 1 << PLOT_CELLS;
  return upTo - (low > 0 ? 1 << low : 1);
}

/** Lists where the segments or valleys that may reach a cell start, and counts them. */
export function findNear(
  plot: Float32Array,
  size: number,
  column: number,
  row: number,
  found: Int32Array,
): number {
  let count = 0;
  for (let at = 0; at < plot.length; at += size) {
    const cells = plot[at + CELLS] | 0;
    found[count] = at;
    count += (cells >> column) & (cells >> (PLOT_CELLS + row)) & 1;
  }
  return count;
}
