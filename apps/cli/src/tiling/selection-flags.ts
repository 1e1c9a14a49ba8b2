import {
  type Length,
  parseRegion,
  type RegionKind,
  type SavedTiles,
  TILES,
  type TileName,
} from '@hatfield/draw';
import type { LayoutOptions } from '@hatfield/draw/fabricate';
import type { Region } from '@hatfield/tiling';
import { type Command, Option } from 'commander';
import { warnOfThousands } from '../flags/parsers.js';
import { addPatchFlags, type PatchFlags } from '../flags/patch-flags.js';
import { parseKind, parseTile } from './parsers.js';
import type { TileFlags } from './tile-flags.js';

/** The flags that choose tiles: a patch, and regions that narrow it. A region waits as text for the edge. */
export interface SelectionFlags
  extends Pick<PatchFlags, 'level' | 'border'>,
    Partial<Record<RegionKind, string[]>>,
    TileFlags {
  kind?: string;
  inside?: boolean;
}

/** The tile, a file that the tiles come from, and their real size. */
interface Source {
  tile: TileName;
  saved?: SavedTiles;
  edge?: string | Length;
  /** The region of `--outline`. */
  outline?: Region;
  /** What to take in place of a supertile, if no flag chooses tiles. */
  usualRegion?: Region;
}

/** What to choose from, with a name for it. */
interface Scope extends Pick<LayoutOptions, 'tiles' | 'supertile' | 'inside'> {
  tile: TileName;
  regions: Region[];
  title: string;
}

const SUPERTILE_FLAGS = ['kind', 'level', 'border'];
const REGION_KINDS: RegionKind[] = ['rect', 'circle', 'polygon'];

const regionOption = (flags: string, help: string) =>
  new Option(flags, help).argParser((text, earlier: string[] = []) => [...earlier, text]);

/** Adds the flags of `SelectionFlags`. */
export function addSelectionFlags(command: Command): Command {
  const kindHelp = Object.entries(TILES)
    .map(
      ([name, { tiling, defaultKind }]) =>
        `for ${name}s: ${tiling.kinds.join(', ')} (default: ${defaultKind})`,
    )
    .join('\n');
  const names = Object.keys(TILES);
  const tileHelp = `${names.join(' or ')} (default: ${names[0]}, or that of --from)`;
  const circleHelp =
    'the tiles that touch this circle, of the patch chosen above, or else of the plane';
  const polygonHelp =
    'likewise, for a polygon\n' +
    'repeat any of the three to join outlines; one that lies in another is a hole';
  command.optionsGroup(
    'Which tiles (a supertile by default; regions are in edges, or end in a unit):',
  );
  command.option('--tile <name>', tileHelp, parseTile);
  const kind = new Option('--kind <kind>', `the supertile\n${kindHelp}`).argParser(parseKind);
  const rect = regionOption('--rect <x,y,width,height>', 'every tile that overlaps this rectangle');
  const from = new Option('--from <file>', 'the tiles of a saved .json file');
  return addPatchFlags(command, { kind, rect })
    .addOption(from.conflicts([...SUPERTILE_FLAGS, 'rect']))
    .addOption(regionOption('--circle <x,y,radius>', circleHelp))
    .addOption(regionOption('--polygon <x,y,x,y,x,y...>', polygonHelp))
    .option('--outline <file>', 'the tiles that touch the shapes of an .svg file, at its real size')
    .option('--inside', 'only tiles wholly inside the region');
}

function readRegion(kind: RegionKind, text: string, edge: Source['edge']): Region {
  try {
    const region = parseRegion(kind, text, edge);
    warnOfThousands(text);
    return region;
  } catch (error) {
    throw new RangeError(`--${(error as Error).message.replace('need an edge', 'need --edge')}`);
  }
}

/** One region for each flag. The outlines of a repeated flag join, and the flags narrow each other. */
async function regionsFromFlags(flags: SelectionFlags, edge: Source['edge']): Promise<Region[]> {
  const regions: Region[] = [];
  for (const kind of REGION_KINDS) {
    const outlines = (flags[kind] ?? []).map((text) => readRegion(kind, text, edge));
    if (outlines.length < 2) regions.push(...outlines);
    else regions.push((await import('@hatfield/draw/fabricate')).joinOutlines(outlines));
  }
  return regions;
}

/** What the flags choose from, without choosing yet. A region or a sheet alone takes from the plane. */
export async function scopeFromFlags(
  flags: SelectionFlags,
  command: Command,
  { tile, saved, edge, outline, usualRegion }: Source,
): Promise<Scope> {
  const { kind = TILES[tile].defaultKind, level, border, inside } = flags;
  const regions = await regionsFromFlags(flags, edge);
  if (outline) regions.push(outline);
  const title = `${tile[0].toUpperCase()}${tile.slice(1)} tiling`;
  const scope = { tile, regions, inside, title };
  const [first] = regions;
  if (saved) return { ...scope, tiles: saved.patch };
  if (first && 'width' in first)
    return {
      ...scope,
      title: `${title}, ${first.width} × ${first.height} from (${first.x}, ${first.y})`,
    };
  const isPatchChosen = SUPERTILE_FLAGS.some(
    (name) => command.getOptionValueSource(name) === 'cli',
  );
  if ((first || 'sheet' in flags) && !isPatchChosen) return scope;
  if (usualRegion && !isPatchChosen) return { ...scope, regions: [usualRegion] };
  return {
    ...scope,
    supertile: { kind, level, ...(border && { border }) } as Scope['supertile'],
    title: `${title}, level-${level} ${kind} supertile${border ? ' with its border' : ''}`,
  };
}
