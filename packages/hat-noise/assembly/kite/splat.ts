import {
  BLOCK_STRIDE,
  DIRECTIONS_AT,
  OWN_AT,
  SCRATCH_AT,
  VALUES_AT,
} from '@hatfield/noise-core/assembly/constants';
import { falloff } from '@hatfield/noise-core/assembly/lanes';
import { columns, distances, rows, XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';
import { ELLIPSE_BYTES, ELLIPSE_COUNT, ELLIPSES_OFFSET } from '../../src/kite/constants';
import {
  columnsBefore,
  headX,
  headY,
  rowsBefore,
  spacingX,
  spacingY,
  tail,
} from '../grid/hexagon-sweep';

// Adds elliptical kernels to a block. Each covers a box of a fixed size: loops of a predictable
// length beat tracing its outline at every step. A vertex's kernels share their distances from it.

/** 1.5 · 2²³: adding it to an f32 rounds that to a whole number, which is then in the low bits. */
const ROUNDER: f32 = 12582912;

/** For each column and row near the vertex being visited, its distance from that vertex. */
const DX_AT = SCRATCH_AT;
const DY_AT = DX_AT + BLOCK_STRIDE * 4;
/** That vertex from the block's first sample, in steps. */
const VERTEX_AT = DY_AT + BLOCK_STRIDE * 4;
/** For each ellipse: its box's corner in steps, as f32, and its box's size, as i32. */
const BOXES_AT = VERTEX_AT + 16;
/** For each ellipse, as src/kite-tables.ts writes it: its box, then its own five numbers. */
const BOUNDS_AT = OWN_AT + ELLIPSES_OFFSET;
const ELLIPSE_AT = BOUNDS_AT + 16;

// @inline
function roundToIntegers(lanes: v128): v128 {
  return i32x4.sub(f32x4.add(lanes, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
}

/** Measures each ellipse's box in the block's steps. */
export function prepareBoxes(): void {
  const perX = <f32>(1 / spacingX);
  const perY = <f32>(1 / spacingY);
  const perUnit = f32x4(perX, perY, perX, perY);
  let at = 0;
  do {
    const box = f32x4.mul(v128.load(at, BOUNDS_AT), perUnit);
    const size = roundToIntegers(f32x4.ceil(box));
    v128.store(at, f64x2.shuffle(f32x4.add(box, f32x4.splat(0.5)), size, 0, 3), BOXES_AT);
    at += ELLIPSE_BYTES;
  } while (at < ELLIPSE_COUNT * ELLIPSE_BYTES);
}

/** Works out the distances of the samples near the vertex being visited. */
// @inline
export function prepareVertex(reach: f64): void {
  const x = headX - load<f64>(XS_AT) + tail;
  const y = headY - load<f64>(YS_AT) + tail;
  v128.store(VERTEX_AT, f32x4.demote_f64x2_zero(f64x2.div(f64x2(x, y), f64x2(spacingX, spacingY))));
  // A box overshoots its ellipse by less than a sample, and a row of it by three more.
  const width = <i32>((2 * reach) / spacingX) + 3;
  const height = <i32>((2 * reach) / spacingY) + 3;
  const column = columnsBefore(x - reach);
  const row = rowsBefore(y - reach);
  for (let at = column; at < min(column + width, columns) + 3; at += 4) {
    v128.store(at * 4, distances(XS_AT + at * 8, headX, tail), DX_AT);
  }
  for (let at = row; at < min(row + height, rows); at += 4) {
    v128.store(at * 4, distances(YS_AT + at * 8, headY, tail), DY_AT);
  }
}

/** Adds ellipse `index`, placed from the vertex being visited. */
// @inline
export function splat(index: i32, directionOffset: i32): void {
  const ellipse = index * ELLIPSE_BYTES;
  const corner = f32x4.add(v128.load64_zero(VERTEX_AT), v128.load64_zero(ellipse, BOXES_AT));
  const start = roundToIntegers(corner);
  const from = i32x4.max_s(start, i32x4.splat(0));
  const to = i32x4.add(start, v128.load64_zero(ellipse, BOXES_AT + 8));
  const endColumn = min(i32x4.extract_lane(to, 0), columns);
  const endRow = min(i32x4.extract_lane(to, 1), rows);
  const firstRow = i32x4.extract_lane(from, 1);
  let column = i32x4.extract_lane(from, 0);
  if (<i32>(column >= endColumn) | <i32>(firstRow >= endRow)) return;
  const siteY = v128.load32_splat(ellipse, ELLIPSE_AT + 4);
  const c = v128.load32_splat(ellipse, ELLIPSE_AT + 16);
  const gradientY = v128.load32_splat(directionOffset, DIRECTIONS_AT + 4);
  do {
    const dx = f32x4.sub(v128.load(column * 4, DX_AT), v128.load32_splat(ellipse, ELLIPSE_AT));
    const scaled = f32x4.mul(dx, v128.load32_splat(ellipse, ELLIPSE_AT + 8));
    const room = f32x4.sub(f32x4.splat(1), f32x4.mul(scaled, scaled));
    const shear = f32x4.mul(dx, v128.load32_splat(ellipse, ELLIPSE_AT + 12));
    const slope = f32x4.mul(dx, v128.load32_splat(directionOffset, DIRECTIONS_AT));
    let at = (firstRow * BLOCK_STRIDE + column) * 4;
    let row = firstRow * 4;
    do {
      const dy = f32x4.sub(v128.load32_splat(row, DY_AT), siteY);
      const across = f32x4.add(shear, f32x4.mul(c, dy));
      const weight = falloff(f32x4.sub(room, f32x4.mul(across, across)));
      const term = f32x4.mul(weight, f32x4.add(slope, f32x4.mul(gradientY, dy)));
      v128.store(at, f32x4.add(v128.load(at, VALUES_AT), term), VALUES_AT);
      at += BLOCK_STRIDE * 4;
      row += 4;
    } while (row < endRow * 4);
    column += 4;
  } while (column < endColumn);
}
