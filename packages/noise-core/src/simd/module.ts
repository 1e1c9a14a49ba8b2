import type { Field } from '../field/field.js';
import type { SeedKey } from '../random/hash.js';
import { AXES_AT, DIRECTIONS_AT, KEY_AT, VALUES_AT, WORKSPACES_AT } from './layout.js';
import { addresses, createMemory, type Memory, sharedMemory } from './memory.js';
import { unpack } from './unpack.js';

/** Functions that a module calls back, as WebAssembly imports them. */
export type SimdImports = Record<string, Record<string, (...values: number[]) => number>>;

/** @deprecated A module's single call. Hatfield's own noises make theirs in JavaScript. */
export type ValueAt = (line: number, site: number, ...point: number[]) => number;

interface ModuleExports {
  memory: Memory;
  fillBlock(width: number, height: number, stepX: number, stepY?: number): void;
  fillBatch(count: number, axesAt?: number): void;
  fillGradients?(count: number, axesAt: number): void;
  valueAt?: ValueAt;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: ModuleExports };
};

/** What one noise puts in its module's memory. What octaves share is not written again. */
export interface SimdSetup {
  readonly key: SeedKey;
  /** Stored as f32 at DIRECTIONS_AT. */
  readonly directions?: Float64Array;
  /** Stored as f32 at OWN_AT. */
  readonly vectors?: Float64Array;
  /** Blocks with a coarser step go to the module as batches. */
  readonly maxBlockStep?: number;
  /** The fast path for blocks where the module cannot run. */
  readonly fillPlainly?: Field['fillBlock'];
  /** Writes the noise's own data, from OWN_AT on. */
  readonly write?: (memory: ArrayBuffer) => void;
}

/** A running WebAssembly module, shared by all noises of one kind, with views of its memory. */
export interface SimdModule {
  readonly exports: ModuleExports;
  readonly key: Int32Array;
  readonly directions: Float32Array;
  readonly axes: Float64Array;
  readonly values: Float32Array;
  /** The set-up of the noise whose seed and tables are in the memory now. */
  loaded?: SimdSetup;
}

/** Compiles and starts an embedded module. Null where WebAssembly cannot run. */
export function startModule(
  bytes: Uint8Array,
  memory: Memory | null,
  imports?: SimdImports,
): SimdModule | null {
  try {
    const env = { memory, ...imports?.env };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
      ...imports,
      env,
    });
    const { buffer } = exports.memory;
    return {
      exports,
      key: new Int32Array(buffer, KEY_AT),
      directions: new Float32Array(buffer, DIRECTIONS_AT),
      axes: new Float64Array(buffer, AXES_AT),
      values: new Float32Array(buffer, VALUES_AT),
    };
  } catch {
    // No WebAssembly, no SIMD, or a content security policy: plain JavaScript takes over.
    return null;
  }
}

/** The module whose tables are in the shared memory. */
let resident: SimdModule | undefined;

/**
 * Gives a module in the shared memory, ready to run, and compiles it when first asked. After any
 * other module has run, `writeTables` stores again what all its noises share.
 */
export function lazyModule(
  text: string,
  writeTables?: (memory: ArrayBuffer) => void,
  imports?: SimdImports,
): () => SimdModule | null {
  let module: SimdModule | null | undefined;
  return () => {
    if (module === undefined) module = startModule(unpack(text), sharedMemory(), imports);
    if (!module || module === resident) return module;
    addresses.set(module.values, VALUES_AT);
    resident = module;
    module.loaded = undefined;
    writeTables?.(module.exports.memory.buffer);
    return module;
  };
}

/**
 * Gives a module with a memory of its own, so that other fills may run while it calls back, and
 * compiles it when first asked. `writeTables` runs once.
 */
export function lazyPrivateModule(
  code: string | Uint8Array,
  writeTables?: (memory: ArrayBuffer) => void,
  imports?: SimdImports,
  memoryBytes = WORKSPACES_AT,
): () => SimdModule | null {
  let module: SimdModule | null | undefined;
  return () => {
    if (module !== undefined) return module;
    const bytes = typeof code === 'string' ? unpack(code) : code;
    module = startModule(bytes, createMemory(memoryBytes), imports);
    if (module) writeTables?.(module.exports.memory.buffer);
    return module;
  };
}
