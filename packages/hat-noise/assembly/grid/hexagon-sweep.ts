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

// The hexagon being visited, and the last on its line and of all lines.
export let hexagonI: f64 = 0;
export let hexagonJ: f64 = 0;
let lastI: f64 = 0;
let lastJ: f64 = 0;

// The rectangle that holds the centres of the hexagons to visit.
let left: f64 = 0;
let right: f64 = 0;
let bottom: f64 = 0;
let top: f64 = 0;

/** On either axis, a hexagon's kernels may start `behind` its centre and end `ahead` of it. */
export function findHexagons(behind: f64, ahead: f64): void {
  left = load<f64>(XS_AT) - ahead;
  right = load<f64>(XS_AT + (columns - 1) * 8) + behind;
  bottom = load<f64>(YS_AT) - ahead;
  top = load<f64>(YS_AT + (rows - 1) * 8) + behind;
  hexagonJ = ceil(bottom + (left + bottom) * SKEW) - 1;
  lastJ = top + (right + top) * SKEW;
  lastI = -Infinity;
}

/** Moves on to the next of the hexagons that were found. False when there is none. */
export function nextHexagon(): bool {
  hexagonI++;
  while (hexagonI > lastI) {
    hexagonJ++;
    if (hexagonJ > lastJ) return false;
    // Along this line of hexagons, x = i·(1 − UNSKEW) − shift and y = lift − i·UNSKEW.
    const shift = hexagonJ * UNSKEW;
    const lift = hexagonJ - shift;
    hexagonI = ceil(max((left + shift) / (1 - UNSKEW), (lift - top) / UNSKEW));
    lastI = min((right + shift) / (1 - UNSKEW), (lift - bottom) / UNSKEW);
  }
  const total = hexagonI + hexagonJ;
  headX = hexagonI - total * UNSKEW_HEAD;
  headY = hexagonJ - total * UNSKEW_HEAD;
  tail = -total * UNSKEW_TAIL;
  return true;
}
