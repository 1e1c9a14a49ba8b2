import {
  COLORINGS,
  type ColoringName,
  CURVES,
  type CurveName,
  LAYERS,
  type LayerName,
  type Length,
  type SavedTiles,
  SPECTRE_COLORINGS,
  SPECTRE_LAYERS,
  type SpectreColoringName,
  type SpectreLayerName,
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

type Table = Record<string, { summary: string }>;

const PARENT_LAYERS = { hat: 'metatiles', spectre: 'supertiles' } as const;

/** A flag that picks a row of either tile's table. The first row of each is its default. */
function eitherTableOption(flags: string, ofHats: Table, ofSpectres: Table): Option {
  const names = [...new Set([ofHats, ofSpectres].flatMap(Object.keys))];
  const rows = names.map((name) => {
    const owner = name in ofHats ? (name in ofSpectres ? '' : ' (hats only)') : ' (spectres only)';
    return `${name}: ${(ofHats[name] ?? ofSpectres[name]).summary}${owner}`;
  });
  const defaults = `(default: ${Object.keys(ofHats)[0]}, or ${Object.keys(ofSpectres)[0]})`;
  return new Option(flags, [...rows, defaults].join('\n')).argParser(choiceParser(names));
}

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
  const layers = eitherTableOption('--layers <names>', LAYERS, SPECTRE_LAYERS);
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
    .addOption(eitherTableOption('--colour, --color <name>', COLORINGS, SPECTRE_COLORINGS))
    .option('--palette <colours>', paletteHelp, parsePaletteFlag)
    .option('--metatile-level <numbers>', levelHelp, parseNumberList)
    .addOption(cut.conflicts(['color', 'palette']))
    .option('--outlines', "in JSON and CSV, also list each tile's corners");
}

/** The form of the tiles. What the flags leave open is as it was saved. */
export function formFromFlags(flags: DrawingFlags, tile: TileName, saved?: SavedTiles): TileForm {
  if (tile === 'hat')
    return { tile, shape: flags.shape ?? (saved?.tile === 'hat' ? saved.shape : undefined) };
  const before = saved?.tile === 'spectre' ? saved : undefined;
  const { curve = before?.curve ?? 'none' } = flags;
  if (curve !== 'none')
    return {
      tile,
      curve,
      depth: flags.depth ?? (curve === before?.curve ? before.depth : undefined),
    };
  if (flags.depth === undefined) return { tile };
  throw new RangeError(`--depth needs --curve ${Object.keys(CURVES).join(' or ')}`);
}

/** The drawing that the flags ask for. */
export function lookFromFlags(flags: DrawingFlags, tile: TileName): TileDrawingOptions {
  const { cut, color, palette, metatileLevel } = flags;
  const tiles = `${tile}s` as const;
  const layers = [...(flags.layers ?? (cut ? [] : [tiles]))];
  if (cut) layers.push('cuts');
  // A level asks to be seen: if no colour shows it, its outlines do.
  if (metatileLevel && color !== 'parent') layers.push(PARENT_LAYERS[tile]);
  if ((color || palette) && !layers.includes(tiles))
    throw new RangeError(`${color ? '--color' : '--palette'} needs ${tiles} among --layers`);
  return { layers, coloring: color, palette, level: metatileLevel };
}
