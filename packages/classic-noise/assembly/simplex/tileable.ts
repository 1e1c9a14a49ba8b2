import {
  AXIS_BYTES,
  DIRECTIONS_AT,
  OWN_AT,
  SCRATCH_AT,
} from '@hatfield/noise-core/assembly/constants';
import { hashLine, keyLine } from '@hatfield/noise-core/assembly/hash';
import { times, wrapToIntegers } from '@hatfield/noise-core/assembly/lanes';
import { lane, pick, siteWord } from '@hatfield/noise-core/assembly/passes';
import { cellIndices, locateInSimplexCells } from '@hatfield/noise-core/assembly/simplex-cell';
import { slopesOn } from '@hatfield/noise-core/assembly/slopes';
import { XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';
import { REACH_SQUARED } from '../../src/simplex/constants';
import { addDisc, startDiscs } from './disc';
import { I, isUpper, J, PICKS } from './plane';
import { gradientNumber, REACH } from './sweep';

// Tileable 2D simplex noise, in the coordinates a and b of src/simplex/tileable-plane.ts.

/** The true length of a step of 1 in a: 1/√6; and of one in b. */
const UNIT_A = 0.408248290463863;
const UNIT_B = Math.SQRT1_2;

/** The four f64 of that file's `axes`. */
const STRETCH_AT = OWN_AT;
const PERIODS_AT = OWN_AT + 16;

// @inline
export function isTileable(): bool {
  return load<f64>(STRETCH_AT) !== 0;
}

// @inline
function wrap(indices: v128, periods: v128): v128 {
  const turns = f64x2.floor(f64x2.div(indices, f64x2.pmax(periods, f64x2.splat(1))));
  return f64x2.sub(indices, f64x2.mul(turns, periods));
}

/** Turns the points onto the lattice, and writes each cell's wrapped a and b in place of i and j. */
// @inline
export function locateInPeriod(end: i32, axesAt: i32): void {
  for (let at = 0; at < 2 * end; at += 16) {
    const x = f64x2.mul(v128.load(axesAt + at), v128.load64_splat(STRETCH_AT));
    const y = f64x2.mul(v128.load(axesAt + at, AXIS_BYTES), v128.load64_splat(STRETCH_AT + 8));
    v128.store(at, f64x2.add(x, y), SCRATCH_AT);
    v128.store(at, f64x2.sub(x, y), SCRATCH_AT + AXIS_BYTES);
  }
  locateInSimplexCells(end, SCRATCH_AT);
  let at = 0;
  do {
    const x = v128.load(2 * at, SCRATCH_AT);
    const y = v128.load(2 * at, SCRATCH_AT + AXIS_BYTES);
    const i = cellIndices(x, y, x);
    const j = cellIndices(x, y, y);
    const a = wrap(f64x2.add(i, j), v128.load64_splat(PERIODS_AT));
    const both = wrapToIntegers(a, wrap(f64x2.sub(i, j), v128.load64_splat(PERIODS_AT + 8)));
    v128.store64_lane(lane(I) + at, both, 0);
    v128.store64_lane(lane(J) + at, both, 1);
    at += 8;
  } while (at < end);
}

// @inline
function next(indices: v128, period: v128): v128 {
  const after = i32x4.sub(indices, i32x4.splat(-1));
  return v128.andnot(after, i32x4.eq(after, period));
}

/** A cell's corners are (a, b), (a + 1, b ± 1) and (a + 2, b). */
// @inline
export function hashWrappedCorners(end: i32): void {
  const periodA = i32x4.splat(<i32>load<f64>(PERIODS_AT));
  const periodB = i32x4.splat(<i32>load<f64>(PERIODS_AT + 8));
  const line = keyLine();
  const site = siteWord(0);
  for (let corner = 0; corner < 3; corner++) {
    let at = 0;
    do {
      const a = v128.load(lane(I) + at);
      let b = v128.load(lane(J) + at);
      if (corner === 1) {
        const unwrapped = i32x4.add(b, v128.and(periodB, i32x4.eq(b, i32x4.splat(0))));
        b = v128.bitselect(i32x4.add(unwrapped, i32x4.splat(-1)), next(b, periodB), isUpper(at));
      }
      v128.store(lane(PICKS + corner) + at, pick(site, hashLine(line, a), b, 3));
      v128.store(lane(I) + at, next(a, periodA));
      at += 16;
    } while (at < end);
  }
}

/** Turns the slopes along the lattice's axes into those along x and y. */
// @inline
export function turnSlopesBack(end: i32): void {
  for (let at = 0; at < end; at += 16) {
    const first = v128.load(slopesOn(0) + at);
    const second = v128.load(slopesOn(1) + at);
    v128.store(slopesOn(0) + at, times(f32x4.add(first, second), load<f64>(STRETCH_AT)));
    v128.store(slopesOn(1) + at, times(f32x4.sub(first, second), load<f64>(STRETCH_AT + 8)));
  }
}

function stretchAxis(at: i32, count: i32, stretch: f64): void {
  for (let index = at; index < at + 8 * count; index += 8) {
    store<f64>(index, load<f64>(index) * stretch);
  }
}

/** Visits the vertices near a block, in an order that does not depend on the block. */
// @inline
export function sweepTileable(width: i32, height: i32, stepX: f64, stepY: f64): void {
  const stretchA = load<f64>(STRETCH_AT) * (Math.SQRT2 / UNIT_A);
  const stretchB = load<f64>(STRETCH_AT + 8) * (Math.SQRT2 / UNIT_B);
  stretchAxis(XS_AT, width, stretchA);
  stretchAxis(YS_AT, height, stretchB);
  startDiscs(width, height, stepX * stretchA, stepY * stretchB, <f32>UNIT_A, <f32>UNIT_B);
  const lastA = load<f64>(width << 3, XS_AT - 8) + REACH / UNIT_A;
  const firstB = load<f64>(YS_AT) - REACH / UNIT_B;
  const lastB = load<f64>(height << 3, YS_AT - 8) + REACH / UNIT_B;
  for (let a = ceil(load<f64>(XS_AT) - REACH / UNIT_A); a <= lastA; a++) {
    for (let b = a + 2 * ceil((firstB - a) / 2); b <= lastB; b += 2) {
      const place = wrap(f64x2(a, b), v128.load(PERIODS_AT));
      const number = gradientNumber(
        2,
        f64x2.extract_lane(place, 0),
        f64x2.extract_lane(place, 1),
        0,
        0,
      );
      const x = load<f32>(8 * number, DIRECTIONS_AT) * <f32>Math.SQRT1_2;
      const y = load<f32>(8 * number, DIRECTIONS_AT + 4) * <f32>Math.SQRT1_2;
      addDisc(a, b, 0, <f32>REACH_SQUARED, 0, x + y, x - y);
    }
  }
}
