import { type Raster, type Samples, stripPlaces } from '../raster/raster.js';
import { completeRecipe } from '../recipe/complete-recipe.js';
import type { TypedRecipe } from '../recipe/types.js';
import { type ChannelsOf, type MapKind, mapOf, type SamplesOf } from './map-kinds.js';
import { onAbort } from './on-abort.js';
import { checkRenderOptions } from './render-options.js';
import type { RenderOptions } from './types.js';

// One strip in hand and the others waiting, so that a worker never idles behind a slower one.
const STRIPS_PER_WORKER = 3;
const MAX_BUSY_MILLISECONDS = 30;

/** Settles as `work` does, or rejects as soon as `signal` is aborted. */
function unlessAborted<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, () => reject(signal.reason));
    work.finally(stopListening).then(resolve, reject);
  });
}

/** Gives timers and input a turn now and then, without which nobody could abort a local job. */
function breather(): () => Promise<void> {
  let lastPause = performance.now();
  return async () => {
    if (performance.now() - lastPause < MAX_BUSY_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = performance.now();
  };
}

/** The results of `jobs` in their order, with at most `limit` started and not yet handed on. */
export async function* inOrder<Result>(
  jobs: (() => Promise<Result>)[],
  limit: number,
  { signal, onProgress }: RenderOptions,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  const breathe = breather();
  for (let done = 0; done < jobs.length; done++) {
    await breathe();
    signal?.throwIfAborted();
    for (const job of jobs.slice(done + running.length, done + limit)) {
      const result = job();
      // Its failure is thrown in its turn, or never if the reader stops first.
      result.catch(() => {});
      running.push(result);
    }
    const result = await unlessAborted(running.shift() as Promise<Result>, signal);
    onProgress?.((done + 1) / jobs.length);
    yield result;
  }
}

/** A raster whose strips come in their own time. */
export interface StripSource<Strip extends Samples, Channels extends number = 1 | 3>
  extends Raster<Strip, Channels> {
  strips(): AsyncIterable<Strip>;
  recycle(strip: Strip): void;
}

/**
 * One map of a recipe as strips, made only a few ahead of the reader. The bytes are the same with
 * any pool and with none.
 */
export function renderStrips<Name extends MapKind>(
  input: TypedRecipe,
  kind: Name,
  options: RenderOptions = {},
): StripSource<SamplesOf<Name>, ChannelsOf<Name>> {
  const { pool, signal } = checkRenderOptions(options);
  const recipe = completeRecipe(input);
  const { width, height, channels, rows } = mapOf(recipe, kind);
  const spares: ArrayBuffer[] = [];
  const jobs = stripPlaces({ width, height }).map(({ top, count }) => async () => {
    const spare = spares.pop();
    if (!pool?.size) return rows(top, count, spare);
    return (await pool.run({ recipe, layer: kind, top, count, spare }, signal)) as SamplesOf<Name>;
  });
  const limit = pool?.size ? pool.size * STRIPS_PER_WORKER : 1;
  return {
    width,
    height,
    channels,
    strips: () => inOrder(jobs, limit, options),
    recycle: ({ buffer }) => void spares.push(buffer),
  };
}

/** Copies a raster's strips into one array. */
export async function gather<Strip extends Samples>(raster: StripSource<Strip>, out: Strip) {
  let written = 0;
  for await (const strip of raster.strips()) {
    out.set(strip, written);
    written += strip.length;
    raster.recycle(strip);
  }
  return out;
}
