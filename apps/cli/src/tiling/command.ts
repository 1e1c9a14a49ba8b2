import { drawingLimit } from '@hatfield/draw';
import type { Command } from 'commander';
import { addOutputFlags, exporterFor, type OutputFlags } from '../flags/output-flags.js';
import { type ArtFlags, addArtFlags, artFromFlags, artInputs, writeTemplate } from './art-flags.js';
import {
  addDrawingFlags,
  type DrawingFlags,
  formFromFlags,
  lookFromFlags,
} from './drawing-flags.js';
import { addFormatFlags, checkFlagsFit, FORMATS, type FormatFlags } from './formats.js';
import { addJobFileFlags, type JobFileFlags, namesFromFlags, writeJob } from './job-files.js';
import { addLayoutFlags, type LayoutFlags, layoutFromFlags } from './layout-flags.js';
import { makeJob, reportJob } from './make-job.js';
import { readPatchFile } from './read-patch-file.js';
import { addSelectionFlags, type SelectionFlags, scopeFromFlags } from './selection-flags.js';
import { tileFromFlags } from './tile-flags.js';

type TilingFlags = SelectionFlags &
  DrawingFlags &
  ArtFlags &
  LayoutFlags &
  FormatFlags &
  JobFileFlags &
  OutputFlags;

const DEFAULT_STEM = 'hats';

async function writeTiling(flags: TilingFlags, command: Command): Promise<void> {
  const format = exporterFor(flags, FORMATS);
  const saved = flags.from === undefined ? undefined : await readPatchFile(flags.from);
  const edge = flags.edge ?? saved?.edge;
  const tile = tileFromFlags(flags, saved);
  const isNamed = command.getOptionValueSource('out') === 'cli';
  const out = isNamed
    ? flags.out
    : flags.out.replace(DEFAULT_STEM, flags.template ? `${tile}-template` : `${tile}s`);
  if (flags.template)
    return writeTemplate(command, { out, format }, { ...formFromFlags(flags, tile), edge });
  const names = namesFromFlags({ ...flags, out }, format, artInputs(flags));
  checkFlagsFit(format, { ...flags, edge }, names.plan !== undefined);

  const look = { ...lookFromFlags(flags, tile), ...formFromFlags(flags, tile, saved) };
  const { options: art, ...regions } = await artFromFlags(flags, look, edge);
  const { picture, ...drawing } = { ...look, ...art };
  const { title, ...scope } = await scopeFromFlags(flags, command, {
    tile,
    saved,
    edge,
    ...regions,
  });
  const options = {
    ...drawing,
    ...scope,
    ...(picture && { picture }),
    edge,
    joinSlivers: format.isSolid,
  };
  const layout = layoutFromFlags(flags, options, names);
  const job = await makeJob(options, layout, drawingLimit(drawing));

  const { outlines, height, width } = flags;
  await writeJob(job, names, { ...drawing, picture, title, outlines, height, width });
  await reportJob(job, format, flags);
}

/** Adds `hatfield tiling`. */
export function addTilingCommand(program: Command): void {
  const command = addDrawingFlags(addSelectionFlags(program.command('tiling')));
  addLayoutFlags(addArtFlags(command));
  addJobFileFlags(addOutputFlags(addFormatFlags(command), FORMATS, DEFAULT_STEM))
    .description('draw or export a supertile or a window of the hat or spectre tiling')
    .action(writeTiling);
}
