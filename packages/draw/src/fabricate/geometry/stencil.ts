import type { Point, Region } from '@hatfield/tiling';
import {
  growRect,
  leftness,
  rectAround,
  rectCorners,
  rectsMeet,
  type Segment,
  sidesOf,
} from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import { bulgeOf, type EdgeCurve } from '../../paths/edge-curve.js';
import { difference, intersection, linesWithin } from './clipper.js';
import { covers, type Polygon, thicknessOf } from './polygon.js';
import { type Rim, rimOf } from './rim.js';

/** Anything thinner or shorter could be rounded away in an SVG. */
export const HAIR = 2e-4;
/** An overhang this thin is the work of rounding. */
const ROUNDING = 2e-5;
/** A corner this far over the rim has more than a hair of its tile with it. */
const WELL_CLEAR = 0.01;
const CORNERS_TRIED = 7;

/** Whether a polygon is thick enough to outlast rounding. */
export function isThick(polygon: Polygon): boolean {
  return thicknessOf(polygon) >= HAIR;
}

function mayCross(segment: Segment, bounds: Bounds): boolean {
  if (!rectsMeet(rectAround(segment), bounds)) return false;
  const sides = rectCorners(bounds).map((corner) => leftness(segment, corner));
  return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
}

/** What several regions have in common. The cost of a question follows the part of the rim near it. */
export class Stencil {
  readonly #rims: Rim[];

  constructor(regions: readonly Region[]) {
    this.#rims = regions.map(rimOf);
  }

  /** Where bounds lie. Those that only come near the rim may count as `across`. */
  sideOf(bounds: Bounds): 'inside' | 'across' | 'outside' {
    const around = growRect(bounds, HAIR);
    let side: 'inside' | 'across' = 'inside';
    for (const rim of this.#rims) {
      const rings = rim.near(around);
      if (rings.flatMap(sidesOf).some((segment) => mayCross(segment, around))) side = 'across';
      else if (!covers(rings, [bounds.x, bounds.y])) return 'outside';
    }
    return side;
  }

  /** Where a tile lies, going by its corners and the most that its curves may bulge. */
  sideOfTile(corners: Polygon, curve?: EdgeCurve) {
    return this.sideOf(growRect(rectAround(corners), bulgeOf(curve)));
  }

  /** The whole rim: outlines counter-clockwise, and holes clockwise. */
  outline(): Polygon[] {
    const [first, ...others] = this.#rims.map(({ rings }) => rings);
    return others.reduce(intersection, difference(first, []));
  }

  holdsPoint(point: Point): boolean {
    return this.#near([[point]]).every((rings) => covers(rings, point));
  }

  /** Whether all of an outline lies inside. It may touch the rim. */
  holds(outline: Polygon): boolean {
    const side = this.sideOf(rectAround(outline));
    if (side !== 'across') return side === 'inside';
    if (this.#hasCorner(outline, 'outside')) return false;
    return this.#near([outline]).every((rings) =>
      difference([outline], rings).every((overhang) => thicknessOf(overhang) < ROUNDING),
    );
  }

  /** Whether an outline shares area with the stencil. */
  overlaps(outline: Polygon): boolean {
    const side = this.sideOf(rectAround(outline));
    if (side !== 'across') return side === 'inside';
    return this.#hasCorner(outline, 'inside') || this.clip([outline]).length > 0;
  }

  clip(polygons: readonly Polygon[]): Polygon[] {
    return this.#near(polygons)
      .reduce<readonly Polygon[]>((left, rings) => intersection(left, rings), polygons)
      .filter(isThick);
  }

  clipLines(lines: readonly Polygon[]): readonly Polygon[] {
    return this.#near(lines).reduce<readonly Polygon[]>(
      (left, rings) => linesWithin(left, rings),
      lines,
    );
  }

  /** Whether one of a few corners lies well to one side of the rim, which spares the clipper. */
  #hasCorner(outline: Polygon, side: 'inside' | 'outside'): boolean {
    const stride = Math.ceil(outline.length / CORNERS_TRIED);
    const isThere = (corner: Point) =>
      this.sideOf(growRect(rectAround([corner]), WELL_CLEAR)) === side;
    return outline.some((corner, at) => at % stride === 0 && isThere(corner));
  }

  #near(polygons: readonly Polygon[]): Polygon[][] {
    const bounds = growRect(
      rectAround(polygons.length === 1 ? polygons[0] : polygons.flat()),
      HAIR,
    );
    return this.#rims.map((rim) => rim.near(bounds));
  }
}
