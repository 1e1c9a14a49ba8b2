import { type Layer, tracePolygon } from '@hatfield/draw';
import type { Matrix } from '@hatfield/tiling';
import { paletteOf, type Settings } from '../tiles/settings.js';
import type { Cluster, ShownTiling } from '../tiles/shown-tiling.js';

const STAND_IN_STROKE = '#2b3f4a';

/** The colour of each kind of cluster: that of its unmirrored tiles in the usual colouring. */
export function kindColors(tiling: ShownTiling, settings: Settings): (kind: string) => string {
  const { kinds, colorings, clusterTiles, supertile, matrix } = tiling;
  const colorOf = Object.values(colorings)[0].create(0, paletteOf(settings));
  const isUnmirrored = ([a, b, c, d]: Matrix) => a * d > b * c;
  const colors = kinds.map((kind) =>
    [...clusterTiles(supertile(kind, 0))].filter((tile) => isUnmirrored(matrix(tile))).map(colorOf),
  );
  return (kind) => colors[kinds.indexOf(kind)][0];
}

interface ClusterLook {
  name: string;
  strokeWidth: number;
  /** The level along whose clusters the outlines run. */
  finest: number;
  fill(kind: string): string;
}

function layerOf(tiling: ShownTiling, clusters: readonly Cluster[], look: ClusterLook): Layer {
  const { name, strokeWidth, finest, fill } = look;
  return {
    name,
    isTiles: name === 'stand-ins',
    stroke: STAND_IN_STROKE,
    strokeWidth,
    shapes: () =>
      clusters.map((cluster) => ({
        classes: [tiling.cluster, `kind-${cluster.kind}`],
        fill: fill(cluster.kind),
        trace: (context) => tracePolygon(tiling.clusterOutline(cluster, { finest }), context),
      })),
  };
}

/** Clusters of one level in the colours of their kinds, in place of their tiles. */
export function standInLayer(
  tiling: ShownTiling,
  clusters: readonly Cluster[],
  settings: Settings,
  level: number,
  finest: number,
): Layer {
  const fill = kindColors(tiling, settings);
  const strokeWidth = tiling.clusterLineWidth * tiling.inflation ** level;
  return layerOf(tiling, clusters, { name: 'stand-ins', strokeWidth, finest, fill });
}

/** The outlines of the stand-ins' parents, which are of `level`. */
export function parentLayer(
  tiling: ShownTiling,
  clusters: readonly Cluster[],
  level: number,
  finest: number,
): Layer {
  const strokeWidth = 2 * tiling.clusterLineWidth * tiling.inflation ** level;
  const look = { name: 'parents', strokeWidth, finest, fill: () => 'none' };
  return layerOf(tiling, clusters, look);
}
