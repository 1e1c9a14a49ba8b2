import { resolveStyle } from '../paint/style.js';
import type { Recipe } from './types.js';

/** The value at a recipe's coast: its style's sea level, or else that of its colours or of its erosion, or 0. */
export function coastOf({ style, transforms }: Recipe): number {
  const eroded = transforms.findLast(({ seaLevel }) => seaLevel !== undefined);
  return resolveStyle(style).colormap.coast ?? eroded?.seaLevel ?? 0;
}
