import type { Point } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { Frontier } from './frontier.js';
import { type Island, islandsOf, type LineGraph, NONE, ringsOf } from './line-graph.js';

/** Paths through a graph: path p visits `vertices` from `starts[p]` up to `starts[p + 1]`. */
export interface Paths {
  vertices: Uint32Array;
  starts: number[];
}

// Lengths are in mean path lengths. These values were tuned for short travel on hats and spectres.
const BAND_HEIGHT = 2.5;
/** The detour that is worth making for a vertex that comes one place sooner in the sweep. */
const COST_OF_RANK = 0.02;
/** A path that starts where an even number of edges remain is one more than is needed. */
const COST_OF_EXTRA_PATH = 1;
const CANDIDATES = 40;

function distance({ coords }: LineGraph, from: number, to: number): number {
  const [dx, dy] = [coords[2 * to] - coords[2 * from], coords[2 * to + 1] - coords[2 * from + 1]];
  return Math.sqrt(dx * dx + dy * dy);
}

/** Each island needs a path, and a path ends wherever an odd number of edges meet. */
function meanPathLength(graph: LineGraph, degrees: Uint32Array, islands: number): number {
  const { edges } = graph;
  let length = 0;
  for (let end = 0; end < edges.length; end += 2)
    length += distance(graph, edges[end], edges[end + 1]);
  return length / Math.max(islands, degrees.reduce((sum, degree) => sum + (degree % 2), 0) / 2);
}

/**
 * Sorts boxes along level bands, from the lowest up, to the right and to the left in turn. A box comes
 * before any that lies within it.
 */
function sweepOrder(bandHeight: number) {
  type Box = Pick<Island, 'left' | 'right' | 'bottom'>;
  return (a: Box, b: Box): number => {
    const band = Math.floor(a.bottom / bandHeight);
    const rise = band - Math.floor(b.bottom / bandHeight);
    return rise || (band % 2 === 0 ? a.left - b.left : b.right - a.right);
  };
}

/**
 * Closed loops that neither cross nor touch, in the order of the sweep that `safePaths` makes: a loop
 * comes before any round it. Each starts at its corner that is nearest to the start of the one before.
 */
export function safeLoops(loops: readonly (readonly Point[])[]): Point[][] {
  const boxes = loops.map((loop) => {
    const { x, y, width, height } = rectAround(loop);
    return { loop, left: x, right: x + width, bottom: y, height };
  });
  const meanHeight = boxes.reduce((sum, { height }) => sum + height, 0) / boxes.length;
  const ordered = boxes.sort(sweepOrder(meanHeight)).reverse();
  let [x, y] = [ordered[0]?.left, ordered[0]?.bottom];
  return ordered.map(({ loop }) => {
    const reach = loop.map((corner) => (corner[0] - x) ** 2 + (corner[1] - y) ** 2);
    const start = reach.reduce((best, value, at) => (value < reach[best] ? at : best), 0);
    [x, y] = loop[start];
    return [...loop.slice(start), ...loop.slice(0, start)];
  });
}

/**
 * Covers each edge once, in an order in which no edge is cut in loose material: what Makarovskikh and
 * Panyukov call ordered enclosing. It is found backwards, growing from the sheet round each island, so an
 * island in another's hole is cut before that one. A sweep keeps the uncut part compact and the moves short.
 */
export function safePaths(graph: LineGraph): Paths {
  const { coords, edges } = graph;
  const rings = ringsOf(graph);
  const { degrees, next } = rings;
  const islands = islandsOf(graph, rings);
  const unit = meanPathLength(graph, degrees, islands.length);
  const compare = sweepOrder(BAND_HEIGHT * unit);
  const frontier = new Frontier(graph, rings);
  const ranks = new Uint32Array(degrees.length);
  const vertices = new Uint32Array(edges.length);
  const ends = [0];
  let length = 0;

  /** The vertices at which a path may well start, in the order of the sweep. */
  function stopsOf(island: Island): Uint32Array {
    const junctions = island.vertices.filter((vertex) => degrees[vertex] !== 2);
    const box = (vertex: number) => {
      const x = coords[2 * vertex];
      return { left: x, right: x, bottom: coords[2 * vertex + 1] };
    };
    const stops = junctions.length > 0 ? junctions : island.vertices;
    stops.sort((a, b) => compare(box(a), box(b)));
    for (let rank = 0; rank < stops.length; rank++) ranks[stops[rank]] = rank;
    return stops;
  }

  /** A path that heads for the earliest junction stays close to what is finished. */
  function rankAhead(start: number): number {
    let end = start ^ 1;
    while (degrees[edges[end]] === 2 && edges[end] !== edges[start]) end = next[end] ^ 1;
    return ranks[edges[end]];
  }

  function bestStart(candidates: readonly number[]): number {
    let [best, least] = [NONE, Infinity];
    for (const vertex of candidates) {
      const travel = length > 0 ? distance(graph, vertices[length - 1], vertex) / unit : 0;
      const extra = frontier.remaining[vertex] % 2 === 0 ? COST_OF_EXTRA_PATH : 0;
      const cost = travel + extra + COST_OF_RANK * ranks[vertex];
      if (cost < least && frontier.openEndAt(vertex) !== NONE) [best, least] = [vertex, cost];
    }
    return best === NONE ? frontier.latestVertex() : best;
  }

  function walkFrom(start: number): void {
    vertices[length++] = start;
    for (;;) {
      const end = frontier.openEndAt(vertices[length - 1], rankAhead);
      if (end === NONE) break;
      frontier.mend(end);
      vertices[length++] = edges[end ^ 1];
    }
    ends.push(length);
  }

  for (const island of islands.sort(compare)) {
    const stops = stopsOf(island);
    frontier.hold(island.shore);
    let candidates: number[] = [];
    for (let taken = 0; frontier.latestVertex() !== NONE; ) {
      candidates = candidates.filter((vertex) => frontier.remaining[vertex] > 0);
      for (; candidates.length < CANDIDATES && taken < stops.length; taken++)
        if (frontier.remaining[stops[taken]] > 0) candidates.push(stops[taken]);
      walkFrom(bestStart(candidates));
    }
  }
  return {
    vertices: vertices.subarray(0, length).reverse(),
    starts: ends.reverse().map((end) => length - end),
  };
}
