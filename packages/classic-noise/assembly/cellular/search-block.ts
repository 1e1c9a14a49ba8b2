import { AXES_AT, AXIS_BYTES, LANES_AT, ROW_BYTES } from '@hatfield/noise-core/assembly/constants';
import { hashLine, hashSite, keyLine } from '@hatfield/noise-core/assembly/hash';
import {
  CHEBYSHEV,
  DIMENSIONS_SETTING,
  EUCLIDEAN,
  MANHATTAN,
  METRIC_SETTING,
  OUTPUT_SETTING,
} from '../../src/cellular/cellular-constants';
import {
  CELLS_AT,
  extend,
  FIRST_FREE_LANE,
  forget,
  keepNearer,
  NEAREST_AT,
  needsSecond,
  PLACES_AT,
  periodOf,
  pointReach,
  pointShift,
  SECOND_AT,
  setting,
  TIE_MARGIN,
} from './points';
import { searchFour } from './search-four';
import { searchRow } from './search-row';

// Cellular noise on a block. Each cell is hashed once, and its point is offered to all samples
// within a radius. A sample that finds what it needs within that radius has its true nearest
// points. The few others, about one in a hundred, get a search of their own.

/** With samples further apart than this, taking each one's neighbours is quicker. */
const MAX_SPACING: f32 = 0.45;
/** How far a sample may lie from its place on an even axis, in cells. */
const SLACK: f32 = 1.0 / 256;
/** Keeps a count of samples within an i32, and moves none of them by as much as the slack. */
const MIN_SPACING: f32 = 1e-6;

/** A row of f32 for x and one for y: each sample's cell, counted from that of the first. */
const COUNTS_AT = LANES_AT + FIRST_FREE_LANE * ROW_BYTES;
/** A row of f32: what y adds to the distance from the point on offer. */
const RISES_AT = COUNTS_AT + 2 * ROW_BYTES;

let columns = 0;
let rows = 0;
let spacingX: f32 = 0;
let spacingY: f32 = 0;

/** Where a sample lies, from the centre of the first one's cell. */
// @inline
function position(axis: i32, index: i32): f32 {
  const at = axis * ROW_BYTES + 4 * index;
  return load<f32>(at, COUNTS_AT) + load<f32>(at, PLACES_AT);
}

/** Counts the cells along an axis, on through its period. Gives its spacing, or Infinity if uneven. */
function unroll(axis: i32, count: i32): f32 {
  const from = AXES_AT + axis * AXIS_BYTES;
  const period = <f64>periodOf(axis);
  let previous = load<f64>(from);
  let origin = floor(previous);
  for (let index = 0; index < count; index++) {
    const coordinate = load<f64>(from + 8 * index);
    if (coordinate < previous) origin -= period;
    store<f32>(axis * ROW_BYTES + 4 * index, <f32>(floor(coordinate) - origin), COUNTS_AT);
    previous = coordinate;
  }
  const first = position(axis, 0);
  const spacing = max((position(axis, count - 1) - first) / <f32>max(count - 1, 1), MIN_SPACING);
  for (let index = 0; index < count; index++) {
    if (abs(position(axis, index) - first - <f32>index * spacing) > SLACK / 2) return Infinity;
  }
  return spacing;
}

/** Points have density 1, so this radius comes from how many its ball should hold on average. */
function offerRadius(dimensions: i32, metric: i32, output: i32): f32 {
  const points = <f32>dimensions + (needsSecond(output) ? <f32>2 : <f32>0.5);
  if (dimensions === 2)
    return sqrt(points / (metric === EUCLIDEAN ? Mathf.PI : metric === MANHATTAN ? 2 : 4));
  return Mathf.cbrt(
    points / (metric === EUCLIDEAN ? (4 * Mathf.PI) / 3 : metric === MANHATTAN ? <f32>4 / 3 : 8),
  );
}

/** The index, in every lane, of the cell that is `count` on from the first sample's. */
// @inline
function cellIndex(axis: i32, count: i32): v128 {
  const period = periodOf(axis);
  let index = load<i32>(axis * ROW_BYTES, CELLS_AT) + count;
  if (period !== 0 && <u32>index >= <u32>period) index = ((index % period) + period) % period;
  return i32x4.splat(index);
}

/** The offsets of four columns or rows from a point. */
// @inline
function offsets(axis: i32, at: i32, cell: v128, shift: v128): v128 {
  const cells = f32x4.sub(cell, v128.load(axis * ROW_BYTES + at, COUNTS_AT));
  return f32x4.sub(f32x4.sub(v128.load(axis * ROW_BYTES + at, PLACES_AT), cells), shift);
}

/** How many of `count` samples lie before `distance` from the first. */
// @inline
function samplesBefore(distance: f32, spacing: f32, count: i32): i32 {
  return min(max(<i32>ceil(distance / spacing), 0), count);
}

/** Offers the point of cell (i, j) in the slab of cells whose centre is `offsetZ` from the block. */
function offerPoint(hash: v128, i: i32, j: i32, offsetZ: v128, radius: f32): void {
  const zero = f32x4.splat(0);
  const isSolid = setting(DIMENSIONS_SETTING) === 3;
  const metric = <i32>setting(METRIC_SETTING);
  const output = <i32>setting(OUTPUT_SETTING);
  const reach = pointReach();
  const dz = isSolid ? f32x4.sub(offsetZ, pointShift(hash, 2, true, reach)) : zero;
  const depth = abs(f32x4.extract_lane(dz, 0));
  if (depth >= radius) return;
  let half = radius;
  if (metric === EUCLIDEAN) half = sqrt(radius * radius - depth * depth);
  else if (metric === MANHATTAN) half -= depth;

  const shiftX = pointShift(hash, 0, isSolid, reach);
  const shiftY = pointShift(hash, 1, isSolid, reach);
  const x = <f32>i + f32x4.extract_lane(shiftX, 0) - position(0, 0);
  const y = <f32>j + f32x4.extract_lane(shiftY, 0) - position(1, 0);
  const left = samplesBefore(x - half, spacingX, columns);
  const right = samplesBefore(x + half, spacingX, columns);
  const top = samplesBefore(y - half, spacingY, rows);
  const end = samplesBefore(y + half, spacingY, rows);
  if (left === right || top === end) return;

  for (let at = 4 * top; at < 4 * end; at += 16) {
    v128.store(at, extend(metric, zero, offsets(1, at, f32x4.splat(<f32>j), shiftY)), RISES_AT);
  }
  const beyond = extend(metric, zero, dz);
  for (let at = 4 * (left & -4); at < 4 * right; at += 16) {
    const across = extend(metric, beyond, offsets(0, at, f32x4.splat(<f32>i), shiftX));
    for (let row = top, sample = at + top * ROW_BYTES; row < end; row++, sample += ROW_BYTES) {
      const rise = v128.load32_splat(4 * row, RISES_AT);
      const distance = metric === CHEBYSHEV ? i32x4.max_s(across, rise) : f32x4.add(across, rise);
      keepNearer(sample, distance, hash, output);
    }
  }
}

// @inline
function firstCell(axis: i32, radius: f32): i32 {
  return <i32>nearest(position(axis, 0) - radius);
}

// @inline
function lastCell(axis: i32, count: i32, radius: f32): i32 {
  return <i32>nearest(position(axis, count - 1) + radius);
}

function offerSlab(plane: v128, offsetZ: v128, radius: f32): void {
  const lastJ = lastCell(1, rows, radius);
  for (let i = firstCell(0, radius); i <= lastCell(0, columns, radius); i++) {
    const line = hashLine(plane, cellIndex(0, i));
    for (let j = firstCell(1, radius); j <= lastJ; j++) {
      offerPoint(hashSite(line, cellIndex(1, j), i32x4.splat(0)), i, j, offsetZ, radius);
    }
  }
}

function offerPoints(radius: f32): void {
  if (setting(DIMENSIONS_SETTING) === 2) {
    offerSlab(keyLine(), f32x4.splat(0), radius);
    return;
  }
  const z = load<f32>(PLACES_AT + 2 * ROW_BYTES);
  for (let k = <i32>nearest(z - radius); k <= <i32>nearest(z + radius); k++) {
    offerSlab(hashLine(keyLine(), cellIndex(2, k)), f32x4.splat(z - <f32>k), radius);
  }
}

/** Searches for the samples whose distance in `table` is not below `bound`. */
function searchBeyond(table: i32, bound: f32): void {
  const bounds = f32x4.splat(bound);
  const end = 4 * columns;
  for (let row = 0; row < rows; row++) {
    for (let at = 0; at < end; at += 16) {
      const beyond = i32x4.bitmask(f32x4.ge(v128.load(table + row * ROW_BYTES + at), bounds));
      // The lanes past the last column hold no sample.
      if (beyond !== 0 && at + 4 * ctz(beyond) < end) searchFour(at, row);
    }
  }
}

/** Finds the nearest points to each sample of a located block. */
export function searchBlock(width: i32, height: i32): void {
  const metric = <i32>setting(METRIC_SETTING);
  const output = <i32>setting(OUTPUT_SETTING);
  const radius = offerRadius(<i32>setting(DIMENSIONS_SETTING), metric, output);
  columns = width;
  rows = height;
  spacingX = unroll(0, width);
  spacingY = unroll(1, height);
  if (max(spacingX, spacingY) > MAX_SPACING) {
    for (let row = 0; row < height; row++) searchRow(width, row);
    return;
  }
  for (let row = 0; row < height; row++) forget(4 * width, row);
  offerPoints(radius + SLACK);
  const bound = metric === EUCLIDEAN ? radius * radius : radius;
  searchBeyond(needsSecond(output) ? SECOND_AT : NEAREST_AT, bound - TIE_MARGIN);
}
