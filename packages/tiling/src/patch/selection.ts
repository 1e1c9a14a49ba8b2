import { checkBoolean, checkInteger, checkObject, checkOptionNames, mustBe } from '../checks.js';
import type { PreparedRegion } from '../regions/prepared-region.js';
import { isRect, type Region } from '../regions/region.js';
import { checkPatchSize } from './patch-size.js';

/** The most tiles that something can take. */
export interface TileLimit {
  /** The greatest number of tiles that is allowed. */
  most: number;
  /** What has the limit, for the error: "the cuts layer". */
  holder: string;
}

/** Options of the functions that take the tiles of a region. */
export interface RegionOptions {
  /** Take only tiles that lie wholly in the region, not all that overlap it. Default `false`. */
  inside?: boolean;
}

/** Which tiles to take. It needs a supertile, a region, or both. */
export interface TileSelection {
  /** Choose among the tiles of this supertile. Default: choose among those of the whole plane. */
  supertile?: {
    /** Its kind, such as `H` for hats or `Delta` for spectres. */
    kind: string;
    /** 0 is one cluster, and each level holds about seven times as many tiles as the last. */
    level: number;
    /** For hats: also take the hats that it shares with its neighbours. Default `false`. */
    border?: boolean;
  };
  /** A tile must share area with each of these. Default: none. */
  regions?: readonly Region[];
  /** Take only tiles that lie wholly in each region. Default `false`. */
  inside?: boolean;
  /** Refuse more tiles than this, before any is stored. Default: as many as a patch holds. */
  limit?: TileLimit;
}

export function checkSelection(selection: TileSelection, supertileFields: string): void {
  checkOptionNames(selection, ['supertile', 'regions', 'inside', 'limit']);
  const { supertile, regions = [], inside = false, limit } = selection;
  if (supertile !== undefined) checkObject('supertile', supertile, supertileFields);
  if (supertile && typeof supertile.kind !== 'string')
    throw new TypeError(mustBe('supertile.kind', 'a string', supertile.kind));
  if (!Array.isArray(regions)) throw new TypeError(mustBe('regions', 'an array', regions));
  if (!supertile && regions.length === 0)
    throw new RangeError('a selection needs a supertile or at least one region');
  checkBoolean('inside', inside);
  if (limit === undefined) return;
  checkObject('limit', limit, 'most, holder');
  checkInteger('limit.most', limit.most, 0, Infinity);
  if (typeof limit.holder !== 'string')
    throw new TypeError(mustBe('limit.holder', 'a string', limit.holder));
}

export function checkLimit(fewest: number, limit: TileLimit | undefined, tiles: string): void {
  if (!limit || fewest <= limit.most) return;
  throw new RangeError(
    `${limit.holder} takes at most ${limit.most.toLocaleString('en-US')} ${tiles}, but there would ` +
      `be at least ${Math.ceil(fewest).toLocaleString('en-US')}; take smaller windows`,
  );
}

function describeRegions(regions: readonly Region[]): string {
  if (regions.length > 1) return 'The smallest of the regions';
  const [region] = regions;
  if (isRect(region)) return `A rectangle of ${region.width} by ${region.height}`;
  return 'radius' in region ? 'The circle' : 'The polygon';
}

/** Refuses from the regions' measures alone, since a long, thin one is slow even to count. */
export function checkEstimates(
  prepared: PreparedRegion[],
  { supertile, regions = [], inside, limit }: TileSelection,
  tiles: string,
  estimateTiles: (area: number, perimeter: number) => number,
  fewestTiles: (span: number) => number,
): void {
  const estimates = prepared.map(({ area, perimeter }) => estimateTiles(area, perimeter));
  checkPatchSize(describeRegions(regions), Math.min(...estimates), 'estimate', tiles);
  if (supertile || inside || !limit) return;
  for (const region of prepared) {
    const isWhole = prepared.every(
      (other) => other === region || other.sideOfBounds(region.bounds) === 'inside',
    );
    if (isWhole) checkLimit(fewestTiles(region.span()), limit, tiles);
  }
}
