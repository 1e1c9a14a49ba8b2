import {
  type BasicTiling,
  createSpectrePatch,
  type Hat,
  hatTiling,
  type Spectre,
  spectreTiling,
  type Tiling,
} from '@hatfield/tiling';
import { type ColoringKind, plainColorings } from '../colors/coloring.js';
import { COLORINGS } from '../hats/colorings/table.js';
import { hatPieces } from '../hats/hat-pieces.js';
import { type Pieces, plainPieces, type TileName } from '../pieces/pieces.js';
import { SPECTRE_COLORINGS } from '../spectres/colorings.js';
import { spectrePieces } from '../spectres/spectre-pieces.js';
import { LAYERS, type LayerKind, plainLayerKinds, SPECTRE_LAYERS } from './layer-tables.js';
import type { TileForm, TileList } from './tile-form.js';

/** The ways in which the tiles of one tiling can be drawn. */
export interface TileLook<Tile = unknown> {
  /** Where the tiles come from. */
  readonly tiling: BasicTiling<Tile>;
  /** Its layers by name, lowest first. The first draws the tiles, and is the default. */
  readonly layers: Readonly<Record<string, LayerKind<TileList<Tile>, Tile>>>;
  /** Its colourings by name. The first is the default. */
  readonly colorings: Readonly<Record<string, ColoringKind<Tile>>>;
  /** The options that change its shape. */
  readonly formOptions: readonly (keyof TileForm)[];
  /** Puts tiles into their final form, which is what layers are made of. */
  pieces(tiles: TileList<Tile>, form: TileForm): Pieces<Tile>;
  /** Whether a list holds this tile. The first look of `TILES` takes what no other does. */
  recognizes?(tiles: TileList<unknown>): boolean;
}

/** A row of {@link TILES}. */
export interface BuiltInLook<Tile = unknown> extends TileLook<Tile> {
  readonly tiling: Tiling<Tile>;
  /** What a cluster of these tiles is called. Its plural names the layer that outlines them. */
  readonly cluster: 'metatile' | 'supertile';
  /** The kind of supertile to show first. */
  readonly defaultKind: string;
  /** Whether neighbouring clusters share tiles, so that `border` has an effect. */
  readonly hasBorder: boolean;
}

const hat: BuiltInLook<Hat> = {
  tiling: hatTiling,
  layers: LAYERS,
  colorings: COLORINGS,
  formOptions: ['shape'],
  pieces: hatPieces,
  cluster: 'metatile',
  defaultKind: 'H',
  hasBorder: true,
};

const spectre: BuiltInLook<Spectre> = {
  tiling: spectreTiling,
  layers: SPECTRE_LAYERS,
  colorings: SPECTRE_COLORINGS,
  formOptions: ['curve', 'depth'],
  pieces: spectrePieces,
  recognizes(tiles) {
    for (const first of tiles) return 'position' in Object(first) && !('m' in Object(first));
    // Even an empty patch of spectres is given back as it is.
    return createSpectrePatch(tiles as Iterable<Spectre>) === tiles;
  },
  cluster: 'supertile',
  defaultKind: 'Delta',
  hasBorder: false,
};

/** The built-in tiles by name, with all that menus and flags need. The first is the default. */
export const TILES = { hat, spectre } as Readonly<Record<TileName, BuiltInLook>>;

/** What any tiling can be drawn with. */
export function plainLook<Tile>(tiling: BasicTiling<Tile>): TileLook<Tile> {
  const pieces = (tiles: TileList<Tile>) => plainPieces(tiling, tiles);
  const layers = plainLayerKinds(tiling.name, pieces);
  return { tiling, layers, colorings: plainColorings(tiling), formOptions: [], pieces };
}
