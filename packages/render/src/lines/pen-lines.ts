// What a pen plotter needs of lines: no needless points or specks, and little travel between them.
import type { Point } from '@hatfield/terrain';
import simplify from 'simplify-js';

// In millimetres.
const TOLERANCE = 0.04;
const SMALLEST_LOOP = 2.5;

const distance = ([x, y]: Point, [toX, toY]: Point) => Math.sqrt((toX - x) ** 2 + (toY - y) ** 2);
const endOf = (line: Point[]) => line[line.length - 1];

/** Lines less the points that a pen cannot show, and the loops that it would draw as dots. */
export function simplified(lines: Point[][], millimetre: number): Point[][] {
  return lines.flatMap((line) => {
    const length = line.reduce((sum, point, at) => sum + distance(line[at - 1] ?? point, point), 0);
    if (distance(line[0], endOf(line)) === 0 && length < SMALLEST_LOOP * millimetre) return [];
    const kept = simplify(
      line.map(([x, y]) => ({ x, y })),
      TOLERANCE * millimetre,
      true,
    );
    return [kept.map(({ x, y }): Point => [x, y])];
  });
}

/** The parts of a line on which `isShown` holds. Each ends where that stops. */
export function shownParts(line: Point[], isShown: (point: Point) => boolean): Point[][] {
  function border(inside: Point, outside: Point, halvings = 12): Point {
    if (halvings === 0) return inside;
    const middle: Point = [(inside[0] + outside[0]) / 2, (inside[1] + outside[1]) / 2];
    return isShown(middle)
      ? border(middle, outside, halvings - 1)
      : border(inside, middle, halvings - 1);
  }
  const parts: Point[][] = [];
  line.forEach((point, at) => {
    const wasShown = at > 0 && isShown(line[at - 1]);
    if (!isShown(point)) {
      if (wasShown) parts[parts.length - 1].push(border(line[at - 1], point));
    } else if (wasShown) parts[parts.length - 1].push(point);
    else parts.push(at === 0 ? [point] : [border(point, line[at - 1]), point]);
  });
  return parts.filter((part) => part.length > 1);
}

/** The pen picks the nearest line among so many, which keeps the work in proportion to their number. */
const CHOICE = 2000;

/** Orders and turns lines so that each starts near the end of the last, and joins those that meet. */
export function inPenOrder(lines: Point[][]): Point[][] {
  const waiting = lines.toSorted((a, b) => b[0][1] - a[0][1]);
  const ordered: Point[][] = [];
  for (let pen: Point = [0, 0]; waiting.length > 0; pen = endOf(ordered[ordered.length - 1])) {
    let [nearest, gap] = [0, Infinity];
    for (let at = Math.max(0, waiting.length - CHOICE); at < waiting.length; at++) {
      const own = Math.min(distance(pen, waiting[at][0]), distance(pen, endOf(waiting[at])));
      if (own < gap) [nearest, gap] = [at, own];
    }
    const [line] = waiting.splice(nearest, 1);
    const turned = distance(pen, line[0]) === gap ? line : line.toReversed();
    const last = gap === 0 ? ordered.pop() : undefined;
    ordered.push(last ? last.concat(turned.slice(1)) : turned);
  }
  return ordered;
}
