import type { Point } from '@hatfield/tiling';
import { distance, sidesOf } from '@hatfield/tiling/internal';
import { mustBe } from '../checks.js';
import { type Palette, parsePalette } from '../colors/palette.js';
import type { Layer } from '../layers/layer.js';
import { type LineStyle, lineStyle, SLATE } from '../layers/line-style.js';
import { once } from '../layers/once.js';
import { type CubicPath, tracePath } from '../paths/cubic-path.js';
import { checkSize } from '../pieces/check-tiles.js';
import { isMirroring, type PieceMesh, type Pieces } from '../pieces/pieces.js';

/** The numbers of two edges of a tile. Edge k runs from corner k to the next. */
export type EdgePair = readonly [number, number];

/** Which arcs are drawn, and in which colours. */
export interface ArcOptions {
  /**
   * The edges that an arc joins in each tile. A spectre's are numbered from 0 to 13 along
   * `spectreOutline`, and a hat's along `baseOutline(TILE_SHAPES.hat)`. A strand ends at an edge
   * that is left out. Default: seven arcs that never cross.
   */
  pairs?: readonly EdgePair[];
  /**
   * Colours that the strands take in turn, from the longest to the shortest. Each colour is a layer
   * of its own, as a plotter needs it. Default: one layer, in the colour of `stroke`.
   */
  palette?: Palette;
}

export const MOST_UNDER_ARCS = 2 ** 20;
/** The length of an arc's handles, as a share of its chord. It makes them nearly circular. */
const HANDLE = 0.42;
const NONE = -1;

/** For each edge of the base tile, the one at the other end of its arc. */
function partnersOf<Tile>({ baseCorners, edgePairs }: Pieces<Tile>, given?: readonly EdgePair[]) {
  if (sidesOf(baseCorners).some(([from, to]) => distance(from, to) === 0))
    throw new RangeError('the arcs layer needs a shape whose edges all have a length');
  const count = baseCorners.length;
  const pairs = given ?? edgePairs;
  const partners = new Int32Array(count).fill(NONE);
  const isFree = (edge: number) => Number.isInteger(edge) && partners[edge] === NONE;
  const refusal = () =>
    new RangeError(mustBe('pairs', `pairs of edges from 0 to ${count - 1}, each edge once`, pairs));
  if (!Array.isArray(pairs)) throw refusal();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(isFree) || pair[0] === pair[1])
      throw refusal();
    [partners[pair[0]], partners[pair[1]]] = [pair[1], pair[0]];
  }
  return partners;
}

/** The arcs of some tiles. A *gate* is one tile's side of an edge, numbered as the mesh's corners are. */
class ArcWeb {
  readonly #mesh: PieceMesh;
  readonly #perTile: number;
  /** The gate at the other end of each gate's arc. */
  readonly #far: Int32Array;
  /** The neighbour's gate on the same edge. */
  readonly #twin: Int32Array;

  constructor(mesh: PieceMesh, mirrored: readonly boolean[], partners: Int32Array) {
    const perTile = partners.length;
    [this.#mesh, this.#perTile] = [mesh, perTile];
    this.#far = new Int32Array(mesh.corners.length).map((_, gate) => {
      const place = gate % perTile;
      // A mirrored tile lists its corners in the opposite order.
      const flip = (edge: number) =>
        mirrored[(gate - place) / perTile] ? perTile - 1 - edge : edge;
      return partners[flip(place)] === NONE ? NONE : gate - place + flip(partners[flip(place)]);
    });
    this.#twin = new Int32Array(mesh.corners.length).fill(NONE);
    const waiting = new Map<number, number>();
    for (const [gate, from] of mesh.corners.entries()) {
      if (this.#far[gate] === NONE) continue;
      const to = this.#endOf(gate);
      const key = Math.min(from, to) * mesh.coords.length + Math.max(from, to);
      const other = waiting.get(key);
      if (other === undefined) waiting.set(key, gate);
      else if (waiting.delete(key)) [this.#twin[gate], this.#twin[other]] = [other, gate];
    }
  }

  /** Each strand as the gates by which it enters its tiles. */
  strands(): number[][] {
    const isWalked = new Uint8Array(this.#far.length);
    const strands: number[][] = [];
    // Once the strands with two ends are walked, only loops are left.
    for (const isOpen of [true, false]) {
      for (const [start, twin] of this.#twin.entries()) {
        if (isWalked[start] || this.#far[start] === NONE || (isOpen && twin !== NONE)) continue;
        const strand: number[] = [];
        for (let gate = start; gate !== NONE && !isWalked[gate]; ) {
          strand.push(gate);
          isWalked[gate] = isWalked[this.#far[gate]] = 1;
          gate = this.#twin[this.#far[gate]];
        }
        strands.push(strand);
      }
    }
    return strands;
  }

  pathOf(strand: readonly number[]): CubicPath {
    const points = [this.#inside(strand[0], 0)];
    for (const gate of strand) {
      const far = this.#far[gate];
      const end = this.#inside(far, 0);
      const handle = HANDLE * distance(points[points.length - 1], end);
      points.push(this.#inside(gate, handle), this.#inside(far, handle), end);
    }
    return { points, isClosed: this.#twin[strand[0]] !== NONE };
  }

  #endOf(gate: number): number {
    return this.#mesh.corners[
      (gate + 1) % this.#perTile === 0 ? gate + 1 - this.#perTile : gate + 1
    ];
  }

  /** The point at a depth inside the tile, from the middle of a gate. */
  #inside(gate: number, depth: number): Point {
    const { coords, corners } = this.#mesh;
    const [from, to] = [2 * corners[gate], 2 * this.#endOf(gate)];
    const [dx, dy] = [coords[to] - coords[from], coords[to + 1] - coords[from + 1]];
    const step = depth / Math.hypot(dx, dy);
    return [
      (coords[from] + coords[to]) / 2 - step * dy,
      (coords[from + 1] + coords[to + 1]) / 2 + step * dx,
    ];
  }
}

/** The strands of arcs through some tiles, as one layer for each colour. */
export function strandLayers<Tile>(pieces: Pieces<Tile>, options: ArcOptions & LineStyle): Layer[] {
  checkSize(pieces, MOST_UNDER_ARCS, 'arcs');
  const partners = partnersOf(pieces, options.pairs);
  const { stroke, strokeWidth } = lineStyle(options, { stroke: SLATE, strokeWidth: 0.2 });
  const colors = options.palette === undefined ? [stroke] : parsePalette(options.palette);
  const woven = once(() => {
    const seen = pieces.createSet();
    const tiles = [...pieces.tiles].filter((tile) => seen.add(tile));
    const mirrored = tiles.map((tile) => isMirroring(pieces.tiling.matrix(tile)));
    const web = new ArcWeb(pieces.createMesh(tiles), mirrored, partners);
    const strands = web.strands();
    const pens = new Uint32Array(strands.length);
    const longestFirst = [...strands.keys()].sort((a, b) => strands[b].length - strands[a].length);
    for (const [rank, index] of longestFirst.entries()) pens[index] = rank % colors.length;
    return { web, strands, pens };
  });
  return colors.map((color, pen) => ({
    name: colors.length > 1 ? `arcs-${pen + 1}` : 'arcs',
    stroke: color,
    strokeWidth,
    *shapes() {
      const { web, strands, pens } = woven();
      for (const [index, strand] of strands.entries()) {
        if (pens[index] !== pen) continue;
        yield {
          classes: ['arc'],
          fill: 'none',
          trace: (context) => tracePath(web.pathOf(strand), context),
        };
      }
    },
  }));
}
