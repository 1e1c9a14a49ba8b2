import type { BasicTiling, Matrix, Point, Rect, TileMesh } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import type { EdgeCurve } from '../paths/edge-curve.js';
import { checkList } from './check-tiles.js';

/** The name of a built-in tile. */
export type TileName = 'hat' | 'spectre';

/** Shared vertices, and each edge once. */
export type PieceMesh = Omit<TileMesh, 'edgeTiles'>;

export interface TileSet<Tile> {
  has(tile: Tile): boolean;
  /** Returns whether the tile is new. */
  add(tile: Tile): boolean;
}

/** Some tiles of a tiling, in the form in which they are drawn: reshaped, or with curved edges. */
export interface Pieces<Tile> {
  readonly tiling: BasicTiling<Tile>;
  readonly name: string;
  /** Can be read more than once. */
  readonly tiles: Iterable<Tile>;
  readonly size: number;
  /** The form of every edge, from its corner with an even index. Missing if they are straight. */
  readonly curve?: EdgeCurve;
  /** What a saved file says of the form. */
  readonly savedForm: object;
  /** The fields of a tile that files hold, in their order. */
  readonly fields: readonly (keyof Tile & string)[];
  /** The outline that `matrixOf` moves. Each of its sides meets one whole side of a neighbour. */
  readonly baseCorners: readonly Point[];
  /** The sides of that outline which arcs join by default. */
  readonly edgePairs: readonly (readonly [number, number])[];
  matrixOf(tile: Tile): Matrix;
  /** Counter-clockwise. */
  cornersOf(tile: Tile): Point[];
  centroidOf(tile: Tile): Point;
  classesOf(tile: Tile): string[];
  createSet(): TileSet<Tile>;
  /** Of the pieces' own tiles by default. */
  createMesh(tiles?: Iterable<Tile>): PieceMesh;
}

/** Whether a transform turns a tile over. */
export const isMirroring = ([a, b, c, d]: Readonly<Matrix>) => a * d < b * c;

/** Tiles just as their tiling gives them. */
export function plainPieces<Tile>(tiling: BasicTiling<Tile>, tiles: Iterable<Tile>): Pieces<Tile> {
  const { name, id, matrix } = tiling;
  checkList(name, tiles);
  const baseCorners = tiling.baseOutline();
  return {
    tiling,
    name,
    tiles,
    size: tiling.patch(tiles).size,
    savedForm: {},
    fields: [],
    baseCorners,
    edgePairs: Array.from({ length: baseCorners.length >> 1 }, (_, at) => [2 * at, 2 * at + 1]),
    matrixOf: matrix,
    cornersOf: tiling.outline,
    centroidOf: tiling.centroid,
    classesOf: (tile) => (isMirroring(matrix(tile)) ? [name, 'mirrored'] : [name]),
    createSet() {
      const ids = new Set<string>();
      return { has: (tile) => ids.has(id(tile)), add: (tile) => ids.size < ids.add(id(tile)).size };
    },
    createMesh: (some = tiles) => tiling.mesh(some),
  };
}

/** The rectangle round the pieces' corners. There must be a tile. */
export function boundsOfPieces<Tile>({ tiles, cornersOf }: Pieces<Tile>): Rect {
  function* corners() {
    for (const tile of tiles) yield* cornersOf(tile);
  }
  return rectAround(corners());
}

/** A set that holds the pieces' tiles. */
export function membersOf<Tile>(pieces: Pieces<Tile>): TileSet<Tile> {
  const members = pieces.createSet();
  for (const tile of pieces.tiles) members.add(tile);
  return members;
}

/** The neighbours of `tiles` that are not yet in `seen`, which they join. */
export function ringAround<Tile>(
  { tiling }: Pieces<Tile>,
  tiles: Iterable<Tile>,
  seen: TileSet<Tile>,
): Tile[] {
  const ring: Tile[] = [];
  for (const tile of tiles)
    for (const next of tiling.neighbors(tile)) if (seen.add(next)) ring.push(next);
  return ring;
}
