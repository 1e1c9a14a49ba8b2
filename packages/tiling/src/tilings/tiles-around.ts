import type { Point } from '../geometry/point.js';
import { encloses, lengthOf, type Segment, sidesOf } from '../geometry/polygon.js';
import type { BasicTiling } from './tiling.js';

type Locator<Tile> = Pick<BasicTiling<Tile>, 'at' | 'id' | 'outline'>;

/** How far outside a tile its neighbours are looked for, as a share of its shortest edge. */
const STEP_OUT = 1 / 64;
/** A tile whose corner is sharper than this could be missed where only that corner touches. */
const FAN_STEP = Math.PI / 12;

const headingOf = ([from, to]: Segment) => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** Points just outside an outline, counter-clockwise: one at each edge, and a fan at each corner. */
function pointsAround(outline: readonly Point[], hasFans: boolean): Point[] {
  const sides = sidesOf(outline);
  const distance = STEP_OUT * Math.min(...sides.map(lengthOf));
  const points: Point[] = [];
  const add = (x: number, y: number, angle: number) =>
    points.push([x + distance * Math.cos(angle), y + distance * Math.sin(angle)]);
  for (const [index, side] of sides.entries()) {
    const [from, to] = side;
    const heading = headingOf(side);
    add((from[0] + to[0]) / 2, (from[1] + to[1]) / 2, heading - Math.PI / 2);
    if (!hasFans) continue;
    const bend = headingOf(sides[(index + 1) % sides.length]) - heading;
    const opening = (bend + 3 * Math.PI) % (2 * Math.PI);
    const steps = Math.ceil(opening / FAN_STEP);
    for (let step = 0.5; step < steps; step++)
      add(to[0], to[1], heading + Math.PI + (opening * step) / steps);
  }
  return points;
}

/** The tiles that meet a tile along its edges, or at its corners too, counter-clockwise. */
export function tilesAround<Tile>(
  { at, id, outline }: Locator<Tile>,
  tile: Tile,
  contact: 'edges' | 'corners',
): Tile[] {
  id(tile); // It throws for a tile that the tiling does not have.
  const found = new Map<string, Tile>();
  let lastSides: Segment[] = [];
  for (const point of pointsAround(outline(tile), contact === 'corners')) {
    if (encloses(lastSides, point)) continue;
    const other = at(point[0], point[1]);
    found.set(id(other), other);
    lastSides = sidesOf(outline(other));
  }
  return [...found.values()];
}
