import {
  lazyModule,
  OWN_AT,
  type SeedKey,
  type SimdSetup,
  simdFills,
} from '@hatfield/noise-core/internal';
import { wasm } from '../generated/simplex-2d.js';

/** At coarser steps a kernel covers too few samples to repay its set-up. */
export const MAX_SWEEP_STEP = 0.26;

const getModule = /* @__PURE__ */ lazyModule(wasm);

/** Gives the function that tells the module a tileable noise's axes. A stretch of 0 means none. */
export function stretchWriter(axes: ArrayLike<number>): (memory: ArrayBuffer) => void {
  let place: Float64Array | undefined;
  return (memory) => {
    place ??= new Float64Array(memory, OWN_AT);
    place.set(axes);
  };
}

const writeUnstretched = /* @__PURE__ */ stretchWriter([0]);

/** The fast paths of 2D simplex noise, with the settings in which plain and tileable noise differ. */
export function planeFills(key: SeedKey, directions: Float64Array, own: Partial<SimdSetup>) {
  return simdFills(getModule, 2, {
    key,
    directions,
    write: writeUnstretched,
    maxBlockStep: MAX_SWEEP_STEP,
    ...own,
  });
}
