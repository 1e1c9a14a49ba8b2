import {
  DIRECTION_BITS,
  DIRECTIONS_AT,
  KEY_AT,
  OWN_AT,
  ROW_BYTES,
  SCRATCH_AT,
} from '@hatfield/noise-core/assembly/constants';
import { hashScalar, mix } from '@hatfield/noise-core/assembly/hash';
import { lane, siteWord } from '@hatfield/noise-core/assembly/passes';
import { ARRAYS_OFFSET, SITE_SALT, SPACE_DIRECTION_BITS } from '../../src/wave/constants';
import { dimensions, FIRST_FREE_ARRAY, indicesOn, periodOn, phaseSteps, startsOf } from './lattice';

// The points of a mesh, a warp or a swarm lie close together, and share most of their sites. The sites
// in the box round such a batch are hashed once, into a table. A point gets the same bits either way.

/** Four f32 for each site: its wave along each axis, then its start. The last axis runs fastest. */
export const TABLE_AT = OWN_AT + ARRAYS_OFFSET + FIRST_FREE_ARRAY * ROW_BYTES;
export const SITE_BYTES = 16;
/** The lane array that holds where each point's first site is in the table. */
export const PLACES_LANE = 0;

/** The most sites in the table, for each point in the plane and in space. More cost more than they save. */
const MAX_PLANE_SITES = 2;
const MAX_SPACE_SITES = 7;

/** For each axis, three i32: the box's first index, its number of sites, and their bytes apart. */
const BOX_AT = SCRATCH_AT;

// @inline
function firstOn(axis: i32): i32 {
  return load<i32>(12 * axis, BOX_AT);
}

// @inline
function sitesOn(axis: i32): i32 {
  return load<i32>(12 * axis, BOX_AT + 4);
}

// @inline
export function strideOn(axis: i32): i32 {
  return load<i32>(12 * axis, BOX_AT + 8);
}

/** Hashes a site's last index. */
// @inline
export function hashWave(line: v128, index: v128, site: v128): v128 {
  return mix(v128.xor(i32x4.add(line, index), site));
}

/** The byte offsets of the waves that these hashes pick, among those of the plane or of space. */
// @inline
export function waveOffsets(hashes: v128, size: i32): v128 {
  const bits = size === 2 ? DIRECTION_BITS : SPACE_DIRECTION_BITS;
  return i32x4.shl(i32x4.shr_u(hashes, 32 - bits), size + 1);
}

/** Stores the box's extent on one axis, and gives its number of sites. Indices wrap round at 2³². */
function measureAxis(end: i32, axis: i32): f64 {
  const indices = indicesOn(axis, 0);
  const origin = load<i32>(indices);
  let low = i32x4.splat(0);
  let high = low;
  for (let at = indices; at < indices + end; at += 16) {
    const offsets = i32x4.sub(v128.load(at), i32x4.splat(origin));
    low = i32x4.min_s(low, offsets);
    high = i32x4.max_s(high, offsets);
  }
  low = i32x4.min_s(low, i32x4.shuffle(low, low, 2, 3, 0, 1));
  high = i32x4.max_s(high, i32x4.shuffle(high, high, 2, 3, 0, 1));
  const least = min(i32x4.extract_lane(low, 0), i32x4.extract_lane(low, 1));
  const most = max(i32x4.extract_lane(high, 0), i32x4.extract_lane(high, 1));
  store<i32>(12 * axis, origin + least, BOX_AT);
  store<i32>(12 * axis, most - least + 3, BOX_AT + 4);
  return <f64>most - <f64>least + 3;
}

// @inline
function writeSite(at: i32, size: i32, offset: i32, start: f32): void {
  v128.store(at, size === 2 ? v128.load(offset, DIRECTIONS_AT) : v128.load(offset, OWN_AT));
  store<f32>(at + 4 * size, start);
}

/** Writes a line of sites along the last axis. The next line overwrites what spills from it. */
// @inline
function writeLine(start: i32, size: i32, line: i32): void {
  let index = i32x4.add(i32x4.splat(firstOn(size - 1)), i32x4(0, 1, 2, 3));
  let at = start;
  do {
    const hashes = hashWave(i32x4.splat(line), index, siteWord(SITE_SALT));
    const offsets = waveOffsets(hashes, size);
    const starts = startsOf(hashes, phaseSteps());
    writeSite(at, size, i32x4.extract_lane(offsets, 0), f32x4.extract_lane(starts, 0));
    writeSite(at + 16, size, i32x4.extract_lane(offsets, 1), f32x4.extract_lane(starts, 1));
    writeSite(at + 32, size, i32x4.extract_lane(offsets, 2), f32x4.extract_lane(starts, 2));
    writeSite(at + 48, size, i32x4.extract_lane(offsets, 3), f32x4.extract_lane(starts, 3));
    index = i32x4.add(index, i32x4.splat(4));
    at += 4 * SITE_BYTES;
  } while (at < start + strideOn(size - 2));
}

function writeSites(): void {
  for (let x = 0; x < sitesOn(0); x++) {
    const plane = hashScalar(load<i32>(KEY_AT) + firstOn(0) + x);
    const start = TABLE_AT + x * strideOn(0);
    if (dimensions() === 2) {
      writeLine(start, 2, plane);
      continue;
    }
    for (let y = 0; y < sitesOn(1); y++) {
      writeLine(start + y * strideOn(1), 3, hashScalar(plane + firstOn(1) + y));
    }
  }
}

function placePoints(end: i32, axis: i32): void {
  const first = i32x4.splat(firstOn(axis));
  const stride = i32x4.splat(strideOn(axis));
  for (let at = 0; at < end; at += 16) {
    const bytes = i32x4.mul(i32x4.sub(v128.load(indicesOn(axis, 0) + at), first), stride);
    v128.store(lane(PLACES_LANE) + at, i32x4.add(v128.load(lane(PLACES_LANE) + at), bytes));
  }
}

/** Makes the table for the located points. False if they lie too far apart, or the noise repeats. */
export function tabulateSites(end: i32): bool {
  const most = <f64>((end >> 2) * (dimensions() === 2 ? MAX_PLANE_SITES : MAX_SPACE_SITES));
  let sites: f64 = 1;
  for (let axis = dimensions() - 1; axis >= 0; axis--) {
    store<i32>(12 * axis, <i32>sites * SITE_BYTES, BOX_AT + 8);
    sites *= measureAxis(end, axis);
    if (sites > most || periodOn(axis) !== 0) return false;
  }
  writeSites();
  memory.fill(lane(PLACES_LANE), 0, end);
  for (let axis = 0; axis < dimensions(); axis++) placePoints(end, axis);
  return true;
}
