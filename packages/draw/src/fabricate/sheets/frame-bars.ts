import { distance, growRect, rectAround, rectCorners } from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import { difference, intersection, linesWithin } from '../geometry/clipper.js';
import { islandsOf, type Polygon, sum } from '../geometry/polygon.js';
import { isThick } from '../geometry/stencil.js';

type Size = Pick<Bounds, 'width' | 'height'>;

/** Where a joint is tried, as shares of one bar's length away from an even division. */
const JOINT_SHIFTS = [0, -0.04, 0.04, -0.08, 0.08, -0.16, 0.16];
/** A joint moves only to become shorter than this share of its length. */
const WORTH_MOVING = 0.7;

/** The rectangle whose far side parts a bar from the rest, across the band and not along it. */
function firstBar(band: Polygon[], bounds: Bounds, side: keyof Size, longest: number): Polygon {
  const even = bounds[side] / Math.ceil(bounds[side] / longest);
  const tried = JOINT_SHIFTS.map((shift) => {
    const length = Math.min(longest, even * (1 + shift));
    const corners = rectCorners({ ...growRect(bounds, 1), [side]: 1 + length });
    const joint = side === 'width' ? corners.slice(1, 3) : corners.slice(2);
    const cut = sum(linesWithin([joint], band), (line) => distance(line[0], line[line.length - 1]));
    return { corners, cut };
  });
  return tried.reduce((best, next) => (next.cut < WORTH_MOVING * best.cut ? next : best)).corners;
}

/** Parts a frame at straight joints into bars that are at most `most` in size. Each is an island. */
export function frameBars(frame: Polygon[], most: Size): Polygon[][] {
  return islandsOf(frame.filter(isThick)).flatMap((band) => {
    const bounds = rectAround(band[0]);
    const side = (['height', 'width'] as const).find((key) => bounds[key] > most[key] + 1e-5);
    if (!side) return [band];
    const bar = [firstBar(band, bounds, side, most[side])];
    return [intersection, difference].flatMap((part) => frameBars(part(band, bar), most));
  });
}
