import { TILES, type TileName } from '@hatfield/draw';
import { HATS } from './hats/hats.js';
import type { Presentation, ShownTiling } from './shown-tiling.js';
import { SPECTRES } from './spectres/spectres.js';

function shown(name: TileName, presentation: Presentation): ShownTiling {
  const look = TILES[name];
  const [usual] = Object.values(look.colorings);
  // Where one of the explorer's own cannot be shown, a tile has its usual colour.
  const own = Object.entries(presentation.ownColorings ?? {}).map(([key, summary]) => [
    key,
    { ...usual, summary },
  ]);
  const colorings = { ...look.colorings, ...Object.fromEntries(own) };
  return { ...look.tiling, ...look, ...presentation, name, colorings } as ShownTiling;
}

export const TILINGS: Record<TileName, ShownTiling> = {
  hat: shown('hat', HATS),
  spectre: shown('spectre', SPECTRES),
};
