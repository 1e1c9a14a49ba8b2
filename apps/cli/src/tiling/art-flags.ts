import {
  type Length,
  motifWarnings,
  outlineRegion,
  parsePalette,
  type TileDrawingOptions,
  type TileForm,
  toTemplate,
} from '@hatfield/draw';
import type { LayoutOptions, LayoutReport } from '@hatfield/draw/fabricate';
import { DRAWING_FORMATS, type DrawingFormat } from '@hatfield/draw/formats';
import type { Rect, Region } from '@hatfield/tiling';
import { type Command, Option } from 'commander';
import { readBytes, readInput } from '../files/read-input.js';
import { checkOutputs, type FlagPath, sayWritten, writeOutput } from '../files/write-output.js';
import { parseNumber } from '../flags/parsers.js';
import { flagOf } from '../flags/spec-flags.js';
import { warn } from '../terminal/messages.js';
import { flagParser, parsePaletteFlag } from './parsers.js';

/** The flags that bring the user's own drawings and pictures, and that style lines. */
export interface ArtFlags {
  template?: boolean;
  motif?: string;
  mirroredMotif?: string;
  spill?: boolean;
  picture?: string;
  outline?: string;
  arcPalette?: string[];
  stroke?: string;
  strokeWidth?: number;
}

/** What the files of `ArtFlags` hold. */
export interface Art {
  options: TileDrawingOptions & Pick<LayoutOptions, 'picture'>;
  /** The region of `--outline`. */
  outline?: Region;
  /** Where to take tiles from if no flag says. */
  usualRegion?: Rect;
}

const FILE_FLAGS = ['motif', 'mirroredMotif', 'picture', 'outline'] as const;
const TEMPLATE_FLAGS = [
  'template',
  'tile',
  'shape',
  'curve',
  'depth',
  'edge',
  'out',
  'format',
  'quiet',
];
const MOST_BYTES = { svg: 16e6, picture: 200e6 };
/** In square edges. It holds some 1500 hats. */
const USUAL_MOSAIC_AREA = 20_000;

function parseStroke(text: string): string {
  const [color, ...others] = parsePalette(text);
  if (others.length > 0) throw new RangeError('expected one colour');
  return color;
}

function parseStrokeWidth(text: string): number {
  const width = parseNumber(text);
  if (width < 0) throw new RangeError('expected a width of at least 0');
  return width;
}

/** Adds the flags of `ArtFlags`. */
export function addArtFlags(command: Command): Command {
  const picture = new Option(
    '--picture <file>',
    'a mosaic of a PNG or JPEG, in the colours of any --palette',
  );
  return command
    .optionsGroup('Art:')
    .option('--template', 'write one tile as an .svg file, to draw a motif on')
    .option('--motif <file>', 'put that drawing on every tile')
    .option('--mirrored-motif <file>', 'another drawing, for the mirrored hats')
    .option('--spill', "let a motif reach over its tile's edge")
    .addOption(picture.conflicts('color'))
    .option(
      '--arc-palette <colours>',
      'colours that the strands of the arcs layer take in turn',
      parsePaletteFlag,
    )
    .option('--stroke <colour>', "of the lowest layer's lines, or none", flagParser(parseStroke))
    .option(
      '--stroke-width <number>',
      "of the lowest layer's lines, in edges",
      flagParser(parseStrokeWidth),
    );
}

/** The files that no output may replace. */
export function artInputs(flags: ArtFlags): FlagPath[] {
  return FILE_FLAGS.flatMap((name) => {
    const path = flags[name];
    return path === undefined ? [] : [[flagOf(name), path] as const];
  });
}

type Readers = typeof import('@hatfield/draw/node');

/** Only a job with such a file loads resvg. */
async function readArtFile<Content>(
  path: string | undefined,
  most: number,
  readerOf: (readers: Readers) => (bytes: Uint8Array) => Promise<Content>,
): Promise<Content | undefined> {
  if (path === undefined) return undefined;
  const read = readerOf(await import('@hatfield/draw/node'));
  return readInput(path, async () => read(await readBytes(path, most)));
}

async function readOutlineFile(
  path: string | undefined,
  edge?: Length,
): Promise<Region | undefined> {
  const outline = await readArtFile(path, MOST_BYTES.svg, (all) => all.readOutline);
  if (!outline) return undefined;
  if (!edge)
    throw new RangeError(
      `--outline needs --edge, the real length of an edge; ${path} measures ${outline.width} × ${outline.height} mm`,
    );
  for (const warning of outline.warnings) warn(`in ${path}, ${warning}`);
  return outlineRegion(outline, edge);
}

/** Reads the files that the flags name, for a drawing whose other options are known. */
export async function artFromFlags(
  flags: ArtFlags,
  drawing: TileDrawingOptions,
  edge?: Length,
): Promise<Art> {
  const { spill, arcPalette, stroke, strokeWidth } = flags;
  if (spill && !flags.motif && !flags.mirroredMotif) throw new RangeError('--spill needs --motif');
  if (arcPalette && !drawing.layers?.includes('arcs'))
    throw new RangeError('--arc-palette needs arcs among --layers');
  const outline = await readOutlineFile(flags.outline, edge);
  const motif = await readArtFile(flags.motif, MOST_BYTES.svg, (all) => all.readMotif);
  const mirroredMotif = await readArtFile(
    flags.mirroredMotif,
    MOST_BYTES.svg,
    (all) => all.readMotif,
  );
  const picture = await readArtFile(flags.picture, MOST_BYTES.picture, (all) => all.readPicture);
  for (const warning of motifWarnings({ ...drawing, motif, mirroredMotif })) warn(warning);
  const arcs = arcPalette && { palette: arcPalette };
  const options = { motif, mirroredMotif, spill, arcs, stroke, strokeWidth, picture };
  if (!picture) return { options, outline };
  const scale = Math.sqrt(USUAL_MOSAIC_AREA / (picture.width * picture.height));
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(scale * side));
  return { options, outline, usualRegion: { x: 0, y: 0, width, height } };
}

/** Writes the file of `--template`. Throws for any flag that it has no use for. */
export async function writeTemplate(
  command: Command,
  { out: path, format }: { out: string; format: DrawingFormat },
  options: TileForm & { edge?: Length },
) {
  const spare = Object.keys(command.opts()).find(
    (name) => command.getOptionValueSource(name) === 'cli' && !TEMPLATE_FLAGS.includes(name),
  );
  if (spare) throw new RangeError(`--template writes one tile, so it takes no ${flagOf(spare)}`);
  if (format !== DRAWING_FORMATS.svg) throw new RangeError('--template writes an .svg file');
  checkOutputs([['--out', path]]);
  await writeOutput(path, [toTemplate(options)]);
  sayWritten(path, 'a template; draw on it, and give it as --motif');
}

/** How many tiles a mosaic has of each colour, in one line. */
export function describeColors({ toBuy }: LayoutReport): string {
  const counts = new Map<string, number>();
  for (const { color = 'none', count } of toBuy)
    counts.set(color, count + (counts.get(color) ?? 0));
  const mostFirst = [...counts].sort((a, b) => b[1] - a[1]);
  return `Tiles of each colour: ${mostFirst.map(([color, count]) => `${count} ${color}`).join(', ')}`;
}
