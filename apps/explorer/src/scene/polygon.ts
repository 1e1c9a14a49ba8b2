import type { Point } from '@hatfield/tiling';

/** The mean of some corners. */
export function middleOf(corners: readonly Point[]): Point {
  const mean = (axis: number) =>
    corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return [mean(0), mean(1)];
}

/** The point that lies `share` of the way from one point to another. */
export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

const STEPS_PER_PIXEL = 20;
const rounded = (pixels: number) => Math.round(pixels * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;

/** Path data for polygons whose corners are in pixels. */
export function polygonData(polygons: readonly (readonly Point[])[]): string {
  return polygons
    .map((corners) => `M${corners.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}Z`)
    .join('');
}
