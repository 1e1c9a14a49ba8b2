import type { Circle, Point, Region } from '@hatfield/tiling';
import {
  cancelSides,
  distance,
  growRect,
  rectAround,
  rectCorners,
  type Segment,
  sidesOf,
} from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import { type Polygon, sum } from './polygon.js';

/** The outline of a region, which may have very many corners. */
export interface Rim {
  bounds: Bounds;
  rings: Polygon[];
  /** Rings with few corners that are the same as the region within `bounds`. */
  near(bounds: Bounds): Polygon[];
}

/** It serves bounds up to `side` across whose lower left corner lies in its square. */
interface Cell {
  x: number;
  y: number;
  side: number;
  rings: Polygon[];
  quarters: Cell[];
}

const CIRCLE_TOLERANCE = 2e-4;
const CIRCLE_CORNERS = { fewest: 16, most: 2 ** 18 };
const FEW_CORNERS = 24;
const SMALLEST_CELL = 1e-3;
/** Sides this close, as a share of the largest coordinate, differ by rounding alone. */
const ROUNDING_SHARE = 1e-12;

/** Inscribed, with a corner at each of the circle's four extremes. */
function circleCorners({ x, y, radius }: Circle): Point[] {
  const needed = Math.PI * Math.sqrt(radius / (2 * CIRCLE_TOLERANCE));
  const { fewest, most } = CIRCLE_CORNERS;
  const length = Math.min(most, Math.max(fewest, 4 * Math.ceil(needed / 4)));
  return Array.from({ length }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / length;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** Joins sides end to end, whichever way each runs. An even number must meet at each corner. */
function chained(sides: readonly Segment[]): Polygon[] {
  const unused = new Set(sides);
  const sidesAt = new Map<string, Segment[]>();
  for (const side of sides)
    for (const end of side) sidesAt.set(`${end}`, [...(sidesAt.get(`${end}`) ?? []), side]);
  const rings: Polygon[] = [];
  for (const first of unused) {
    const ring = [first[0]];
    for (let side: Segment | undefined = first; side; ) {
      unused.delete(side);
      const end: Point = side[Number(distance(side[0], ring[ring.length - 1]) === 0)];
      ring.push(end);
      side = sidesAt.get(`${end}`)?.find((next) => unused.has(next));
    }
    rings.push(ring.slice(1));
  }
  return rings;
}

/** A stretch that is walked twice, such as the bridge to a hole, bounds nothing and must not be cut. */
function withoutBridges(rings: readonly Polygon[]): Polygon[] {
  const sides = rings.flatMap(sidesOf).filter(([from, to]) => distance(from, to) > 0);
  const reach = Math.max(...rectCorners(rectAround(rings.flat())).flat().map(Math.abs));
  const { rim, seams } = cancelSides(sides, ROUNDING_SHARE * reach);
  return rim === sides ? [...rings] : chained([...rim, ...seams]);
}

/** The rings that bound a region, by the even-odd rule. */
export function ringsOfRegion(region: Region): Polygon[] {
  if ('radius' in region) return [circleCorners(region)];
  if ('width' in region) return [rectCorners(region)];
  return withoutBridges('rings' in region ? region.rings : [region]);
}

/** Of each run of corners beyond one side of the bounds, only the two ends matter within them. */
function pruned(polygon: Polygon, { x, y, width, height }: Bounds): Polygon {
  const sides: ((point: Point) => boolean)[] = [
    (point) => point[0] < x,
    (point) => point[0] > x + width,
    (point) => point[1] < y,
    (point) => point[1] > y + height,
  ];
  return sides.reduce((corners, isBeyond) => {
    const beyond = corners.map(isBeyond);
    return corners.filter(
      (_, at) => !(beyond.at(at - 1) && beyond[at] && beyond[(at + 1) % corners.length]),
    );
  }, polygon);
}

function quarterAt(cell: Cell, bounds: Bounds): Cell {
  const side = cell.side / 2;
  const [column, row] = [Number(bounds.x >= cell.x + side), Number(bounds.y >= cell.y + side)];
  const [x, y] = [cell.x + column * side, cell.y + row * side];
  const served = growRect({ x, y, width: 2 * side, height: 2 * side }, SMALLEST_CELL);
  const index = column + 2 * row;
  const prune = () => cell.rings.map((ring) => pruned(ring, served)).filter(({ length }) => length);
  cell.quarters[index] ??= { x, y, side, rings: prune(), quarters: [] };
  return cell.quarters[index];
}

export function rimOf(region: Region): Rim {
  const rings = ringsOfRegion(region);
  const whole = rectAround(rings.length > 0 ? rings.flat() : [[0, 0]]);
  const root: Cell = { ...whole, side: Math.max(whole.width, whole.height), rings, quarters: [] };
  return {
    bounds: whole,
    rings,
    near(bounds) {
      const smallest = Math.max(bounds.width, bounds.height, SMALLEST_CELL);
      let cell = root;
      while (sum(cell.rings, ({ length }) => length) > FEW_CORNERS && cell.side / 2 >= smallest)
        cell = quarterAt(cell, bounds);
      return cell.rings;
    },
  };
}
