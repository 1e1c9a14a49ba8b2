import { asNoise, type Footprint, type Noise2D, type Seed } from '@hatfield/noise-core';
import {
  checkInteger,
  checkLimit,
  checkOptions,
  checkRange,
  deriveKey,
  eroded,
  FAR,
  type Field,
  type NoiseParts,
  PARTS,
  partsOf,
  readSides,
  rejectOption,
  seedKey,
  toNoise2D,
} from '@hatfield/noise-core/internal';
import { checkRect, type Height, type Rect } from '../plane.js';
import { createCountry } from './country.js';
import { createDrainage } from './drainage.js';
import { groundCalls } from './ground.js';
import { groundFills } from './ground-fills.js';
import { channelPlots } from './network.js';
import { type River, type RiverOptions, riversInRect } from './rivers.js';
import { carveValleys } from './valleys.js';
import { createWobble } from './wobble.js';

/** How {@link erode} shapes the land. Lengths are in the base's coordinates. */
export interface ErodeOptions {
  /**
   * How far apart neighbouring rivers run. About a tenth of the width of the base's islands suits
   * most worlds. It has no default.
   */
  spacing: number;
  /** The base's value at the coast, and the land's too, from −1 to 0.95. Default 0. */
  seaLevel?: number;
  /** Gives the same base other rivers. Default 0. */
  seed?: Seed;
  /** How many times the valleys branch into ones half as large, from 0 to 6. Default 4. */
  levels?: number;
  /** How round the ridges and valley floors are, from 0 for sharp to 1. Default 0.5. */
  smoothness?: number;
  /** How much fine detail the slopes have from close by, from 0 to 1. Default 0.5. */
  roughness?: number;
  /**
   * The distance between your samples. Valleys and detail too fine for them are left out, which
   * keeps a wide view fast. Past a quarter of a spacing, the land is its base. Default 0.
   */
  footprint?: Footprint;
}

/** Eroded ground: a noise like any other, which also knows its rivers. */
export interface Land extends Noise2D {
  /** The whole reaches of the rivers that pass through a rectangle. */
  riversInRect(rect: Rect, options?: RiverOptions): River[];
  /** Tells `@hatfield/analysis` to take its samples in clusters. Default false, but `erode` sets it. */
  readonly isCheaperNearby?: boolean;
}

const DEFAULT_LEVELS = 4;
/** With more, the finest cells could not be counted exactly at the farthest coordinates. */
const MOST_LEVELS = 6;
const HIGHEST_SEA = 0.95;
const SPACINGS = { least: 1e-6, most: 1e9 };
/** A level is dropped when its cells are fewer samples wide than this. */
const LEAST_SAMPLES = 2;
/** Dropping these too would flood the coast. The base stands in once their cells are under a sample. */
const KEPT_LEVELS = 2;
const COARSEST_FOOTPRINT = 1 / 2 ** KEPT_LEVELS;

function readOptions(options: ErodeOptions) {
  const known = ['spacing', 'seaLevel', 'seed', 'levels', 'smoothness', 'roughness', 'footprint'];
  const {
    spacing,
    seaLevel = 0,
    seed = 0,
    levels = DEFAULT_LEVELS,
    smoothness = 0.5,
    roughness = 0.5,
    footprint = 0,
  } = checkOptions(options, known as (keyof ErodeOptions)[]);
  if (!(Number.isFinite(spacing) && spacing >= SPACINGS.least && spacing <= SPACINGS.most)) {
    const allowed = `the distance between rivers, from ${SPACINGS.least} to ${SPACINGS.most}`;
    rejectOption('spacing', allowed, spacing);
  }
  const sides = readSides(footprint, 2).map(([x, y]) => Math.hypot(x, y));
  return {
    spacing,
    key: seedKey(seed),
    seaLevel: checkRange('seaLevel', seaLevel, -1, HIGHEST_SEA),
    levels: checkInteger('levels', levels, 0, MOST_LEVELS),
    smoothness: checkRange('smoothness', smoothness, 0, 1),
    roughness: checkRange('roughness', roughness, 0, 1),
    footprint: Math.max(...sides) / spacing,
  };
}

/** Gives a field the interface of a land. `list` gets arguments that have been checked. */
function withRivers(
  { field, frequency }: NoiseParts,
  list: (rect: Rect, minArea: number) => River[],
): Land {
  const bounded = { ...field, limit: Math.min(field.limit ?? FAR, FAR) };
  const noise = toNoise2D(field, frequency);
  eroded.add(noise);
  return Object.assign(noise, {
    isCheaperNearby: true,
    riversInRect(rect: Rect, options: RiverOptions = {}) {
      const { x, y, width, height } = checkRect(rect);
      for (const side of [x, y, x + width, y + height]) checkLimit(bounded, side, frequency);
      const { minArea = 0 } = checkOptions(options, ['minArea']);
      if (!(typeof minArea === 'number' && minArea >= 0))
        rejectOption('minArea', 'a number of at least 0', minArea);
      return list(rect, minArea);
    },
  });
}

/**
 * Land that drains: valleys that branch, and rivers that run down them to the sea. The base says
 * where the sea is, and how steep the country is. Every point is worked out from its surroundings
 * alone, so the land has no edge, and chunks of it agree in any order.
 *
 * @param base - A smooth 2D noise, or any function of x and y with values from −1 to 1.
 * @param options - The size of the valleys, and their look.
 * @example
 * ```js
 * import { createWaveNoise2D, fractal } from '@hatfield/classic-noise';
 * import { erode } from '@hatfield/terrain';
 *
 * const base = fractal(createWaveNoise2D({ seed: 7, frequency: 1 / 800 }), { octaves: 3 });
 * const land = erode(base, { spacing: 100 });
 * console.log(land(10, 20), land.riversInRect({ x: 0, y: 0, width: 300, height: 300 }).length);
 * ```
 */
export function erode(base: Height, options: ErodeOptions = {} as ErodeOptions): Land {
  // A plain function may leave out a parameter that it does not need.
  const isPlain = typeof base === 'function' && !(PARTS in base);
  const parts = partsOf(isPlain ? asNoise(base, 2) : base, 'base', 2);
  if (parts.field.dimensions !== 2) {
    throw new TypeError(`erode needs a base of 2 dimensions, got one of ${parts.field.dimensions}`);
  }
  const settings = readOptions(options);
  const { spacing, levels, smoothness, footprint } = settings;
  if (footprint > COARSEST_FOOTPRINT) return withRivers(parts, () => []);
  let level = levels;
  while (level > KEPT_LEVELS && LEAST_SAMPLES * footprint * 2 ** level > 1) level--;

  const country = createCountry(parts, settings);
  const drainage = createDrainage(country);
  const channels = channelPlots(country, drainage, level);
  // Slopes stay as steep with fewer levels, which keeps the land about as high.
  const hills = { level, slopeLevel: Math.max(levels, DEFAULT_LEVELS), smoothness };
  const ground = {
    country,
    wobble: createWobble(deriveKey(settings.key, 1), settings),
    cells: 2 ** level,
    plots: country.cache.remember((i, j) => carveValleys(channels(i, j), hills)),
  };
  const { limit, cost } = parts.field;
  const field: Field = {
    dimensions: 2,
    cost,
    limit: limit && limit / (parts.frequency * spacing),
    ...groundCalls(ground),
    ...groundFills(ground),
  };
  const height = toNoise2D(field, 1 / spacing);
  return withRivers({ field, frequency: 1 / spacing }, (rect, minArea) =>
    riversInRect({ ground, drainage, height }, rect, minArea),
  );
}
