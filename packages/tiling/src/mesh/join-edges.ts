/** How tiles of any kind join. */
export interface MeshEdges {
  /** Edge e runs from vertex `edges[2e]` to vertex `edges[2e + 1]`. */
  edges: Uint32Array;
  /** The tile left of edge e is at 2e, and the one right of it at 2e + 1: −1 on the boundary. */
  edgeTiles: Int32Array;
}

/** The shared vertices and unique edges of some tiles, in flat arrays. */
export interface TileMesh extends MeshEdges {
  /** Vertex v lies at (`coords[2v]`, `coords[2v + 1]`). */
  coords: Float64Array;
  /** The vertices of each tile in turn, counter-clockwise. A hat has 14 here, as a spectre has. */
  corners: Uint32Array;
}

/** The most tiles in one mesh, which then takes about 2 GB. */
export const MAX_MESH_SIZE = 2 ** 23;

export function checkMeshSize(size: number, tiles: string): void {
  if (size > MAX_MESH_SIZE)
    throw new RangeError(
      `${tiles} must number at most ${MAX_MESH_SIZE} (2^23) for a mesh, got ${size}; ` +
        `take smaller windows with ${tiles}InRect`,
    );
}

export const NONE = -1;

/** Lists each edge once, from the vertices of each tile in turn, counter-clockwise. */
export function joinEdges(
  corners: Uint32Array,
  cornersPerTile: number,
  vertexCount: number,
): MeshEdges {
  const edges = new Uint32Array(2 * corners.length);
  const edgeTiles = new Int32Array(2 * corners.length);
  // Each edge is on a list kept by its higher vertex, which has only a few.
  const firstEdge = new Int32Array(vertexCount).fill(NONE);
  const nextEdge = new Int32Array(corners.length);
  let count = 0;
  for (let index = 0; index < corners.length; index++) {
    const tile = Math.floor(index / cornersPerTile);
    const from = corners[index];
    const to = corners[tile * cornersPerTile + ((index + 1) % cornersPerTile)];
    const keeper = Math.max(from, to);
    let edge = firstEdge[keeper];
    while (edge !== NONE && edges[2 * edge] + edges[2 * edge + 1] !== from + to)
      edge = nextEdge[edge];
    if (edge === NONE) {
      edges[2 * count] = from;
      edges[2 * count + 1] = to;
      edgeTiles[2 * count] = tile;
      edgeTiles[2 * count + 1] = NONE;
      nextEdge[count] = firstEdge[keeper];
      firstEdge[keeper] = count++;
    } else if (edges[2 * edge] === to && edgeTiles[2 * edge + 1] === NONE) {
      edgeTiles[2 * edge + 1] = tile;
    }
  }
  return { edges: edges.slice(0, 2 * count), edgeTiles: edgeTiles.slice(0, 2 * count) };
}
