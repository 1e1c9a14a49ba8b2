import type { Point } from '@hatfield/tiling';
import { distance, signedArea } from '@hatfield/tiling/internal';
import { sum } from '../geometry/polygon.js';
import { flatRing, type Part, type Ring, type Side } from './part.js';

/** Parts that stay together. The first gives the group its tile. */
interface Group<Tile> {
  parts: Part<Tile>[];
  area: number;
}

const sidesOfParts = <Tile>(parts: Part<Tile>[]) => parts.flatMap((part) => part.rings().flat());
const areaOfPart = <Tile>(part: Part<Tile>) => sum(part.rings().map(flatRing), signedArea);

const isSame = (a: Point, b: Point) => a[0] === b[0] && a[1] === b[1];

/** Finds sides by their starts. Neighbours have the very same corners, so no tolerance is needed. */
class SideIndex {
  readonly #byX = new Map<number, Side[]>();

  constructor(sides: Iterable<Side>) {
    for (const side of sides)
      if (!this.#byX.get(side.from[0])?.push(side)) this.#byX.set(side.from[0], [side]);
  }

  from(point: Point): Side[] {
    return this.#byX.get(point[0])?.filter(({ from }) => isSame(from, point)) ?? [];
  }

  /** The side as the neighbour has it. A straight one may have the same ends as a curve. */
  twinOf({ from, to, curve }: Side): Side | undefined {
    return this.from(to).find((other) => isSame(other.to, from) && !other.curve === !curve);
  }
}

/** The rings that are left when the sides between the parts are taken away. */
function commonRings<Tile>(parts: Part<Tile>[]): Ring[] {
  const sides = sidesOfParts(parts);
  const index = new SideIndex(sides);
  const unused = new Set(sides.filter((side) => !index.twinOf(side)));
  const rings: Ring[] = [];
  for (const first of unused) {
    const ring: Side[] = [];
    for (let side: Side | undefined = first; side; ) {
      ring.push(side);
      unused.delete(side);
      const end: Point = side.to;
      side = isSame(end, first.from) ? undefined : index.from(end).find((next) => unused.has(next));
    }
    rings.push(ring);
  }
  if (rings.length === 1) return rings;
  return rings.sort((a, b) => signedArea(flatRing(b)) - signedArea(flatRing(a)));
}

/**
 * Joins each part with less than `leastArea` to the neighbour with which it shares the longest
 * border, smallest first. One without a neighbour stays as it is.
 */
export function joinSlivers<Tile>(parts: Part<Tile>[], leastArea: number): Part<Tile>[] {
  const groups = new Map<Part<Tile>, Group<Tile>>();
  for (const part of parts)
    groups.set(part, { parts: [part], area: part.isWhole ? Infinity : areaOfPart(part) });
  const groupOf = (part: Part<Tile>) => groups.get(part) as Group<Tile>;
  const slivers = parts
    .filter((part) => groupOf(part).area < leastArea)
    .sort((a, b) => groupOf(a).area - groupOf(b).area);

  const ends = new Set(sidesOfParts(slivers).map(({ to }) => to[0]));
  const owners = new Map<Side | undefined, Part<Tile>>();
  for (const part of parts)
    for (const ring of part.rings())
      for (const side of ring) if (ends.has(side.from[0])) owners.set(side, part);
  const index = new SideIndex(owners.keys() as Iterable<Side>);

  function closestTo(group: Group<Tile>): Group<Tile> | undefined {
    const borders = new Map<Group<Tile>, number>();
    for (const side of sidesOfParts(group.parts)) {
      const owner = owners.get(index.twinOf(side));
      const other = owner && groupOf(owner);
      if (other && other !== group)
        borders.set(other, (borders.get(other) ?? 0) + distance(side.from, side.to));
    }
    return [...borders].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  // A sliver that joins another is looked at again, as the loop also visits what is pushed.
  for (const sliver of slivers) {
    const group = groupOf(sliver);
    const host = group.area < leastArea && closestTo(group);
    if (!host) continue;
    host.parts.push(...group.parts);
    host.area += group.area;
    for (const part of group.parts) groups.set(part, host);
    slivers.push(sliver);
  }

  return [...new Set(groups.values())].map(({ parts: members }) => {
    if (members.length === 1) return members[0];
    const rings = commonRings(members);
    return { tile: members[0].tile, isWhole: false, rings: () => rings };
  });
}
