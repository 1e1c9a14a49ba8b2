import { growRect, rectAround, rectCorners, rectsMeet } from '@hatfield/tiling/internal';
import { difference, filled } from './clipper.js';
import { areaOf, type Polygon, thicknessOf } from './polygon.js';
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
