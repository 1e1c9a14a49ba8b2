import { checkInteger } from '@hatfield/noise-core/internal';
import { typesWith } from '../tables/noise-kinds.js';
import { hasPhase, mapNoises } from './layer-graph.js';
import { resolveRecipe } from './resolve-recipe.js';
import type { Recipe, TypedRecipe } from './types.js';

const MAX_FRAMES = 10_000;

/** Throws unless some layer that the recipe shows has a phase. */
export function checkHasPhase(recipe: Recipe): void {
  if (hasPhase(recipe)) return;
  throw new RangeError(
    `${recipe.noise.type} noise has no phase to make a loop of; the types with one are ${typesWith('phase')}`,
  );
}

/** The frames of a seamless loop: one turn of every phase, from the recipe's own, in even steps. */
export function loopFrames(input: TypedRecipe, frames: number): Recipe[] {
  const recipe = resolveRecipe(input);
  checkInteger('frames', frames, 1, MAX_FRAMES);
  checkHasPhase(recipe);
  return Array.from({ length: frames }, (_, frame) =>
    mapNoises(recipe, (noise) =>
      noise.phase === undefined
        ? noise
        : { ...noise, phase: noise.phase + (2 * Math.PI * frame) / frames },
    ),
  );
}
