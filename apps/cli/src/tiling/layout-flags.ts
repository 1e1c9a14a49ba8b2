import { type Length, parseAllowance, parseSheet, type Sheet } from '@hatfield/draw';
import type { LayoutOptions } from '@hatfield/draw/fabricate';
import { type Command, Option } from 'commander';
import { namedNumbersParser } from '../flags/parsers.js';
import type { FileNames } from './job-files.js';
import { flagParser } from './parsers.js';
import type { SelectionFlags } from './selection-flags.js';

/** The flags that turn tiles into real pieces. */
export interface LayoutFlags {
  sheet?: Sheet;
  margin?: Length;
  clip?: boolean;
  gap?: Length;
  kerf?: Length;
  frame?: Length;
  avoidSlivers?: boolean;
  shift?: { x: number; y: number };
  labels?: boolean;
}

const LENGTH_FLAGS = ['sheet', 'margin', 'gap', 'kerf', 'frame'] as const;

/** Adds the flags of `LayoutFlags`. */
export function addLayoutFlags(command: Command): Command {
  const allowance = (name: string, help: string) =>
    new Option(`--${name} <length>`, help).argParser(
      flagParser((text) => parseAllowance(name, text)),
    );
  const sheetHelp =
    'the exact page, filled with tiles: 300x200mm, 12x8in, A4 or Letter-landscape\n' +
    'with --out sheet-%d.svg, a larger job takes as many sheets as it needs';
  const frameHelp =
    'on several sheets, the width of a frame, or 0 (default: only for --cut with --kerf)';
  const clip = new Option('--clip', 'trim the tiles to the region, or to the margin of the sheet');
  const avoid = new Option(
    '--avoid-slivers',
    'move the tiling to where --clip leaves no tiny pieces',
  );
  return command
    .optionsGroup('Real pieces (lengths need --edge):')
    .option('--sheet <size>', sheetHelp, flagParser(parseSheet))
    .addOption(allowance('margin', 'the border of the sheet that stays free (default: 0)'))
    .addOption(clip.conflicts('inside'))
    .addOption(avoid.conflicts('shift'))
    .option(
      '--shift <x,y>',
      'move the tiling under the region, in edges',
      namedNumbersParser(['x', 'y']),
    )
    .addOption(allowance('gap', 'space between tiles: each shrinks by half of it all round'))
    .addOption(allowance('kerf', 'width of the cut: pieces lie apart, and grow by half of it'))
    .addOption(allowance('frame', frameHelp))
    .option('--labels', 'number the pieces in reading order, with lines that need no font');
}

/** The flags as options of `layOut`, or nothing if the plain tiles will do. Throws for one that lacks another. */
export function layoutFromFlags(
  flags: LayoutFlags & SelectionFlags,
  { edge, curve, picture, regions = [] }: LayoutOptions,
  { isNumbered: split, plan, pieces }: FileNames,
): LayoutOptions | undefined {
  const { sheet, margin, clip, gap, kerf, frame, avoidSlivers, labels, inside, rect } = flags;
  const length = LENGTH_FLAGS.find((name) => flags[name]);
  const isBounded = sheet || regions.length > 0;
  if (margin && !sheet) throw new RangeError('--margin needs --sheet');
  if (length && !edge)
    throw new RangeError(`--${length} needs --edge, the real length of an edge, such as 10mm`);
  if (clip && !isBounded)
    throw new RangeError('--clip needs --sheet, --rect, --circle, --polygon or --outline');
  if (avoidSlivers && !clip) throw new RangeError('--avoid-slivers needs --clip');
  if (frame?.value && !(clip && split))
    throw new RangeError('--frame needs --clip, --sheet and an --out like sheet-%d.svg');
  if (inside && !isBounded) return undefined;
  const shift = flags.shift && ([flags.shift.x, flags.shift.y] as const);
  const isShapeAtStake = inside && (curve || (rect && edge));
  if (!(length || clip || shift || labels || plan || pieces || picture || isShapeAtStake))
    return undefined;
  return { sheet, margin, clip, gap, kerf, frame, avoidSlivers, shift, labels, split };
}
