import { hatsInRect, type MetatileKind, type Patch, supertile } from '@hatfield/tiling';
import { type Command, Option } from 'commander';
import { choiceParser, namedNumbersParser, parseNumber } from './parsers.js';

const KINDS: readonly MetatileKind[] = ['H', 'T', 'P', 'F'];
const parseRect = namedNumbersParser(['x', 'y', 'width', 'height']);

/** The flags that choose a piece of the tiling. */
export interface PatchFlags {
  kind: MetatileKind;
  level: number;
  border?: boolean;
  rect?: ReturnType<typeof parseRect>;
}

function hatKindOption(): Option {
  return new Option('--kind <kind>', `the supertile: ${KINDS.join(', ')}`)
    .argParser(choiceParser(KINDS))
    .default('H');
}

function rectOption(): Option {
  const help = 'every tile that overlaps this rectangle';
  return new Option('--rect <x,y,width,height>', help).argParser(parseRect);
}

/** Adds `--kind`, `--level`, `--border` and `--rect`. */
export function addPatchFlags(
  command: Command,
  { kind = hatKindOption(), rect = rectOption() } = {},
): Command {
  return command
    .addOption(kind)
    .option(
      '--level <number>',
      'substitution steps; each gives 7 or 8 times the tiles',
      parseNumber,
      3,
    )
    .option('--border', 'include the hats that a hat supertile shares with its neighbours')
    .addOption(rect.conflicts(['kind', 'level', 'border']));
}

/** The patch that the flags ask for. */
export function patchFromFlags({ kind, level, border = false, rect }: PatchFlags): Patch {
  return rect ? hatsInRect(rect) : supertile(kind, level, { border });
}

/** Counts the tiles in words. Throws for none, so that an empty file never replaces a good one. */
export function countTiles({ size }: { size: number }, tile: string): string {
  if (size === 0) throw new RangeError(`no ${tile} is selected, so there is nothing to write`);
  return `${size} ${tile}${size === 1 ? '' : 's'}`;
}
