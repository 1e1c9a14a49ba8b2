import type { Hat, Spectre } from '@hatfield/tiling';
import { mustBe } from '../checks.js';
import { checkList, refuseOptions } from '../pieces/check-tiles.js';
import type { Pieces } from '../pieces/pieces.js';
import type { TileForm, TileList } from './tile-form.js';
import { plainLook, TILES, type TileLook } from './tile-looks.js';

export type { TileForm, TileList };

/** The look of the tile that `form` names, or else of the tiles in a list. */
export function lookOf(tiles: TileList<unknown>, { tile }: TileForm): TileLook {
  const looks: TileLook[] = Object.values(TILES);
  if (tile === undefined) {
    checkList(looks[0].tiling.name, tiles);
    return looks.find((look) => look.recognizes?.(tiles)) ?? looks[0];
  }
  const isTiling = typeof tile === 'object' && typeof tile?.select === 'function';
  // By name, since a bundle has its own copy of the built-in tilings.
  const name = isTiling && 'kinds' in tile ? tile.name : tile;
  const look = looks.find(({ tiling }) => tiling.name === name);
  if (look) return look;
  if (isTiling) return plainLook(tile);
  const allowed = `one of ${Object.keys(TILES).join(', ')}, or a tiling from createTiling`;
  throw new RangeError(mustBe('tile', allowed, tile));
}

/** The tiles in their final form. */
export function piecesOf<Tile = Hat | Spectre>(
  tiles: TileList<unknown>,
  form: TileForm,
): Pieces<Tile> {
  const look = lookOf(tiles, form);
  for (const [name, { formOptions }] of Object.entries(TILES))
    if (formOptions !== look.formOptions) refuseOptions(form, formOptions, name);
  return look.pieces(tiles, form) as Pieces<Tile>;
}
