import { resolveStyle } from '../paint/style.js';
import type { Transform } from '../tables/transform.js';
import { TRANSFORMS } from '../tables/transforms.js';
import { hasRivers } from './build-noise.js';
import type { Recipe } from './types.js';

/** Up to this far above the coast, the gap between a river's mouth and the sea passes for a beach. */
const BEACH_HEIGHT = 0.06;

/** Why a recipe's rivers will not show as its author expects, and the remedy. */
export function riverFault(recipe: Recipe): string | undefined {
  if (recipe.style.rivers && !hasRivers(recipe))
    return 'there are no rivers to draw; add the transform erode';
  // After another transform, the level at which the rivers end is no longer known.
  const last = recipe.transforms.at(-1);
  if (!last || !(TRANSFORMS[last.type] as Transform).makesRivers) return undefined;
  const { coast = Infinity } = resolveStyle(recipe.style).colormap;
  if (Number(last.seaLevel) <= coast + BEACH_HEIGHT) return undefined;
  return (
    `the rivers end at ${last.seaLevel}, but the colours have their coast at ${coast}; ` +
    `give the style the sea level ${last.seaLevel} too`
  );
}
