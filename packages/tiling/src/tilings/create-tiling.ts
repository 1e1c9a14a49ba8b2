import { checkObject, mustBe } from '../checks.js';
import { boundsMeet, boundsOf } from '../geometry/bounds.js';
import { type Point, transformed } from '../geometry/point.js';
import { centroidOf, signedArea } from '../geometry/polygon.js';
import { boundaryLoops } from '../mesh/boundary-loops.js';
import { joinEdges, type TileMesh } from '../mesh/join-edges.js';
import { ringsAround } from '../mesh/rings-around.js';
import { VertexTable } from '../mesh/vertex-table.js';
import { checkLimit, checkSelection, type TileSelection } from '../patch/selection.js';
import { prepareRegion } from '../regions/prepare-region.js';
import { isWanted } from '../regions/prepared-region.js';
import { checkPolygon } from '../regions/region.js';
import { tilesAround } from './tiles-around.js';
import type { BasicTiling, TilePatch, TilingDefinition } from './tiling.js';

const FUNCTIONS = ['at', 'id', 'fromId', 'color', 'baseOutline', 'matrix'] as const;
/** The name becomes a class in SVG and a layer in DXF. */
const NAME_PATTERN = /^[a-z][\w-]*$/i;
/** The tiles are plain objects, found one by one. */
const SEARCH_LIMIT = { most: 4_194_304, holder: 'a search in a tiling of your own' };
/** Corners that are this close differ by rounding alone. */
const SAME_CORNER = 1e-6;

function checkDefinition<Tile>(definition: TilingDefinition<Tile>): void {
  checkObject('definition', definition, `name, ${FUNCTIONS.join(', ')}`);
  const { name } = definition;
  if (typeof name !== 'string' || !NAME_PATTERN.test(name))
    throw new TypeError(mustBe('name', 'one word, such as "square"', name));
  for (const key of FUNCTIONS)
    if (typeof definition[key] !== 'function')
      throw new TypeError(mustBe(key, 'a function', definition[key]));
  checkPolygon(definition.baseOutline(), 'baseOutline()');
  if (signedArea(definition.baseOutline()) <= 0)
    throw new RangeError('baseOutline() must run counter-clockwise');
}

function patchOf<Tile>(tiles: Iterable<Tile>): TilePatch<Tile> {
  const list = [...tiles];
  return {
    size: list.length,
    at: (index) => list.at(index),
    [Symbol.iterator]: () => list.values(),
  };
}

/** Spreads from tile to tile over the bounds of the smallest region. */
function select<Tile>(tiling: BasicTiling<Tile>, selection: TileSelection): TilePatch<Tile> {
  const { name, at, id, outline, neighbors, baseOutline } = tiling;
  checkSelection(selection, 'kind, level');
  const { supertile, regions = [], inside = false, limit } = selection;
  if (supertile) throw new RangeError(`${name}s have no supertiles; select them by a region`);
  const prepared = regions.map(prepareRegion);
  const { bounds } = prepared.reduce((a, b) => (b.area < a.area ? b : a));
  const area = (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY);
  checkLimit(area / signedArea(baseOutline()), SEARCH_LIMIT, `${name}s`);
  const first = at(bounds.minX, bounds.minY);
  const seen = new Map([[id(first), first]]);
  const taken: Tile[] = [];
  for (const tile of seen.values()) {
    const corners = outline(tile);
    if (tile !== first && !boundsMeet(boundsOf(corners), bounds)) continue;
    if (prepared.every((region) => isWanted(region.sideOf(corners), inside))) taken.push(tile);
    checkLimit(taken.length, limit, `${name}s`);
    checkLimit(seen.size, SEARCH_LIMIT, `${name}s`);
    for (const next of neighbors(tile)) if (!seen.has(id(next))) seen.set(id(next), next);
  }
  return patchOf(taken);
}

function meshOf(outlines: readonly Point[][], cornersPerTile: number): TileMesh {
  const table = new VertexTable(outlines.length * cornersPerTile);
  const coords: number[] = [];
  // The shift keeps round coordinates away from the borders between two keys.
  const keyOf = (value: number) => Math.round(value / SAME_CORNER + Math.SQRT1_2);
  const corners = Uint32Array.from(outlines.flat(), ([x, y]) => {
    const vertex = table.intern(keyOf(x), keyOf(y));
    if (2 * vertex === coords.length) coords.push(x, y);
    return vertex;
  });
  const edges = joinEdges(corners, cornersPerTile, table.size);
  return { coords: Float64Array.from(coords), corners, ...edges };
}

/**
 * Completes a tiling of your own, which `@hatfield/draw` can then draw, clip and cut.
 * @param definition How to find, name and place a tile. The tile should be a few units across, hold
 * the mean of its own corners, and have a corner wherever two of its neighbours meet.
 * @example
 * ```js
 * import { createTiling } from '@hatfield/tiling';
 *
 * const squares = createTiling({
 *   name: 'square',
 *   at: (x, y) => [Math.floor(x / 3), Math.floor(y / 3)],
 *   id: (square) => square.join('_'),
 *   fromId: (id) => id.split('_').map(Number),
 *   color: ([column, row]) => (column + row) & 1,
 *   baseOutline: () => [[0, 0], [3, 0], [3, 3], [0, 3]],
 *   matrix: ([column, row]) => [1, 0, 0, 1, 3 * column, 3 * row],
 * });
 * console.log(squares.touching(squares.at(1, 1)).length); // 8
 * ```
 */
export function createTiling<Tile>(definition: TilingDefinition<Tile>): BasicTiling<Tile> {
  checkDefinition(definition);
  const { name, at, id, fromId, color, baseOutline, matrix } = definition;
  const base = baseOutline();
  const mirroredBase = [base[0], ...base.slice(1).reverse()];
  const centre = centroidOf(base);
  const tiling: BasicTiling<Tile> = {
    ...{ name, at, id, fromId, color, baseOutline, matrix },
    outline(tile) {
      const move = matrix(tile);
      const isMirrored = move[0] * move[3] < move[1] * move[2];
      return (isMirrored ? mirroredBase : base).map((corner) => transformed(corner, move));
    },
    centroid: (tile) => transformed(centre, matrix(tile)),
    neighbors: (tile) => tilesAround(tiling, tile, 'edges'),
    touching: (tile) => tilesAround(tiling, tile, 'corners'),
    rings: (tile, count) => ringsAround(tile, count, tiling.neighbors, id),
    select: (selection) => select(tiling, selection),
    patch: patchOf,
    mesh: (tiles) => meshOf(Array.from(tiles, tiling.outline), base.length),
    boundary: (tiles) => boundaryLoops(tiling.mesh(tiles)),
  };
  return tiling;
}
