import { readFlag } from '../../checks.js';
import type { RegionOptions } from '../../patch/selection.js';
import { prepareRegion } from '../../regions/prepare-region.js';
import type { Region } from '../../regions/region.js';
import { outlineOf } from '../outlines/corners.js';
import { createSpectrePatch } from '../patch/create-spectre-patch.js';
import { toPoint } from '../position.js';
import { modelOf, TILE_LEVEL } from '../substitution/model.js';
import type { Spectre, SpectrePatch } from '../types.js';
import { regionSieve, type Sieve } from './sieve.js';

function* takenBy(sieve: Sieve, patch: SpectrePatch): Generator<Spectre> {
  for (const spectre of patch) {
    const { bounds } = modelOf(spectre.kind, TILE_LEVEL, spectre.turn);
    const side = sieve.sideOf(bounds, ...toPoint(spectre.position), true);
    if (side === 'across' ? sieve.takes(outlineOf(spectre)) : side === 'inside') yield spectre;
  }
}

/** Keeps the spectres that share area with a region, or lie wholly `inside` it, in their order. */
export function narrowSpectrePatch(
  spectres: Iterable<Spectre>,
  region: Region,
  options: RegionOptions = {},
): SpectrePatch {
  const sieve = regionSieve(prepareRegion(region), readFlag(options, 'inside'));
  return createSpectrePatch(takenBy(sieve, createSpectrePatch(spectres)));
}
