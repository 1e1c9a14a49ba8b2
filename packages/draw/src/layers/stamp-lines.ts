import type { Point } from '@hatfield/tiling';
import { leftness, type Segment, sidesOf, transformed } from '@hatfield/tiling/internal';
import { type CubicPath, flatPath, movedPath } from '../paths/cubic-path.js';
import { flatOutline } from '../paths/trace-curved.js';
import { linesOf } from '../paths/trace-polygon.js';
import type { Figure, Layer } from './layer.js';
import { SLATE } from './line-style.js';
import type { Design, PathArea } from './stamp.js';

type Line = readonly Point[];

/** How often some sides wind round a point. */
function windingOf(sides: readonly Segment[], point: Point): number {
  let winding = 0;
  for (const side of sides) {
    const rise = Number(side[1][1] > point[1]) - Number(side[0][1] > point[1]);
    if (rise * leftness(side, point) > 0) winding += rise;
  }
  return winding;
}

/** The places along a segment, from 0 to 1, at which sides cross it. */
function crossings(segment: Segment, sides: readonly Segment[]): number[] {
  return sides
    .filter(([from, to]) => leftness(segment, from) > 0 !== leftness(segment, to) > 0)
    .map(
      (side) =>
        leftness(side, segment[0]) / (leftness(side, segment[0]) - leftness(side, segment[1])),
    )
    .filter((share) => share > 0 && share < 1)
    .sort((a, b) => a - b);
}

/** The stretches of lines that lie in an area. The clipping library is too heavy for the main entry. */
function within(lines: readonly Line[], rings: readonly Line[], rule: PathArea['fillRule']) {
  const sides = rings.flatMap(sidesOf);
  const kept: Point[][] = [];
  for (const line of lines) {
    for (const [from, to] of sidesOf(line).slice(0, -1)) {
      const at = (share: number): Point => [
        from[0] + share * (to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
      ];
      const shares = [0, ...crossings([from, to], sides), 1];
      const points = [from, ...shares.slice(1, -1).map(at), to];
      for (let part = 1; part < shares.length; part++) {
        const winding = windingOf(sides, at((shares[part - 1] + shares[part]) / 2));
        if ((rule === 'evenodd' ? winding % 2 : winding) === 0) continue;
        if (kept.at(-1)?.at(-1) !== points[part - 1]) kept.push([points[part - 1]]);
        kept[kept.length - 1].push(points[part]);
      }
    }
  }
  return kept;
}

/** The outlines of a design's shapes on the base tile, where they show. */
function designLines({ motif, placement, window }: Design): Line[] {
  const flat = (path: CubicPath) => flatPath(movedPath(path, placement));
  const lines = motif.shapes.flatMap(({ paths, stroke, clips }) => {
    // A shape with no stroke is seen by its fill, which closes its paths.
    const own = paths.map((path) => flat(stroke === 'none' ? { ...path, isClosed: true } : path));
    return clips.reduce((left, clip) => within(left, clip.paths.map(flat), clip.fillRule), own);
  });
  return window ? within(lines, [flatOutline(window.corners, window.curve)], 'nonzero') : lines;
}

/** A layer with lines in place of its stamps, for a machine that draws only those. */
export function withStampLines(layer: Layer): Layer {
  if (!layer.hasStamps) return layer;
  const known = new Map<Design, Line[]>();
  function stampedLines(figure: Figure): readonly Line[] {
    if (!figure.stamp) return [];
    const { design, matrix, isTrimmed } = figure.stamp;
    const base = known.get(design) ?? designLines(design);
    known.set(design, base);
    const lines = base.map((line) => line.map((point) => transformed(point, matrix)));
    return isTrimmed ? within(lines, linesOf(figure), 'evenodd') : lines;
  }
  return {
    ...layer,
    stroke: SLATE,
    strokeWidth: 0.03,
    hasStamps: false,
    *shapes() {
      for (const figure of layer.shapes()) {
        yield {
          classes: figure.classes,
          fill: 'none',
          trace(context) {
            for (const line of stampedLines(figure))
              for (const [at, point] of line.entries()) context[at ? 'lineTo' : 'moveTo'](...point);
          },
        };
      }
    },
  };
}
