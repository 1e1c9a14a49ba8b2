import { contours, lineMask, type Point } from '@hatfield/terrain';
import type { LandLines } from './land-lines.js';

/** How far from the coast each line lies, as a share of the map's longer side. They thin out seawards. */
const DISTANCES = [0.004, 0.009, 0.016, 0.026, 0.04];
const REACH = 0.045;
/** Distances are smooth, so a coarse grid will do, whatever the map's size. */
const CELLS = 500;

/** Lines that follow a coast out to sea, with which engravers showed water without filling it. */
export function waterLines(coast: Point[][], { view, valueAt, coast: { level } }: LandLines) {
  const sides = [view.width - 1, view.height - 1];
  const longer = Math.max(...sides);
  const cells = sides.map((side) => Math.ceil((CELLS * side) / longer));
  const step = sides.map((side, axis) => side / cells[axis]);
  const grid = { width: cells[0] + 1, height: cells[1] + 1, step };
  const nearness = lineMask(coast, grid, { width: 0, reach: REACH * longer });
  const offshore = (x: number, y: number) =>
    valueAt(x, y) >= level
      ? 1
      : nearness[Math.round(y / step[1]) * grid.width + Math.round(x / step[0])];
  const levels = DISTANCES.map((distance) => 1 - distance / REACH);
  return contours(offshore, grid, levels).flatMap(({ lines }) => lines);
}
