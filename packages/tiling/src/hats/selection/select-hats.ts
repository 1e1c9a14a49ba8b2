import { checkBoolean, checkInteger, type MapIndex, readFlag } from '../../checks.js';
import type { Point } from '../../geometry/point.js';
import { checkPatchSize, MAX_PATCH_SIZE } from '../../patch/patch-size.js';
import {
  checkEstimates,
  checkLimit,
  checkSelection,
  type RegionOptions,
  type TileLimit,
  type TileSelection,
} from '../../patch/selection.js';
import { prepareRegion } from '../../regions/prepare-region.js';
import type { PreparedRegion } from '../../regions/prepared-region.js';
import { type Circle, checkCircle, checkPolygon, isRect } from '../../regions/region.js';
import { checkKind } from '../checks.js';
import { type Box, boxOfBounds, growBox } from '../grid/box.js';
import { HAT_REACH } from '../outlines/hat-outline.js';
import { PackedPatch } from '../patch/packed-patch.js';
import { borderedPiecesIn, MAX_BORDERED_LEVEL } from '../substitution/bordered-pieces.js';
import { modelOf, type PlacedModel, rootAround } from '../substitution/metatile-model.js';
import { MAX_LEVEL, placeSupertile } from '../substitution/placement.js';
import { supertile, supertileSize } from '../substitution/supertile.js';
import type { MetatileKind, Patch } from '../types.js';
import { estimateHats, fewestHats } from './estimate-hats.js';
import { bothSieves, regionSieve, sift, windowSieve } from './sieve.js';
import { windowOf } from './window.js';

/** The most hats that something can take. */
export type HatLimit = TileLimit;

/** What `selectHats` takes. It needs a supertile, a region, or both. */
export interface HatSelection extends TileSelection {
  /** Choose among the hats of this supertile. Default: choose among those of the whole plane. */
  supertile?: {
    /** Its kind, such as `H`. */
    kind: MetatileKind;
    /** 0 is one cluster, and each level holds about seven times as many tiles as the last. */
    level: number;
    /** Also take the hats that it shares with its neighbours. Default `false`. */
    border?: boolean;
  };
}

const girthOf = ({ left, right, bottom, top }: Box) => right - left + top - bottom;

function supertilePieces(
  { kind, level, border = false }: Required<HatSelection>['supertile'],
  prepared: PreparedRegion[],
): PlacedModel[] {
  checkKind('kind', kind);
  checkInteger('level', level, 0, border ? MAX_BORDERED_LEVEL : MAX_LEVEL);
  checkBoolean('border', border);
  const whole = placeSupertile(kind, level);
  return (border ? borderedPiecesIn(whole, prepared) : [whole]).map(modelOf);
}

/**
 * Gives the hats that several regions, and a supertile if you name one, have in common. It takes
 * about as long as the smallest of them would alone. The hats keep the order of the supertile, or
 * else that of the first region.
 * @param selection The regions and the supertile. With a `limit`, too many hats are an error;
 * `drawingLimit` in `@hatfield/draw` gives the limit of a drawing.
 * @example
 * ```js
 * import { selectHats } from '@hatfield/tiling';
 *
 * const quarterCircle = selectHats({
 *   regions: [{ x: 0, y: 0, radius: 30 }, { x: 0, y: 0, width: 30, height: 30 }],
 *   inside: true,
 *   limit: { most: 500, holder: 'the board' },
 * });
 * console.log(quarterCircle.size);
 * ```
 */
export function selectHats(selection: HatSelection): Patch {
  checkSelection(selection, 'kind, level, border');
  const { supertile: among, regions = [], inside = false, limit } = selection;
  if (among && regions.length === 0) {
    const { kind, level, border } = among;
    const size = supertileSize(kind, level, { border });
    if (size <= MAX_PATCH_SIZE) checkLimit(size, limit, 'hats');
    return supertile(kind, level, { border });
  }

  const prepared = regions.map(prepareRegion);
  if (!among || supertileSize(among.kind, among.level, { border: among.border }) > MAX_PATCH_SIZE)
    checkEstimates(prepared, selection, 'hats', estimateHats, fewestHats);
  const windows = regions.map((region) => (isRect(region) ? windowOf(region) : undefined));
  const pieces = among
    ? supertilePieces(among, prepared)
    : [rootAround(windows[0] ?? boxOfBounds(prepared[0].bounds))];
  const sieve = windows
    .map((window, at) =>
      window && !inside ? windowSieve(window) : regionSieve(prepared[at], inside),
    )
    .reduce(bothSieves);

  const size = sift(pieces, sieve, Math.min(limit?.most ?? Infinity, MAX_PATCH_SIZE));
  checkLimit(size, limit, 'hats');
  checkPatchSize('Part of the region', size, 'exact');
  const box = prepared
    .map(({ bounds }) => boxOfBounds(bounds))
    .reduce((a, b) => (girthOf(b) < girthOf(a) ? b : a));
  const patch = new PackedPatch(size, growBox(box, HAT_REACH));
  sift(pieces, sieve, size, patch);
  return patch;
}

/**
 * Gives the hats that overlap a circle.
 * @param circle Its centre and radius, in tile units.
 * @param options With `inside`, only hats that lie wholly in the circle are taken.
 * @example
 * ```js
 * import { hatsInCircle } from '@hatfield/tiling';
 *
 * console.log(hatsInCircle({ x: 0, y: 0, radius: 20 }, { inside: true }).size);
 * ```
 */
export function hatsInCircle(circle: Circle, options: RegionOptions | MapIndex = {}): Patch {
  checkCircle(circle);
  return selectHats({ regions: [circle], inside: readFlag(options, 'inside') });
}

/**
 * Gives the hats that overlap a polygon. It may be concave and wind either way. If it crosses
 * itself, the even-odd rule decides what is inside.
 *
 * An edge that is walked twice bounds nothing. For holes and islands, give {@link selectHats} a
 * region of {@link Rings}.
 * @param points The corners, in tile units.
 * @param options With `inside`, only hats that lie wholly in the polygon are taken.
 * @example
 * ```js
 * import { hatsInPolygon } from '@hatfield/tiling';
 *
 * console.log(hatsInPolygon([[0, 0], [40, 0], [20, 30]]).size);
 * ```
 */
export function hatsInPolygon(
  points: readonly Point[],
  options: RegionOptions | MapIndex = {},
): Patch {
  checkPolygon(points);
  return selectHats({ regions: [points], inside: readFlag(options, 'inside') });
}
