import { checkRange, rejectOption } from '@hatfield/noise-core/internal';
import { tableRow } from '../checks/table-row.js';
import { type ReliefOptions, readRelief } from '../surface/relief.js';
import type { Solid } from '../surface/row-sampler.js';
import { readSeaLevel, type SeaOptions } from '../surface/sea.js';
import type { OptionSpecs } from '../tables/option-spec.js';
import type { ColorMap } from './color-map.js';
import { COLOR_MAPS, type ColorMapName } from './color-maps.js';
import { type ColorStop, stopsMap } from './color-stops.js';
import type { Rivers } from './rivers.js';
import { withSea } from './with-sea.js';

/** How to paint. */
export interface StyleOptions extends ReliefOptions, SeaOptions {
  /** A name from `COLOR_MAPS`, or a colour map of your own. Default `grey`. */
  colormap?: ColorMapName | ColorMap;
  /** The strength of hill shading, from 0 (none) to 100. Default: the colour map's own. */
  shading?: number;
  /** Colours of your own, by rising value, in place of the colour map's. Default: none. */
  stops?: readonly ColorStop[];
  /** The noise that a colour map's moisture and detail are read from. Default: the painted one. */
  variation?: Solid;
  /** How wide the rivers of eroded land are drawn, from 0 (not at all) to 100. Default: 1 if the colours have a sea, or else 0. */
  rivers?: number;
  /** The eroded land whose rivers are drawn. Default: the painted noise, if `erode` made it. */
  land?: Rivers;
}

/** The keys of a style. */
export const STYLE_KEYS = ['colormap', 'shading', 'relief', 'stops', 'seaLevel', 'rivers'];

/** A style with its colour map looked up and its defaults filled in. */
export interface Paint {
  colormap: ColorMap;
  shading: number;
  relief: number;
  variation?: Solid;
  rivers: number;
  /** Left out unless rivers are drawn. */
  land?: Rivers;
}

/** The numbers of a recipe's style. Their defaults depend on the colour map and the kind. */
export const STYLE_OPTIONS = {
  shading: {
    type: 'number',
    slider: { min: 0, max: 4, step: 0.05 },
    summary: 'strength of hill shading, lit from the top left',
  },
  relief: {
    type: 'number',
    slider: { min: 0, max: 3, step: 0.01 },
    summary: 'height of the value 1 in noise units, for shading, normal maps and meshes',
  },
  seaLevel: {
    type: 'number',
    slider: { min: -1, max: 1, step: 0.01 },
    summary: 'lower values are water: flat in heights and meshes, and coloured by depth',
  },
  rivers: {
    type: 'number',
    slider: { min: 0, max: 4, step: 0.05 },
    summary: 'how wide the rivers of eroded land are drawn; by default 1 if the colours have a sea',
  },
} as const satisfies OptionSpecs;

const MAX_SHADING = 100;
const MAX_RIVERS = 100;

function withOwnColors(colormap: ColorMap, options: StyleOptions): ColorMap {
  const { stops } = options;
  const level = readSeaLevel(options);
  const colors = stops === undefined ? colormap : stopsMap(stops, colormap.shading);
  if (level === undefined) return colors;
  // Stops that reach below the sea are the colours of its water.
  return withSea(stops && stops[0][0] < level ? { ...colors, coast: level } : colors, level);
}

/** Checks a style and fills in its defaults. */
export function resolveStyle(options: StyleOptions): Paint {
  const { colormap: choice = 'grey' } = options;
  const isOwn = typeof (choice as ColorMap | null)?.paint === 'function';
  const colormap = isOwn
    ? (choice as ColorMap)
    : tableRow<ColorMap>('colormap', choice as string, COLOR_MAPS);
  const colors = withOwnColors(colormap, options);
  const { shading = colormap.shading, variation, land } = options;
  const { rivers = colors.coast === undefined ? 0 : 1 } = options;
  if (land !== undefined && typeof land?.riversInRect !== 'function')
    rejectOption('land', 'what erode returns', land);
  if (variation !== undefined && typeof variation !== 'function')
    rejectOption('variation', 'a noise', variation);
  return {
    colormap: colors,
    variation,
    shading: checkRange('shading', shading, 0, MAX_SHADING),
    relief: readRelief(options),
    rivers: checkRange('rivers', rivers, 0, MAX_RIVERS),
    land: rivers > 0 ? land : undefined,
  };
}

/** Whether a picture needs only one channel. */
export function isPlainGrey({ colormap, shading, land }: Paint): boolean {
  return colormap === COLOR_MAPS.grey && shading === 0 && !land;
}
