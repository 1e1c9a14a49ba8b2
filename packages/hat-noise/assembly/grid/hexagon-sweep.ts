import { SKEW, UNSKEW, UNSKEW_HEAD, UNSKEW_TAIL } from '@hatfield/noise-core/assembly/constants';
import { columns, rows, startBlock, XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';

// Visits the hexagons near a block, so that each can add its kernels to the samples they cover. The
// order of the visits and a sample's distance from a hexagon do not depend on the block, so a
// sample gets the same bits in every window that holds it.

// The centre of the hexagon being visited is (headX + tail, headY + tail). The heads are exact.
export let headX: f64 = 0;
export let headY: f64 = 0;
export let tail: f64 = 0;

export let spacingX: f64 = 0;
export let spacingY: f64 = 0;

/** Spacings only bound kernels, whose rims add nothing. This keeps those bounds within an f32's digits. */
const MIN_SPACING = 1e-6;

/** Clears a block, and notes how far apart its samples lie. */
export function startSweep(width: i32, height: i32, stepX: f64, stepY: f64): void {
  startBlock(width, height);
  spacingX = max(stepX, MIN_SPACING);
  spacingY = max(stepY, MIN_SPACING);
}

/** How many columns lie before `distance` from the first. */
// @inline
export function columnsBefore(distance: f64): i32 {
  return min(max(<i32>ceil(distance / spacingX), 0), columns);
}

/** How many rows lie before `distance` from the first. */
// @inline
export function rowsBefore(distance: f64): i32 {
  return min(max(<i32>ceil(distance / spacingY), 0), rows);
}

/** On either axis, a hexagon's kernels may start `behind` its centre and end `ahead` of it. */
export function sweepHexagons(visit: (i: f64, j: f64) => void, behind: f64, ahead: f64): void {
  const left = load<f64>(XS_AT) - ahead;
  const right = load<f64>(XS_AT + (columns - 1) * 8) + behind;
  const bottom = load<f64>(YS_AT) - ahead;
  const top = load<f64>(YS_AT + (rows - 1) * 8) + behind;
  const lastJ = top + (right + top) * SKEW;
  for (let j = ceil(bottom + (left + bottom) * SKEW); j <= lastJ; j++) {
    // Along this line of hexagons, x = i·(1 − UNSKEW) − shift and y = lift − i·UNSKEW.
    const shift = j * UNSKEW;
    const lift = j - shift;
    const firstI = max((left + shift) / (1 - UNSKEW), (lift - top) / UNSKEW);
    const lastI = min((right + shift) / (1 - UNSKEW), (lift - bottom) / UNSKEW);
    for (let i = ceil(firstI); i <= lastI; i++) {
      headX = i - (i + j) * UNSKEW_HEAD;
      headY = j - (i + j) * UNSKEW_HEAD;
      tail = -(i + j) * UNSKEW_TAIL;
      visit(i, j);
    }
  }
}
