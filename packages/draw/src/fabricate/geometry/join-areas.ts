import type { Region, Rings } from '@hatfield/tiling';
import {
  growRect,
  prepareRegion,
  rectAround,
  rectCorners,
  rectsMeet,
} from '@hatfield/tiling/internal';
import { mustBe } from '../../checks.js';
import { difference, filled } from './clipper.js';
import { areaOf, type Polygon, thicknessOf } from './polygon.js';
import { ringsOfRegion } from './rim.js';
import { HAIR } from './stencil.js';

type Area = readonly Polygon[];

const liesIn = (inner: Area, outer: Area) =>
  difference(inner, outer).every((rest) => thicknessOf(rest) < HAIR);

/**
 * Joins areas into one, in which an area that lies wholly in another is a hole, one in a hole is an
 * island, and so on. Outlines run counter-clockwise and holes clockwise, as `filled` gives them.
 */
export function joinAreas(areas: readonly Area[]): Polygon[] {
  const largestFirst = areas
    .map((rings) => ({ rings, size: areaOf(rings), box: growRect(rectAround(rings.flat()), HAIR) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  const levels: (typeof largestFirst)[] = [];
  for (const area of largestFirst) {
    const corners = rectCorners(growRect(area.box, -HAIR));
    const isHeldBy = ({ rings, box }: typeof area) =>
      corners.every(([x, y]) => rectsMeet(box, { x, y, width: 0, height: 0 })) &&
      liesIn(area.rings, rings);
    let depth = levels.length;
    while (depth > 0 && !levels[depth - 1].some(isHeldBy)) depth--;
    // Editors often save a shape twice, for its fill and for its line.
    if (levels[depth - 1]?.some((other) => isHeldBy(other) && liesIn(other.rings, area.rings)))
      continue;
    levels[depth] ??= [];
    levels[depth].push(area);
  }
  return levels.reduceRight<Polygon[]>(
    (inner, level) =>
      difference(
        filled(
          level.flatMap(({ rings }) => rings),
          'nonzero',
        ),
        inner,
      ),
    [],
  );
}

/**
 * Makes one region of several outlines. Those that touch or overlap join, one that lies wholly in
 * another is a hole, and one in a hole is an island. Corners are rounded to a millionth of a unit.
 * @param outlines Rectangles, circles and polygons, in tile units and in any order.
 */
export function joinOutlines(outlines: readonly Region[]): Rings {
  if (!Array.isArray(outlines)) throw new TypeError(mustBe('outlines', 'an array', outlines));
  for (const outline of outlines) prepareRegion(outline); // For its checks.
  const rings = joinAreas(outlines.map((outline) => filled(ringsOfRegion(outline), 'evenodd')));
  if (rings.length === 0) throw new RangeError('the outlines enclose no area');
  return { rings };
}
