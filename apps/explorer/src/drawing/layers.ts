import {
  createLayers,
  type HatList,
  kiteColorLayer,
  type Layer,
  type MotifOptions,
  type TileDrawingOptions,
  type TileList,
} from '@hatfield/draw';
import { color } from 'd3-color';
import { MOTIFS } from '../own-files/shelves.js';
import { formOf } from '../tiles/form.js';
import { paletteOf, type Settings } from '../tiles/settings.js';
import type { ShownTiling, Tile } from '../tiles/shown-tiling.js';

/** A colour as the tiles have it that a neighbouring cluster owns. */
export const paler = (fill: string) => {
  const own = color(fill);
  return own?.copy({ opacity: own.opacity / 2 }).formatRgb() ?? fill;
};

export const hasOwnColoring = ({ colorings }: ShownTiling, { coloring }: Settings) =>
  coloring !== Object.keys(colorings)[0];

/** The user's drawings, as the drawing library takes them. */
export function motifsOf(settings: Settings): MotifOptions {
  const [motif, mirroredMotif] = [MOTIFS.get(settings.motif), MOTIFS.get(settings.mirrored)];
  return motif || mirroredMotif ? { motif, mirroredMotif, spill: settings.spill } : {};
}

/** The settings as the drawing library takes them. */
export function drawingOptions(tiling: ShownTiling, settings: Settings): TileDrawingOptions {
  // The link's fields have checked both against the tile's own tables.
  const { layers, coloring } = settings as Pick<TileDrawingOptions, 'layers' | 'coloring'>;
  // Only where none is chosen does a plan show its sheets, and a DXF leave out its fills.
  const chosen = hasOwnColoring(tiling, settings) ? coloring : undefined;
  const look = { layers, coloring: chosen, palette: paletteOf(settings), level: settings.parents };
  return { ...look, ...formOf(tiling, settings), ...motifsOf(settings) };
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
