import { LOOK_KEYS, TILE_NAMES } from '../tiles/settings.js';

const CARRIED: readonly string[] = LOOK_KEYS;
/** A view's own keys whose values mean nothing for the other tile. */
const BOUND_TO_TILE = ['kind', 'border', ...TILE_NAMES];

/** A view's link, with the tile, colours, layers and shape of the link `from`. */
export function carryLook(own: URLSearchParams, from: URLSearchParams): URLSearchParams {
  const stale = own.get('tile') === from.get('tile') ? CARRIED : [...CARRIED, ...BOUND_TO_TILE];
  return new URLSearchParams([
    ...[...from].filter(([key]) => CARRIED.includes(key)),
    ...[...own].filter(([key]) => !stale.includes(key)),
  ]);
}
