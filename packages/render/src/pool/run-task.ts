import type { LocalRaster, Samples } from '../raster/raster.js';
import { makeNoises, paintingOf } from '../recipe/build-noise.js';
import type { Recipe } from '../recipe/types.js';
import { mapOf } from './map-kinds.js';
import type { Reply } from './thread.js';
import type { StripTask } from './types.js';

let last: { key: string; raster: LocalRaster<Samples, number> } | undefined;

/** Enough for a live view's drafts and its sharp pictures, which differ in scale. */
const KEPT_NOISES = 2;
const kept = new Map<string, ReturnType<typeof makeNoises>>();

/** Reuses a noise in another window or style, because eroded land remembers the rivers that it has built. */
function paintingWithKeptNoise(recipe: Recipe) {
  const { scale, period, projection } = recipe.view;
  const key = JSON.stringify({ ...recipe, view: { scale, period, projection }, style: undefined });
  const noises = kept.get(key) ?? makeNoises(recipe);
  kept.delete(key);
  kept.set(key, noises);
  for (const old of [...kept.keys()].slice(0, -KEPT_NOISES)) kept.delete(old);
  return paintingOf(recipe, noises);
}

/** What a worker does. It keeps the last map, since a job sends many strips of the same. */
export function runTask({ recipe, layer, top, count, spare }: StripTask): Samples {
  const key = JSON.stringify([recipe, layer]);
  if (last?.key !== key) last = { key, raster: mapOf(recipe, layer, paintingWithKeptNoise) };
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
