import {
  BLEND,
  FADE,
  FLOOR,
  LEAN,
  LEAST_BLEND,
  LENGTH,
  REACH,
  SLOPE,
  STEEPNESS,
  UP_X,
  UP_Y,
  X,
  Y,
  Z,
} from './layout.js';

/** What `measureHillside` writes: a height and a blend, each followed by its derivatives. */
export const HILLSIDE_SIZE = 6;

/**
 * Writes the height at `point` of the lowest slope that rises from a valley's channel, and the
 * blend that it asks for. The height is convex, and infinite from `REACH` on, so that the ground
 * stays continuous where a valley drops out. The third number of `point` is a ceiling that each
 * hillside lowers; one too high to blend under it returns false.
 * assembly/valley.ts repeats this, four points wide.
 */
export function measureHillside(
  valleys: Float32Array,
  at: number,
  point: Float64Array,
  out: Float64Array,
  to: number,
): boolean {
  const upX = valleys[at + UP_X];
  const upY = valleys[at + UP_Y];
  const dx = point[0] - valleys[at + X];
  const dy = point[1] - valleys[at + Y];
  const along = dx * upX + dy * upY;
  const off = dy * upX - dx * upY;
  const length = valleys[at + LENGTH];
  const beyond = along - clampAlong(along, length);
  const distanceSquared = beyond * beyond + off * off;
  const share = distanceSquared / (REACH * REACH);
  if (share >= 1) return false;
  const steepness = valleys[at + STEEPNESS];
  const asideSquared = off * off + valleys[at + FLOOR];
  const foot = clampAlong(along - valleys[at + LEAN] * Math.sqrt(asideSquared), length);
  const lead = along - foot;
  const way = Math.sqrt(lead * lead + asideSquared);
  const wall = share / (1 - share);
  out[to] = valleys[at + Z] + valleys[at + SLOPE] * foot + steepness * (way + wall * share);
  if (out[to] - valleys[at + BLEND] / 2 > point[2]) return false;

  const wallSlope = (steepness * wall * (wall + 2) * 2) / (REACH * REACH);
  const waySlope = steepness / way;
  const byAlong = waySlope * lead + wallSlope * beyond;
  const byOff = (waySlope + wallSlope) * off;
  out[to + 1] = byAlong * upX - byOff * upY;
  out[to + 2] = byAlong * upY + byOff * upX;

  const nearness = Math.max(0, 1 - distanceSquared * valleys[at + FADE]);
  const blendSlope = 4 * valleys[at + BLEND] * nearness * valleys[at + FADE];
  out[to + 3] = LEAST_BLEND + valleys[at + BLEND] * (1 - nearness * nearness);
  out[to + 4] = blendSlope * (beyond * upX - off * upY);
  out[to + 5] = blendSlope * (beyond * upY + off * upX);
  point[2] = Math.min(point[2], out[to] + out[to + 3] / 2);
  return true;
}

/** Holds a distance within a segment's length. A test would be guessed wrong half of the time. */
function clampAlong(along: number, length: number): number {
  return (Math.abs(along) - Math.abs(along - length) + length) / 2;
}

/**
 * Writes the lowest of some hillsides, and its derivatives, with the ridges between them rounded.
 * Each gets a weight that grows with its depth under one level, and the level is lowered until the
 * weights add up to 1, by Michelot's method (1986). Their order does not matter.
 */
export function blendHillsides(sides: Float64Array, end: number, out: Float64Array): void {
  let start = Infinity;
  for (let at = 0; at < end; at += HILLSIDE_SIZE) {
    if (sides[at] + sides[at + 3] / 2 < start) start = sides[at] + sides[at + 3] / 2;
  }
  // Heights count from `start`, so that a sharp ridge keeps its precision.
  let level = 0;
  for (let before = 1; level < before; ) {
    let weights = 0;
    let sum = 1;
    for (let at = 0; at < end; at += HILLSIDE_SIZE) {
      const low = sides[at] - start - sides[at + 3] / 2;
      if (low > level) continue;
      weights += 1 / sides[at + 3];
      sum += low / sides[at + 3];
    }
    before = level;
    level = sum / weights;
  }
  let z = start + level;
  let byX = 0;
  let byY = 0;
  for (let at = 0; at < end; at += HILLSIDE_SIZE) {
    const depth = level - (sides[at] - start - sides[at + 3] / 2);
    if (depth <= 0) continue;
    const weight = depth / sides[at + 3];
    const byBlend = (weight * (weight - 1)) / 2;
    z -= (depth * weight) / 2;
    byX += weight * sides[at + 1] + byBlend * sides[at + 4];
    byY += weight * sides[at + 2] + byBlend * sides[at + 5];
  }
  out[0] = z;
  out[1] = byX;
  out[2] = byY;
}
