import type { Point } from '@hatfield/tiling';
import { distance, rectAround, signedArea, withoutRepeats } from '@hatfield/tiling/internal';
import { LENGTH_UNITS, tidy } from '../../exporters/length.js';
import { filled, intersection } from '../../fabricate/geometry/clipper.js';
import { joinAreas } from '../../fabricate/geometry/join-areas.js';
import { areaOf, type Polygon, sum } from '../../fabricate/geometry/polygon.js';
import type { MotifShape } from '../../layers/stamp.js';
import { type CubicPath, flatPath, movedPath } from '../../paths/cubic-path.js';
import type { Outline } from '../outline.js';
import type { FileContent } from './file-content.js';
import { isVisible, shapesOf } from './svg-shapes.js';
import { readSvg, type SvgTree } from './svg-tree.js';

/** The drawing is scaled to this size while it is worked on, so that tolerances are shares of it. */
const WORKING_SIZE = 100;
const CURVE_TOLERANCE = 2e-3;
/** Ends that are this close were meant to meet. */
const END_TOLERANCE = 0.02;
/** resvg works in float32, so further digits are noise. */
const DIGITS = 6;
const MOST_AREAS = 2000;
/** White, and the greys of Figma's light and dark canvas. */
const PAGE_COLORS = ['rgb(255, 255, 255)', 'rgb(245, 245, 245)', 'rgb(30, 30, 30)'];

const isClosed = (line: Polygon) => distance(line[0], line[line.length - 1]) < END_TOLERANCE;

/** Figma and Affinity save a page's colour as a rectangle. */
function isBackground({ paths, fill, stroke }: MotifShape, { width, height }: SvgTree): boolean {
  const area = Math.abs(signedArea(paths[0].points));
  const isPlain = paths.length === 1 && PAGE_COLORS.includes(fill) && stroke === 'none';
  return isPlain && area > 0.999 * width * height;
}

/** The arrowheads of a plan's measurements enclose nothing. As plain definitions, they are not drawn. */
const withoutMarkers = (text: string) => text.replace(/(<\/?(?:\w+:)?)marker(?=[\s/>])/g, '$1defs');

/** Joins lines end to end, as CAD programs save each wall by itself. */
function chained(lines: Polygon[]): Polygon[] {
  const left = new Set(lines);
  const chains: Polygon[] = [];
  for (const first of left) {
    left.delete(first);
    const chain = [...first];
    for (let end = 0; end < 2; end++, chain.reverse()) {
      while (!isClosed(chain) || chain.length < 3) {
        const meets = (point?: Point) =>
          point && distance(point, chain[chain.length - 1]) < END_TOLERANCE;
        const next = [...left].find((line) => meets(line[0]) || meets(line.at(-1)));
        if (!next) break;
        left.delete(next);
        for (const point of (meets(next[0]) ? next : [...next].reverse()).slice(1))
          chain.push(point);
      }
    }
    chains.push(chain);
  }
  return chains;
}

/** The area of each shape and of each loop that lines make together, and the lines that stay open. */
function areasOf(shapes: readonly MotifShape[], scale: number) {
  const flat = (path: CubicPath) =>
    flatPath(movedPath(path, [scale, 0, 0, -scale, 0, 0]), CURVE_TOLERANCE);
  const loose: Polygon[] = [];
  const areas = shapes.map(({ paths, fill, fillRule, clips }) => {
    const lines = paths.map(flat);
    for (const line of lines) if (!isClosed(line)) loose.push(line);
    const own = filled(lines.filter(isClosed), fill === 'none' ? 'evenodd' : fillRule);
    return clips.reduce(
      (left, clip) => intersection(left, filled(clip.paths.map(flat), clip.fillRule)),
      own,
    );
  });
  if (Math.max(areas.length, loose.length) > MOST_AREAS)
    throw new RangeError(`the outline is too large: it has more than ${MOST_AREAS} shapes`);
  const chains = chained(loose);
  return {
    areas: [...areas, ...chains.filter(isClosed).map((loop) => filled([loop], 'evenodd'))],
    open: chains.filter((chain) => !isClosed(chain)),
  };
}

/** Needs resvg to be started. */
export function parseOutline(content: FileContent): Outline {
  const tree = readSvg(content, withoutMarkers);
  const warnings = [...tree.warnings];
  const all = shapesOf(tree).filter(isVisible);
  // A page with nothing on it is itself the outline.
  const shapes = all.slice(all.findIndex((shape) => !isBackground(shape, tree)));
  if (shapes.length === 0)
    throw new RangeError(`the outline is empty: ${warnings[0] ?? 'no shape has a fill or a line'}`);
  const box = rectAround(shapes.flatMap(({ paths }) => paths.flatMap(({ points }) => points)));
  const size = Math.max(box.width, box.height) || 1;
  const { areas, open } = areasOf(shapes, WORKING_SIZE / size);
  const rings = joinAreas(areas);
  // A stray line can be left out, but not a wall with a gap in it.
  if (open.length > 0 && areaOf(rings) <= sum(open, (line) => Math.abs(signedArea(line))))
    throw new RangeError('the outline is open: its ends do not meet; close the path');
  if (rings.length === 0) throw new RangeError('the outline is empty: its shapes have no area');
  if (open.length > 0) warnings.push('open lines are left out');
  if (!tree.hasRealSize) warnings.push('the page has no real unit, so 96 pixels count as an inch');

  const { x, y, width, height } = rectAround(rings.flat());
  const millimetres = (LENGTH_UNITS.px * size) / WORKING_SIZE;
  const step = 10 ** (Math.ceil(Math.log10(LENGTH_UNITS.px * size)) - DIGITS);
  const real = (length: number) => tidy(step * Math.round((length * millimetres) / step));
  return {
    rings: rings.map((ring) => withoutRepeats(ring.map(([u, v]) => [real(u - x), real(v - y)]))),
    width: real(width),
    height: real(height),
    warnings,
  };
}
