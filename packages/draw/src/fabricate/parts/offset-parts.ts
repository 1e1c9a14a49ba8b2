import type { Point } from '@hatfield/tiling';
import { moved, signedArea } from '@hatfield/tiling/internal';
import { difference, offset } from '../geometry/clipper.js';
import { islandsOf, type Polygon } from '../geometry/polygon.js';
import { HAIR, isThick } from '../geometry/stencil.js';
import { flatRing, type Part, straightRing } from './part.js';

/** The form of a part, measured from a point of its own. Whole tiles of one orientation share it. */
export interface Form {
  /** The part as it should come out. */
  finished: Polygon[];
  /** The path of the middle of the cut. */
  path: Polygon[];
}

/** A part as a form and a place. */
export interface Blank<Tile> extends Omit<Part<Tile>, 'rings'> {
  form: Form;
  /** Where the form lies in the tiling. */
  home: Point;
  /** Where it lies in the file. */
  at: Point;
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

/**
 * Shrinks each part by half the gap, and grows it by half the kerf. A trimmed one may vanish or split.
 * What splits off with less than `leastArea` is left out.
 */
export function offsetParts<Tile>(
  parts: Part<Tile>[],
  gap: number,
  kerf: number,
  leastArea: number,
): Blank<Tile>[] {
  // Islands come smallest first.
  const isKept = ([outline]: Polygon[], at: number, all: Polygon[][]) =>
    at === all.length - 1 || signedArea(outline) >= leastArea;
  const known = new Map<string, Form[]>();
  return parts.flatMap(({ tile, isWhole, rings: ringsOf }) => {
    const rings = ringsOf();
    const home = rings[0][0].from;
    const back: Point = [-home[0], -home[1]];
    const corners = rings[0].flatMap(({ to }) => [to[0] - home[0], to[1] - home[1]]);
    const key = corners.map((value) => Math.round(value / HAIR)).join();
    let forms = isWhole ? known.get(key) : undefined;
    forms ??= shrunk(
      rings.map((ring) => moved(flatRing(ring), back)),
      gap,
    )
      .filter(isKept)
      .map((finished) => ({ finished, path: kerf > 0 ? offset(finished, kerf / 2) : finished }));
    if (isWhole) known.set(key, forms);
    return forms.map((form) => ({ tile, isWhole, form, home, at: home }));
  });
}

export function partOfBlank<Tile>({ tile, isWhole, form, at }: Blank<Tile>): Part<Tile> {
  return { tile, isWhole, rings: () => form.path.map((each) => straightRing(moved(each, at))) };
}
