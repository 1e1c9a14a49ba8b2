import { checkOut, readNoiseOptions, readPeriod, wrapFar } from '@hatfield/noise-core/internal';
import { CELLULAR_KEYS, type CellularOptions, readCellularSettings } from './cellular-settings.js';
import { NearestPoints } from './nearest-points.js';
import { PointShells } from './point-shells.js';

/** Gives the centre of the cell that holds a point. Pass `out` to allocate nothing. */
export type CellCenters2D = (x: number, y: number, out?: Float64Array) => Float64Array;

/** Gives the centre of the cell that holds a point in space. Pass `out` to allocate nothing. */
export type CellCenters3D = (x: number, y: number, z: number, out?: Float64Array) => Float64Array;

/** Makes the function that replaces a point with its cell's centre. */
function centerFinder(dimensions: 2 | 3, options: CellularOptions) {
  const { key, frequency } = readNoiseOptions(options, ...CELLULAR_KEYS);
  const settings = readCellularSettings(dimensions, { ...options, output: 'f1' });
  const spans = readPeriod(options.period ?? Infinity, dimensions, frequency);
  // As in periodicField, a period is stretched to a whole number of cells.
  const cells = spans.map((span) => (span < Infinity ? Math.round(span) || 1 : 0));
  const scales = Float64Array.from(spans, (span, axis) => frequency * (cells[axis] / span || 1));
  const found = new NearestPoints(new PointShells(key, settings, cells), settings);
  const { home, points } = found.shells;
  const inner = new Float64Array(3);
  return (point: Float64Array) => {
    for (let axis = 0; axis < dimensions; axis++) {
      if (!Number.isFinite(point[axis])) return point.fill(NaN, 0, dimensions);
      inner[axis] = wrapFar(point[axis] * scales[axis]);
    }
    found.search(inner);
    for (let axis = 0; axis < dimensions; axis++) {
      point[axis] = (home[axis] + (0.5 + points[found.nearestAt + axis])) / scales[axis];
    }
    return point;
  };
}

/**
 * Finds the centres of the cells of the cellular noise with the same options: the points from
 * which its distances are measured. All places in a cell get the same centre.
 *
 * @param options - The options of the cellular noise whose cells you want.
 * @example
 * ```js
 * import { createCellCenters2D } from '@hatfield/classic-noise';
 *
 * const centerOf = createCellCenters2D({ seed: 7, frequency: 0.01 });
 * console.log(centerOf(120, 45));
 * ```
 */
export function createCellCenters2D(options: CellularOptions = {}): CellCenters2D {
  const find = centerFinder(2, options);
  return (x, y, out) => {
    const point = checkOut(out, Float64Array, 2);
    point[0] = x;
    point[1] = y;
    return find(point);
  };
}

/** Finds the centres of the cells of the 3D cellular noise with the same options. */
export function createCellCenters3D(options: CellularOptions = {}): CellCenters3D {
  const find = centerFinder(3, options);
  return (x, y, z, out) => {
    const point = checkOut(out, Float64Array, 3);
    point[0] = x;
    point[1] = y;
    point[2] = z;
    return find(point);
  };
}
