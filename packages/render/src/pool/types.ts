import type { Samples } from '../raster/raster.js';
import type { Recipe } from '../recipe/types.js';
import type { MapKind } from './map-kinds.js';

/** One strip to make, as plain data. */
export interface StripTask {
  readonly recipe: Recipe;
  readonly layer: MapKind;
  readonly top: number;
  readonly count: number;
  /**
   * A used strip's buffer, which the pool hands over for the worker to fill again. Default: none.
   */
  readonly spare?: ArrayBuffer;
}

/** Workers that make strips. `@hatfield/render/node` and `/browser` each have a `createPool`. */
export interface Pool {
  /** The number of workers. With 0, the calling thread does the work. */
  readonly size: number;
  /** Makes one strip. Aborting the signal rejects the call, and soon frees its worker. */
  run(task: StripTask, signal?: AbortSignal): Promise<Samples>;
  /** Stops the workers. Calls that still need them reject. */
  close(): Promise<void>;
}

/** The options of `createPool`. */
export interface PoolOptions {
  /** 0 to 256. Default: one for each core, but at most 8. */
  workers?: number;
  /** Your own bundle of `@hatfield/render/node/worker` or `/browser/worker`. Default: built in. */
  workerUrl?: string | { readonly href: string };
}

/** Where and how a long job runs. */
export interface RenderOptions {
  /** The workers that share the job. Default: the calling thread does it all. */
  pool?: Pool;
  /**
   * Aborting it rejects the call with the signal's reason. The pool stays usable. Default: none.
   */
  signal?: AbortSignal;
  /** Called after each strip, with the share done so far; the last call has 1. Default: none. */
  onProgress?: (fraction: number) => void;
  /**
   * Compresses a PNG's rows as a zlib stream. The `deflate` of `@hatfield/render/node` is the quickest.
   * Default: one in JavaScript, which gives the same bytes everywhere.
   */
  deflate?: (
    bytes: AsyncIterable<Uint8Array<ArrayBuffer>>,
  ) => AsyncIterable<Uint8Array<ArrayBuffer>>;
}
