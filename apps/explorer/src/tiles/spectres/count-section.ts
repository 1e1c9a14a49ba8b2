import { type SpectreKind, spectreSupertileSize } from '@hatfield/tiling';
import { toggle } from '../../controls/choices.js';
import { facts, section } from '../../controls/layout.js';
import { element } from '../../shell/element.js';
import { formatNumber } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';
import { RATIO_DECIMALS, ratioDigits } from '../ratio-digits.js';
import type { ClusterChoice } from '../settings.js';

/** The limit of the factor by which the number of spectres grows with each level. */
export const GROWTH = 4 + Math.sqrt(15);

function countFacts(kind: SpectreKind, level: number): HTMLElement {
  const count = spectreSupertileSize(kind, level);
  const growth =
    level === 0
      ? 'none is below'
      : ratioDigits(count / spectreSupertileSize(kind, level - 1), GROWTH);
  return facts(
    ['In this supertile', formatNumber(count)],
    ['Ratio to the level below', growth],
    ['Its limit, 4 + √15', GROWTH.toFixed(RATIO_DECIMALS)],
  );
}

/** How many spectres a level has, and how fast that grows. */
export function countSection(store: Store<ClusterChoice>): HTMLElement {
  const counts = element('div');
  store.watch(({ kind, level }) => counts.replaceChildren(countFacts(kind as SpectreKind, level)));
  const marks = store.control('marks', toggle, { label: 'Outlines' });
  return section('Count the spectres', marks, counts);
}
