import {
  AXES_AT,
  DIRECTION_BITS,
  DIRECTIONS_AT,
  LANES_AT,
  OWN_AT,
  ROW_BYTES,
  VALUES_AT,
} from '@hatfield/noise-core/assembly/constants';
import { mix } from '@hatfield/noise-core/assembly/hash';
import { hashFirst, siteWord } from '@hatfield/noise-core/assembly/passes';
import { ARRAYS_OFFSET, SITE_SALT, SPACE_DIRECTION_BITS } from '../../src/wave/constants';
import {
  cosTurns,
  deltasOn,
  dimensions,
  FIRST_FREE_ARRAY,
  indicesOn,
  locate,
  phaseSteps,
  startsOf,
  windowsOn,
} from './lattice';

// cos(a + b) = cos a · cos b − sin a · sin b, and the window is a product too. So among the samples
// that share their nearest site, each of the 9 or 27 waves is two products of a column's number and
// a row's. A site is numbered 9·z + 3·y + x by its sides. The next cell along an axis shares two
// thirds of the sites, so their tables slide along instead of being made again.

/** For each site, and every column: the windowed cosine, the sine, the hash and the wave's address. */
const COLUMNS_AT = OWN_AT + ARRAYS_OFFSET + FIRST_FREE_ARRAY * ROW_BYTES;
const COLUMN_TABLE_BYTES = 4 * ROW_BYTES;
const HASHES = 2 * ROW_BYTES;
const WAVES = 3 * ROW_BYTES;
/** For each four rows of the cell, and each site: the windowed cosines, then the sines. */
const ROWS_AT = COLUMNS_AT + 27 * COLUMN_TABLE_BYTES;
const ROW_TABLE_BYTES = 32;
const FOUR_ROWS_BYTES = 27 * ROW_TABLE_BYTES;

/** The hashes of the columns' first axis, on each side. */
const PLANES_AT = LANES_AT;
const LINES_AT = PLANES_AT + 3 * ROW_BYTES;

/** How many sites along z reach the block: 1 in the plane, and 3 in space. */
let depth = 0;

// @inline
function slide(at: i32, distance: i32, newest: v128): void {
  v128.store(at, v128.load(at + distance));
  v128.store(at + distance, v128.load(at + 2 * distance));
  v128.store(at + 2 * distance, newest);
}

// @inline
function sinTurns(turns: v128): v128 {
  return cosTurns(f32x4.sub(turns, f32x4.splat(0.25)));
}

/** Slides the hashes of `lines + index` into a column table. */
function pushHashes(end: i32, table: i32, lines: i32, index: i32): void {
  const site = siteWord(SITE_SALT);
  const isPlane = depth === 1;
  const shift = 32 - (isPlane ? DIRECTION_BITS : SPACE_DIRECTION_BITS);
  const first = i32x4.splat(isPlane ? DIRECTIONS_AT : OWN_AT);
  let at = 0;
  do {
    const hashes = mix(v128.xor(i32x4.add(v128.load(lines + at), i32x4.splat(index)), site));
    const waves = i32x4.add(first, i32x4.shl(i32x4.shr_u(hashes, shift), isPlane ? 3 : 4));
    slide(table + HASHES + at, 3 * COLUMN_TABLE_BYTES, hashes);
    slide(table + WAVES + at, 3 * COLUMN_TABLE_BYTES, waves);
    at += 16;
  } while (at < end);
}

function pushColumnWaves(end: i32, table: i32, x: i32): void {
  const waves = table + 6 * COLUMN_TABLE_BYTES + WAVES;
  let at = 0;
  do {
    let along = v128.load32_zero(load<i32>(waves + at));
    along = v128.load32_lane(load<i32>(waves + at, 4), along, 1);
    along = v128.load32_lane(load<i32>(waves + at, 8), along, 2);
    along = v128.load32_lane(load<i32>(waves + at, 12), along, 3);
    const turns = f32x4.mul(along, v128.load(deltasOn(0, x) + at));
    const window = v128.load(windowsOn(0, x) + at);
    slide(table + at, 3 * COLUMN_TABLE_BYTES, f32x4.mul(window, cosTurns(turns)));
    slide(table + ROW_BYTES + at, 3 * COLUMN_TABLE_BYTES, f32x4.mul(window, sinTurns(turns)));
    at += 16;
  } while (at < end);
}

/** Brings in the sites whose y is `index`, as side 2. */
function pushSiteRow(end: i32, index: i32): void {
  for (let x = 0; x < 3; x++) {
    const planes = PLANES_AT + x * ROW_BYTES;
    if (depth > 1) hashRepeated(end, planes, index);
    for (let z = 0; z < depth; z++) {
      const table = COLUMNS_AT + (9 * z + x) * COLUMN_TABLE_BYTES;
      if (depth === 1) pushHashes(end, table, planes, index);
      else pushHashes(end, table, LINES_AT, load<i32>(indicesOn(2, z)));
      pushColumnWaves(end, table, x);
    }
  }
}

function hashRepeated(end: i32, planes: i32, index: i32): void {
  for (let at = 0; at < end; at += 16) {
    v128.store(at, mix(i32x4.add(v128.load(planes + at), i32x4.splat(index))), LINES_AT);
  }
}

/** Brings in the sites on side `x` of a column, as side 2, for the rows from `top` to `bottom`. */
function pushSiteColumn(column: i32, x: i32, top: i32, bottom: i32): void {
  for (let z = 0; z < depth; z++) {
    const dz = depth > 1 ? load<f32>(deltasOn(2, z)) : <f32>0;
    const weight = f32x4.splat(depth > 1 ? load<f32>(windowsOn(2, z)) : <f32>1);
    for (let y = 0; y < 3; y++) {
      const source = COLUMNS_AT + (9 * z + 3 * y + x) * COLUMN_TABLE_BYTES + column;
      const wave = load<i32>(source, WAVES);
      const start = f32x4.add(
        startsOf(v128.load32_splat(source, HASHES), phaseSteps()),
        f32x4.splat(load<f32>(wave, 8) * dz),
      );
      let table = ROWS_AT + (9 * z + 3 * y) * ROW_TABLE_BYTES;
      let row = top;
      do {
        const along = f32x4.mul(v128.load32_splat(wave, 4), v128.load(deltasOn(1, y) + row));
        const turns = f32x4.add(start, along);
        const window = f32x4.mul(weight, v128.load(windowsOn(1, y) + row));
        slide(table, ROW_TABLE_BYTES, f32x4.mul(window, cosTurns(turns)));
        slide(table + 16, ROW_TABLE_BYTES, f32x4.mul(window, sinTurns(turns)));
        table += FOUR_ROWS_BYTES;
        row += 16;
      } while (row < bottom);
    }
  }
}

// @inline
function addTerm(sum: v128, cosines: v128, sines: v128, row: i32): v128 {
  const term = f32x4.sub(
    f32x4.mul(cosines, v128.load32_splat(row)),
    f32x4.mul(sines, v128.load32_splat(row, 16)),
  );
  return f32x4.add(sum, term);
}

/** Fills a cell, four columns by four rows at a time. Later cells overwrite what spills from it. */
function sumCell(left: i32, right: i32, top: i32, bottom: i32): void {
  const siteBytes = 9 * depth * ROW_TABLE_BYTES;
  for (let column = left; column < right; column += 16) {
    for (let row = top, rows = ROWS_AT; row < bottom; row += 16, rows += FOUR_ROWS_BYTES) {
      let first = f32x4.splat(0);
      let second = first;
      let third = first;
      let fourth = first;
      let columns = COLUMNS_AT + column;
      let at = rows;
      do {
        const cosines = v128.load(columns);
        const sines = v128.load(columns, ROW_BYTES);
        first = addTerm(first, cosines, sines, at);
        second = addTerm(second, cosines, sines, at + 4);
        third = addTerm(third, cosines, sines, at + 8);
        fourth = addTerm(fourth, cosines, sines, at + 12);
        columns += COLUMN_TABLE_BYTES;
        at += ROW_TABLE_BYTES;
      } while (at < rows + siteBytes);
      const out = (row >> 2) * ROW_BYTES + column;
      v128.store(out, first, VALUES_AT);
      if (row + 4 < bottom) v128.store(out, second, VALUES_AT + ROW_BYTES);
      if (row + 8 < bottom) v128.store(out, third, VALUES_AT + 2 * ROW_BYTES);
      if (row + 12 < bottom) v128.store(out, fourth, VALUES_AT + 3 * ROW_BYTES);
    }
  }
}

/** Where the coordinates that share the nearest site of the one at `start` end. */
function cellEnd(axis: i32, start: i32, end: i32): i32 {
  const indices = indicesOn(axis, 1);
  let at = start + 4;
  while (at < end && load<i32>(indices + at) === load<i32>(indices + start)) at += 4;
  return at;
}

/** The first side whose sites the cell before this one did not have. */
function firstNewSide(axis: i32, start: i32): i32 {
  const isNext =
    start > 0 &&
    load<i32>(indicesOn(axis, 1) + start) === load<i32>(indicesOn(axis, 2) + start - 4);
  return isNext ? 2 : 0;
}

export function fillBlock(width: i32, height: i32): void {
  const end = (4 * width + 15) & -16;
  depth = dimensions() === 2 ? 1 : 3;
  locate(end, AXES_AT, 0);
  locate((4 * height + 15) & -16, AXES_AT, 1);
  if (depth > 1) locate(16, AXES_AT, 2);
  for (let x = 0; x < 3; x++) hashFirst(end, indicesOn(0, x), 0, PLANES_AT + x * ROW_BYTES);

  for (let top = 0, bottom = 0; top < 4 * height; top = bottom) {
    bottom = cellEnd(1, top, 4 * height);
    for (let y = firstNewSide(1, top); y < 3; y++)
      pushSiteRow(end, load<i32>(indicesOn(1, y) + top));
    for (let left = 0, right = 0; left < 4 * width; left = right) {
      right = cellEnd(0, left, 4 * width);
      for (let x = firstNewSide(0, left); x < 3; x++) pushSiteColumn(left, x, top, bottom);
      sumCell(left, right, top, bottom);
    }
  }
}
