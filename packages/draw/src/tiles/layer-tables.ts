import { type Hat, MAX_MESH_SIZE, type Spectre } from '@hatfield/tiling';
import { type ArcOptions, MOST_UNDER_ARCS, strandLayers } from '../art/arcs.js';
import type { Coloring } from '../colors/coloring.js';
import { colorByMetatile } from '../hats/colorings/color-by.js';
import type { HatList } from '../hats/hat-list.js';
import { hatPieces } from '../hats/hat-pieces.js';
import { kiteLayer, kiteNumberLayer } from '../hats/layers/kite-layers.js';
import { metatileLayer, mostHatsAtLevel } from '../hats/layers/metatile-layer.js';
import type { Layer } from '../layers/layer.js';
import type { LineStyle } from '../layers/line-style.js';
import { meshCutLayer } from '../layers/mesh-cut-layer.js';
import { pieceLayer } from '../layers/piece-layer.js';
import { dotLayer, siteDelaunayLayer, siteVoronoiLayer } from '../layers/site-layers.js';
import { MOST_TILES_HELD } from '../pieces/check-tiles.js';
import type { Pieces } from '../pieces/pieces.js';
import { colorByKind } from '../spectres/colorings.js';
import { type SpectreList, spectrePieces } from '../spectres/spectre-pieces.js';
import { MOST_UNDER_SUPERTILES, supertileLayer } from '../spectres/supertile-layer.js';
import type { TileForm, TileList } from './tile-form.js';

/** What the layers of one drawing share. */
export interface LayerSettings<Tile = Hat> extends TileForm {
  /** The tiles' colours. Missing if the tiles are not drawn. */
  fill?: Coloring<Tile>;
  /** The levels of the metatiles or supertiles, in rising order. */
  levels: readonly number[];
  /** The width of the tiles' outlines, where the default would not do. */
  outlineWidth?: number;
  /** The style of this layer's lines. Default: the layer's own. */
  lines?: LineStyle;
  /** The pairs of edges and the colours of the `arcs` layer. Default: that layer's own. */
  arcs?: ArcOptions;
}

/** A row of `LAYERS` or `SPECTRE_LAYERS`. */
export interface LayerKind<List = HatList, Tile = Hat> {
  /** What it shows, for menus. */
  summary: string;
  /** Whether it can be drawn for every Tile(a,b), not for the hat alone. */
  anyShape: boolean;
  /** The most tiles that it takes, if it has a limit of its own. */
  mostHats?(levels: readonly number[]): number;
  /** Makes the layer, or one for each level. */
  create(tiles: List, settings: LayerSettings<Tile>): Layer[];
}

type PiecesMaker<Tile> = (tiles: TileList<Tile>, form: TileForm) => Pieces<Tile>;

/** The rows that every tiling has. */
function sharedKinds<Tile>(piecesOf: PiecesMaker<Tile>, usualFill: Coloring<Tile>) {
  const row = (
    summary: string,
    create: (
      pieces: Pieces<Tile>,
      lines: LineStyle,
      settings: LayerSettings<Tile>,
    ) => Layer | Layer[],
    most?: number,
  ): LayerKind<TileList<Tile>, Tile> => ({
    summary,
    anyShape: true,
    mostHats: most === undefined ? undefined : () => most,
    create: (tiles, settings) =>
      [create(piecesOf(tiles, settings), settings.lines ?? {}, settings)].flat(),
  });
  return {
    tiles: row('the tiles, in colour', (pieces, lines, { fill = usualFill, outlineWidth }) =>
      pieceLayer(pieces, fill, { ...lines, strokeWidth: lines.strokeWidth ?? outlineWidth }),
    ),
    diagrams: {
      voronoi: row('the Voronoi cells of the centroids', siteVoronoiLayer, MOST_TILES_HELD),
      delaunay: row(
        'the Delaunay triangulation of the centroids',
        siteDelaunayLayer,
        MOST_TILES_HELD,
      ),
      centroids: row("a dot on each tile's centroid", dotLayer),
      arcs: row(
        'curves that run on from tile to tile',
        (pieces, lines, { arcs }) => strandLayers(pieces, { ...lines, ...arcs }),
        MOST_UNDER_ARCS,
      ),
    },
    cuts: row(
      'each edge once, joined into long hairlines for a cutter',
      meshCutLayer,
      MAX_MESH_SIZE,
    ),
  };
}

/** The layers of a tiling that has none of its own. */
export function plainLayerKinds<Tile>(name: string, piecesOf: PiecesMaker<Tile>) {
  const { tiles, diagrams, cuts } = sharedKinds(piecesOf, () => 'none');
  return { [`${name}s`]: tiles, ...diagrams, cuts };
}

function hatKinds() {
  const { tiles, diagrams, cuts } = sharedKinds(hatPieces, colorByMetatile);
  return {
    hats: tiles,
    kites: {
      summary: "each hat's eight kites",
      anyShape: false,
      create: (hats, { lines }) => [kiteLayer(hats, lines)],
    },
    metatiles: {
      summary: 'the outlines of the metatiles of the chosen levels',
      anyShape: false,
      mostHats: (levels) => mostHatsAtLevel(levels[0]),
      create: (hats, { levels, lines }) =>
        levels.map((level) => metatileLayer(hats, { ...lines, level })),
    },
    ...diagrams,
    numbers: {
      summary: "each kite's number in its hat, 1 to 8",
      anyShape: false,
      create: (hats, { fill }) => [kiteNumberLayer(hats, { over: fill })],
    },
    cuts,
  } satisfies Record<string, LayerKind>;
}

function spectreKinds() {
  const { tiles, diagrams, cuts } = sharedKinds(spectrePieces, colorByKind);
  return {
    spectres: tiles,
    supertiles: {
      summary: 'the borders between the supertiles of the chosen levels',
      anyShape: true,
      mostHats: () => MOST_UNDER_SUPERTILES,
      create: (spectres, { levels, curve, depth, lines }) =>
        levels.map((level) => supertileLayer(spectres, { ...lines, level, curve, depth })),
    },
    ...diagrams,
    cuts,
  } satisfies Record<string, LayerKind<SpectreList, Spectre>>;
}

/** The name of a built-in layer of hats. */
export type LayerName = keyof ReturnType<typeof hatKinds>;

/** The name of a built-in layer of spectres. */
export type SpectreLayerName = keyof ReturnType<typeof spectreKinds>;

/**
 * The built-in layers of hats by name, lowest first, for toggles and flags.
 *
 * | Name | Shows |
 * | --- | --- |
 * | `hats` | The tiles, in colour |
 * | `kites` | Each hat's eight kites |
 * | `metatiles` | The outlines of the metatiles of each `level` |
 * | `voronoi`, `delaunay`, `centroids` | The centroids' cells, their triangulation, and a dot on each |
 * | `arcs` | Curves that run on from tile to tile |
 * | `numbers` | Each kite's number in its hat |
 * | `cuts` | Each edge once, for a cutter |
 */
export const LAYERS: Readonly<Record<LayerName, LayerKind>> = /* @__PURE__ */ hatKinds();

/**
 * The built-in layers of spectres by name, lowest first, for toggles and flags.
 *
 * | Name | Shows |
 * | --- | --- |
 * | `spectres` | The tiles, in colour |
 * | `supertiles` | The borders between the supertiles of each `level` |
 * | `voronoi`, `delaunay`, `centroids` | The centroids' cells, their triangulation, and a dot on each |
 * | `arcs` | Curves that run on from tile to tile |
 * | `cuts` | Each edge once, for a cutter |
 */
export const SPECTRE_LAYERS: Readonly<Record<SpectreLayerName, LayerKind<SpectreList, Spectre>>> =
  /* @__PURE__ */ spectreKinds();
