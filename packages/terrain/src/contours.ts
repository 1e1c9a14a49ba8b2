import type { Grid2D } from '@hatfield/noise-core';
import { checkFinite, rejectOption } from '@hatfield/noise-core/internal';
import { contours as marchingSquares } from 'd3-contour';
import { readGrid, type Samples, sampleWindow, type Window } from './grid.js';
import type { Height, Point } from './plane.js';

/** The lines along which the ground has one height. */
export interface Contour {
  level: number;
  /** A closed line ends with its first point. Any other starts and ends on the edge of the grid. */
  lines: Point[][];
}

/**
 * d3 matches every hole against every ring, which takes minutes in a large, rough map. So it gets
 * squares of this many cells, and their lines are joined afterwards.
 */
const SQUARE_CELLS = 64;
const MAX_POINTS = 8_388_608;

/** A square of samples, whose last row and column are the first of its neighbours. */
interface Square {
  readonly left: number;
  readonly top: number;
  readonly size: [width: number, height: number];
  readonly values: Float64Array;
  readonly lowest: number;
  readonly highest: number;
}

function squaresOf(samples: Samples, { width, height }: Window): Square[] {
  const squares: Square[] = [];
  for (let top = 0; top < height - 1; top += SQUARE_CELLS) {
    for (let left = 0; left < width - 1; left += SQUARE_CELLS) {
      const [columns, rows] = [width - left, height - top].map((n) =>
        Math.min(SQUARE_CELLS + 1, n),
      );
      const values = new Float64Array(columns * rows);
      for (let row = 0, start = top * width + left; row < rows; row++, start += width)
        values.set(samples.subarray(start, start + columns), row * columns);
      const [lowest, highest] = [Math.min(...values), Math.max(...values)];
      squares.push({ left, top, size: [columns, rows], values, lowest, highest });
    }
  }
  return squares;
}

/** Refuses levels that would cross too many of the sides between samples, each of which makes a point. */
function checkPointCount(samples: Samples, { width }: Window, levels: readonly number[]): void {
  if (2 * samples.length * levels.length <= MAX_POINTS) return;
  const sorted = Float64Array.from(levels).sort();
  const bands = new Int32Array(samples.length);
  let count = 0;
  for (let at = 0, band = 0; at < samples.length; at++) {
    while (band < sorted.length && sorted[band] <= samples[at]) band++;
    while (band > 0 && sorted[band - 1] > samples[at]) band--;
    bands[at] = band;
    if (at % width > 0) count += Math.abs(band - bands[at - 1]);
    if (at >= width) count += Math.abs(band - bands[at - width]);
    if (count > MAX_POINTS) {
      throw new RangeError(
        `these contours would have about ${Math.round((count * samples.length) / (at + 1))} points, but ` +
          `the most is ${MAX_POINTS}; take fewer levels, or a smaller grid`,
      );
    }
  }
}

/**
 * For each side that a level crosses, the next one along the line. A side is named by its first
 * sample's index, doubled, and plus 1 if it runs along y.
 */
function linksAt(level: number, squares: Square[], { width }: Window): Map<number, number> {
  const links = new Map<number, number>();
  for (const { left, top, size, values, lowest, highest } of squares) {
    if (level <= lowest || level > highest) continue;
    // Without smoothing, d3 gives the middle of each side, and its samples lie at halves.
    const sideAt = ([x, y]: number[]) => {
      if (x === 0 || y === 0 || x === size[0] || y === size[1]) return undefined;
      const first = (top + Math.floor(y - 0.5)) * width + left + Math.floor(x - 0.5);
      return 2 * first + (Number.isInteger(y) ? 1 : 0);
    };
    const march = marchingSquares().size(size).smooth(false);
    for (const ring of march.contour(values as never, level).coordinates.flat()) {
      const sides = ring.map(sideAt);
      sides.forEach((side, at) => {
        const next = sides[at + 1];
        if (side !== undefined && next !== undefined) links.set(side, next);
      });
    }
  }
  return links;
}

/** Follows the links: first from each side that none leads to, and then round the closed lines. */
function chainsOf(links: Map<number, number>): number[][] {
  const reached = new Set(links.values());
  const sides = [...links.keys()];
  return [...sides.filter((side) => !reached.has(side)), ...sides].flatMap((start) => {
    const chain = [start];
    for (let next = links.get(start); next !== undefined; next = links.get(next)) {
      links.delete(chain[chain.length - 1]);
      chain.push(next);
    }
    return chain.length > 1 ? [chain] : [];
  });
}

function crossing(side: number, level: number, samples: Samples, window: Window): Point {
  const { width, left, top, stepX, stepY } = window;
  const [at, isAlongY] = [Math.floor(side / 2), side % 2 === 1];
  const share = (level - samples[at]) / (samples[at + (isAlongY ? width : 1)] - samples[at]);
  return [
    (left + (at % width) + (isAlongY ? 0 : share)) * stepX,
    (top + Math.floor(at / width) + (isAlongY ? share : 0)) * stepY,
  ];
}

/**
 * The contour lines of the ground at some levels, traced by d3-contour between the samples of a grid.
 * Points are in the ground's own coordinates. No line runs along the grid's frame, and the lines of
 * two grids meet where those share a row or a column.
 *
 * @example
 * ```js
 * import { contours } from '@hatfield/terrain';
 *
 * const grid = { x: -2, y: -2, width: 41, height: 41, step: 0.1 };
 * const [{ lines }] = contours((x, y) => Math.hypot(x, y), grid, [1]);
 * console.log(lines[0].length);
 * ```
 */
export function contours(ground: Height, grid: Grid2D, levels: readonly number[]): Contour[] {
  if (!Array.isArray(levels)) rejectOption('levels', 'a list of heights', levels);
  for (const [at, level] of levels.entries()) checkFinite(`levels[${at}]`, level);
  const window = readGrid(grid);
  const samples = sampleWindow(ground, window);
  checkPointCount(samples, window, levels);
  const squares = squaresOf(samples, window);
  return levels.map((level) => {
    const lines = chainsOf(linksAt(level, squares, window)).map((chain) =>
      chain
        .map((side) => crossing(side, level, samples, window))
        // Several sides meet at a sample that lies exactly on the level.
        .filter(([x, y], at, line) => at === 0 || x !== line[at - 1][0] || y !== line[at - 1][1]),
    );
    return { level, lines: lines.filter((line) => line.length > 1) };
  });
}
