import type { BuiltInLook, TileName } from '@hatfield/draw';
import type { Point, TileCluster, Tiling } from '@hatfield/tiling';
import type { Mark } from '../scene/marks.js';
import type { Store } from '../shell/store.js';
import type { ClusterChoice, Settings } from './settings.js';

/** The views never look inside a tile; they ask its tiling. */
export type Tile = unknown;
export type Cluster = TileCluster;

/** How finely the plane is drawn. It is drawn in square cells, each with the tiles centred in it. */
export interface Detail {
  /** The level of the clusters that stand in for tiles. Missing if tiles are drawn. */
  level?: number;
  cellSize: number;
  /** How far a tile, in any shape and with its layers, sticks out of its cell. */
  reach: number;
  /** The mean area of a tile. */
  tileArea: number;
}

/** What the explorer adds to a tiling and its look: words, figures and controls. */
export interface Presentation<T = Tile, C extends Cluster = Cluster> {
  words: {
    /** What one tile is. */
    tile: string;
    /** How the tiles gather. */
    introduction: string;
    credit: string;
    /** What one tile unit measures. */
    unit: string;
  };
  /** Colourings that the explorer has besides the library's, each with its summary. */
  ownColorings?: Record<string, string>;
  /** The kinds whose supertile is a child of the same kind's next. */
  nestedKinds: readonly string[];
  /** Whether some tiles are mirror images of the others. */
  hasMirrored: boolean;
  /** By how much lengths grow with each level. */
  inflation: number;
  /** The width of the line round a cluster of level 0, in tile units. */
  clusterLineWidth: number;
  /** How the Plane draws tiles, and clusters of level 0. */
  details: { tiles: Detail; clusters: Detail };
  /** The tile that introduces the others, and the layers that show it. */
  portrait: { id: string; layers: string[] };

  /** The rows of a tile's card that say how it lies. */
  facts(tile: T): [name: string, value: string][];
  /** A kind's one letter. */
  symbol(kind: C['kind']): string;
  /** Shows which way a cluster is turned, where its outline does not. */
  arrow?(cluster: C): [from: Point, to: Point] | undefined;
  /** The marks of a cluster's outline, whose corners are in pixels. */
  outlineMarks(cluster: C, corners: Point[]): Mark[];
  /** The controls for the tile's form. */
  formSection(store: Store<Settings>): HTMLElement;
  /** The figures of a level. */
  figureSections(store: Store<ClusterChoice>): HTMLElement[];
}

/** A tiling, with the ways in which it is drawn and presented. */
export interface ShownTiling extends Tiling, BuiltInLook, Presentation {
  name: TileName;
}
