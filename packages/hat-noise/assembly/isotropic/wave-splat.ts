import {
  BLOCK_STRIDE,
  OWN_AT,
  SCRATCH_AT,
  VALUES_AT,
} from '@hatfield/noise-core/assembly/constants';
import { cosTurns } from '@hatfield/noise-core/assembly/cosine';
import { plus, times } from '@hatfield/noise-core/assembly/lanes';
import { distances, XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';
import { POWER_OFFSET, RADIUS } from '../../src/isotropic/constants';
import { columnsBefore, headX, headY, rowsBefore, tail } from '../grid/hexagon-sweep';
import { waveWeight } from './waves';

// Adds one windowed wave to a block. As cos(a + b) = cos a·cos b − sin a·sin b, the cosines are
// taken once for each column and row, and a sample needs only products.

export const POWER_AT = OWN_AT + POWER_OFFSET;

const TABLE_BYTES = BLOCK_STRIDE * 4;
/** For the columns and for the rows, three tables: (distance / RADIUS)², a cosine and a sine. */
const COLUMNS_AT = SCRATCH_AT;
const ROWS_AT = SCRATCH_AT + 3 * TABLE_BYTES;

// @inline
function writeTables(at: i32, distance: v128, turns: v128): void {
  v128.store(at, times(f32x4.mul(distance, distance), 1 / (RADIUS * RADIUS)));
  v128.store(at, cosTurns(turns), TABLE_BYTES);
  v128.store(at, cosTurns(plus(turns, -0.25)), 2 * TABLE_BYTES);
}

function addRow(row: i32, start: i32, end: i32): void {
  const room = f32x4.sub(f32x4.splat(1), v128.load32_splat(row * 4, ROWS_AT));
  const rowCos = v128.load32_splat(row * 4, ROWS_AT + TABLE_BYTES);
  const rowSin = v128.load32_splat(row * 4, ROWS_AT + 2 * TABLE_BYTES);
  const rowAt = row * BLOCK_STRIDE * 4;
  for (let at = start; at < end; at += 16) {
    const weight = waveWeight(f32x4.sub(room, v128.load(at, COLUMNS_AT)));
    const wave = f32x4.sub(
      f32x4.mul(rowCos, v128.load(at, COLUMNS_AT + TABLE_BYTES)),
      f32x4.mul(rowSin, v128.load(at, COLUMNS_AT + 2 * TABLE_BYTES)),
    );
    const sum = f32x4.add(v128.load(rowAt + at, VALUES_AT), f32x4.mul(weight, wave));
    const power = f32x4.add(v128.load(rowAt + at, POWER_AT), f32x4.mul(weight, weight));
    v128.store(rowAt + at, sum, VALUES_AT);
    v128.store(rowAt + at, power, POWER_AT);
  }
}

/** Adds the wave whose centre is at (offsetX, offsetY) from the vertex being visited. */
export function splatWave(offsetX: f64, offsetY: f64, waveX: f32, waveY: f32, start: f64): void {
  const restX = tail + offsetX;
  const restY = tail + offsetY;
  const x = headX - load<f64>(XS_AT) + restX;
  const y = headY - load<f64>(YS_AT) + restY;
  const firstColumn = columnsBefore(x - RADIUS) & -4;
  const endColumn = columnsBefore(x + RADIUS);
  const firstRow = rowsBefore(y - RADIUS);
  const endRow = rowsBefore(y + RADIUS);
  if (firstRow >= endRow) return;

  for (let column = firstColumn; column < endColumn; column += 4) {
    const dx = distances(XS_AT + column * 8, headX, restX);
    writeTables(COLUMNS_AT + column * 4, dx, plus(times(dx, waveX), start));
  }
  for (let row = firstRow; row < endRow; row += 4) {
    const dy = distances(YS_AT + row * 8, headY, restY);
    writeTables(ROWS_AT + row * 4, dy, times(dy, waveY));
  }
  for (let row = firstRow; row < endRow; row++) addRow(row, firstColumn * 4, endColumn * 4);
}
