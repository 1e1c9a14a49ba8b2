import type { Point } from '@hatfield/tiling';
import { distance } from '@hatfield/tiling/internal';
import { checkedColor } from '../checks.js';
import type { Figure, Layer, PathContext } from '../layers/layer.js';
import { lineCutLayer, loopCutLayer } from '../layers/mesh-cut-layer.js';
import { once } from '../layers/once.js';
import { traceOutline } from '../paths/trace-curved.js';
import { linesOf } from '../paths/trace-polygon.js';
import type { Pieces } from '../pieces/pieces.js';
import { HAIR } from './geometry/stencil.js';
import { type Placed, pathsOf } from './parts/offset-parts.js';
import { type Part, pointsOf, reversed, type Side, traceRing, traceSide } from './parts/part.js';

const outlinesOf = <Tile>(part: Part<Tile>) => ({
  trace(context: PathContext) {
    for (const ring of part.rings()) traceRing(ring, context);
  },
});

/** How parts are drawn. */
export interface PartLook<Tile> {
  pieces: Pieces<Tile>;
  fill(tile: Tile, index: number): string;
  /** Whether a whole part is just its tile, neither moved nor offset. */
  isPlain: boolean;
}

/** A layer of tiles, with a figure for each part instead. */
export function partLayer<Tile>(
  tileLayer: Layer,
  parts: Part<Tile>[],
  { pieces, fill, isPlain }: PartLook<Tile>,
): Layer {
  const plainly = (tile: Tile) => (context: PathContext) =>
    traceOutline(pieces.cornersOf(tile), pieces.curve, context);
  return {
    ...tileLayer,
    size: parts.length,
    *shapes() {
      for (const [index, part] of parts.entries()) {
        const { tile, isWhole } = part;
        yield {
          classes: [...pieces.classesOf(tile), ...(isWhole ? [] : ['clipped'])],
          fill: checkedColor(`each ${pieces.name}'s colour`, fill(tile, index)),
          trace: isWhole && isPlain ? plainly(tile) : outlinesOf(part).trace,
        };
      }
    },
  };
}

const nameOf = (point: Point) =>
  point.map((value) => Math.round(value / HAIR + Math.SQRT1_2)).join();

/** The parts' curved sides in both directions, by the first point that is their own. */
function curvesOf<Tile>(parts: Part<Tile>[]): Map<string, Side> {
  const curves = new Map<string, Side>();
  for (const part of parts) {
    for (const side of part.rings().flat()) {
      if (!side.curve) continue;
      const { from, to } = side;
      const points = pointsOf(side);
      curves.set(`${nameOf(from)} ${nameOf(points[1] ?? to)}`, side);
      curves.set(`${nameOf(to)} ${nameOf(points[points.length - 1])}`, reversed(side));
    }
  }
  return curves;
}

/** Draws a path, with a true curve wherever its short lines follow one all the way. */
function traceWithCurves(path: Figure, curves: Map<string, Side>, context: PathContext): void {
  for (const line of linesOf(path)) {
    context.moveTo(...line[0]);
    for (let at = 0; at < line.length - 1; ) {
      const side = curves.get(`${nameOf(line[at])} ${nameOf(line[at + 1])}`);
      const end = at + (side?.curve?.corners.length ?? 0) + 1;
      const isWhole = side && end < line.length && distance(line[end], side.to) < HAIR;
      traceSide(isWhole ? side : { from: line[at], to: line[at + 1] }, context);
      at = isWhole ? end : at + 1;
    }
    if (line.at(-1) === line[0]) context.closePath();
  }
}

/** The cuts round the parts, each once and in a safe order. */
export function partCutLayer<Tile>(parts: Part<Tile>[]): Layer {
  const layer = lineCutLayer(() => parts.map(outlinesOf), parts.length);
  const curves = once(() => curvesOf(parts));
  return {
    ...layer,
    *shapes() {
      for (const path of layer.shapes()) {
        const trace = (context: PathContext) =>
          context.bezierCurveTo && curves().size > 0
            ? traceWithCurves(path, curves(), context)
            : path.trace(context);
        yield { ...path, trace };
      }
    },
  };
}

/** The cuts round blanks that a gap or a kerf keeps apart. */
export function blankCutLayer(blanks: Placed[]): Layer {
  return loopCutLayer(() => blanks.flatMap(pathsOf), blanks.length);
}
