import type { Point } from '@hatfield/tiling';
import {
  distance,
  growRect,
  leftness,
  rectAround,
  sidesOf,
  totalLength,
} from '@hatfield/tiling/internal';
import { BoundsGrid } from '../geometry/bounds-grid.js';
import { islandsOf, type Polygon } from '../geometry/polygon.js';
import { HAIR, isThick, type Stencil } from '../geometry/stencil.js';
import { flatRing, type Part, pointsOf, type Ring, type Side } from './part.js';

/** A tile near the rim, and what is left of it if the rim runs through it. */
interface Trimmed {
  ring: Ring;
  outline: Polygon;
  left?: Polygon[];
}

const around = (points: readonly Point[]) => growRect(rectAround(points), HAIR);

/** Undoes the clipper's rounding: a point becomes the tile's own, or the one that a neighbour got. */
function welded(polygon: Polygon, outline: Polygon, newPoints: BoundsGrid<Point>): Polygon {
  let place = 0;
  const points = polygon.map((point) => {
    const isSame = (other: Point) =>
      (point[0] - other[0]) ** 2 + (point[1] - other[1]) ** 2 < HAIR ** 2;
    // Mostly the polygon runs along the outline.
    place = isSame(outline[(place + 1) % outline.length])
      ? (place + 1) % outline.length
      : outline.findIndex(isSame);
    const known = outline[place] ?? newPoints.near(around([point])).find(isSame);
    if (!known) newPoints.add(point, rectAround([point]));
    return known ?? point;
  });
  return points.filter((point, at) => point !== points.at(at - 1));
}

/** Adds the points that lie on its sides as corners, so that neighbours split an edge alike. */
function splitAt(polygon: Polygon, outline: Polygon, newPoints: readonly Point[]): Polygon {
  const following = new Map(sidesOf(outline));
  const all = [...outline, ...newPoints];
  const points: Point[] = [];
  for (const side of sidesOf(polygon)) {
    const [from, to] = side;
    const length = totalLength([side]);
    const isBetween = (mark: Point) =>
      Math.abs(leftness(side, mark)) < (HAIR / 2) * length &&
      Math.max(distance(from, mark), distance(to, mark)) < length;
    // No corner of a tile lies on one of its own sides.
    const marks = (following.get(from) === to ? newPoints : all).filter(isBetween);
    points.push(from, ...marks.sort((a, b) => distance(from, a) - distance(from, b)));
  }
  return points;
}

/** Parts a polygon wherever it meets itself, since a single point holds no material together. */
function loopsOf(polygon: Polygon): Polygon[] {
  const loops: Polygon[] = [];
  const path: Point[] = [];
  for (const point of polygon) {
    const earlier = path.indexOf(point);
    if (earlier >= 0) loops.push(path.splice(earlier));
    path.push(point);
  }
  return [...loops, path].filter(isThick);
}

/** The polygon as sides. Where it follows one of the tile's curves all the way, that is its side. */
function withCurves(polygon: Polygon, { ring, outline }: Trimmed): Ring {
  const perSide = pointsOf(ring[0]).length;
  const places = new Map(outline.map((point, place) => [point, place]));
  const isCorner = (point: Point) => (places.get(point) ?? NaN) % perSide === 0;
  const start = Math.max(0, polygon.findIndex(isCorner));
  const points = [...polygon.slice(start), ...polygon.slice(0, start + 1)];
  const sides: Side[] = [];
  for (let at = 0; at < polygon.length; ) {
    const first = places.get(points[at]) ?? 0;
    let steps = 0;
    while (steps <= perSide && points[at + steps] === outline[(first + steps) % outline.length])
      steps++;
    const isIntact = isCorner(points[at]) && steps > perSide;
    sides.push(isIntact ? ring[first / perSide] : { from: points[at], to: points[at + 1] });
    at += isIntact ? perSide : 1;
  }
  return sides;
}

/**
 * Where a curve runs along the rim, one tile may keep it whole while its neighbour has only a part,
 * such as a knob. Then both get short lines, so that they have the same sides.
 */
function matchCurves(islands: Ring[][]): void {
  const lines = islands.flat(2).filter(({ curve }) => !curve);
  const starts = new Map<number, Set<number>>();
  for (const { from } of lines)
    starts.set(from[0], (starts.get(from[0]) ?? new Set<number>()).add(from[1]));
  const matched = (side: Side): Ring => {
    const points = pointsOf(side);
    const isParted = points.some((point, at) => at > 0 && starts.get(point[0])?.has(point[1]));
    return isParted ? points.map((from, at) => ({ from, to: points[at + 1] ?? side.to })) : [side];
  };
  for (const rings of islands)
    for (const [at, ring] of rings.entries())
      rings[at] = ring.flatMap((side) => (side.curve ? matched(side) : side));
}

/** Trims whole parts, about `span` across, to a stencil. One may fall into several. */
export function clipParts<Tile>(parts: Part<Tile>[], stencil: Stencil, span: number): Part<Tile>[] {
  const newPoints = new BoundsGrid<Point>(span);
  const nearRim = parts.map((part): Trimmed | undefined => {
    const [ring] = part.rings();
    const corners = ring.map(({ from }) => from);
    if (stencil.sideOfTile(corners, ring[0].curve) === 'inside') return undefined;
    const outline = flatRing(ring);
    if (stencil.sideOf(rectAround(outline)) === 'inside') return undefined;
    if (stencil.holds(outline)) return { ring, outline };
    const left = stencil.clip([outline]).map((polygon) => welded(polygon, outline, newPoints));
    return { ring, outline, left };
  });
  const islands: Ring[][] = [];
  const clipped = parts.flatMap((part, index) => {
    const trimmed = nearRim[index];
    if (!trimmed) return part;
    const { outline, left } = trimmed;
    const marks = newPoints.near(around(outline));
    const polygons = (left ?? [outline]).map((polygon) => splitAt(polygon, outline, marks));
    return islandsOf(left ? polygons.flatMap(loopsOf) : polygons).map((island) => {
      const rings = island.map((polygon) => withCurves(polygon, trimmed));
      islands.push(rings);
      return { tile: part.tile, isWhole: !left, rings: () => rings };
    });
  });
  if (parts[0]?.rings()[0][0].curve) matchCurves(islands);
  return clipped;
}
