import { metatileOutline } from '@hatfield/tiling';
import { checkOptions, madeWith } from '../../check-options.js';
import type { Layer } from '../../layers/layer.js';
import { levelStyle } from '../../layers/level-style.js';
import { type LineStyle, lineStyle } from '../../layers/line-style.js';
import { once } from '../../layers/once.js';
import { tracePolygon } from '../../paths/trace-polygon.js';
import { checkSize, MOST_TILES_HELD } from '../../pieces/check-tiles.js';
import { checkMetatileLevel, countHats, type HatList } from '../hat-list.js';
import { ownMetatiles } from '../own-metatiles.js';

/** Which outlines `metatileLayer` draws. By default each level has a colour and a width of its own. */
export interface MetatileLayerOptions extends LineStyle {
  /** From 0 to 31. Default 0. */
  level?: number;
}

const BASE_WIDTH = 0.25;

/** Above level 0, even the largest patch has few enough metatiles. */
export function mostHatsAtLevel(level: number): number {
  return level === 0 ? MOST_TILES_HELD : Infinity;
}

/**
 * Draws the outlines of the metatiles that the hats belong to, with the classes `metatile` and
 * `kind-H` (or T, P, F). The hats of a supertile with its border all count as that supertile's.
 * @param hats A patch or an array. Level 0 takes up to 20 million hats.
 * @param options The level of the metatiles, and the style of the lines.
 */
export function metatileLayer(hats: HatList, options: MetatileLayerOptions = {}): Layer {
  checkOptions(options, 'metatiles');
  const { level = 0 } = options;
  checkMetatileLevel(level);
  checkSize({ name: 'hat', size: countHats(hats) }, mostHatsAtLevel(level), 'level-0 metatiles');
  const metatiles = once(() => ownMetatiles(hats, level));
  return madeWith(options, {
    name: `metatiles-${level}`,
    ...lineStyle(options, levelStyle(level, BASE_WIDTH)),
    *shapes() {
      for (const metatile of metatiles()) {
        yield {
          classes: ['metatile', `kind-${metatile.kind}`],
          fill: 'none',
          trace: (context) => tracePolygon(metatileOutline(metatile), context),
        };
      }
    },
  });
}
