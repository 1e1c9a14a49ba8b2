import type { Kite, MapIndex, Point } from '@hatfield/tiling';
import { checkKite, GRID_LIMIT, refuse } from '../checks.js';
import { hexagonCentre } from './hexagon.js';
import { tileToNoise } from './units.js';

/** The options of {@link kiteOutline}. */
export interface KiteOutlineOptions {
  /**
   * The units of the corners. Default `noise`, as in `kiteAt`. With `tile` they match those of
   * `hatOutline`.
   */
  units?: 'noise' | 'tile';
}

// biome-ignore format: one corner a line would hide the list
const CORNERS_OF_KITE_0 = [[0, 0], [2, -1], [2, 0], [1, 1]];

/**
 * Gives a kite's corners. Kites that share a corner give exactly the same numbers for it.
 * @param kite The kite.
 * @param options The units of the corners, which are noise units by default.
 * @returns Four points, counter-clockwise from the hexagon's centre. Their angles are 60°, 90°,
 * 120° and 90°.
 * @example
 * ```js
 * import { kiteOutline } from '@hatfield/kite-grid';
 *
 * console.log(kiteOutline({ i: 0, j: 0, d: 0 }, { units: 'tile' }));
 * ```
 */
export function kiteOutline(kite: Kite, options: KiteOutlineOptions | MapIndex = {}): Point[] {
  if (typeof options === 'number') return kiteOutline(kite);
  checkKite(kite, GRID_LIMIT);
  if (typeof options !== 'object' || options === null)
    refuse('options', 'an object { units }', options);
  for (const name of Object.keys(options))
    if (name !== 'units') refuse('an option', '"units"', name);
  const { units = 'noise' } = options;
  if (units !== 'noise' && units !== 'tile') refuse('units', '"noise" or "tile"', units);

  const centre = hexagonCentre(kite.i, kite.j);
  return CORNERS_OF_KITE_0.map(([m, n]) => {
    for (let turn = 0; turn < kite.d; turn++) [m, n] = [-n, m + n];
    const row = centre.n + n;
    const point: Point = [centre.m + m + row / 2 + 0, row * (Math.sqrt(3) / 2) + 0];
    return units === 'tile' ? point : tileToNoise(...point);
  });
}
