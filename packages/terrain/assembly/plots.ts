import { OWN_AT } from '@hatfield/noise-core/assembly/constants';
import { times } from '@hatfield/noise-core/assembly/lanes';
import {
  BLEND,
  CELLS,
  MEMORY_BYTES,
  PLOT_CELLS,
  PLOTS_AT,
  VALLEY_SIZE,
} from '../src/erosion/layout';
import { fieldOf, measureHillside } from './valley';

// The plots in use, and for each of their cells the few valleys that can shape it.

/** Copies a plot's valleys to an address, and gives their size in bytes. */
declare function loadPlot(i: f64, j: f64, address: i32): i32;

/** Each entry holds a plot's two f64 coordinates, its address, and the end of its valleys. */
const TABLE_AT = OWN_AT;
const ENTRY_BYTES = 32;
const TABLE_COLUMNS = 64;
const TABLE_ROWS = 8;
const CORNERS_AT = TABLE_AT + TABLE_COLUMNS * TABLE_ROWS * ENTRY_BYTES;
/** Working space, with 48 bytes for each valley near a cell. */
export const SIDES_AT = CORNERS_AT + 128;

/** A plot starts with the address of each cell's list, or 0. A list starts with its own end. */
const HEAD_BYTES = 4 * PLOT_CELLS * PLOT_CELLS;
/** More than the largest plot and one list take. */
const SPARE_BYTES = 262_144;

let top = PLOTS_AT;

export function forgetPlots(): void {
  memory.fill(TABLE_AT, 0, CORNERS_AT - TABLE_AT);
  top = PLOTS_AT;
}

/** Lists the addresses of the segments or valleys that may reach a cell, and gives the list's end. */
export function findNear(first: i32, end: i32, bytes: i32, column: i32, row: i32, list: i32): i32 {
  const wanted = (1 << column) | (1 << (PLOT_CELLS + row));
  let to = list;
  for (let at = first; at < end; at += bytes) {
    // Adding 2²³ leaves a whole number in the low bits.
    const cells = reinterpret<i32>(load<f32>(at, 4 * CELLS) + 8388608);
    store<i32>(to, at);
    to += 4 * <i32>((cells & wanted) === wanted);
  }
  return to;
}

/**
 * Stores, for each corner of a quarter cell, how high the blend can reach there. Lane q is quarter
 * q, and goes by the valley that is lowest in its middle.
 */
// @inline
function measureCorners(lowest: v128, column: i32, row: i32): void {
  v128.store(CORNERS_AT + 64, lowest);
  for (let quarter = 0; quarter < 4; quarter++) {
    const valley = load<i32>(CORNERS_AT + 64 + 4 * quarter);
    const x = f32x4.add(f32x4.splat(<f32>column + <f32>(quarter & 1) / 2), f32x4(0, 0.5, 0, 0.5));
    const y = f32x4.add(f32x4.splat(<f32>row + <f32>(quarter >> 1) / 2), f32x4(0, 0, 0.5, 0.5));
    const z = measureHillside(valley, x, y, CORNERS_AT + 80, false);
    const ceiling = f32x4.add(z, times(fieldOf(valley, BLEND), 0.5));
    const to = CORNERS_AT + 4 * quarter;
    store<f32>(to, f32x4.extract_lane(ceiling, 0));
    store<f32>(to, f32x4.extract_lane(ceiling, 1), 16);
    store<f32>(to, f32x4.extract_lane(ceiling, 2), 32);
    store<f32>(to, f32x4.extract_lane(ceiling, 3), 48);
  }
}

/**
 * Lists the valleys that can shape a cell. Hillsides are convex, so one whose tangent plane clears
 * another at the corners of a quarter is buried throughout that quarter.
 */
function listValleys(first: i32, end: i32, column: i32, row: i32): i32 {
  const list = top;
  const near = findNear(first, end, 4 * VALLEY_SIZE, column, row, list + 4);

  const x = f32x4.add(f32x4.splat(<f32>column), f32x4(0.25, 0.75, 0.25, 0.75));
  const y = f32x4.add(f32x4.splat(<f32>row), f32x4(0.25, 0.25, 0.75, 0.75));
  let least = f32x4.splat(f32.MAX_VALUE);
  let lowest = i32x4.splat(first);
  for (let at = list + 4, side = SIDES_AT; at < near; at += 4, side += 48) {
    const valley = load<i32>(at);
    const z = measureHillside(valley, x, y, side + 16, true);
    v128.store(side, f32x4.sub(z, times(fieldOf(valley, BLEND), 0.5)));
    lowest = v128.bitselect(i32x4.splat(valley), lowest, f32x4.lt(z, least));
    least = f32x4.pmin(least, z);
  }
  measureCorners(lowest, column, row);

  top = list + 4;
  for (let at = list + 4, side = SIDES_AT; at < near; at += 4, side += 48) {
    const z = v128.load(side);
    const rising = times(f32x4.add(v128.load(side, 16), v128.load(side, 32)), 0.25);
    const falling = times(f32x4.sub(v128.load(side, 16), v128.load(side, 32)), 0.25);
    const shows = v128.or(
      v128.or(
        f32x4.le(f32x4.sub(z, rising), v128.load(CORNERS_AT)),
        f32x4.le(f32x4.add(z, falling), v128.load(CORNERS_AT + 16)),
      ),
      v128.or(
        f32x4.le(f32x4.sub(z, falling), v128.load(CORNERS_AT + 32)),
        f32x4.le(f32x4.add(z, rising), v128.load(CORNERS_AT + 48)),
      ),
    );
    store<i32>(top, load<i32>(at));
    top += 4 * <i32>v128.any_true(shows);
  }
  store<i32>(list, top);
  return list;
}

/** The list of valleys for a cell of the plane. */
export function valleysOf(cellX: f64, cellY: f64): i32 {
  if (top > MEMORY_BYTES - SPARE_BYTES) forgetPlots();
  const i = floor(cellX / PLOT_CELLS);
  const j = floor(cellY / PLOT_CELLS);
  const place =
    (<i32>(<i64>i) & (TABLE_COLUMNS - 1)) + (<i32>(<i64>j) & (TABLE_ROWS - 1)) * TABLE_COLUMNS;
  const entry = TABLE_AT + place * ENTRY_BYTES;
  if (load<f64>(entry) !== i || load<f64>(entry, 8) !== j || load<i32>(entry, 16) === 0) {
    const end = top + HEAD_BYTES + loadPlot(i, j, top + HEAD_BYTES);
    memory.fill(top, 0, HEAD_BYTES);
    store<f64>(entry, i);
    store<f64>(entry, j, 8);
    store<i32>(entry, top, 16);
    store<i32>(entry, end, 20);
    top = end;
  }
  const column = <i32>(cellX - i * PLOT_CELLS);
  const row = <i32>(cellY - j * PLOT_CELLS);
  const plot = load<i32>(entry, 16);
  const cell = plot + 4 * (row * PLOT_CELLS + column);
  if (load<i32>(cell) === 0)
    store<i32>(cell, listValleys(plot + HEAD_BYTES, load<i32>(entry, 20), column, row));
  return load<i32>(cell);
}
