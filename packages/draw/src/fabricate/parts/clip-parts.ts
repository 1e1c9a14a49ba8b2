import type { Point } from '@hatfield/tiling';
import { distance, growRect, leftness, rectAround, sidesOf } from '@hatfield/tiling/internal';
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
  const points = polygon.map((point) => {
    const isSame = (other: Point) =>
      Math.abs(point[0] - other[0]) < HAIR && distance(point, other) < HAIR;
    const known = outline.find(isSame) ?? newPoints.near(around([point])).find(isSame);
    if (!known) newPoints.add(point, rectAround([point]));
    return known ?? point;
  });
  return points.filter((point, at) => point !== points.at(at - 1));
}

/** Adds the marks that lie on its sides as corners, so that neighbours split an edge alike. */
function splitAt(polygon: Polygon, marks: readonly Point[]): Polygon {
  return sidesOf(polygon).flatMap((side) => {
    const [from, to] = side;
    const length = distance(from, to);
    const isBetween = (mark: Point) =>
      Math.abs(leftness(side, mark)) < (HAIR / 2) * length &&
      Math.max(distance(from, mark), distance(to, mark)) < length;
    return [from, ...marks.filter(isBetween).sort((a, b) => distance(from, a) - distance(from, b))];
  });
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
  return parts.flatMap((part, index) => {
    const trimmed = nearRim[index];
    if (!trimmed) return part;
    const { outline, left } = trimmed;
    const marks = [...outline, ...newPoints.near(around(outline))];
    const polygons = (left ?? [outline]).map((polygon) => splitAt(polygon, marks));
    return islandsOf(left ? polygons.flatMap(loopsOf) : polygons).map((island) => {
      const rings = island.map((polygon) => withCurves(polygon, trimmed));
      return { tile: part.tile, isWhole: !left, rings: () => rings };
    });
  });
}
