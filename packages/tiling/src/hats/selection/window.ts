import type { Rect } from '../../regions/region.js';
import { type Box, boxAround, boxMeets, boxWithin, pointBox } from '../grid/box.js';
import { hatKites, hexagonCentre } from '../grid/kites.js';
import { add, type Pair, ROW_HEIGHT, rotate } from '../grid/lattice.js';
import type { Hat } from '../types.js';

/** A box that keeps its size too, which `right − left` loses far from the origin. */
export interface Window extends Box {
  width: number;
  rows: number;
}

export function windowOf({ x: left, y, width, height }: Rect): Window {
  const bottom = y / ROW_HEIGHT;
  const rows = height / ROW_HEIGHT;
  return { left, right: left + width, bottom, top: bottom + rows, width, rows };
}

interface Polygon {
  corners: Pair[];
  box: Box;
}

/** Kite 0 of the hexagon at the origin, counter-clockwise. */
// biome-ignore format: one corner a line would hide the list
const KITE_CORNERS: readonly Pair[] = [[0, 0], [2, -1], [2, 0], [1, 1]];

const piecesByHat = new Map<Hat, { kites: Polygon[]; box: Box }>();

/** `hat` belongs to a level-0 model, so there are few to remember. */
function convexPiecesOf(hat: Hat) {
  let pieces = piecesByHat.get(hat);
  if (!pieces) {
    const kites = hatKites(hat).map((kite) => {
      const corners = KITE_CORNERS.map((corner) =>
        add(hexagonCentre(kite), rotate(corner, kite.d)),
      );
      return { corners, box: boxAround(corners.map(pointBox)) };
    });
    pieces = { kites, box: boxAround(kites.map((kite) => kite.box)) };
    piecesByHat.set(hat, pieces);
  }
  return pieces;
}

/** Convex polygons share area unless a side of one of them separates the two. */
function kiteOverlaps({ corners, box }: Polygon, m: number, n: number, window: Window): boolean {
  const { left, bottom, width, rows } = window;
  const x = m + n / 2;
  if (x + box.right <= left || x + box.left - left >= width) return false;
  if (n + box.top <= bottom || n + box.bottom - bottom >= rows) return false;
  let from = corners[corners.length - 1];
  for (const to of corners) {
    const rise = to[1] - from[1];
    const run = to[0] - from[0] + rise / 2;
    const cornerDepth =
      run * (bottom - (n + from[1])) - rise * (left - (x + from[0] + from[1] / 2));
    if (cornerDepth + Math.max(0, run * rows) + Math.max(0, -rise * width) <= 0) return false;
    from = to;
  }
  return true;
}

/** Whether a hat of a level-0 model anchored at m + nω lies wholly in the box. */
export function hatWithin(hat: Hat, m: number, n: number, box: Box): boolean {
  return boxWithin(convexPiecesOf(hat).box, m, n, box);
}

/** Whether a hat of a level-0 model anchored at m + nω shares area with the window. */
export function hatOverlaps(hat: Hat, m: number, n: number, window: Window): boolean {
  const { kites, box } = convexPiecesOf(hat);
  if (!boxMeets(box, m, n, window)) return false;
  return boxWithin(box, m, n, window) || kites.some((kite) => kiteOverlaps(kite, m, n, window));
}
