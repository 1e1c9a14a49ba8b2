import { type Recipe, recipeWarnings } from '@hatfield/render';
import { warn } from '../terminal/messages.js';

/**
 * Warns of a seed that is not what it seems. With `hasScale`, it also warns of features that the
 * scale, the period or a planet's radius will spoil.
 */
export function warnOfRecipe(recipe: Recipe, { hasScale }: { hasScale: boolean }): void {
  for (const { about, message, scale } of recipeWarnings(recipe)) {
    const advice = recipe.view.projection
      ? 'a smaller --radius or a larger --size'
      : `--scale ${scale}`;
    if (about !== 'scale') warn(message);
    else if (hasScale) warn(`${message}; try ${advice}`);
  }
}
