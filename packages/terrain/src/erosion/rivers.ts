import type { Height, Point, Rect } from '../plane.js';
import { type Drainage, type RiverNode, ROW, WAYS } from './drainage.js';
import type { Ground } from './ground.js';
import { LENGTH, SEGMENT_SIZE, UP_X, UP_Y, X, Y } from './layout.js';
import { addRiver, RIVER_SPAN } from './network.js';
import { Segments } from './segments.js';
import { undoWobble } from './wobble.js';

/** One whole reach of a river, between two junctions. It is the same in every window. */
export interface River {
  /** Its name, by which the reaches above it refer to it. */
  id: string;
  /** Its course, downstream. Each point lies on the ground, and none is higher than the one before. */
  points: [x: number, y: number, height: number][];
  /** The area that it drains, in the land's coordinates. */
  area: number;
  /** The id of the next reach, `'sea'`, or `'sink'` if it ends in a basin with no way out. */
  into: string;
}

/** Which rivers to list. */
export interface RiverOptions {
  /** Leaves out the reaches that drain less than this area. Default 0, which keeps them all. */
  minArea?: number;
}

/** What rivers are traced on. */
export interface Watershed {
  readonly ground: Ground;
  readonly drainage: Drainage;
  /** The finished land, in the caller's coordinates. */
  readonly height: Height;
}

/** The nodes of a reach, downstream, and the area that drains through it. */
interface Reach {
  readonly nodes: RiverNode[];
  readonly area: number;
}

/** The most square spacings to search, and the most finest cells to build, for one list of rivers. */
const MOST_SPACINGS = 250_000;
const MOST_CELLS = 4_000_000;
/** The wobble moves no point further than this many cells of its first octave. */
const WOBBLE_SPAN = 0.5;

const idOf = ({ column, row }: RiverNode) => `${column},${row}`;

function donorsOf({ neighbor }: Drainage, node: RiverNode): RiverNode[] {
  const donors = [];
  for (let way = 0; way < WAYS; way++) {
    const other = neighbor(node, way);
    if (other.way === (way + WAYS / 2) % WAYS) donors.push(other);
  }
  return donors;
}

/** The reaches that have a node in a rectangle of spacings. */
function findReaches(drainage: Drainage, { x, y, width, height }: Rect, spacing: number): Reach[] {
  const counts = new Map<string, number>();
  const drainedBy = (node: RiverNode): number => {
    const id = idOf(node);
    const count =
      counts.get(id) ?? donorsOf(drainage, node).reduce((sum, donor) => sum + drainedBy(donor), 1);
    counts.set(id, count);
    return count;
  };
  const seen = new Set<string>();
  const reaches: Reach[] = [];
  for (let row = Math.ceil(y / ROW); row * ROW <= y + height; row++) {
    for (let column = Math.ceil(x); column <= x + width; column++) {
      let head = drainage.node(column, row);
      if (seen.has(idOf(head)) || !drainage.below(head)) continue;
      for (
        let above = donorsOf(drainage, head);
        above.length === 1;
        above = donorsOf(drainage, head)
      ) {
        head = above[0];
      }
      const nodes = [head];
      for (let next = drainage.below(head); next; next = drainage.below(next)) {
        seen.add(idOf(nodes[nodes.length - 1]));
        nodes.push(next);
        if (donorsOf(drainage, next).length > 1) break;
      }
      reaches.push({ nodes, area: drainedBy(nodes[nodes.length - 2]) * ROW * spacing ** 2 });
    }
  }
  return reaches;
}

/** The course of a reach before the wobble, in spacings, with about one point to a finest cell. */
function courseOf({ nodes }: Reach, { country, cells }: Ground): Point[] {
  const list = new Segments();
  const course: Point[] = [];
  for (let index = nodes.length - 1; index > 0; index--) {
    const origin = [nodes[index].column, nodes[index].row * ROW] as const;
    addRiver(list, country, [nodes[index - 1], nodes[index]], origin);
    const segments = list.take();
    for (let at = 0; at < segments.length; at += SEGMENT_SIZE) {
      const parts = Math.ceil(segments[at + LENGTH] * cells);
      for (let part = 0; part < parts; part++) {
        const along = (part / parts) * segments[at + LENGTH];
        course.push([
          origin[0] + (segments[at + X] + along * segments[at + UP_X]),
          origin[1] + (segments[at + Y] + along * segments[at + UP_Y]),
        ]);
      }
    }
  }
  const [head] = nodes;
  course.push([head.column + head.dx, head.row * ROW + head.dy]);
  return course.reverse();
}

/** Whether the box round some piece of a line meets a rectangle. */
function meets(line: readonly (readonly number[])[], { x, y, width, height }: Rect): boolean {
  return line.some(([toX, toY], at) => {
    const [fromX, fromY] = line[Math.max(at - 1, 0)];
    return (
      Math.max(fromX, toX) >= x &&
      Math.min(fromX, toX) <= x + width &&
      Math.max(fromY, toY) >= y &&
      Math.min(fromY, toY) <= y + height
    );
  });
}

/** Lays a course on the ground, as far as the first point in the sea. */
function layCourse(course: Point[], { ground, height }: Watershed): River['points'] {
  const { spacing, seaLevel } = ground.country;
  const laid: River['points'] = [];
  for (const point of course) {
    const [x, y] = undoWobble(ground.wobble, ...point).map((value) => value * spacing);
    laid.push([x, y, height(x, y)]);
    if (laid[laid.length - 1][2] <= seaLevel) break;
  }
  return laid;
}

/** A reach as the caller sees it, or undefined if it starts in the sea. */
function traceRiver(reach: Reach, course: Point[], land: Watershed): River | undefined {
  const laid = layCourse(course, land);
  if (laid.length === 1) return undefined;
  const { nodes, area } = reach;
  const last = nodes[nodes.length - 1];
  let end = laid[laid.length - 1];
  let into = land.drainage.below(last) ? idOf(last) : 'sink';
  if (end[2] <= land.ground.country.seaLevel) into = 'sea';
  // A deeper valley close by may cut into the bed. The river spans such a notch, or if its very
  // head lies in one, ends there.
  if (end[2] > laid[0][2]) {
    end = laid.reduce((lowest, point) => (point[2] < lowest[2] ? point : lowest));
    into = 'sink';
  }
  const points = [laid[0]];
  for (const point of laid.slice(1, laid.indexOf(end))) {
    if (point[2] <= points[points.length - 1][2] && point[2] >= end[2]) points.push(point);
  }
  return { id: idOf(nodes[0]), points: [...points, end], area, into };
}

function widen({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

function refuseOver(most: number, count: number, what: string, remedy: string): void {
  if (count <= most) return;
  throw new RangeError(`${what} ${Math.ceil(count)}, over the limit of ${most}; ${remedy}`);
}

/** The whole reaches that pass through a rectangle. */
export function riversInRect(land: Watershed, rect: Rect, minArea: number): River[] {
  const { ground, drainage } = land;
  const { spacing } = ground.country;
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map((v) => v / spacing);
  const near = widen({ x, y, width, height }, WOBBLE_SPAN / ground.wobble.scale);
  const searched = widen(near, RIVER_SPAN);
  const size = searched.width * searched.height;
  refuseOver(MOST_SPACINGS, size, "the rectangle's area in square spacings is", 'ask in windows');
  const reaches = findReaches(drainage, searched, spacing).filter(({ area }) => area >= minArea);
  refuseOver(
    MOST_CELLS,
    reaches.reduce((sum, { nodes }) => sum + (nodes.length - 1) * ground.cells ** 2, 0),
    'the finest cells along these rivers number',
    'raise minArea, give erode a footprint, or ask in windows',
  );
  return reaches.flatMap((reach) => {
    const course = courseOf(reach, ground);
    const river = meets(course, near) && traceRiver(reach, course, land);
    return river && meets(river.points, rect) ? [river] : [];
  });
}
