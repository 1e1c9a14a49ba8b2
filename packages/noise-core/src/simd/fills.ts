import { axisLength, type Batch, coarseness, type FastPaths } from '../field/field.js';
import { AXES_AT, BLOCK_STRIDE, OWN_AT } from './layout.js';
import { addresses } from './memory.js';
import type { SimdModule, SimdSetup } from './module.js';

function load(module: SimdModule, setup: SimdSetup): void {
  const { key, directions, vectors, write } = setup;
  const { loaded } = module;
  module.key[0] = key.line;
  module.key[1] = key.site;
  if (directions && directions !== loaded?.directions) module.directions.set(directions);
  if (vectors && vectors !== loaded?.vectors) {
    new Float32Array(module.exports.memory.buffer, OWN_AT).set(vectors);
  }
  if (write !== loaded?.write) setup.write?.(module.exports.memory.buffer);
  module.loaded = setup;
}

/** Copies an axis into a module's memory, and repeats its last number up to a multiple of four. */
function copyAxis(from: Float64Array, count: number, to: Float64Array, start: number): void {
  for (let at = 0; at < count; at++) to[start + at] = from[at];
  for (let at = count; at & 3; at++) to[start + at] = from[count - 1];
}

/** The address of a batch's axes. A module reads those of a workspace where they lie. */
function placeBatch(module: SimdModule, { count, axes }: Batch, dimensions: number): number {
  const address = count % 4 === 0 && addresses.has(module.values) && addresses.get(axes);
  if (address) return address;
  for (let axis = 0; axis < dimensions; axis++) {
    copyAxis(axes[axis], count, module.axes, axis * BLOCK_STRIDE);
  }
  return AXES_AT;
}

/** The fast paths of a field whose values a module computes. */
export function simdFills(
  getModule: () => SimdModule | null,
  dimensions: number,
  setup: SimdSetup,
): Required<FastPaths> {
  const prepare = () => {
    const module = getModule();
    if (module && module.loaded !== setup) load(module, setup);
    return module;
  };
  const batchBy = (name: 'fillBatch' | 'fillGradients') => (batch: Batch) => {
    const module = prepare();
    const fill = module?.exports[name];
    fill?.(batch.count, placeBatch(module as SimdModule, batch, dimensions));
    return fill && module.values;
  };
  return {
    fillBatch: batchBy('fillBatch'),
    fillGradients: batchBy('fillGradients'),
    fillBlock(block) {
      const { width, height, step, stepX = step, stepY = step } = block;
      const module = prepare();
      if (!module) return setup.fillPlainly?.(block);
      if (coarseness(block) > (setup.maxBlockStep ?? Infinity)) return undefined;
      for (let axis = 0; axis < dimensions; axis++) {
        copyAxis(block.axes[axis], axisLength(block, axis), module.axes, axis * BLOCK_STRIDE);
      }
      module.exports.fillBlock(width, height, stepX, stepY);
      return module.values;
    },
  };
}
