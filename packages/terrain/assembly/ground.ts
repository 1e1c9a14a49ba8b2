import { AXES_AT, AXIS_BYTES, ROW_BYTES, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { narrow, times } from '@hatfield/noise-core/assembly/lanes';
import { PLOT_CELLS } from '../src/erosion/layout';
import { SIDES_AT, valleysOf } from './plots';
import { measureHillside } from './valley';
import { MOVE_X_AT, measureWobble } from './wobble';

/** Turns an axis into the f64 cell of each moved point, and its moves into f32 places in the plot. */
function findCells(axis: i32, count: i32, cells: f64): void {
  const perPlot = f64x2.splat(cells / PLOT_CELLS);
  const side = f64x2.splat(PLOT_CELLS);
  for (let at = 0; at < 4 * count; at += 16) {
    const from = AXES_AT + axis * AXIS_BYTES + 2 * at;
    const move = MOVE_X_AT + axis * ROW_BYTES + at;
    const low = f64x2.mul(v128.load(from), perPlot);
    const high = f64x2.mul(v128.load(from, 16), perPlot);
    const lowPlot = f64x2.floor(low);
    const highPlot = f64x2.floor(high);
    const within = narrow(f64x2.sub(low, lowPlot), f64x2.sub(high, highPlot));
    const place = f32x4.add(times(within, PLOT_CELLS), times(v128.load(move), cells));
    const cell = f32x4.floor(place);
    const upper = f64x2.shuffle(cell, cell, 1, 1);
    v128.store(from, f64x2.add(f64x2.mul(lowPlot, side), f64x2.promote_low_f32x4(cell)));
    v128.store(from, f64x2.add(f64x2.mul(highPlot, side), f64x2.promote_low_f32x4(upper)), 16);
    v128.store(
      move,
      f32x4.sub(place, times(f32x4.floor(times(cell, 1.0 / PLOT_CELLS)), PLOT_CELLS)),
    );
  }
}

/**
 * The blend of src/erosion/hillside.ts. What does not count in a lane adds exactly 0 there, so a
 * point's bits do not depend on the points beside it.
 */
// @inline
function blendValleys(list: i32, x: v128, y: v128): v128 {
  const zero = f32x4.splat(0);
  let start = f32x4.splat(f32.MAX_VALUE);
  let end = SIDES_AT;
  for (let at = list + 4, last = load<i32>(list); at < last; at += 4, end += 32) {
    const z = measureHillside(load<i32>(at), x, y, end + 16, false);
    const half = times(v128.load(end, 16), 0.5);
    v128.store(end, f32x4.sub(z, half));
    start = f32x4.pmin(start, f32x4.add(z, half));
  }

  let kept = SIDES_AT;
  for (let side = SIDES_AT; side < end; side += 32) {
    const low = f32x4.sub(v128.load(side), start);
    v128.store(kept, low);
    v128.store(kept, v128.load(side, 16), 16);
    kept += 32 * <i32>v128.any_true(f32x4.le(low, zero));
  }
  for (let side = SIDES_AT; side < kept; side += 32) {
    v128.store(side, f32x4.div(f32x4.splat(1), v128.load(side, 16)), 16);
  }

  let level = zero;
  let before = zero;
  do {
    let weights = zero;
    let sum = f32x4.splat(1);
    for (let side = SIDES_AT; side < kept; side += 32) {
      const weight = v128.and(v128.load(side, 16), f32x4.le(v128.load(side), level));
      weights = f32x4.add(weights, weight);
      sum = f32x4.add(sum, f32x4.mul(weight, v128.load(side)));
    }
    before = level;
    level = f32x4.pmin(level, f32x4.div(sum, weights));
  } while (v128.any_true(f32x4.lt(level, before)));

  let sunk = zero;
  for (let side = SIDES_AT; side < kept; side += 32) {
    const depth = i32x4.max_s(f32x4.sub(level, v128.load(side)), zero);
    sunk = f32x4.add(sunk, f32x4.mul(f32x4.mul(depth, depth), v128.load(side, 16)));
  }
  return f32x4.add(start, f32x4.sub(level, times(sunk, 0.5)));
}

/** The height of the valleys at each point of a batch. Neighbours in one cell go four at a time. */
export function measureGround(count: i32, scale: f64, octaves: i32, cells: f64): void {
  measureWobble(count, scale, octaves);
  findCells(0, count, cells);
  findCells(1, count, cells);
  for (let first = 0, end = 0; first < count; first = end) {
    const cellX = load<f64>(8 * first, AXES_AT);
    const cellY = load<f64>(8 * first, AXES_AT + AXIS_BYTES);
    do end++;
    while (
      end < count &&
      load<f64>(8 * end, AXES_AT) === cellX &&
      load<f64>(8 * end, AXES_AT + AXIS_BYTES) === cellY
    );
    const list = valleysOf(cellX, cellY);
    // The last group may run past the cell, and the next one then overwrites those lanes.
    for (let at = 4 * first; at < 4 * end; at += 16) {
      const x = v128.load(at, MOVE_X_AT);
      const y = v128.load(at, MOVE_X_AT + ROW_BYTES);
      v128.store(at, blendValleys(list, x, y), VALUES_AT);
    }
  }
}
