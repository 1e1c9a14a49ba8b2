import type { Matrix, Point } from '@hatfield/tiling';
import { rgb } from 'd3-color';
import type { MotifShape, PathArea } from '../../layers/stamp.js';
import { type CubicPath, movedPath, multiplied, scaleOf } from '../../paths/cubic-path.js';
import { numbersIn } from './svg-root.js';
import type { SvgElement, SvgTree } from './svg-tree.js';

/** What an element takes over from the groups round it. */
interface Inherited {
  matrix: Matrix;
  opacity: number;
  clips: readonly PathArea[];
}

const MOST_SHAPES = 20_000;
const MOST_CURVES = 200_000;
/** Stands for a pattern, which has no one colour. */
const GREY = '#808080';

const towards = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** Reads path data of M, L, Q, C and Z. */
function pathsIn(data = ''): CubicPath[] {
  const paths: { points: Point[]; isClosed: boolean }[] = [];
  for (const [, command, list] of data.matchAll(/([MLQCZ])([^MLQCZ]*)/g)) {
    const numbers = numbersIn(list);
    const [p, q, r] = [0, 2, 4].map((at): Point => [numbers[at], numbers[at + 1]]);
    if (command === 'M') paths.push({ points: [p], isClosed: false });
    const path = paths[paths.length - 1];
    const last = path.points[path.points.length - 1];
    if (command === 'Z') path.isClosed = true;
    if (command === 'L') path.points.push(towards(last, p, 1 / 3), towards(last, p, 2 / 3), p);
    if (command === 'Q') path.points.push(towards(last, p, 2 / 3), towards(q, p, 2 / 3), q);
    if (command === 'C') path.points.push(p, q, r);
  }
  return paths.filter(({ points }) => points.length > 1);
}

export const isVisible = ({ fill, stroke }: MotifShape) => fill !== 'none' || stroke !== 'none';

/** The paths that a file paints, on its page and in flat colours. */
export function shapesOf({ children, toPage }: SvgTree): MotifShape[] {
  const definitions = children.find(({ name }) => name === 'defs')?.children ?? [];
  const byId = new Map(definitions.map((element) => [`url(#${element.attributes.id})`, element]));
  const counts = { shapes: 0, curves: 0 };

  function colorOf(paint = 'none', opacity: number): string {
    if (paint === 'none' || opacity === 0) return 'none';
    const stops = (byId.get(paint)?.children ?? []).flatMap(
      ({ attributes }) => attributes['stop-color'] ?? [],
    );
    const colors = (stops.length > 0 ? stops : [byId.has(paint) ? GREY : paint]).map((c) => rgb(c));
    const mean = (channel: 'r' | 'g' | 'b') =>
      colors.reduce((sum, color) => sum + color[channel], 0) / colors.length;
    return rgb(mean('r'), mean('g'), mean('b'), opacity).formatRgb();
  }

  function inherit({ attributes }: SvgElement, outer: Inherited): Inherited {
    const own = numbersIn(attributes.transform) as Matrix;
    const matrix = own.length > 0 ? multiplied(outer.matrix, own) : outer.matrix;
    const inner = { ...outer, matrix, opacity: outer.opacity * Number(attributes.opacity ?? 1) };
    const clip = byId.get(attributes['clip-path'] ?? '');
    // One that is measured in its object's bounds shows only in the markup.
    if (!clip || clip.attributes.clipPathUnits) return inner;
    const parts = [...walk(clip, { matrix, opacity: 1, clips: [] })];
    const area = { paths: parts.flatMap(({ paths }) => paths), fillRule: parts[0]?.fillRule };
    return { ...inner, clips: [...outer.clips, area] };
  }

  function* walk(element: SvgElement, outer: Inherited): Generator<MotifShape> {
    const { name, attributes } = element;
    if (name === 'defs' || attributes.visibility) return;
    const inner = inherit(element, outer);
    for (const child of element.children) yield* walk(child, inner);
    const paths = pathsIn(attributes.d).map((path) => movedPath(path, inner.matrix));
    counts.shapes += Number(paths.length > 0);
    for (const { points } of paths) counts.curves += points.length / 3;
    if (counts.shapes > MOST_SHAPES || counts.curves > MOST_CURVES)
      throw new RangeError(
        `the SVG is too large: it has more than ${MOST_SHAPES} shapes or ${MOST_CURVES} curves; simplify it`,
      );
    if (paths.length === 0) return;
    const [fill, stroke] = ['fill', 'stroke'].map((paint) =>
      colorOf(attributes[paint], inner.opacity * Number(attributes[`${paint}-opacity`] ?? 1)),
    );
    const width = stroke === 'none' ? 0 : Number(attributes['stroke-width'] ?? 1);
    const fillRule = (attributes['fill-rule'] ?? attributes['clip-rule']) ? 'evenodd' : 'nonzero';
    const strokeWidth = width * scaleOf(inner.matrix);
    yield { paths, fillRule, fill, stroke, strokeWidth, clips: inner.clips };
  }

  return children.flatMap((child) => [...walk(child, { matrix: toPage, opacity: 1, clips: [] })]);
}
