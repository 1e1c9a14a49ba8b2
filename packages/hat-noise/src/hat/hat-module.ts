import { type lazyModule, OWN_AT, type SimdModule } from '@hatfield/noise-core/internal';
import { wasm } from '../generated/hat.js';
import { EXTRAS_OFFSET } from '../kite/constants.js';
import { writeKiteTables } from '../kite/kite-tables.js';
import { extraSiteTable } from './extra-sites.js';

function writeHatTables(memory: ArrayBuffer): void {
  writeKiteTables(memory);
  new Int8Array(memory, OWN_AT + EXTRAS_OFFSET).set(extraSiteTable());
}

/** An instance of the hat module on these labels. `lazy` decides in which memory it caches them. */
export function hatModule(
  lazy: typeof lazyModule,
  labelsOf: (i: number, j: number) => number,
): () => SimdModule | null {
  return lazy(wasm, writeHatTables, { labels: { hexagonLabels: labelsOf } });
}
