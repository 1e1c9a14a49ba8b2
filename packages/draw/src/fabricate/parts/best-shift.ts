import type { Point } from '@hatfield/tiling';
import { growRect, moved, rectAround } from '@hatfield/tiling/internal';
import { areaOf, islandsOf, type Polygon, sum } from '../geometry/polygon.js';
import type { Stencil } from '../geometry/stencil.js';
import { shrunk } from './offset-parts.js';

/** A piece with less than this share of a tile's area is a scrap: too small to lay or to hold. */
export const SCRAP_SHARE = 0.02;
/** Pieces count against a placement up to this share, and the more the smaller they are. */
const SMALL_SHARE = 0.1;
const COST_OF_SCRAP = 10;
/** The search ends after clipping this many corners, so that every machine gives the same answer. */
const EFFORT = 120_000;
/** What it costs to see that a tile is clear of the rim, in clipped corners. */
const EFFORT_OF_LOOKING = 0.1;
const FEWEST_TRIALS = 16;
/** A shift is short enough to type again. */
const STEPS_PER_UNIT = 100;
/** The plastic number, whose powers spread points evenly over a square (Roberts's R₂ sequence). */
const PLASTIC = 1.324717957244746;
/** How far each kind of trial moves along x and y, as shares of the reach. 1 starts afresh there. */
// biome-ignore format: one pair a trial
const MOVES = [[1, 1], [1, 0], [0, 1], [0.1, 0], [0, 0.1], [0.03, 0.03]];

/** What the tiles are trimmed to and shrunk by, and how far they may move along each axis. */
interface Search {
  stencil: Stencil;
  gap: number;
  tileArea: number;
  reach: number;
}

function costOf(share: number): number {
  return (share < SCRAP_SHARE ? COST_OF_SCRAP : 0) + Math.max(0, 1 - share / SMALL_SHARE) ** 2;
}

/** Walls are mostly level or upright, so a move along one axis keeps what is good along the other. */
function trialShift(trial: number, best: Point, reach: number): Point {
  const [x, y] = MOVES[trial % MOVES.length].map((move, axis) => {
    const step = reach * move * (2 * ((0.5 + trial / PLASTIC ** (axis + 1)) % 1) - 1);
    const shift = move === 1 ? step : Math.max(-reach, Math.min(reach, best[axis] + step));
    return Math.round(shift * STEPS_PER_UNIT) / STEPS_PER_UNIT + 0;
  });
  return [x, y];
}

/** The move of some tiles that leaves the fewest and largest small pieces when they are trimmed. */
export function bestShift(outlines: Iterable<Polygon>, search: Search): Point {
  const { stencil, gap, tileArea, reach } = search;
  const nearRim = [];
  for (const outline of outlines) {
    const bounds = rectAround(outline);
    if (stencil.sideOf(growRect(bounds, reach)) === 'across') nearRim.push({ outline, bounds });
  }
  let [best, least]: [Point, number] = [[0, 0], Infinity];
  for (
    let [trial, effort] = [0, 0];
    least > 0 && (effort < EFFORT || trial < FEWEST_TRIALS);
    trial++
  ) {
    const shift = trialShift(trial, best, reach);
    let cost = 0;
    effort++;
    for (const { outline, bounds } of nearRim) {
      effort += EFFORT_OF_LOOKING;
      const place = { ...bounds, x: bounds.x + shift[0], y: bounds.y + shift[1] };
      if (stencil.sideOf(place) !== 'across') continue;
      effort += outline.length;
      for (const part of islandsOf(stencil.clip([moved(outline, shift)]))) {
        const areas = shrunk(part, gap).map(areaOf);
        // A part that the gap swallows leaves a wide joint, which is no better than a scrap.
        cost += sum(areas.length > 0 ? areas : [0], (area) => costOf(area / tileArea));
      }
      if (cost >= least) break;
    }
    if (cost < least) [best, least] = [shift, cost];
  }
  return best;
}
