import {
  type ColoringName,
  CURVES,
  type CurveName,
  type LayerName,
  type Length,
  type SavedTiles,
  type SpectreColoringName,
  type SpectreLayerName,
  TILES,
  type TileDrawingOptions,
  type TileForm,
  type TileName,
} from '@hatfield/draw';
import type { TileShape } from '@hatfield/tiling';
import { type Command, Option } from 'commander';
import { choiceParser, parseNumber, parseNumberList } from '../flags/parsers.js';
import { tableOption } from '../flags/spec-flags.js';
import {
  parseEdgeFlag,
  parseLayers,
  parsePaletteFlag,
  parseShape,
  SHAPE_NAMES,
} from './parsers.js';

/** The flags that say how a patch is drawn or listed. */
export interface DrawingFlags {
  shape?: TileShape;
  curve?: CurveName | 'none';
  depth?: number;
  edge?: Length;
  layers?: (LayerName | SpectreLayerName)[];
  color?: ColoringName | SpectreColoringName;
  palette?: string[];
  metatileLevel?: number[];
  cut?: boolean;
  outlines?: boolean;
}

/** A flag that picks a row of any tile's table. The first row of each is its default. */
function lookOption(flags: string, table: 'layers' | 'colorings'): Option {
  const looks = Object.values(TILES);
  const names = [...new Set(looks.flatMap((look) => Object.keys(look[table])))];
  const rows = names.map((name) => {
    const owners = looks.filter((look) => name in look[table]);
    const only = owners.map(({ tiling }) => `${tiling.name}s`).join(' and ');
    return `${name}: ${owners[0][table][name].summary}${owners.length < looks.length ? ` (${only} only)` : ''}`;
  });
  const defaults = `(default: ${looks.map((look) => Object.keys(look[table])[0]).join(', or ')})`;
  return new Option(flags, [...rows, defaults].join('\n')).argParser(choiceParser(names));
}

const parseLevels = (text: string, earlier: number[] = []) => [
  ...earlier,
  ...parseNumberList(text),
];

/** Adds the flags of `DrawingFlags`. */
export function addDrawingFlags(command: Command): Command {
  const shapeHelp = `for hats, Tile(a,b): ${SHAPE_NAMES.join(', ')}, or two edge lengths (default: hat)`;
  const depths = Object.entries(CURVES).map(([name, { depth }]) => `${depth} for ${name}`);
  const depthHelp = `the curve's height, as a share of the edge (default: ${depths.join(', ')})`;
  const edgeHelp =
    "real length of a spectre's edge or the hat's short one: 10mm, 1cm, 0.1m, 1/2in or 24px";
  const paletteHelp = "your own colours in place of the colouring's: navy,e9c46a,tomato";
  const levelHelp =
    'levels of the metatiles or supertiles layer and the parent colouring (default: 0)';
  const curve = tableOption('--curve <name>', { ...CURVES, none: { summary: 'straight edges' } });
  curve.description = `for spectres (default: none)\n${curve.description}`;
  const layers = lookOption('--layers <names>', 'layers');
  layers.description = `with commas between them:\n${layers.description}`;
  const cut = new Option('--cut', 'a cutting file: the cuts layer in place of the tiles');
  return command
    .optionsGroup('Their shape and size:')
    .option('--shape <name|a,b>', shapeHelp, parseShape)
    .addOption(curve)
    .option('--curve-depth, --depth <number>', depthHelp, parseNumber)
    .option('--edge <length>', edgeHelp, parseEdgeFlag)
    .optionsGroup('What to draw:')
    .addOption(layers.argParser(parseLayers))
    .addOption(lookOption('--colour, --color <name>', 'colorings'))
    .option('--palette <colours>', paletteHelp, parsePaletteFlag)
    .option('--metatile-level <numbers>', levelHelp, parseLevels)
    .addOption(cut.conflicts(['color', 'palette']))
    .option('--outlines', "in JSON and CSV, also list each tile's corners");
}

/** The form of the tiles. What the flags leave open is as it was saved. */
export function formFromFlags(flags: DrawingFlags, tile: TileName, saved?: SavedTiles): TileForm {
  const before: TileForm | undefined = saved;
  const shape = flags.shape ?? before?.shape;
  const { curve = before?.curve ?? 'none' } = flags;
  if (curve !== 'none')
    return {
      tile,
      curve,
      depth: flags.depth ?? (curve === before?.curve ? before.depth : undefined),
    };
  if (flags.depth === undefined) return { tile, shape };
  throw new RangeError(`--depth needs --curve ${Object.keys(CURVES).join(' or ')}`);
}

/** The drawing that the flags ask for. */
export function lookFromFlags(flags: DrawingFlags, tile: TileName): TileDrawingOptions {
  const { cut, color, palette, metatileLevel } = flags;
  const tiles = `${tile}s` as const;
  const layers = [...(flags.layers ?? (cut ? [] : [tiles]))];
  if (cut) layers.push('cuts');
  // A level asks to be seen: if no colour shows it, its outlines do.
  if (metatileLevel && color !== 'parent') layers.push(`${TILES[tile].cluster}s`);
  const isPaletteForArcs =
    layers.includes('arcs') && !('picture' in flags || 'arcPalette' in flags);
  const spare = color ? '--color' : palette && !isPaletteForArcs && '--palette';
  if (spare && !layers.includes(tiles))
    throw new RangeError(`${spare} needs ${tiles} among --layers`);
  return { layers, coloring: color, palette, level: metatileLevel };
}
