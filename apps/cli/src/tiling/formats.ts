import { type Length, parseLength } from '@hatfield/draw';
import { DRAWING_FORMATS, type DrawingFormat, type FormatFeature } from '@hatfield/draw/formats';
import type { Command } from 'commander';
import type { Formats, OutputFlags } from '../flags/output-flags.js';
import { parseNumber } from '../flags/parsers.js';
import { flagOf } from '../flags/spec-flags.js';
import type { DrawingFlags } from './drawing-flags.js';
import { flagParser } from './parsers.js';

/** The flags that belong to some formats only. */
export interface FormatFlags {
  height?: Length;
  width?: number;
}

/** What `hatfield tiling` writes. */
export const FORMATS: Formats<DrawingFormat> = Object.fromEntries(
  Object.entries(DRAWING_FORMATS).map(([name, format]) => [`.${name}`, format]),
);

/** The flags that have an effect only on a format with some feature. */
const FLAGS_OF: Record<FormatFeature, string[]> = {
  lines: [
    'layers',
    'metatileLevel',
    'cut',
    'labels',
    'motif',
    'mirroredMotif',
    'arcPalette',
    'stroke',
    'strokeWidth',
  ],
  colors: ['color', 'palette', 'picture'],
  pieces: ['clip', 'gap', 'kerf', 'avoidSlivers', 'shift', 'frame', 'pieces', 'plan'],
  height: ['height'],
  width: ['width'],
  outlines: ['outlines'],
};

/** The extensions of the formats with a feature, in words. */
function formatsWith(feature: FormatFeature): string {
  const rows = Object.entries(FORMATS).filter(([, { takes }]) => takes.includes(feature));
  return rows
    .map(([extension]) => extension)
    .join(', ')
    .replace(/, (?!.*,)/, ' and ');
}

/** Adds the flags of `FormatFlags`. */
export function addFormatFlags(command: Command): Command {
  const parseHeight = flagParser((text) => parseLength('height', text));
  const parseWidth = (text: string) => parseNumber(text.replace(/px\s*$/i, ''));
  const heightHelp = `in ${formatsWith('height')}, the thickness of the pieces (default: 3mm)`;
  const widthHelp = `of ${formatsWith('width')}; the height follows (default: 1200)`;
  return command
    .optionsGroup('Output:')
    .option('--height <length>', heightHelp, parseHeight)
    .option('--width <pixels>', widthHelp, parseWidth);
}

/** Throws for a flag that the file could not honour. Labels are honoured by a plan too. */
export function checkFlagsFit(
  format: DrawingFormat,
  flags: DrawingFlags & FormatFlags & OutputFlags,
  hasPlan: boolean,
): void {
  const chosen = flags.format ? `--format is ${flags.format.slice(1)}` : `--out is ${flags.out}`;
  for (const [feature, names] of Object.entries(FLAGS_OF) as [FormatFeature, string[]][]) {
    const name = names.find((each) => each in flags && !(each === 'labels' && hasPlan));
    if (name && !format.takes.includes(feature))
      throw new RangeError(`${flagOf(name)} is for ${formatsWith(feature)} files, but ${chosen}`);
  }
  if (format.isSolid && !flags.edge)
    throw new RangeError('a file of solids needs --edge, the real length of an edge, such as 10mm');
  if (format === DRAWING_FORMATS.svg && flags.edge && 'width' in flags)
    throw new RangeError('--width is in pixels, but --edge gives an .svg file its real size');
  if (format === DRAWING_FORMATS.csv && (flags.curve ?? 'none') !== 'none' && !flags.outlines)
    throw new RangeError('--curve shows in a .csv file only with --outlines');
}
