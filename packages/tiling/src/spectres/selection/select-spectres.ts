import { checkOptionNames, type MapIndex, readFlag, unlessIndex } from '../../checks.js';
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
import {
  type Circle,
  checkCircle,
  checkPolygon,
  checkRect,
  isRect,
  type Rect,
} from '../../regions/region.js';
import { PackedSpectres } from '../patch/packed-spectres.js';
import { writeModel } from '../patch/write-model.js';
import {
  spectreSupertile,
  spectreSupertilePiece,
  spectreSupertileSize,
} from '../pieces/spectre-supertile.js';
import { ORIGIN, stepsApart } from '../position.js';
import { type PlacedModel, placeModel } from '../substitution/model.js';
import { nestedPiece } from '../substitution/placement.js';
import { MAX_LEVEL } from '../substitution/rules.js';
import type { SpectreKind, SpectrePatch } from '../types.js';
import { estimateSpectres, fewestSpectres } from './estimate-spectres.js';
import { bothSieves, insideSieve, regionSieve, type Sieve, windowSieve } from './sieve.js';
import { sift } from './sift.js';

/** What `selectSpectres` takes. It needs a supertile, a region, or both. */
export interface SpectreSelection extends TileSelection {
  /** Choose among the spectres of this supertile. Default: choose among those of the whole plane. */
  supertile?: {
    /** Its kind, such as `Delta`. */
    kind: SpectreKind;
    /** 0 is one cluster, and each level holds about eight times as many tiles as the last. */
    level: number;
  };
}

/** Descends twice: first to count and measure, then to store. */
function packSifted(root: PlacedModel, sieve: Sieve, limit?: TileLimit): SpectrePatch {
  const most = Math.min(limit?.most ?? Infinity, MAX_PATCH_SIZE);
  let origin = ORIGIN;
  let reach = 0;
  let size = 0;
  sift(root, sieve, ({ model, position }) => {
    if (size === 0) origin = position;
    reach = Math.max(reach, stepsApart(position, origin) + model.reach);
    size += model.spectreCount;
    return size <= most;
  });
  checkLimit(size, limit, 'spectres');
  checkPatchSize('Part of the region', size, 'exact', 'spectres');
  const patch = new PackedSpectres(size, origin, reach);
  let index = 0;
  sift(root, sieve, (part) => {
    writeModel(patch, index, part);
    index += part.model.spectreCount;
    return index < size;
  });
  return patch;
}

/**
 * The spectres that several regions, and a supertile, have in common. They come in the order of the
 * substitution, and the cost follows the smallest of all.
 */
export function selectSpectres(selection: SpectreSelection): SpectrePatch {
  checkSelection(selection, 'kind, level');
  const { supertile, regions = [], inside = false, limit } = selection;
  if (supertile) checkOptionNames(supertile, ['kind', 'level']);
  const size = supertile ? spectreSupertileSize(supertile.kind, supertile.level) : Infinity;
  if (supertile && regions.length === 0) {
    if (size <= MAX_PATCH_SIZE) checkLimit(size, limit, 'spectres');
    return spectreSupertile(supertile.kind, supertile.level);
  }

  const prepared = regions.map(prepareRegion);
  if (size > MAX_PATCH_SIZE)
    checkEstimates(prepared, selection, 'spectres', estimateSpectres, fewestSpectres);
  const sieve = regions
    .map((region, at) =>
      isRect(region) && !inside ? windowSieve(region) : regionSieve(prepared[at], inside),
    )
    .reduce(bothSieves);
  const root = supertile
    ? spectreSupertilePiece(supertile.kind, supertile.level)
    : nestedPiece(MAX_LEVEL);
  return packSifted(placeModel(root), sieve, limit);
}

/**
 * Gives the spectres that overlap a rectangle, each once, at about the same cost anywhere. Those
 * that only touch it are left out, and a rectangle without area has none.
 * @param rect In units of a spectre's edge. Its `x` and `y` are the lower left corner.
 * @param options With `inside`, only spectres that lie wholly in the rectangle are taken.
 * @example
 * ```js
 * import { spectreId, spectresInRect } from '@hatfield/tiling';
 *
 * const spectres = spectresInRect({ x: 0, y: 0, width: 8, height: 6 });
 * for (const spectre of spectres) console.log(spectreId(spectre));
 * ```
 */
export function spectresInRect(rect: Rect, options?: RegionOptions | MapIndex): SpectrePatch {
  checkRect(rect);
  const { width, height } = rect;
  const estimate =
    width > 0 && height > 0 ? estimateSpectres(width * height, 2 * (width + height)) : 0;
  checkPatchSize(`A rectangle of ${width} by ${height}`, estimate, 'estimate', 'spectres');
  return packSifted(
    placeModel(nestedPiece(MAX_LEVEL)),
    unlessIndex(options)?.inside ? insideSieve(rect) : windowSieve(rect),
  );
}

/**
 * Gives the spectres that overlap a circle.
 * @param circle Its centre and radius, in units of a spectre's edge.
 * @param options With `inside`, only spectres that lie wholly in the circle are taken.
 */
export function spectresInCircle(
  circle: Circle,
  options: RegionOptions | MapIndex = {},
): SpectrePatch {
  checkCircle(circle);
  return selectSpectres({ regions: [circle], inside: readFlag(options, 'inside') });
}

/**
 * Gives the spectres that overlap a polygon, which may be concave and wind either way.
 * @param points The corners, in units of a spectre's edge.
 * @param options With `inside`, only spectres that lie wholly in the polygon are taken.
 */
export function spectresInPolygon(
  points: readonly Point[],
  options: RegionOptions | MapIndex = {},
): SpectrePatch {
  checkPolygon(points);
  return selectSpectres({ regions: [points], inside: readFlag(options, 'inside') });
}
