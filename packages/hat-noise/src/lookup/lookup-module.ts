import type { Lookup } from '@hatfield/kite-grid';
import { KEPT_AT, lazyPrivateModule } from '@hatfield/noise-core/internal';
import { hatModule } from '../hat/hat-module.js';
import { CACHE_ENTRIES, ENTRY_BYTES } from '../kite/constants.js';
import { HAS_GAP, lookupLabels } from './lookup-labels.js';

/** The labels of one noise and its octaves. Its identity marks whose labels the module caches. */
export interface LabelSource {
  readonly lookup: Lookup;
}

// Weak, so that a large table is freed with its noise.
let source: WeakRef<LabelSource> | undefined;
let metGap = false;
let current: Lookup | undefined;

/** The labels of a hexagon, in the lookup that is being filled. */
export function currentLabels(i: number, j: number): number {
  const labels = lookupLabels(current as Lookup, i, j);
  if (labels & HAS_GAP) metGap = true;
  return labels;
}

/**
 * The module that all lookups share. Its memory is its own, so the plane never sees their labels,
 * and a lookup's `get` may fill other noises.
 */
export const lookupModule = /* @__PURE__ */ hatModule(lazyPrivateModule, currentLabels);

/** Runs a fill of `lookupModule` on these labels, and tells whether it met a missing kite. */
export function fillWithLabels(
  labels: LabelSource,
  fill: () => Float32Array | undefined,
): { values: Float32Array | undefined; metGap: boolean } {
  const memory = lookupModule()?.exports.memory.buffer;
  // A cached gap would go unnoticed the next time, so it empties the cache too.
  if (memory && (metGap || source?.deref() !== labels)) {
    new Uint8Array(memory, KEPT_AT, CACHE_ENTRIES * ENTRY_BYTES).fill(0);
    source = new WeakRef(labels);
  }
  metGap = false;
  current = labels.lookup;
  try {
    const values = fill();
    return { values, metGap };
  } finally {
    current = undefined;
  }
}
