import {
  csvChunks,
  type DataOptions,
  dxfChunks,
  jsonChunks,
  type Layer,
  type LayerExportOptions,
  type Length,
  parseLength,
  svgChunks,
  type TileDrawingOptions,
  type TileList,
} from '@hatfield/draw';
import type { Command } from 'commander';
import type { Chunks } from '../files/replace-file.js';
import type { Formats, OutputFlags } from '../flags/output-flags.js';
import { parseNumber } from '../flags/parsers.js';
import type { DrawingFlags } from './drawing-flags.js';
import type { LayoutFlags } from './layout-flags.js';
import { flagParser } from './parsers.js';

/** The flags that belong to one format each. */
export interface FormatFlags {
  height?: Length;
  width?: number;
}

/** Each exporter takes what it needs from the options. */
type Job = TileDrawingOptions & DataOptions & LayerExportOptions & FormatFlags & { title: string };

/** One kind of file. */
interface Format {
  /** Flags that would have no effect on it, as they are typed. */
  refuses: Readonly<Partial<Record<keyof (DrawingFlags & LayoutFlags & FormatFlags), string>>>;
  /** Its pieces are to be handled, as those of a cutting file are. */
  isSolid?: boolean;
  chunks(patch: TileList, job: Job, layers: readonly Layer[]): Chunks;
}

const DATA_FLAGS = { outlines: '--outlines' };
const STL_FLAGS = { height: '--height' };
const PNG_FLAGS = { width: '--width' };
const PICTURE_FLAGS = {
  layers: '--layers',
  color: '--color',
  palette: '--palette',
  metatileLevel: '--metatile-level',
  cut: '--cut',
};
const PIECE_FLAGS = { clip: '--clip', gap: '--gap', kerf: '--kerf' };
const NOT_FOR_VECTORS = { ...DATA_FLAGS, ...STL_FLAGS, ...PNG_FLAGS };
const NOT_FOR_DATA = { ...PICTURE_FLAGS, ...PIECE_FLAGS, ...STL_FLAGS, ...PNG_FLAGS };

/** What `hatfield tiling` writes. */
export const FORMATS: Formats<Format> = {
  '.svg': { refuses: NOT_FOR_VECTORS, chunks: (_, job, layers) => svgChunks(layers, job) },
  '.dxf': {
    refuses: NOT_FOR_VECTORS,
    chunks: (_, job, layers) =>
      dxfChunks(layers, { ...job, fills: Boolean(job.coloring ?? job.palette) }),
  },
  '.png': {
    refuses: { ...DATA_FLAGS, ...STL_FLAGS },
    async *chunks(_, job, layers) {
      const { toPng } = await import('@hatfield/draw/node');
      yield await toPng(layers, job);
    },
  },
  '.stl': {
    refuses: { ...DATA_FLAGS, ...PICTURE_FLAGS, ...PNG_FLAGS },
    isSolid: true,
    async *chunks(_, job, layers) {
      if (!job.edge)
        throw new RangeError('an .stl file needs --edge, the real length of an edge, such as 10mm');
      const { stlChunks } = await import('@hatfield/draw/stl');
      yield* stlChunks(layers, job);
    },
  },
  '.json': { refuses: NOT_FOR_DATA, chunks: jsonChunks },
  '.csv': { refuses: NOT_FOR_DATA, chunks: csvChunks },
};

/** Adds the flags of `FormatFlags`. */
export function addFormatFlags(command: Command): Command {
  const parseHeight = flagParser((text) => parseLength('height', text));
  return command
    .optionsGroup('Output:')
    .option('--height <length>', 'in STL, the thickness of the pieces (default: 3mm)', parseHeight)
    .option('--width <pixels>', 'of a PNG; its height follows (default: 1200)', (text) =>
      parseNumber(text.replace(/px\s*$/i, '')),
    );
}

/** Throws for a flag that the file could not honour. */
export function checkFlagsFit(format: Format, flags: DrawingFlags & OutputFlags): void {
  if (format === FORMATS['.csv'] && (flags.curve ?? 'none') !== 'none' && !flags.outlines)
    throw new RangeError('--curve shows in a .csv file only with --outlines');
  for (const [key, flag] of Object.entries(format.refuses)) {
    if (!(key in flags)) continue;
    const fitting = Object.entries(FORMATS).flatMap(([name, other]) =>
      key in other.refuses ? [] : [name],
    );
    const chosen = flags.format ? `--format is ${flags.format.slice(1)}` : `--out is ${flags.out}`;
    const kinds = fitting.join(', ').replace(/, (?!.*,)/, ' and ');
    throw new RangeError(`${flag} is for ${kinds} files, but ${chosen}`);
  }
}
