import type { Seed } from '@hatfield/noise-core';
import {
  checkOptions,
  checkPositive,
  checkRange,
  hash2D,
  rejectOption,
  seedKey,
} from '@hatfield/noise-core/internal';
import { checkRect, type Height, type Rect } from '../plane.js';
import { FIRST_FREE_SALT, visitPoints } from './darts.js';

/** The options of {@link scatter}. */
export interface ScatterOptions {
  /** The least distance between two points. */
  spacing: number;
  /** Each seed gives other points. Default 0. */
  seed?: Seed;
  /** The chance that a point is kept, from 0 to 1, or a function of x and y that gives it. Default 1. */
  density?: number | Height;
}

/** A place for a tree, a rock or anything else. */
export interface ScatterPoint {
  x: number;
  y: number;
  /** The point's own number, from 0 up to 1, by which to choose a size, a turn or a kind. */
  random: number;
}

const POINTS_PER_SQUARE = 0.58;
const MAX_POINTS = 4_194_304;
/** Points lie this much further apart than asked, so that rounding cannot bring two too near. */
const SLACK = 1 + 2 ** -10;
/** Further from the origin, in spacings, rounding would outgrow the slack. */
const FARTHEST = 2 ** 40;
/** Cells are filled in squares of this side, so that a large rectangle needs no more memory. */
const PATCH_CELLS = 256;

function checkExtent({ x, y, width, height }: Rect, spacing: number): void {
  const [across, down] = [width, height].map((side) => Math.max(1, side / spacing));
  const expected = Math.round(POINTS_PER_SQUARE * across * down);
  if (expected > MAX_POINTS) {
    throw new RangeError(
      `a spacing of ${spacing} would put about ${expected} points in this rectangle, but the most is ` +
        `${MAX_POINTS}; take a wider spacing, or several windows`,
    );
  }
  const reach = Math.max(...[x, y, x + width, y + height].map(Math.abs));
  if (reach > FARTHEST * spacing)
    rejectOption('each coordinate', `within ±${FARTHEST * spacing} at this spacing`, reach);
}

function readDensity(density: number | Height): Height {
  if (typeof density !== 'function') {
    checkRange('density', density, 0, 1);
    return () => density;
  }
  return (x, y) => {
    const chance = density(x, y);
    if (Number.isNaN(Number(chance)))
      rejectOption(`the density at (${x}, ${y})`, 'a number', chance);
    return chance;
  };
}

/**
 * The points in a rectangle of an endless, even scatter, in which no two are nearer than `spacing`.
 * Rectangles that share a side share no point and miss none. A lower `density` only takes points
 * away, and moves none.
 *
 * @example
 * ```js
 * import { scatter } from '@hatfield/terrain';
 *
 * const trees = scatter({ x: 0, y: 0, width: 100, height: 100 }, { spacing: 5, density: (x) => x / 100 });
 * console.log(trees.length, trees[0]);
 * ```
 */
export function scatter(rect: Rect, options: ScatterOptions): ScatterPoint[] {
  const { spacing, seed = 0, density = 1 } = checkOptions(options, ['spacing', 'seed', 'density']);
  checkExtent(checkRect(rect), checkPositive('spacing', spacing));
  const [key, chanceAt] = [seedKey(seed), readDensity(density)];
  const side = spacing * SLACK * Math.SQRT1_2;
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const points: ScatterPoint[] = [];
  const share = (i: number, j: number, salt: number) => (hash2D(key, i, j, salt) >>> 0) / 2 ** 32;
  function add(i: number, j: number, u: number, v: number): void {
    const x = (i + u) * side;
    const y = (j + v) * side;
    const isInside = x >= rect.x && x < right && y >= rect.y && y < bottom;
    if (isInside && share(i, j, FIRST_FREE_SALT) < chanceAt(x, y))
      points.push({ x, y, random: share(i, j, FIRST_FREE_SALT + 1) });
  }
  // One more cell on each side, since a point may round across the edge of its cell.
  const [firstI, firstJ] = [rect.x, rect.y].map((start) => Math.floor(start / side) - 1);
  const [endI, endJ] = [right, bottom].map((end) => Math.ceil(end / side) + 1);
  for (let top = firstJ; top < endJ; top += PATCH_CELLS) {
    for (let left = firstI; left < endI; left += PATCH_CELLS) {
      const [columns, rows] = [endI - left, endJ - top].map((rest) => Math.min(PATCH_CELLS, rest));
      visitPoints(key, { left, top, columns, rows }, add);
    }
  }
  return points;
}
