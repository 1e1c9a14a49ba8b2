import type { MapIndex } from '../checks.js';
import type { Matrix, Point } from '../geometry/point.js';
import type { TileMesh } from '../mesh/join-edges.js';
import type { RegionOptions, TileSelection } from '../patch/selection.js';
import type { Rect, Region } from '../regions/region.js';

/** A fixed list of tiles that you can loop over. */
export interface TilePatch<Tile> extends Iterable<Tile> {
  /** The number of tiles. */
  readonly size: number;
  /** The tile at an index, which counts from the end if negative. `undefined` if out of range. */
  at(index: number): Tile | undefined;
}

/** The least that describes a tiling by one tile. {@link createTiling} works out the rest. */
export interface TilingDefinition<Tile> {
  /** What one tile is called, such as `hat`. */
  readonly name: string;
  /** The tile under a point. On an edge, it is one of the tiles that meet there. */
  at(x: number, y: number): Tile;
  /** A text that no other tile has. Compare tiles by it, and use it as the key of a `Map`. */
  id(tile: Tile): string;
  /** The tile that has an id. It throws if there is none. */
  fromId(id: string): Tile;
  /** A number from 0 to 3 that no tile shares with one across an edge. */
  color(tile: Tile): number;
  /** The corners of the one shape that all tiles have, counter-clockwise. */
  baseOutline(): Point[];
  /** The transform that moves the base outline onto a tile. It may mirror it. */
  matrix(tile: Tile): Matrix;
}

/**
 * A tiling of the plane, without a hierarchy of clusters. That is all that drawing and cutting
 * need. No member uses `this`, and each function of one argument can be handed to `.map()`.
 */
export interface BasicTiling<Tile = unknown> extends TilingDefinition<Tile> {
  /** A tile's corners, counter-clockwise even if it is mirrored. */
  outline(tile: Tile): Point[];
  /** A tile's centre of area. */
  centroid(tile: Tile): Point;
  /** The tiles that share an edge with a tile, counter-clockwise. */
  neighbors(tile: Tile): Tile[];
  /** The tiles that share an edge or only a corner with a tile, counter-clockwise. */
  touching(tile: Tile): Tile[];
  /** Rings 0 to `count`, up to 1000. Ring k holds the tiles that are k steps across edges away. */
  rings(tile: Tile, count: number): Tile[][];
  /** The tiles that some regions, and a supertile if you name one, have in common. */
  select(selection: TileSelection): TilePatch<Tile>;
  /** Packs tiles into a patch. Their order and any repeats are kept. */
  patch(tiles: Iterable<Tile>): TilePatch<Tile>;
  /** Joins up to 2²³ tiles into a mesh, which lists each shared corner and each edge once. */
  mesh(tiles: Iterable<Tile>): TileMesh;
  /** The loops round some tiles: outer ones counter-clockwise, and holes clockwise. */
  boundary(tiles: Iterable<Tile>): Point[][];
}

/** A group of tiles at its place in a tiling. One of a higher level is made of those below. */
export interface TileCluster {
  kind: string;
  level: number;
}

/** Whether to count what a cluster shares with its neighbours. */
export interface BorderOptions {
  /** Include the children that lie on the cluster's border. Spectres share none. Default `false`. */
  border?: boolean;
}

/** How closely a cluster's outline follows its tiles. */
export interface ClusterOutlineOptions {
  /**
   * For spectres, whose true outlines have four times as many corners with each level: go straight
   * from each point where three clusters of this level meet to the next. Outlines with the same
   * value fit without a gap. It is 0, which is exact, up to level 7, and else 3 below the cluster's
   * level by default. The outlines of metatiles are straight already.
   */
  finest?: number;
}

/** A tiling whose tiles gather into ever larger clusters: {@link hatTiling} or {@link spectreTiling}. */
export interface Tiling<Tile = unknown, Cluster extends TileCluster = TileCluster>
  extends BasicTiling<Tile> {
  /** Keeps those of some tiles that overlap a region, or lie wholly `inside` it, in their order. */
  narrow(tiles: Iterable<Tile>, region: Region, options?: RegionOptions): TilePatch<Tile>;
  /** The kinds of cluster. */
  readonly kinds: readonly Cluster['kind'][];
  /** Clusters have levels from 0 to this. */
  readonly highestLevel: number;
  /** The cluster near the origin that `select({ supertile: { kind, level } })` takes its tiles from. */
  supertile(kind: Cluster['kind'], level: number): Cluster;
  /** How many tiles a cluster has, without making them. */
  supertileSize(kind: Cluster['kind'], level: number, options?: BorderOptions): number;
  /** The one cluster of a level that a tile belongs to. */
  parent(tile: Tile, level: number): Cluster;
  /** A tile's first `levels` parents. By default they end with the first one near the origin. */
  parents(tile: Tile, levels?: number): Cluster[];
  /** The clusters one level down that make up a cluster. One of level 0 has none. */
  children(cluster: Cluster, options?: BorderOptions | MapIndex): Cluster[];
  /** A text that no other cluster has, to compare clusters by. */
  clusterId(cluster: Cluster): string;
  /** The tiles that belong to a cluster. */
  clusterTiles(cluster: Cluster, options?: BorderOptions | MapIndex): TilePatch<Tile>;
  /** A cluster's corners, counter-clockwise. The outlines of one level cover the plane. */
  clusterOutline(cluster: Cluster, options?: ClusterOutlineOptions | MapIndex): Point[];
  /** The clusters of a level that overlap a rectangle. The cost follows their number, not their size. */
  clustersInRect(rect: Rect, level: number): Cluster[];
}
