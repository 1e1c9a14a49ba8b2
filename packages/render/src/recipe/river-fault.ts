import { resolveStyle } from '../paint/style.js';
import { NOISE_KINDS } from '../tables/noise-kinds.js';
import type { Transform } from '../tables/transform.js';
import { TRANSFORMS } from '../tables/transforms.js';
import { hasRivers } from './build-noise.js';
import type { Recipe } from './types.js';

/** Up to this far above the coast, the gap between a river's mouth and the sea passes for a beach. */
const BEACH_HEIGHT = 0.06;
/** With fewer pixels between its rivers, eroded land is its base. */
const LEAST_SPACING_PIXELS = 4;

/** Why a recipe's rivers will not show as its author expects, and the remedy. */
export function riverFault(recipe: Recipe): string | undefined {
  if (recipe.style.rivers && !hasRivers(recipe))
    return 'there are no rivers to draw; add the transform erode';
  // After another transform, the rivers' spacing and the level at which they end are no longer known.
  const last = recipe.transforms.at(-1);
  if (!last || !(TRANSFORMS[last.type] as Transform).makesRivers) return undefined;
  const spacing = Number(last.spacing) * NOISE_KINDS[recipe.noise.type].featureSize;
  if (spacing * recipe.view.scale < LEAST_SPACING_PIXELS)
    return 'the valleys are too small for the pixels, so nothing is eroded; raise the scale or the spacing';
  const { coast = Infinity } = resolveStyle(recipe.style).colormap;
  if (Number(last.seaLevel) <= coast + BEACH_HEIGHT) return undefined;
  return (
    `the rivers end at ${last.seaLevel}, but the colours have their coast at ${coast}; ` +
    `give the style the sea level ${last.seaLevel} too`
  );
}
