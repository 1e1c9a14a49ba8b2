import type { BasicTiling, TileLimit } from '@hatfield/tiling';
import type { ArcOptions } from '../art/arcs.js';
import { checkMotifs, type MotifOptions, motifLayer } from '../art/motif.js';
import { checkOptions, madeWith } from '../check-options.js';
import { checkedColor, leniently, mustBe, tableRow } from '../checks.js';
import { type Coloring, type ColorOptions, chooseColoring } from '../colors/coloring.js';
import { cuttingLayers } from '../cutting/cutting-layers.js';
import type { HatColoring } from '../hats/colorings/color-by.js';
import type { ColoringName } from '../hats/colorings/table.js';
import type { HatList } from '../hats/hat-list.js';
import type { HatForm } from '../hats/hat-pieces.js';
import { isHatShape } from '../hats/tile-shape.js';
import type { Layer } from '../layers/layer.js';
import { checkedStrokeWidth, type LineStyle } from '../layers/line-style.js';
import { checkLevel } from '../pieces/check-tiles.js';
import type { SpectreColoring, SpectreColoringName } from '../spectres/colorings.js';
import type { SpectreForm } from '../spectres/curves.js';
import type { SpectreList } from '../spectres/spectre-pieces.js';
import type { LayerName, SpectreLayerName } from './layer-tables.js';
import { lookOf, piecesOf } from './pieces-of.js';
import type { TileForm, TileList } from './tile-form.js';
import { type BuiltInLook, TILES, type TileLook } from './tile-looks.js';

interface Look<Name, Colors, Own> extends ColorOptions<Colors, Own>, LineStyle, MotifOptions {
  /**
   * Names from {@link LAYERS} or {@link SPECTRE_LAYERS}. They are stacked in the order of that table,
   * whatever the order here. `stroke` and `strokeWidth` style the lowest, or the cuts if there are
   * any. Default: the tiles alone.
   */
  layers?: readonly Name[];
  /** The level or levels of the `metatiles` or `supertiles` layer. The `parent` colouring takes the lowest. Default 0. */
  level?: number | readonly number[];
  /** The pairs of edges and the colours of the `arcs` layer. Default: the drawing's `palette` colours them if no tiles are drawn. */
  arcs?: ArcOptions;
}

/** A drawing of hats, described in plain values. */
export interface DrawingOptions extends Look<LayerName, ColoringName, HatColoring>, HatForm {}

/** A drawing of spectres, described in plain values. */
export interface SpectreDrawingOptions
  extends Look<SpectreLayerName, SpectreColoringName, SpectreColoring>,
    SpectreForm {
  /** Needed only where no tile shows it, as for an empty array. Default: that of the first tile. */
  tile?: 'spectre';
}

/** A drawing of either tile. What does not fit the tile is an error. */
export interface TileDrawingOptions
  extends Look<
      LayerName | SpectreLayerName,
      ColoringName | SpectreColoringName,
      HatColoring | SpectreColoring
    >,
    TileForm {}

/** A drawing of any tiling, such as one from `createTiling`. */
export interface TilingDrawingOptions<Tile> extends Look<string, string, Coloring<Tile>>, TileForm {
  /** The tiling that the tiles come from. Its layer of tiles is named after it, as in `squares`. */
  tile: BasicTiling<Tile>;
}

type AnyDrawing = Look<string, string, Coloring<never>> & TileForm;

// Under a diagram, full outlines would be hard to tell from its lines.
const QUIET_OUTLINE_WIDTH = 0.03;
const ROW_WORDS = { layers: 'layer', colorings: 'colouring' };

/** Throws for a name that only another tile has. */
function checkFits(look: TileLook, table: keyof typeof ROW_WORDS, name: string): void {
  const owner = Object.values(TILES).find((other) => Object.hasOwn(other[table], name));
  if (!owner || Object.hasOwn(look[table], name)) return;
  throw new RangeError(
    `the ${name} ${ROW_WORDS[table]} fits only ${owner.tiling.name}s; ` +
      `for ${look.tiling.name}s, choose from ${Object.keys(look[table]).join(', ')}`,
  );
}

function readLevels(look: TileLook | BuiltInLook, { level = 0 }: AnyDrawing): number[] {
  const levels = [...new Set([level].flat())].sort((a, b) => a - b);
  if (levels.length === 0) throw new RangeError(mustBe('level', 'one level or more', level));
  for (const each of levels) {
    if ('cluster' in look) checkLevel(each, look.cluster, look.tiling.highestLevel);
    else if (each !== 0) throw new RangeError(`${look.tiling.name}s have no clusters, so no level`);
  }
  return levels;
}

function readLayerNames(look: TileLook, options: AnyDrawing): readonly string[] {
  const table = look.layers;
  const { layers: names = Object.keys(table).slice(0, 1), shape } = options;
  if (!Array.isArray(names)) throw new TypeError(mustBe('layers', 'an array of names', names));
  for (const name of names) {
    checkFits(look, 'layers', name);
    if (tableRow('each layer', table, name).anyShape || isHatShape(shape)) continue;
    const allowed = Object.entries(table).flatMap(([other, row]) => (row.anyShape ? [other] : []));
    throw new RangeError(
      `the ${name} layer fits only the hat; with another shape, choose from ${allowed.join(', ')}`,
    );
  }
  return names;
}

function readLines({ stroke, strokeWidth }: LineStyle): LineStyle {
  return {
    stroke: leniently('stroke', stroke, checkedColor),
    strokeWidth: leniently('strokeWidth', strokeWidth, checkedStrokeWidth),
  };
}

function readDrawing(tiles: TileList<unknown>, options: AnyDrawing) {
  checkOptions(options, 'drawing');
  const look = lookOf(tiles, options);
  const pieces = piecesOf<unknown>(tiles, options);
  checkMotifs(options);
  if (options.arcs !== undefined) checkOptions(options.arcs, 'strands');
  const names = readLayerNames(look, options);
  const levels = readLevels(look, options);
  if (typeof options.coloring === 'string') checkFits(look, 'colorings', options.coloring);
  const fill = chooseColoring<never>(look.colorings, { ...options, level: levels[0] }, 'coloring');
  const rows = Object.entries(look.layers).filter(([name]) => names.includes(name));
  return { pieces, names, levels, rows, fill: fill as Coloring<unknown> };
}

/** The layers of a drawing before they become a cutter's operations, and the tiles' colouring. */
export function plainLayers(tiles: TileList<unknown>, options: AnyDrawing) {
  const { pieces, names, levels, rows, fill } = readDrawing(tiles, options);
  const { shape, curve, depth } = options;
  const hasTiles = names.includes(`${pieces.name}s`);
  const hasDiagram = ['voronoi', 'delaunay', 'arcs'].some((name) => names.includes(name));
  const settings = {
    ...{ shape, curve, depth, levels },
    fill: hasTiles ? fill : undefined,
    arcs: { palette: hasTiles ? undefined : options.palette, ...options.arcs },
    outlineWidth: hasDiagram ? QUIET_OUTLINE_WIDTH : undefined,
  };
  const styled = names.includes('cuts') ? 'cuts' : rows[0]?.[0];
  const layers = rows.flatMap(([name, row]) =>
    row.create(tiles, name === styled ? { ...settings, lines: readLines(options) } : settings),
  );
  if (options.motif || options.mirroredMotif)
    layers.splice(Number(hasTiles), 0, motifLayer(pieces, options));
  return { layers: layers.map((layer) => madeWith(options, layer)), fill };
}

/**
 * Makes a drawing of spectres. Nothing is computed until it is exported or painted.
 * @param spectres A patch or an array. If the array may be empty, add `tile: 'spectre'` to the
 * options.
 * @param options The layers to show, and the colours and curve of the tiles.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { createLayers, toSvg } from '@hatfield/draw';
 * import { spectreSupertile } from '@hatfield/tiling';
 *
 * const layers = createLayers(spectreSupertile('Delta', 2), { curve: 'bump' });
 * writeFileSync('spectres.svg', toSvg(layers));
 * ```
 */
export function createLayers(spectres: SpectreList, options?: SpectreDrawingOptions): Layer[];
/**
 * Makes a drawing of hats. Nothing is computed until it is exported or painted.
 *
 * The layers `kites`, `numbers` and `metatiles` fit only the hat, so with another `shape` they are
 * a `RangeError`. Under `voronoi` or `delaunay`, the tiles get thinner outlines. With `cuts`, the
 * drawing is arranged by {@link cuttingLayers}.
 * @param hats A patch or an array, but not an iterator that can be read only once.
 * @param options The layers to show, and the colours and shape of the tiles.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { createLayers, toSvg } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * const layers = createLayers(supertile('H', 2), { layers: ['hats', 'kites'], coloring: 'four' });
 * writeFileSync('hats.svg', toSvg(layers));
 * ```
 */
export function createLayers(hats: HatList, options?: DrawingOptions): Layer[];
/**
 * Makes a drawing of either tile.
 * @param tiles Hats or spectres.
 * @param options A layer, colouring or option that fits only the other tile is an error.
 */
export function createLayers(tiles: TileList, options?: TileDrawingOptions): Layer[];
/**
 * Makes a drawing of any tiling, such as one of your own from `createTiling`. That has a layer of
 * tiles, the layers that both built-in tiles have, and the colourings `four` and `none`.
 * @param tiles A patch or an array.
 * @param options The tiling as `tile`, the layers to show, and the colours of the tiles.
 */
export function createLayers<Tile>(
  tiles: TileList<Tile>,
  options: TilingDrawingOptions<Tile>,
): Layer[];
export function createLayers(tiles: TileList<unknown>, options: AnyDrawing = {}): Layer[] {
  return cuttingLayers(plainLayers(tiles, options).layers);
}

/**
 * Checks a drawing, and returns the lowest limit on tiles among its layers, if any has one, to give
 * to a tiling's `select`. For any tile but the hat, add `tile`.
 */
export function drawingLimit(options: TileDrawingOptions = {}): TileLimit | undefined {
  const { rows, levels } = readDrawing([], options);
  return rows
    .map(([name, row]) => ({
      most: row.mostHats?.(levels) ?? Infinity,
      holder: `the ${name} layer`,
    }))
    .filter(({ most }) => most < Infinity)
    .sort((a, b) => a.most - b.most)[0];
}
