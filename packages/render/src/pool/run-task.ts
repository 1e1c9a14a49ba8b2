import type { LocalRaster, Samples } from '../raster/raster.js';
import { mapOf } from './map-kinds.js';
import type { Reply } from './thread.js';
import type { StripTask } from './types.js';

let last: { key: string; raster: LocalRaster<Samples> } | undefined;

/** What a worker does. It keeps the last noise, since a job sends many strips of the same. */
export function runTask({ recipe, layer, top, count, spare }: StripTask): Samples {
  const key = JSON.stringify([recipe, layer]);
  if (last?.key !== key) last = { key, raster: mapOf(recipe, layer) };
  return last.raster.rows(top, count, spare);
}

/** A worker's reply to a task, and the buffers to hand over with it without a copy. */
export function answerTask(task: StripTask): [Reply, ArrayBuffer[]] {
  try {
    const strip = runTask(task);
    return [{ strip }, [strip.buffer]];
  } catch (error) {
    return [{ error }, []];
  }
}
