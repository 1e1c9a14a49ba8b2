import { checkTiles } from '../../checks.js';
import { type Layout, layoutPosition } from '../substitution/layout.js';
import type { HatPlacement } from '../types.js';
import { trailToHat } from './trail.js';

/** Mirrored hats never meet, so they can share a colour. */
const MIRRORED_COLOR = 3;

/**
 * Unmirrored hats meet like cells of a honeycomb, which has one colouring in three colours. In this
 * layout, m modulo 3 is that colour. The entry of the H's mirrored hat is not used.
 * `scripts/derive-honeycomb.js` derives it.
 */
// biome-ignore format: one metatile a line
export const HONEYCOMB: Layout = {
  bases: [{ C: [2, 1], Q: [0, 0] }],
  hats: {
    H: [[0, 2], [2, 1], [0, 0], [1, 0]],
    T: [[0, 1]],
    P: [[1, 2], [0, 1]],
    F: [[0, 1], [1, 2]],
  },
  offsets: /* @__PURE__ */ new Map(),
};

/**
 * Gives a hat one of four colours, so that no two hats that share an edge have the same one. A hat
 * has the same colour in every patch.
 * @param hat A hat of the tiling.
 * @returns 0, 1, 2 or 3. Mirrored hats have 3.
 * @example
 * ```js
 * import { hatAt, hatColor } from '@hatfield/tiling';
 *
 * const colors = ['teal', 'gold', 'ivory', 'navy'];
 * console.log(colors[hatColor(hatAt(4.5, 1.7))]); // navy
 * ```
 */
export function hatColor(hat: HatPlacement): number {
  const trail = trailToHat(hat);
  if (hat.mirrored) return MIRRORED_COLOR;
  const [m] = layoutPosition(HONEYCOMB, trail);
  return ((m % 3) + 3) % 3;
}

/** The `hatColor` of each hat, in order: hats that share an edge never share a colour. */
export function fourColoring(hats: Iterable<HatPlacement>): Uint8Array {
  checkTiles('hats', hats);
  // A plain array cannot grow to the size of the largest patches.
  let colors = new Uint8Array(1);
  let count = 0;
  for (const hat of hats) {
    if (count === colors.length) {
      const full = colors;
      colors = new Uint8Array(2 * count);
      colors.set(full);
    }
    colors[count++] = hatColor(hat);
  }
  return colors.slice(0, count);
}
