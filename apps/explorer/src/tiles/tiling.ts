import type { Layer, TileForm, TileList, TileName } from '@hatfield/draw';
import type { Hat, Metatile, Point, Rect, Spectre, SpectrePiece } from '@hatfield/tiling';
import type { Settings } from '../drawing/settings.js';
import type { IterationsState } from '../iterations/state.js';
import type { Detail } from '../plane/detail.js';
import type { Mark } from '../scene/marks.js';
import type { Store } from '../shell/store.js';

export type Tile = Hat | Spectre;

/** A metatile of hats or a supertile of spectres. */
export type Cluster = Metatile | SpectrePiece;

/** Written as a method, so that the tiling of either tile counts as a `Tiling`. */
type ColorOf<Thing> = { method(thing: Thing): string }['method'];

/** A row of a table of colourings. */
interface Coloring<T> {
  summary: string;
  create(level: number, palette?: string): ColorOf<T>;
}

interface Border {
  border: boolean;
}

/** All that Iterations and the Plane need to know about one tile. */
export interface Tiling<T extends Tile = Tile, C extends Cluster = Cluster> {
  name: TileName;
  words: {
    cluster: 'metatile' | 'supertile';
    /** What one tile is. */
    tile: string;
    /** How the tiles gather. */
    introduction: string;
    credit: string;
    /** What one tile unit measures. */
    unit: string;
    sampleId: string;
  };
  layers: Readonly<Record<string, { summary: string; anyShape: boolean }>>;
  /** The first is the default. */
  colorings: Readonly<Record<string, Coloring<T>>>;
  kinds: readonly C['kind'][];
  initialKind: C['kind'];
  /** The kinds whose supertile is a child of the same kind's next. */
  nestedKinds: readonly C['kind'][];
  /** By how much lengths grow with each level. */
  inflation: number;
  /** That of a cluster of level 0, in tile units. */
  clusterLineWidth: number;
  /** How the Plane draws tiles, and clusters of level 0. */
  details: { tiles: Detail; clusters: Detail };

  form(settings: Settings): TileForm;
  id(tile: T): string;
  fromId(id: string): T;
  centroid(tile: T): Point;
  neighbors(tile: T): T[];
  parent(tile: T, level: number): C;
  parents(tile: T, levels?: number): C[];
  /** The rows of a tile's card that say how it lies. */
  facts(tile: T): [name: string, value: string][];
  inRect(rect: Rect): TileList & Iterable<T>;
  /** The tile that is shown at a point. */
  shownAt(point: Point, settings: Settings): T;
  shownOutlines(tiles: readonly T[], settings: Settings): Point[][];

  supertile(kind: C['kind'], level: number): C;
  supertileSize(kind: C['kind'], level: number, options: Border): number;
  supertileTiles(kind: C['kind'], level: number, options: Border): TileList & Iterable<T>;
  children(cluster: C, options: Border): C[];
  clustersInRect(rect: Rect, level: number, finest: number): C[];
  clusterKey(cluster: C): string;
  /** It may leave out detail below the level `finest`, and fits other outlines that do the same. */
  outline(cluster: C, finest: number): Point[];
  /** The outline to lay over the tiles as they are shown. Empty if none fits them. */
  outlineOverTiles(cluster: C, settings: Settings): Point[];
  /** A kind's one letter. */
  symbol(kind: C['kind']): string;
  kindColors(palette?: string): ColorOf<C['kind']>;

  /** One tile, as it is introduced. */
  portrait(): Layer[];
  /** Shows which way a cluster is turned, where its outline does not. */
  arrow?(cluster: C): [from: Point, to: Point] | undefined;
  /** The marks of a cluster's outline, whose corners are in pixels. */
  outlineMarks(cluster: C, corners: Point[]): Mark[];
  /** The controls for the tile's form. */
  formSection(store: Store<Settings>): HTMLElement;
  /** The figures of a level. */
  figureSections(store: Store<IterationsState>): HTMLElement[];
}
