import {
  createLayers,
  type HatList,
  kiteColorLayer,
  type Layer,
  type TileDrawingOptions,
  type TileList,
  tracePolygon,
} from '@hatfield/draw';
import type { Matrix } from '@hatfield/tiling';
import { color } from 'd3-color';
import { capitalized } from '../shell/format.js';
import { reasonOf } from '../shell/link.js';
import { fitsShape, formOf } from '../tiles/form.js';
import { paletteOf, type Settings, SHAPE_ANGLES } from '../tiles/settings.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';

/** Above this many tiles in the page, clusters stand in for them. */
export const MAX_TILES = 9000;

/** Make lays out a cluster up to this level, at which the page holds one of any kind. */
export const HIGHEST_LEVEL_TO_MAKE = 4;

// With more hats than these, kites would be a grey blur, and numbers would overfill the page.
const MAX_TILES_UNDER: Record<string, number> = { kites: 2500, numbers: 1050 };
const STAND_IN_STROKE = '#2b3f4a';

/** The highest level at which the page holds all the tiles of a kind of cluster. */
export function highestLevelShown(
  tiling: ShownTiling,
  { kind, border = false }: { kind: string; border?: boolean },
): number {
  let level = 0;
  while (tiling.supertileSize(kind, level + 1, { border }) <= MAX_TILES) level++;
  return level;
}

/** A colour as the tiles have it that a neighbouring cluster owns. */
export const paler = (fill: string) => {
  const own = color(fill);
  return own?.copy({ opacity: own.opacity / 2 }).formatRgb() ?? fill;
};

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

/** Why the colouring cannot take the palette, if it cannot. */
function paletteProblem(tiling: ShownTiling, settings: Settings): string | undefined {
  try {
    tiling.colorings[settings.coloring].create(0, paletteOf(settings));
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

/** Why kites cannot have colours of their own, if they were to and cannot. */
function kiteColorProblem({ coloring, shape, layers }: Settings, tileCount: number) {
  if (coloring !== 'kite') return undefined;
  if (layers.includes('cuts')) return 'A cutting file has no kite colours.';
  if (shape !== SHAPE_ANGLES.hat) return 'Kite colours fit only the hat shape.';
  return tileCount > MAX_TILES_UNDER.kites ? 'The kites are too many to colour.' : undefined;
}

const listed = (names: readonly string[]) => new Intl.ListFormat('en-GB').format(names);

const hasOwnColoring = ({ colorings }: ShownTiling, { coloring }: Settings) =>
  coloring !== Object.keys(colorings)[0];

/** A sentence that says how to see the settings that stand-ins ignore, if any is set. They show the layers in `shown`. */
export function unseenOnStandIns(
  tiling: ShownTiling,
  settings: Settings,
  remedy: string,
  shown: string[] = [],
): string[] {
  const { layers, shape, curve } = settings;
  const unseen = Object.entries({
    shape: shape !== SHAPE_ANGLES.hat,
    curves: curve !== 'straight',
    colouring: hasOwnColoring(tiling, settings),
    layers: layers.filter((name) => !shown.includes(name)).join() !== `${tiling.name}s`,
  }).flatMap(([name, isSet]) => (isSet ? [name] : []));
  return unseen.length > 0 ? [`${remedy} to see your ${listed(unseen)}.`] : [];
}

/** The settings without what cannot be shown, and a sentence for each kind of thing left out. */
export function showable(tiling: ShownTiling, settings: Settings, tileCount: number) {
  const { layers, coloring, palette } = settings;
  const misfits = layers.filter((name) => !fitsShape(tiling, name, settings));
  const fitting = layers.filter((name) => !misfits.includes(name));
  const tiny = fitting.filter((name) => tileCount > (MAX_TILES_UNDER[name] ?? Infinity));
  const sentence = (names: string[], reason: string) =>
    names.length > 0 ? [`The ${listed(names)} ${reason}.`] : [];
  const problem = paletteProblem(tiling, settings);
  const kiteProblem = kiteColorProblem(settings, tileCount);
  const lacksFill =
    !layers.includes(`${tiling.name}s`) && (palette || hasOwnColoring(tiling, settings));
  return {
    settings: {
      ...settings,
      coloring: kiteProblem ? Object.keys(tiling.colorings)[0] : coloring,
      layers: fitting.filter((name) => !tiny.includes(name)),
      palette: problem ? '' : palette,
    },
    notes: [
      ...sentence(misfits, 'fit only the hat shape'),
      ...sentence(tiny, 'are too many to show at this scale'),
      ...(kiteProblem ? [kiteProblem] : []),
      ...(lacksFill ? [`Your colours need the ${tiling.name}s layer.`] : []),
      ...(layers.length === 0 ? ['Every layer is off.'] : []),
      ...(problem && coloring !== 'none' ? [`${capitalized(problem)}.`] : []),
    ],
  };
}

/** The settings as the drawing library takes them. */
export function drawingOptions(tiling: ShownTiling, settings: Settings): TileDrawingOptions {
  // The link's fields have checked both against the tile's own tables.
  const { layers, coloring } = settings as Pick<TileDrawingOptions, 'layers' | 'coloring'>;
  const look = { layers, coloring, palette: paletteOf(settings), level: settings.parents };
  return { ...look, ...formOf(tiling, settings) };
}

export function layersOfTiles(
  tiling: ShownTiling,
  tiles: TileList<Tile>,
  settings: Settings,
): Layer[] {
  if (settings.coloring !== 'kite')
    return createLayers(tiles as TileList, drawingOptions(tiling, settings));
  const lines = layersOfTiles(tiling, tiles, { ...settings, coloring: 'none', palette: '' });
  if (!settings.layers.includes(`${tiling.name}s`)) return lines;
  return [kiteColorLayer(tiles as HatList, { palette: paletteOf(settings) }), ...lines];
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
