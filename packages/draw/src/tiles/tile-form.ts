import type { BasicTiling, Hat, Spectre, TilePatch } from '@hatfield/tiling';
import type { HatForm } from '../hats/hat-pieces.js';
import type { TileName } from '../pieces/pieces.js';
import type { SpectreForm } from '../spectres/curves.js';

/** Tiles that can be read more than once. */
export type TileList<Tile = Hat | Spectre> = TilePatch<Tile> | readonly Tile[];

/** The form in which tiles are drawn. An option that fits only another tile is an error. */
export interface TileForm extends HatForm, SpectreForm {
  /**
   * The tiles' name or their tiling. It is needed for a tiling of your own, and where no tile shows
   * it, as for an empty array. Default: that of the first tile, or else `hat`.
   */
  tile?: TileName | BasicTiling;
}
