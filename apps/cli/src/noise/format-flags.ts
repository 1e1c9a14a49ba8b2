import { MAP_FORMATS, type MapFormat, type MapFormatName, type MapOptions } from '@hatfield/render';
import { type Command, Option } from 'commander';
import { addOutputFlags, exporterFor, type OutputFlags } from '../flags/output-flags.js';
import { choiceParser, parseNumber } from '../flags/parsers.js';
import { flagOf } from '../flags/spec-flags.js';

const MASKS = ['slope', 'rivers', 'splat'] as const;
const FORMAT_OPTIONS = ['printWidth', 'base', 'interval'] as const;

/** The flags that choose the file and its format. */
export interface FormatFlags extends OutputFlags {
  depth?: '8' | '16';
  normals?: 'opengl' | 'directx';
  map?: (typeof MASKS)[number];
  printWidth?: string;
  base?: string;
  interval?: number;
}

const BY_EXTENSION: Record<`.${string}`, MapFormatName> = {};
for (const [name, { extensions }] of Object.entries<MapFormat>(MAP_FORMATS)) {
  for (const extension of extensions) BY_EXTENSION[extension] ??= name as MapFormatName;
}
BY_EXTENSION['.apng'] = 'png';

async function millimetres(flag: string, text: string): Promise<number> {
  // Loaded here, so that other maps do not wait for the drawing library.
  const { LENGTH_UNITS, parseLength } = await import('@hatfield/draw');
  const { value, unit } = parseLength(flag, text, { example: '120mm' });
  return Number((value * LENGTH_UNITS[unit]).toPrecision(12));
}

/** Adds the flags of `FormatFlags`. */
export function addFormatFlags(command: Command): Command {
  const depth = new Option('--depth <bits>', 'of a PNG: 8 for the picture, 16 for grey heights');
  const normals = new Option('--normals <name>', 'make the PNG a normal map: opengl or directx');
  const map = new Option('--map <name>', `make the PNG a mask: ${MASKS.join(', ')}`);
  return addOutputFlags(command, BY_EXTENSION, 'noise')
    .addOption(depth.argParser(choiceParser(['8', '16'])))
    .addOption(normals.argParser(choiceParser(['opengl', 'directx'])))
    .addOption(map.argParser(choiceParser(MASKS)).conflicts('normals'))
    .option('--print-width <length>', 'of an SVG map (default: 190mm) or an STL solid (100mm)')
    .option('--base <length>', "an STL solid's thickness under its lowest point (default: 3mm)")
    .option(
      '--interval <number>',
      'between the contours of SVG and GeoJSON (default: 0.05)',
      parseNumber,
    );
}

/** The format that the flags ask for. */
export function formatFromFlags(flags: FormatFlags): MapFormatName {
  const { out, depth, normals, map } = flags;
  const format = exporterFor(flags, BY_EXTENSION);
  const picked = map ?? (normals && (`normals-${normals}` as const));
  const picker = map ? '--map' : '--normals';
  if (format === 'png') {
    if (picked && depth === '16') throw new RangeError(`${picker} takes only --depth 8, got 16`);
    return picked ?? (depth === '16' ? 'png16' : format);
  }
  const isImplied = format === 'raw' && depth === '16';
  if (!picked && (!depth || isImplied)) return format;
  const flag = picked ? picker : `--depth ${depth}`;
  throw new RangeError(`${flag} needs a .png file, got ${flags.format ?? JSON.stringify(out)}`);
}

/** The options of its own that the flags give a format. One that it lacks is refused. */
export async function formatOptions(format: MapFormatName, flags: FormatFlags) {
  const own: MapOptions = {};
  for (const key of FORMAT_OPTIONS) {
    const value = flags[key];
    if (value === undefined) continue;
    const takers = Object.values<MapFormat>(MAP_FORMATS).filter(({ options }) => options?.[key]);
    if (!takers.includes(MAP_FORMATS[format])) {
      const extensions = takers.map(({ extensions }) => extensions[0]).join(' or ');
      const typed = flags.format ?? JSON.stringify(flags.out);
      throw new RangeError(`${flagOf(key)} needs a ${extensions} file, got ${typed}`);
    }
    own[key] = typeof value === 'string' ? await millimetres(flagOf(key), value) : value;
  }
  return own;
}
