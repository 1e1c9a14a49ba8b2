/**
 * The functions of Jonas Wagner's `simplex-noise` 4, with the same arguments and the same values.
 * Each noise is also one of Hatfield's, with a `fill` and a `gradient`, and works in every transform.
 *
 * @module
 */
import type { Noise2D, Noise3D, Noise4D } from '@hatfield/noise-core';
import {
  type Field,
  lazyModule,
  OWN_AT,
  type SimdModule,
  simdFills,
  toNoise2D,
  toNoise3D,
  toNoise4D,
} from '@hatfield/noise-core/internal';
import { wasm as wasm2D } from '../generated/simplex-noise-2d.js';
import { wasm as wasm3D } from '../generated/simplex-noise-3d.js';
import { wasm as wasm4D } from '../generated/simplex-noise-4d.js';
import { sweepPlane } from '../simplex/plain-sweep.js';
import { CELLS, SCALE_2D } from './constants.js';
import { sum2D, sum3D, sum4D } from './sums.js';
import { createTables, packTables, type RandomFn, type Tables } from './tables.js';

export { buildPermutationTable, type RandomFn } from './tables.js';

/** Any function of a point on the plane. What {@link createNoise2D} returns is one. */
export type NoiseFunction2D = (x: number, y: number) => number;
/** Any function of a point in space. What {@link createNoise3D} returns is one. */
export type NoiseFunction3D = (x: number, y: number, z: number) => number;
/** Any function of a point in four dimensions. What {@link createNoise4D} returns is one. */
export type NoiseFunction4D = (x: number, y: number, z: number, w: number) => number;

/** The tables take the place of a hash's key. */
const NO_KEY = { line: 0, site: 0 };
/** At coarser steps a kernel of the plane covers too few samples to repay its set-up. */
const MAX_SWEEP_STEP = 0.2;

const getModule2D = /* @__PURE__ */ lazyModule(wasm2D);
const getModule3D = /* @__PURE__ */ lazyModule(wasm3D);
const getModule4D = /* @__PURE__ */ lazyModule(wasm4D);

/** The 2D noise's fast path without WebAssembly. */
function plainSweep({ order, gradients }: Tables): Field['fillBlock'] {
  let scaled: Float64Array | undefined;
  const gradientAt = (i: number, j: number) => 2 * ((i & (CELLS - 1)) + order[j & (CELLS - 1)]);
  return (block) => {
    scaled ??= gradients.map((component) => SCALE_2D * component);
    return sweepPlane(scaled, gradientAt, block);
  };
}

/** All of a field but its single calls, which V8 inlines only if each dimension has its own. */
function fieldParts(
  dimensions: Field['dimensions'],
  tables: Tables,
  getModule: () => SimdModule | null,
): Omit<Field, 'value' | 'gradient'> {
  let bytes: Uint8Array | undefined;
  const write = (memory: ArrayBuffer) => {
    bytes ??= packTables(tables);
    new Uint8Array(memory, OWN_AT).set(bytes);
  };
  const maxBlockStep = dimensions === 2 ? MAX_SWEEP_STEP : Infinity;
  const fills = simdFills(getModule, dimensions, {
    key: NO_KEY,
    write,
    maxBlockStep,
    fillPlainly: dimensions === 2 ? plainSweep(tables) : undefined,
  });
  return { dimensions, isOwnOctave: true, ...fills };
}

/**
 * The 2D noise of `simplex-noise` 4. A `fractal` of it is the loop that its users write: the same
 * noise at each octave, with no offset, divided by the sum of the amplitudes.
 *
 * @param random - Shuffles the gradients, once. Defaults to `Math.random`.
 * @example
 * ```js
 * import { createNoise2D } from '@hatfield/classic-noise/simplex-noise';
 *
 * const noise2D = createNoise2D();
 * console.log(noise2D(0.3, 0.8), noise2D.fill({ width: 4, height: 1, step: 0.1 }));
 * ```
 */
export function createNoise2D(random: RandomFn = Math.random): Noise2D {
  const tables = createTables(random, 2);
  const field: Field = {
    ...fieldParts(2, tables, getModule2D),
    value: (point, out) => sum2D(tables, point, out, 1),
    gradient: (point, out) => sum2D(tables, point, out, 3),
  };
  return toNoise2D(field, 1);
}

/**
 * The 3D noise of `simplex-noise` 4, with its small steps at the borders of the simplices.
 *
 * @param random - Shuffles the gradients, once. Defaults to `Math.random`.
 */
export function createNoise3D(random: RandomFn = Math.random): Noise3D {
  const tables = createTables(random, 3);
  const field: Field = {
    ...fieldParts(3, tables, getModule3D),
    value: (point, out) => sum3D(tables, point, out, 1),
    gradient: (point, out) => sum3D(tables, point, out, 4),
  };
  return toNoise3D(field, 1);
}

/**
 * The 4D noise of `simplex-noise` 4, with its small steps at the borders of the simplices.
 *
 * @param random - Shuffles the gradients, once. Defaults to `Math.random`.
 */
export function createNoise4D(random: RandomFn = Math.random): Noise4D {
  const tables = createTables(random, 4);
  const field: Field = {
    ...fieldParts(4, tables, getModule4D),
    value: (point, out) => sum4D(tables, point, out, 1),
    gradient: (point, out) => sum4D(tables, point, out, 5),
  };
  return toNoise4D(field, 1);
}
