import { simdFills as moduleFills } from '../simd/fills.js';
import { DIRECTIONS_AT, KEY_AT } from '../simd/layout.js';
import {
  lazyPrivateModule,
  type SimdImports,
  type SimdModule,
  type SimdSetup,
} from '../simd/module.js';

/** A running WebAssembly module. An author may have started it without `lazyKernel`. */
export type SimdKernel = Omit<SimdModule, 'key' | 'directions'>;

/** Gives the kernel whose bytes are written in `hex`, and compiles it when first asked. */
export function lazyKernel(
  hex: string,
  writeTables?: (memory: ArrayBuffer) => void,
  imports?: SimdImports,
): () => SimdModule | null {
  const bytes = Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  return lazyPrivateModule(bytes, writeTables, imports);
}

function withViews(kernel: SimdKernel | null): SimdModule | null {
  if (!kernel || 'directions' in kernel) return kernel as SimdModule | null;
  const { buffer } = kernel.exports.memory;
  return Object.assign(kernel, {
    key: new Int32Array(buffer, KEY_AT),
    directions: new Float32Array(buffer, DIRECTIONS_AT),
  });
}

/** The fast paths of a field whose values a kernel computes. */
export function simdFills(
  getKernel: () => SimdKernel | null,
  dimensions: number,
  setup: SimdSetup,
): Omit<ReturnType<typeof moduleFills>, 'fillGradients'> {
  const { fillBlock, fillBatch } = moduleFills(() => withViews(getKernel()), dimensions, setup);
  // An author's kernel takes one step for both axes.
  return { fillBatch, fillBlock: ({ stepX, stepY, ...block }) => fillBlock(block) };
}
