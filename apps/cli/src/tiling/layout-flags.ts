import { type Length, parseAllowance, parseSheet, type Sheet } from '@hatfield/draw';
import type { LayoutOptions } from '@hatfield/draw/fabricate';
import { type Command, Option } from 'commander';
import { flagParser } from './parsers.js';
import { regionsOf, type SelectionFlags } from './selection-flags.js';

/** The flags that turn tiles into real pieces. */
export interface LayoutFlags {
  sheet?: Sheet;
  margin?: Length;
  clip?: boolean;
  gap?: Length;
  kerf?: Length;
}

const LENGTH_FLAGS = ['sheet', 'margin', 'gap', 'kerf'] as const;

/** Adds the flags of `LayoutFlags`. */
export function addLayoutFlags(command: Command): Command {
  const allowance = (name: string, help: string) =>
    new Option(`--${name} <length>`, help).argParser(
      flagParser((text) => parseAllowance(name, text)),
    );
  const sheetHelp = 'the exact page, filled with tiles: 300x200mm, 12x8in, A4 or Letter-landscape';
  const clip = new Option('--clip', 'trim the tiles to the region, or to the margin of the sheet');
  return command
    .optionsGroup('Real pieces (all but --clip need --edge):')
    .option('--sheet <size>', sheetHelp, flagParser(parseSheet))
    .addOption(allowance('margin', 'the border of the sheet that stays free (default: 0)'))
    .addOption(clip.conflicts('inside'))
    .addOption(allowance('gap', 'space between tiles: each shrinks by half of it all round'))
    .addOption(allowance('kerf', 'width of the cut: pieces lie apart, and grow by half of it'));
}

/** The flags as options of `layOut`, or nothing if the plain tiles will do. Throws for one that lacks another. */
export function layoutFromFlags(
  flags: LayoutFlags & SelectionFlags,
  { edge, curve }: Pick<LayoutOptions, 'edge' | 'curve'>,
): LayoutFlags | undefined {
  const { sheet, margin, clip, gap, kerf, inside, rect } = flags;
  const length = LENGTH_FLAGS.find((name) => flags[name]);
  const isBounded = sheet || regionsOf(flags).length > 0;
  if (margin && !sheet) throw new RangeError('--margin needs --sheet');
  if (length && !edge)
    throw new RangeError(`--${length} needs --edge, the real length of an edge, such as 10mm`);
  if (clip && !isBounded)
    throw new RangeError('--clip needs --sheet, --rect, --circle or --polygon');
  if (inside && !isBounded) return undefined;
  const isShapeAtStake = inside && (curve || (rect && edge));
  return length || clip || isShapeAtStake ? { sheet, margin, clip, gap, kerf } : undefined;
}
