import type { Circle, Point, Region } from '@hatfield/tiling';
import type { Bounds } from '../../layers/layer-bounds.js';
import { boundsOf, cornersOf, grown, type Polygon } from './polygon.js';

/** The outline of a region, which may have very many corners. */
export interface Rim {
  bounds: Bounds;
  /** A polygon with few corners that is the same as the region within `bounds`. */
  near(bounds: Bounds): Polygon;
}

/** It serves bounds up to `side` across whose lower left corner lies in its square. */
interface Cell {
  x: number;
  y: number;
  side: number;
  polygon: Polygon;
  quarters: Cell[];
}

const CIRCLE_TOLERANCE = 2e-4;
const CIRCLE_CORNERS = { fewest: 16, most: 2 ** 18 };
const FEW_CORNERS = 24;
const SMALLEST_CELL = 1e-3;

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

export function polygonOf(region: Region): Polygon {
  if ('radius' in region) return circleCorners(region);
  // The way to each ring is walked twice, so it bounds nothing.
  if ('rings' in region)
    return region.rings.flatMap((ring) => [...ring, ring[0], region.rings[0][0]]);
  return 'width' in region ? cornersOf(region) : region;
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
  const served = grown({ x, y, width: 2 * side, height: 2 * side }, SMALLEST_CELL);
  const index = column + 2 * row;
  cell.quarters[index] ??= { x, y, side, polygon: pruned(cell.polygon, served), quarters: [] };
  return cell.quarters[index];
}

export function rimOf(region: Region): Rim {
  const polygon = polygonOf(region);
  const whole = boundsOf(polygon);
  const root: Cell = { ...whole, side: Math.max(whole.width, whole.height), polygon, quarters: [] };
  return {
    bounds: whole,
    near(bounds) {
      const smallest = Math.max(bounds.width, bounds.height, SMALLEST_CELL);
      let cell = root;
      while (cell.polygon.length > FEW_CORNERS && cell.side / 2 >= smallest)
        cell = quarterAt(cell, bounds);
      return cell.polygon;
    },
  };
}
