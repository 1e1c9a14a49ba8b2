import type { Point } from '@hatfield/tiling';
import { moved, signedArea } from '@hatfield/tiling/internal';
import { difference, offset } from '../geometry/clipper.js';
import { islandsOf, type Polygon } from '../geometry/polygon.js';
import { HAIR, isThick } from '../geometry/stencil.js';
import { flatRing, type Part, type Ring, straightRing } from './part.js';

/** The form of a part, measured from a point of its own. Whole tiles of one orientation share it. */
export interface Form {
  /** The part as it should come out. */
  finished: Polygon[];
  /** The path of the middle of the cut. */
  path: Polygon[];
}

/** A form at its place in a file. */
export interface Placed {
  form: Form;
  at: Point;
}

/** A finished piece, as a form and a place. */
export interface Blank<Tile> extends Placed, Omit<Part<Tile>, 'rings'> {
  /** Its place among the blanks of its job, however they are moved and shared out. */
  index: number;
  /** Where the form lies in the tiling. */
  home: Point;
}

/** The form of a finished shape, whose cut runs half a kerf outside it. */
export function formOf(finished: Polygon[], kerf: number): Form {
  return { finished, path: kerf > 0 ? offset(finished, kerf / 2) : finished };
}

/** What is left of polygons when they are shrunk by half a gap, as islands. The smallest comes first. */
export function shrunk(polygons: Polygon[], gap: number): Polygon[][] {
  if (gap === 0) return [polygons];
  const islands = islandsOf(offset(polygons, -gap / 2).filter(isThick));
  // Where a neck has parted, two tips face each other at any distance, so the smaller gives way.
  return islands.flatMap((island, at) => {
    const larger = islands.slice(at + 1).flat();
    if (larger.length === 0) return [island];
    return islandsOf(difference(island, offset(larger, gap)).filter(isThick));
  });
}

/** What is done to every part, and the forms that this has given so far. */
export interface Offsets {
  gap: number;
  kerf: number;
  /** What a gap splits off with less area than this is left out. */
  leastArea: number;
  known: Map<string, Form[]>;
}

/** Alike for parts of one form: those of whole tiles, or the same trimmed part when it comes again. */
function keyOf(rings: Ring[], isWhole: boolean): string {
  const [x, y] = isWhole ? rings[0][0].from : [0, 0];
  let key = '';
  for (const ring of rings)
    for (const { to, curve } of ring)
      key += `${Math.round((to[0] - x) / HAIR)}${curve ? '~' : ' '}${Math.round((to[1] - y) / HAIR)},`;
  return key;
}

/** Shrinks each part by half the gap, and grows it by half the kerf. A trimmed one may vanish or split. */
export function offsetParts<Tile>(parts: Part<Tile>[], offsets: Offsets): Blank<Tile>[] {
  const { gap, kerf, leastArea, known } = offsets;
  const isKept = ([outline]: Polygon[], at: number, all: Polygon[][]) =>
    at === all.length - 1 || signedArea(outline) >= leastArea;
  let count = 0;
  return parts.flatMap(({ tile, isWhole, rings: ringsOf }) => {
    const rings = ringsOf();
    const home = rings[0][0].from;
    const flat = () => rings.map((ring) => moved(flatRing(ring), [-home[0], -home[1]]));
    const key = keyOf(rings, isWhole);
    const forms =
      known.get(key) ??
      shrunk(flat(), gap)
        .filter(isKept)
        .map((finished) => formOf(finished, kerf));
    known.set(key, forms);
    return forms.map((form) => ({ tile, isWhole, form, home, at: home, index: count++ }));
  });
}

/** The paths of a form at its place. */
export const pathsOf = ({ form, at }: Placed) => form.path.map((path) => moved(path, at));

/** How far a blank lies from its place in the tiling. */
export const moveOf = <Tile>({ home, at }: Blank<Tile>): Point => [
  at[0] - home[0],
  at[1] - home[1],
];

export function partOfBlank<Tile>(blank: Blank<Tile>): Part<Tile> {
  return {
    tile: blank.tile,
    isWhole: blank.isWhole,
    rings: () => pathsOf(blank).map(straightRing),
  };
}
