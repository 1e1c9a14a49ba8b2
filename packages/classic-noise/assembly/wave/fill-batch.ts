import { LANES_AT, ROW_BYTES, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { dot } from '@hatfield/noise-core/assembly/lanes';
import {
  hashFirst,
  hashNext,
  lane,
  partOfPairs,
  partOfVectors,
  pickedVector,
  siteWord,
  twoDirections,
} from '@hatfield/noise-core/assembly/passes';
import { addSlope, clearSlopes } from '@hatfield/noise-core/assembly/slopes';
import { SITE_SALT } from '../../src/wave/constants';
import {
  cosSlopes,
  cosTurns,
  deltasOn,
  dimensions,
  indicesOn,
  locate,
  phaseSteps,
  startsOf,
  windowSlopes,
  windowsOn,
} from './lattice';
import {
  hashWave,
  PLACES_LANE,
  SITE_BYTES,
  strideOn,
  TABLE_AT,
  tabulateSites,
  waveOffsets,
} from './site-table';

// Wave noise at a batch of points. A pass adds a line of three sites along the last axis, whose other
// sides are `x` and, in space, `y`. `size`, the number of dimensions, and the options are constants
// where a function is inlined.

const PLANES_AT = LANES_AT + (PLACES_LANE + 1) * ROW_BYTES;
const LINES_AT = PLANES_AT + ROW_BYTES;
/** For each site of the line: the byte offset of its wave, and its start. */
const PICKS_AT = LINES_AT + ROW_BYTES;
const STARTS_AT = PICKS_AT + 3 * ROW_BYTES;
const WINDOW_SLOPES_AT = STARTS_AT + 3 * ROW_BYTES;

// @inline
function windowSlopesOn(axis: i32, side: i32): i32 {
  return WINDOW_SLOPES_AT + (3 * axis + side) * ROW_BYTES;
}

function writeWindowSlopes(end: i32, axis: i32): void {
  for (let side = 0; side < 3; side++) {
    let at = 0;
    do {
      v128.store(
        windowSlopesOn(axis, side) + at,
        windowSlopes(v128.load(deltasOn(axis, side) + at)),
      );
      at += 16;
    } while (at < end);
  }
}

// @inline
function pickWave(side: i32, at: i32, size: i32, line: v128, site: v128, phase: v128): void {
  const hashes = hashWave(line, v128.load(indicesOn(size - 1, side) + at), site);
  v128.store(PICKS_AT + side * ROW_BYTES + at, waveOffsets(hashes, size));
  v128.store(STARTS_AT + side * ROW_BYTES + at, startsOf(hashes, phase));
}

// @inline
function pickWaves(end: i32, size: i32, lines: i32): void {
  const site = siteWord(SITE_SALT);
  const phase = phaseSteps();
  let at = 0;
  do {
    const line = v128.load(lines + at);
    pickWave(0, at, size, line, site, phase);
    pickWave(1, at, size, line, site, phase);
    pickWave(2, at, size, line, site, phase);
    at += 16;
  } while (at < end);
}

/** Picks the waves of a line without a table. Lines come in order, so that three share a plane. */
function pickLine(end: i32, x: i32, y: i32): void {
  if (y === 0) hashFirst(end, indicesOn(0, x), 0, PLANES_AT);
  if (dimensions() === 2) {
    pickWaves(end, 2, PLANES_AT);
    return;
  }
  hashNext(end, PLANES_AT, indicesOn(1, y), 0, LINES_AT);
  pickWaves(end, 3, LINES_AT);
}

/** The wave of one of four points: from `site` bytes past its place in the table, or else as picked. */
// @inline
function waveOf(point: i32, picks: i32, site: i32, hasTable: bool): v128 {
  if (hasTable) return v128.load(load<i32>(lane(PLACES_LANE) + point) + site, TABLE_AT);
  return pickedVector(picks + point);
}

/** A site's wave times its window on the last axis. Its slopes are added, times the line's `weight`. */
// @inline
function siteTerm(
  side: i32,
  at: i32,
  size: i32,
  line: i32,
  dx: v128,
  dy: v128,
  weight: v128,
  hasTable: bool,
  withSlopes: bool,
): v128 {
  const picks = PICKS_AT + side * ROW_BYTES;
  const site = line + side * SITE_BYTES;
  const isPairs = size === 2 && !hasTable;
  const a = isPairs ? twoDirections(picks + at) : waveOf(at, picks, site, hasTable);
  const b = isPairs ? twoDirections(picks + at + 8) : waveOf(at + 4, picks, site, hasTable);
  const c = isPairs ? a : waveOf(at + 8, picks, site, hasTable);
  const d = isPairs ? a : waveOf(at + 12, picks, site, hasTable);
  const waveX = isPairs ? partOfPairs(0, a, b) : partOfVectors(0, a, b, c, d);
  const waveY = isPairs ? partOfPairs(1, a, b) : partOfVectors(1, a, b, c, d);
  const waveZ = partOfVectors(2, a, b, c, d);
  const start = hasTable
    ? partOfVectors(size, a, b, c, d)
    : v128.load(STARTS_AT + side * ROW_BYTES + at);
  const last = v128.load(deltasOn(size - 1, side) + at);
  const rest = size === 2 ? start : f32x4.add(start, f32x4.mul(waveZ, last));
  const turns = f32x4.add(dot(waveX, waveY, dx, size === 2 ? last : dy), rest);
  const height = cosTurns(turns);
  const window = v128.load(windowsOn(size - 1, side) + at);
  if (withSlopes) {
    const pull = f32x4.mul(f32x4.mul(weight, window), cosSlopes(turns));
    const fading = v128.load(windowSlopesOn(size - 1, side) + at);
    addSlope(0, at, f32x4.mul(pull, waveX));
    if (size === 3) addSlope(1, at, f32x4.mul(pull, waveY));
    addSlope(
      size - 1,
      at,
      dot(pull, f32x4.mul(weight, fading), size === 2 ? waveY : waveZ, height),
    );
  }
  return f32x4.mul(window, height);
}

// @inline
function addLine(end: i32, size: i32, x: i32, y: i32, hasTable: bool, withSlopes: bool): void {
  const line = x * strideOn(0) + y * strideOn(1);
  let at = 0;
  do {
    const dx = v128.load(deltasOn(0, x) + at);
    const dy = v128.load(deltasOn(1, y) + at);
    const windowX = v128.load(windowsOn(0, x) + at);
    const windowY = size === 2 ? f32x4.splat(1) : v128.load(windowsOn(1, y) + at);
    const weight = size === 2 ? windowX : f32x4.mul(windowX, windowY);
    let sum = siteTerm(0, at, size, line, dx, dy, weight, hasTable, withSlopes);
    sum = f32x4.add(sum, siteTerm(1, at, size, line, dx, dy, weight, hasTable, withSlopes));
    sum = f32x4.add(sum, siteTerm(2, at, size, line, dx, dy, weight, hasTable, withSlopes));
    v128.store(at, f32x4.add(v128.load(at, VALUES_AT), f32x4.mul(weight, sum)), VALUES_AT);
    if (withSlopes) {
      addSlope(0, at, f32x4.mul(f32x4.mul(sum, windowY), v128.load(windowSlopesOn(0, x) + at)));
      if (size === 3)
        addSlope(1, at, f32x4.mul(f32x4.mul(sum, windowX), v128.load(windowSlopesOn(1, y) + at)));
    }
    at += 16;
  } while (at < end);
}

// @inline
function sumLines(count: i32, axesAt: i32, withSlopes: bool): void {
  const end = (4 * count + 15) & -16;
  const size = dimensions();
  for (let axis = 0; axis < size; axis++) {
    locate(end, axesAt, axis);
    if (withSlopes) writeWindowSlopes(end, axis);
  }
  memory.fill(VALUES_AT, 0, end);
  if (withSlopes) clearSlopes(size);
  const hasTable = tabulateSites(end);
  for (let x = 0; x < 3; x++) {
    for (let y = 0; y < (size === 2 ? 1 : 3); y++) {
      if (!hasTable) pickLine(end, x, y);
      // With `else`, the optimiser would fold these copies into one loop that tests the options.
      if (size === 2 && hasTable) addLine(end, 2, x, 0, true, withSlopes);
      if (size === 3 && hasTable) addLine(end, 3, x, y, true, withSlopes);
      if (size === 2 && !hasTable) addLine(end, 2, x, 0, false, withSlopes);
      if (size === 3 && !hasTable) addLine(end, 3, x, y, false, withSlopes);
    }
  }
}

export function fillBatch(count: i32, axesAt: i32): void {
  sumLines(count, axesAt, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  sumLines(count, axesAt, true);
}
