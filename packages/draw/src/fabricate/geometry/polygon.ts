import type { Point } from '@hatfield/tiling';
import { encloses, sidesOf, signedArea, totalLength } from '@hatfield/tiling/internal';

/** Corners in order. An outline runs counter-clockwise, and a hole clockwise. */
export type Polygon = readonly Point[];

export function sum<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** The area of some outlines, less that of their holes. */
export const areaOf = (polygons: readonly Polygon[]) => sum(polygons, signedArea);

/** The greatest distance between two corners. */
export function spanOf(polygon: Polygon): number {
  let most = 0;
  for (const a of polygon)
    for (const b of polygon) most = Math.max(most, (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
  return Math.sqrt(most);
}

/** The width of a strip with the polygon's area and perimeter. */
export function thicknessOf(polygon: Polygon): number {
  const perimeter = totalLength(sidesOf(polygon));
  return perimeter && (2 * Math.abs(signedArea(polygon))) / perimeter;
}

/** Whether an odd number of the polygons go round a point. */
export function covers(polygons: readonly Polygon[], point: Point): boolean {
  return encloses(polygons.flatMap(sidesOf), point);
}

/** Each outline, followed by the holes in it. The smallest comes first. */
export function islandsOf(polygons: readonly Polygon[]): Polygon[][] {
  const islands = polygons
    .filter((polygon) => signedArea(polygon) > 0)
    .sort((a, b) => signedArea(a) - signedArea(b))
    .map((outline) => [outline]);
  for (const hole of polygons.filter((polygon) => signedArea(polygon) < 0))
    islands.find(([outline]) => hole.some((point) => covers([outline], point)))?.push(hole);
  return islands;
}
