import { type MapIndex, unlessIndex } from '../../checks.js';
import { checkPatchSize } from '../../patch/patch-size.js';
import type { RegionOptions } from '../../patch/selection.js';
import { checkRect, type Rect } from '../../regions/region.js';
import { growBox } from '../grid/box.js';
import { HAT_REACH } from '../outlines/hat-outline.js';
import { PackedPatch } from '../patch/packed-patch.js';
import { rootAround } from '../substitution/metatile-model.js';
import type { Patch } from '../types.js';
import { estimateHats } from './estimate-hats.js';
import { insideSieve, sift, windowSieve } from './sieve.js';
import { windowOf } from './window.js';

/**
 * Gives the hats that overlap a rectangle, each once. Together they cover it. Hats that only touch
 * it are left out, and a rectangle without area has none.
 *
 * At distance r from the origin, the time is O(log r + hats).
 * @param rect In tile units, in which a hat's short edge is 1. Its `x` and `y` are the lower left
 * corner.
 * @param options With `inside`, only hats that lie wholly in the rectangle are taken.
 * @example
 * ```js
 * import { hatId, hatsInRect } from '@hatfield/tiling';
 *
 * for (const hat of hatsInRect({ x: 0, y: 0, width: 10, height: 6 })) console.log(hatId(hat));
 * ```
 */
export function hatsInRect(rect: Rect, options?: RegionOptions | MapIndex): Patch {
  checkRect(rect);
  const { width, height } = rect;
  const window = windowOf(rect);
  if (width === 0 || height === 0) return new PackedPatch(0, window);

  const subject = `A rectangle of ${width} by ${height}`;
  checkPatchSize(subject, estimateHats(width * height, 2 * (width + height)), 'estimate');
  const pieces = [rootAround(window)];
  const sieve = unlessIndex(options)?.inside ? insideSieve(window) : windowSieve(window);
  const size = sift(pieces, sieve, Infinity);
  checkPatchSize(subject, size, 'exact');
  const patch = new PackedPatch(size, growBox(window, HAT_REACH));
  sift(pieces, sieve, size, patch);
  return patch;
}
