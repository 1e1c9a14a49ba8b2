import { partitionLabels } from '../torus/partition.js';
import { cellOf, createRaster, MIXED } from '../torus/raster.js';
import { HEXAGON_LIMIT } from '../torus/torus-point.js';

// The raster costs about as much as this many calls without it, so light users never pay for it.
const CALLS_BEFORE_RASTER = 100_000;

let callsWithoutRaster = 0;
let raster: Uint8Array | undefined;
// A cell past MIXED is an index into this list, whose first two entries only hold places.
const labellings = [0, 0];

function labelsOnMiss(i: number, j: number): number {
  const labels = partitionLabels(i, j);
  if (!raster) {
    if (++callsWithoutRaster >= CALLS_BEFORE_RASTER) raster = createRaster();
    return labels;
  }
  // No border comes near this cell, so one hexagon speaks for all that land in it.
  if (!labellings.includes(labels)) labellings.push(labels);
  raster[cellOf(i, j)] = labellings.indexOf(labels);
  return labels;
}

/**
 * Gives the labels of a hexagon's six kites in one integer, for loops that must be fast. The label
 * of kite d is `(labels >> (4 * d)) & 15`. It is the kite's number in its hat less 1, plus 8 if the
 * hat is mirrored.
 *
 * The result is exact within ±2³⁸. From there to ±2⁴⁸ it is still one of the tiling's 44
 * labellings, and always the same for a given hexagon.
 *
 * After 100,000 hexagons, the package builds a table of 256 KB that answers four hexagons in five
 * with one read. It changes no result, and memory never grows past it.
 * @param i An integer. It is not checked.
 * @param j An integer. It is not checked either.
 * @example
 * ```js
 * import { hexagonLabels, kitePlacement } from '@hatfield/kite-grid';
 *
 * const d = 1;
 * const label = (hexagonLabels(2, 2) >> (4 * d)) & 15;
 * console.log(kitePlacement(d, label).index); // 6
 * ```
 */
export function hexagonLabels(i: number, j: number): number {
  let cell = MIXED;
  if (Math.abs(i) <= HEXAGON_LIMIT && Math.abs(j) <= HEXAGON_LIMIT)
    cell = raster ? raster[cellOf(i, j)] : 0;
  if (cell > MIXED) return labellings[cell];
  return cell === MIXED ? partitionLabels(i, j) : labelsOnMiss(i, j);
}
