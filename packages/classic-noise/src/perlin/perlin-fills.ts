import {
  type Evaluate,
  type FastPaths,
  lazyModule,
  OWN_AT,
  simdFills,
} from '@hatfield/noise-core/internal';
import { wasm } from '../generated/perlin.js';
import type { PerlinSetup } from './perlin-cell.js';
import {
  CELLS_OFFSET,
  COEFFICIENTS_OFFSET,
  PERMUTATION_OFFSET,
  SETTINGS_OFFSET,
} from './perlin-layout.js';
import { fillRowsPlainly } from './plain-rows.js';

/** Past this, float32 would take fills further than 2e-5 from single calls. */
const MAX_SIMD_ORDER = 20;
/** On a coarser block few samples share a vertex, so a batch is quicker. */
const MAX_BLOCK_STEP = 1.5;

const getModule = /* @__PURE__ */ lazyModule(wasm);

/** Octaves with the same cells and no permutation share a writer, which then runs only once. */
const writers = /* @__PURE__ */ new WeakMap<object, (memory: ArrayBuffer) => void>();

function writeSettings(memory: ArrayBuffer, setup: PerlinSetup): void {
  const { dimensions, cells, coefficients, permutation, hasValues } = setup;
  const settings = [dimensions, coefficients.length - 1, permutation ? 1 : 0, hasValues ? 1 : 0];
  new Int32Array(memory, OWN_AT + CELLS_OFFSET).set(cells);
  new Int32Array(memory, OWN_AT + SETTINGS_OFFSET).set(settings);
  new Float32Array(memory, OWN_AT + COEFFICIENTS_OFFSET).set(coefficients);
  if (permutation) new Uint8Array(memory, OWN_AT + PERMUTATION_OFFSET).set(permutation);
}

/** The fast paths, in two to four dimensions. */
export function perlinFills(setup: PerlinSetup, gradient: Evaluate): FastPaths {
  const { dimensions, key, vectors, cells, coefficients, permutation } = setup;
  if (coefficients.length - 1 > MAX_SIMD_ORDER) return {};
  const owner = permutation ?? cells;
  const write = writers.get(owner) ?? ((memory: ArrayBuffer) => writeSettings(memory, setup));
  writers.set(owner, write);
  // The blocks of a tileable noise are wrapped, so their step is not known.
  const maxBlockStep = cells.some((count) => count > 0) ? Infinity : MAX_BLOCK_STEP;
  return simdFills(getModule, dimensions, {
    key,
    vectors,
    write,
    maxBlockStep,
    fillPlainly: (block) => fillRowsPlainly(setup, gradient, block),
  });
}
