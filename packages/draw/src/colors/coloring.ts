import type { BasicTiling, Hat } from '@hatfield/tiling';
import { leniently, mustBe, tableRow, warn } from '../checks.js';
import { FOUR_COLORS } from './default-colors.js';
import { type Palette, parsePalette } from './palette.js';

/** Chooses a tile's CSS colour. */
export type Coloring<Tile> = (tile: Tile) => string;

/** A row of `COLORINGS` or `SPECTRE_COLORINGS`. */
export interface ColoringKind<Tile = Hat> {
  /** What it shows, for menus. */
  summary: string;
  /** `level` is that of the parents, for the colouring that shows them. */
  create(level: number, palette?: Palette): Coloring<Tile>;
}

/** Gives each tile the colour at its place in the palette. A short palette starts again. */
export function byPlace<Tile>(
  placeOf: (tile: Tile) => number,
  defaults: readonly string[],
  palette?: Palette,
): Coloring<Tile> {
  const colors = palette === undefined ? defaults : parsePalette(palette);
  return (tile) => colors[placeOf(tile) % colors.length];
}

/** Colours by places from 0 to 3. Neighbours differ in place, so the palette must not start again. */
export function inFour<Tile>(placeOf: (tile: Tile) => number, palette?: Palette): Coloring<Tile> {
  if (palette !== undefined && parsePalette(palette).length < FOUR_COLORS.length)
    throw new RangeError(mustBe('palette', 'four colours, so that no neighbours match', palette));
  return byPlace(placeOf, FOUR_COLORS, palette);
}

export function fourColors<Tile>(placeOf: (tile: Tile) => number): ColoringKind<Tile> {
  return {
    summary: 'four colours, so that no neighbours match',
    create: (_, palette) => inFour(placeOf, palette),
  };
}

export const NO_COLOR: ColoringKind<unknown> = {
  summary: 'outlines only',
  create(_, palette) {
    if (palette !== undefined) throw new RangeError('the colouring none takes no palette');
    return () => 'none';
  },
};

/** The colourings of a tiling that has none of its own. */
export function plainColorings<Tile>({ color }: BasicTiling<Tile>) {
  return { four: fourColors(color), none: NO_COLOR };
}

/** How tiles are coloured. */
export interface ColorOptions<Name, Own> {
  /**
   * A name from {@link COLORINGS} or {@link SPECTRE_COLORINGS}, or your own function of a tile.
   * Default: `metatile` for hats, `kind` for spectres, and `four` for a tiling of your own.
   */
  coloring?: Name | Own;
  /** Your own function of a tile, in place of `coloring`. Default: none. */
  fill?: Own;
  /** Your colours, in place of those of a named colouring. Default: the colouring's own. */
  palette?: Palette;
}

/**
 * The colouring that options ask for. If they give two, the `preferred` one counts. Released
 * programs may give the other with any value, so its faults are only warnings.
 */
export function chooseColoring<Tile>(
  table: Readonly<Record<string, ColoringKind<Tile>>>,
  options: ColorOptions<string, Coloring<Tile>> & { level?: number },
  preferred: 'coloring' | 'fill',
): Coloring<Tile> {
  const { palette, level = 0 } = options;
  function read(name: string, given: string | Coloring<Tile>): Coloring<Tile> {
    if (typeof given === 'function') {
      if (palette === undefined) return given;
      throw new RangeError(
        'palette is for the built-in colourings, not for a function of your own',
      );
    }
    if (name === 'fill') throw new TypeError(mustBe(name, 'a function', given));
    return tableRow(name, table, given).create(level, palette);
  }
  const otherName = preferred === 'fill' ? 'coloring' : 'fill';
  const [chosen, other] = [options[preferred], options[otherName]];
  if (chosen !== undefined) {
    if (other !== undefined && other !== chosen)
      warn(`the option ${otherName} has no effect beside ${preferred}`);
    return read(preferred, chosen);
  }
  const usual = read('coloring', Object.keys(table)[0]);
  const own = leniently(otherName, other, read);
  if (!own) return usual;
  return (tile) => {
    const color = own(tile);
    if (typeof color === 'string') return color;
    warn(`the option ${otherName} is left out where it gives no CSS colour`);
    return usual(tile);
  };
}
