import { leftness } from '@hatfield/tiling/internal';
import earcut, { flatten, refine } from 'earcut';
import type { Footprint } from './footprints.js';

/**
 * Earcut passes over a corner that lies on one of its diagonals, which leaves a slit in the solid. Each
 * slit is a loop of sides without a partner, and gets flat triangles for `refine` to flip away.
 */
function closeSlits(footprint: Footprint, triangles: number[]): void {
  const unmatched = new Map<number, number[]>();
  const add = (from: number, to: number) => {
    const opposite = unmatched.get(to) ?? [];
    if (opposite.includes(from)) opposite.splice(opposite.indexOf(from), 1);
    else unmatched.set(from, [...(unmatched.get(from) ?? []), to]);
  };
  let first = 0;
  for (const { length } of footprint) {
    for (let at = 0; at < length; at++) add(first + at, first + ((at + 1) % length));
    first += length;
  }
  for (const [at, corner] of triangles.entries())
    add(triangles[at % 3 === 2 ? at - 2 : at + 1], corner);
  for (const [start, targets] of unmatched) {
    for (let from = targets.pop(); from !== undefined; from = targets.pop()) {
      let to = unmatched.get(from)?.pop();
      for (; to !== undefined && to !== start; [from, to] = [to, unmatched.get(to)?.pop()])
        triangles.push(start, from, to);
    }
  }
}

/** Counter-clockwise triangles that cover a footprint and use each of its sides, three corners at a time. */
export function triangulate(footprint: Footprint): number[] {
  const points = footprint.flat();
  const { vertices, holes } = flatten(footprint);
  const triangles = earcut(vertices, holes);
  const corner = (at: number) => points[triangles[at]];
  let area = 0;
  for (let at = 0; at < triangles.length; at += 3)
    area += leftness([corner(at), corner(at + 1)], corner(at + 2));
  if (area < 0) triangles.reverse();
  if (triangles.length !== 3 * (points.length + 2 * holes.length - 2))
    closeSlits(footprint, triangles);
  refine(triangles, vertices);
  return triangles;
}

/**
 * The triangles of a prism, counter-clockwise from outside. Its vertices are numbered as the
 * footprint's corners at the bottom, and then the same at the top.
 */
export function* prismTriangles(footprint: Footprint): Generator<[number, number, number]> {
  const up = footprint.reduce((count, { length }) => count + length, 0);
  const corners = triangulate(footprint);
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = [corners[at], corners[at + 1], corners[at + 2]];
    yield [a + up, b + up, c + up];
    yield [c, b, a];
  }
  let first = 0;
  for (const { length } of footprint) {
    for (let at = 0; at < length; at++) {
      const [from, to] = [first + at, first + ((at + 1) % length)];
      yield [from, to, to + up];
      yield [from, to + up, from + up];
    }
    first += length;
  }
}
