import { type Length, parseEdge, parsePalette, TILES, type TileName } from '@hatfield/draw';
import { SPECTRE_KINDS, TILE_SHAPES, type TileShape } from '@hatfield/tiling';
import { InvalidArgumentError } from 'commander';
import { choiceParser, namedNumbersParser } from '../flags/parsers.js';

type ShapeName = keyof typeof TILE_SHAPES;

/** The shapes that `--shape` knows by name. */
export const SHAPE_NAMES = Object.keys(TILE_SHAPES) as ShapeName[];

const LOOKS = Object.values(TILES);
const parseLayerName = choiceParser([
  ...new Set(LOOKS.flatMap(({ layers }) => Object.keys(layers))),
]);
const parseTileName = choiceParser(Object.keys(TILES) as TileName[]);
const parseKindName = choiceParser(LOOKS.flatMap(({ tiling }) => tiling.kinds));
/** In the order of `SPECTRE_KINDS`. */
const KIND_LETTERS = [...'ΓΔΘΛΞΠΣΦΨ'];
const parseEdgeLengths = namedNumbersParser(['a', 'b']);

/** A tile's name, also in the plural or in American spelling. */
export function parseTile(text: string): TileName {
  return parseTileName(text.trim().replace(/s$/i, '').replace(/er$/i, 're'));
}

/** A kind of supertile of either tile. Those of spectres may be Greek letters. */
export function parseKind(text: string): string {
  return SPECTRE_KINDS[KIND_LETTERS.indexOf(text.trim().toUpperCase())] ?? parseKindName(text);
}

/** Makes a flag's parser of one of the library's, so that both read the same text. */
export function flagParser<Value>(parse: (text: string) => Value) {
  return (text: string): Value => {
    try {
      return parse(text);
    } catch (error) {
      const { message } = error as Error;
      throw new InvalidArgumentError(`${message[0].toUpperCase()}${message.slice(1)}.`);
    }
  };
}

/** Colours. A repeated flag adds to the list. */
export function parsePaletteFlag(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...flagParser(parsePalette)(text)];
}

/** Layer names with commas or spaces between them. A repeated flag adds to the list. */
export function parseLayers(text: string, earlier: string[] = []): string[] {
  const names = text.match(/[^\s,]+/g) ?? [text];
  return [...earlier, ...names.map(parseLayerName)];
}

/** A shape's name, or its two edge lengths. */
export function parseShape(text: string): TileShape {
  const name = SHAPE_NAMES.find((known) => known === text.trim().toLowerCase());
  if (name) return TILE_SHAPES[name];
  try {
    return parseEdgeLengths(text);
  } catch {
    const advice = /spect(re|er)/i.test(text) ? ' For spectres, use --tile spectre.' : '';
    throw new InvalidArgumentError(
      `Expected one of ${SHAPE_NAMES.join(', ')}, or two numbers: a,b.${advice}`,
    );
  }
}

/** A length with its unit. */
export const parseEdgeFlag = flagParser<Length>(parseEdge);
