import type { Kite, Lookup } from '@hatfield/kite-grid';
import { COORDINATE_LIMIT, kiteAt } from '@hatfield/kite-grid/internal';
import { rejectOption } from '@hatfield/noise-core/internal';

/** Set above a hexagon's six labels if the lookup lacks one of its kites. */
export const HAS_GAP = 0x100_0000;

// Stand-ins for a missing kite. The SIMD sweep adds only the sites on a kite's first edge.
/** The label of a kite with its extra site on its first long edge. */
export const SITE_ON_FIRST_EDGE = 0;
/** The label of a kite with its extra site on its second long edge. */
export const SITE_ON_SECOND_EDGE = 1;

const MIRRORED_BIT = 8;

/** Returns `lookup` if it has a lookup's interface. */
export function checkLookup(lookup: Lookup): Lookup {
  if (typeof lookup?.get === 'function') return lookup;
  const allowed = 'an object with a get(kite) method, as from buildLookup or deserializeLookup';
  return rejectOption('lookup', allowed, lookup);
}

function labelOf(lookup: Lookup, kite: Kite): number | undefined {
  const found = lookup.get(kite);
  if (!found) return undefined;
  const { hat, index } = found;
  if (!hat || !Number.isInteger(index) || index < 1 || index > 8)
    rejectOption("lookup.get's result", '{ hat, index } with an index from 1 to 8', found);
  return index - 1 + (hat.mirrored ? MIRRORED_BIT : 0);
}

/** The labels of a hexagon's kites in a lookup. A missing kite d gets the label `standIn(d)`. */
export function lookupLabels(
  lookup: Lookup,
  i: number,
  j: number,
  standIn: (d: number) => number = () => SITE_ON_SECOND_EDGE,
): number {
  let labels = 0;
  for (let d = 0; d < 6; d++) {
    const label = labelOf(lookup, { i, j, d });
    if (label === undefined) labels |= HAS_GAP;
    labels |= (label ?? standIn(d)) << (4 * d);
  }
  return labels;
}

/** The kite under a point, if the lookup has a hat there. */
export function coveredKiteAt(lookup: Lookup, x: number, y: number): Kite | undefined {
  if (Math.max(Math.abs(x), Math.abs(y)) > COORDINATE_LIMIT) return undefined;
  const kite = kiteAt(x, y);
  return lookup.get(kite) ? kite : undefined;
}
