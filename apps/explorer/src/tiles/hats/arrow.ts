import { type Metatile, metatileOutline, type Point } from '@hatfield/tiling';
import { between, middleOf } from '../../scene/polygon.js';

/**
 * Each arrow points straight at the side that starts at one corner, as in the paper by Smith, Myers,
 * Kaplan and Goodman-Strauss, and covers a share of the way there from the middle.
 */
const AIMS = {
  H: { corner: 1, share: 0.4 },
  T: { corner: 0, share: 0.7 },
  P: { corner: 0, share: 0.6 },
};

/** The outlines of H, T and P look the same after a turn, but their hats do not. F needs no arrow. */
export function arrowOf(metatile: Metatile): [from: Point, to: Point] | undefined {
  if (metatile.kind === 'F') return undefined;
  const { corner, share } = AIMS[metatile.kind];
  const outline = metatileOutline(metatile);
  const [middle, from, to] = [middleOf(outline), outline[corner], outline[corner + 1]];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((middle[0] - from[0]) * dx + (middle[1] - from[1]) * dy) / (dx * dx + dy * dy);
  const aim = between(from, to, along);
  return [between(middle, aim, -share), between(middle, aim, share)];
}
