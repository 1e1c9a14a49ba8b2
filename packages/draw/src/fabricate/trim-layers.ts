import type { Point } from '@hatfield/tiling';
import { distance, moved, rectAround } from '@hatfield/tiling/internal';
import type { Figure, Layer, PathContext } from '../layers/layer.js';
import { onceEach } from '../layers/once.js';
import { multiplied } from '../paths/cubic-path.js';
import { linesOf, tracePolygon } from '../paths/trace-polygon.js';
import { BoundsGrid } from './geometry/bounds-grid.js';
import { intersection, linesWithin, offset } from './geometry/clipper.js';
import { covers, type Polygon, sum } from './geometry/polygon.js';
import { HAIR, type Stencil } from './geometry/stencil.js';
import { type Blank, type Form, moveOf } from './parts/offset-parts.js';

// Keeps a line that runs along a piece's edge off the piece, curves and rounding included.
const EDGE_CLEARANCE = 2e-3;

function lengthOf(line: Polygon): number {
  return line.reduce((total, point, at) => total + (at && distance(line[at - 1], point)), 0);
}

/** The figure with other lines, or nothing if there are none. Those of a filled one are closed. */
function redrawn(figure: Figure, lines: readonly Polygon[]): Figure[] {
  const kept = lines.filter((line) => lengthOf(line) > 2 * EDGE_CLEARANCE);
  if (kept.length === 0) return [];
  const trace: Figure['trace'] = (context) => {
    for (const line of kept) {
      if (figure.fill !== 'none') tracePolygon(line, context);
      else for (const [at, point] of line.entries()) context[at ? 'lineTo' : 'moveTo'](...point);
    }
  };
  return [{ ...figure, trace, stamp: figure.stamp && { ...figure.stamp, isTrimmed: true } }];
}

function withFigures(layer: Layer, replace: (figure: Figure) => Figure[]): Layer {
  return {
    ...layer,
    *shapes() {
      for (const figure of layer.shapes()) yield* replace(figure);
    },
  };
}

const movedStamp = ({ stamp }: Figure, by: Point) =>
  stamp && { ...stamp, matrix: multiplied([1, 0, 0, 1, ...by], stamp.matrix) };

function movedContext(context: PathContext, [dx, dy]: Point): PathContext {
  return {
    moveTo: (x, y) => context.moveTo(x + dx, y + dy),
    lineTo: (x, y) => context.lineTo(x + dx, y + dy),
    bezierCurveTo:
      context.bezierCurveTo &&
      ((x1, y1, x2, y2, x, y) =>
        context.bezierCurveTo?.(x1 + dx, y1 + dy, x2 + dx, y2 + dy, x + dx, y + dy)),
    closePath: () => context.closePath(),
  };
}

export function movedLayer(layer: Layer, by: Point): Layer {
  if (by[0] === 0 && by[1] === 0) return layer;
  return withFigures(layer, (figure) => [
    {
      ...figure,
      label: figure.label && { ...figure.label, at: moved([figure.label.at], by)[0] },
      stamp: movedStamp(figure, by),
      trace: (context) => figure.trace(movedContext(context, by)),
    },
  ]);
}

/** The layer within a stencil. A figure that lies wholly inside stays as it is. */
export function trimToStencil(layer: Layer, stencil: Stencil): Layer {
  return withFigures(layer, (figure) => {
    if (figure.label) return stencil.holdsPoint(figure.label.at) ? [figure] : [];
    const lines = linesOf(figure);
    const side = lines.length === 0 ? 'outside' : stencil.sideOf(rectAround(lines.flat()));
    if (side !== 'across') return side === 'inside' ? [figure] : [];
    if (figure.fill !== 'none')
      return lines.every((line) => stencil.holds(line))
        ? [figure]
        : redrawn(figure, stencil.clip(lines));
    const left = stencil.clipLines(lines);
    return sum(lines, lengthOf) - sum(left, lengthOf) < HAIR ? [figure] : redrawn(figure, left);
  });
}

/** For each blank, the unbroken runs of the lines that come near it. */
function runsNear<Tile>(lines: Polygon[], grid: BoundsGrid<Blank<Tile>>) {
  const found = new Map<Blank<Tile>, Point[][]>();
  for (const line of lines) {
    for (let at = 1; at < line.length; at++) {
      const segment = [line[at - 1], line[at]];
      for (const blank of grid.near(rectAround(segment))) {
        const runs = found.get(blank) ?? [];
        if (runs.at(-1)?.at(-1) === segment[0]) runs[runs.length - 1].push(segment[1]);
        else runs.push([...segment]);
        found.set(blank, runs);
      }
    }
  }
  return found;
}

/** Makes a function that gives what of a figure lies on each blank, moved with it. */
function sharerAmong<Tile>(blanks: Blank<Tile>[], span: number) {
  const grid = new BoundsGrid<Blank<Tile>>(span);
  const face = onceEach((form: Form) => offset(form.finished, -EDGE_CLEARANCE));
  for (const blank of blanks) {
    const { form, home } = blank;
    grid.add(blank, rectAround(moved(form.finished[0], home)));
  }
  const faceOf = ({ form, home }: Blank<Tile>) => face(form).map((polygon) => moved(polygon, home));
  const carried = (line: Polygon, blank: Blank<Tile>) => moved(line, moveOf(blank));

  return (figure: Figure): { blank: Blank<Tile>; part: Figure }[] => {
    const { label } = figure;
    if (label) {
      const owner = grid.near(rectAround([label.at])).find((b) => covers(faceOf(b), label.at));
      if (!owner) return [];
      const [at] = carried([label.at], owner);
      return [{ blank: owner, part: { ...figure, label: { ...label, at } } }];
    }
    const lines = linesOf(figure);
    const isFilled = figure.fill !== 'none' && lines.length > 0;
    const near = isFilled
      ? grid.near(rectAround(lines.flat())).map((blank) => [blank, lines] as const)
      : [...runsNear(lines, grid)];
    return near.flatMap(([blank, runs]) => {
      const left = (isFilled ? intersection : linesWithin)(runs, faceOf(blank));
      return redrawn(
        { ...figure, stamp: movedStamp(figure, moveOf(blank)) },
        left.map((line) => carried(line, blank)),
      ).map((part) => ({ blank, part }));
    });
  };
}

/**
 * Makes a function that keeps what of a layer lies on the blanks of one of these sheets, and moves it
 * with them. Several sheets share one pass over the layer.
 */
export function trimmerTo<Tile>(sheets: Blank<Tile>[][], span: number) {
  const share = sharerAmong(sheets.flat(), span);
  const sharedOut = onceEach((layer: Layer) => {
    const parts = new Map<Blank<Tile>, Figure[]>();
    for (const figure of layer.shapes())
      for (const { blank, part } of share(figure))
        if (!parts.get(blank)?.push(part)) parts.set(blank, [part]);
    return parts;
  });
  return (layer: Layer, sheet: Blank<Tile>[]): Layer =>
    sheets.length === 1
      ? withFigures(layer, (figure) => share(figure).map(({ part }) => part))
      : { ...layer, shapes: () => sheet.flatMap((blank) => sharedOut(layer).get(blank) ?? []) };
}
