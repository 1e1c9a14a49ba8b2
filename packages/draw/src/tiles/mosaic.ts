import type { Point, TilePatch } from '@hatfield/tiling';
import { nearestIn, type Picture, pictureColoring } from '../art/picture-colors.js';
import { checkOptions } from '../check-options.js';
import { checkRect, mustBe } from '../checks.js';
import type { Coloring } from '../colors/coloring.js';
import { BLUE, DARK_BLUE, IVORY, SAND, TERRACOTTA } from '../colors/default-colors.js';
import { type Palette, parsePalette } from '../colors/palette.js';
import type { Bounds } from '../layers/layer-bounds.js';
import { boundsOfPieces } from '../pieces/pieces.js';
import { piecesOf } from './pieces-of.js';
import type { TileForm, TileList } from './tile-form.js';

/** Where a mosaic's picture lies, and which colours it may use. */
export interface MosaicOptions extends TileForm {
  /**
   * The rectangle that the picture covers, in tile units. The picture keeps its proportions, so it
   * may reach past two sides. Default: the rectangle round the tiles.
   */
  area?: Bounds;
  /** Each tile takes the nearest of these, as measured in CIELAB. Default: any colour. */
  palette?: Palette;
}

/** Tiles with the colours of a picture. */
export interface Mosaic<Tile> {
  /** The tiles that are left when those on transparent parts are taken out. */
  tiles: TilePatch<Tile>;
  /** Each tile's colour, for the option `coloring`. It is `none` for a tile that was taken out. */
  coloring: Coloring<Tile>;
  /** How many tiles have each colour, the most frequent first. */
  counts: Map<string, number>;
}

/**
 * Gives each tile the mean colour, in linear light, of the picture under it. A tile is left out if
 * the picture is more than half transparent there, or does not reach it.
 * @param tiles A patch or an array.
 * @param picture The pixels, from `readPicture` or from a canvas's `getImageData`.
 * @param options Where the picture lies, a palette, and the form of the tiles.
 * @example
 * ```js
 * import { createLayers, createMosaic, toSvg } from '@hatfield/draw';
 * import { hatsInRect } from '@hatfield/tiling';
 *
 * const flag = { width: 2, height: 1, data: Uint8Array.of(0, 90, 180, 255, 255, 210, 0, 255) };
 * const area = { x: 0, y: 0, width: 40, height: 20 };
 * const { tiles, coloring } = createMosaic(hatsInRect(area), flag, { area });
 * console.log(toSvg(createLayers(tiles, { coloring })));
 * ```
 */
export function createMosaic<Tile>(
  tiles: TileList<Tile>,
  picture: Picture,
  options: MosaicOptions = {},
): Mosaic<Tile> {
  checkOptions(options, 'mosaic');
  const pieces = piecesOf<Tile>(tiles, options);
  if (options.area !== undefined) checkRect('area', options.area);
  const { area = boundsOfPieces(pieces), palette } = options;
  const coloring = pictureColoring(pieces, picture, { area, palette });
  const kept = [...tiles].filter((tile) => coloring(tile) !== 'none');
  const counts = new Map<string, number>();
  for (const color of kept.map(coloring)) counts.set(color, (counts.get(color) ?? 0) + 1);
  const mostFirst = new Map([...counts].sort((a, b) => b[1] - a[1]));
  return { tiles: pieces.tiling.patch(kept), coloring, counts: mostFirst };
}

/** How `colorByPoint` turns values into colours. */
export interface PointColorOptions extends TileForm {
  /**
   * Numbers from −1 to 1 are shared evenly among these colours, and a CSS colour becomes the nearest
   * of them. Default: five colours from dark blue to terracotta for numbers, and any for colours.
   */
  palette?: Palette;
}

/**
 * Makes a colouring from any function of a point, such as a noise. It is read at each tile's centroid.
 * @param valueAt Gives a number from −1 to 1, or a CSS colour, for a point in tile units.
 * @param options The palette, and the form of the tiles if they are reshaped or your own.
 */
export function colorByPoint(
  valueAt: (x: number, y: number) => number | string,
  options: PointColorOptions = {},
): Coloring<unknown> {
  checkOptions(options, 'pointColors');
  if (typeof valueAt !== 'function')
    throw new TypeError(mustBe('valueAt', 'a function of x and y', valueAt));
  const { palette } = options;
  const bands = parsePalette(palette ?? [DARK_BLUE, BLUE, IVORY, SAND, TERRACOTTA]);
  let nearest: ((color: string) => string) | undefined;
  let centroidOf: ((tile: unknown) => Point) | undefined;
  return (tile) => {
    centroidOf ??= piecesOf<unknown>([tile], options).centroidOf;
    const [x, y] = centroidOf(tile);
    const value = valueAt(x, y);
    if (typeof value === 'string') {
      nearest ??= palette === undefined ? String : nearestIn(palette);
      return nearest(value);
    }
    if (!Number.isFinite(value))
      throw new RangeError(mustBe(`the value at (${x}, ${y})`, 'a number or a CSS colour', value));
    const band = Math.floor((bands.length * (value + 1)) / 2);
    return bands[Math.max(0, Math.min(bands.length - 1, band))];
  };
}
