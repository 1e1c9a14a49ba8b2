import type { Rect } from '../regions/region.js';

/** The most tiles that one patch may hold. */
export const MAX_PATCH_SIZE = 2 ** 27;

export function checkPatchSize(
  subject: string,
  size: number,
  accuracy: 'exact' | 'estimate',
  tiles = 'hats',
): void {
  if (size <= MAX_PATCH_SIZE) return;
  let count = `about ${size.toPrecision(3)}`;
  if (accuracy === 'exact' && Number.isSafeInteger(size)) count = size.toLocaleString('en-US');
  if (size === Infinity) count = 'more than 1e300';
  throw new RangeError(
    `${subject} would have ${count} ${tiles}, but a patch holds at most ` +
      `${MAX_PATCH_SIZE.toLocaleString('en-US')} (2^27); take smaller windows with ${tiles}InRect`,
  );
}

/** Clusters are plain objects, so far fewer fit in memory than tiles in a patch. */
const MAX_CLUSTERS = 2 ** 22;

export function checkClusterCount(rect: Rect, level: number, estimate: number, name: string): void {
  if (estimate <= MAX_CLUSTERS) return;
  throw new RangeError(
    `A rectangle of ${rect.width} by ${rect.height} would have about ${estimate.toPrecision(3)} ` +
      `${name} of level ${level}, but at most ${MAX_CLUSTERS} (2^22) are listed; ` +
      'take a higher level or a smaller rectangle',
  );
}

export function narrowestArray(reach: number) {
  if (reach < 2 ** 15) return Int16Array;
  return reach < 2 ** 31 ? Int32Array : Float64Array;
}
