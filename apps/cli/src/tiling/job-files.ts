import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Layout } from '@hatfield/draw/fabricate';
import {
  DRAWING_FORMATS,
  type Drawing,
  type DrawingFormat,
  type FormatOptions,
} from '@hatfield/draw/formats';
import type { Command } from 'commander';
import type { Chunks } from '../files/replace-file.js';
import { checkOutputs, type FlagPath, sayWritten, writeOutputs } from '../files/write-output.js';
import { countTiles } from '../flags/patch-flags.js';
import { warn } from '../terminal/messages.js';
import { type ReportProgress, withProgress } from '../terminal/progress.js';
import { FORMATS } from './formats.js';
import { type Job, loadFabricate } from './make-job.js';
import { warnIfUnreadable } from './read-patch-file.js';

/** The flags that ask for more files than the drawing. */
export interface JobFileFlags {
  pieces?: string;
  plan?: string;
}

/** Where a job's files go. */
export interface FileNames extends JobFileFlags {
  out: string;
  format: DrawingFormat;
  /** Whether `out` stands for a file for each sheet. */
  isNumbered: boolean;
}

interface JobFile {
  flag: string;
  path: string;
  /** What it holds, in words. */
  content: string;
  chunks(onProgress: ReportProgress): Chunks;
}

const SHEET_MARK = /%0?(\d)?d/;
const MOST_SHEETS = 999;

/** Adds the flags of `JobFileFlags`. */
export function addJobFileFlags(command: Command): Command {
  const planHelp =
    'also draw the pieces put together, with their numbers (default for sheet-%d.svg: sheet-plan.svg)';
  return command
    .option('--pieces <file>', 'also list the pieces by their numbers, as a .csv file')
    .option('--plan <file>', planHelp);
}

/** Only the file's own name is searched, as a folder may be called anything. */
function filledIn(path: string, part: number | string): string {
  const name = basename(path);
  const fill = (_: string, digits = '0') =>
    `${part}`.padStart(typeof part === 'number' ? +digits : 0, '0');
  return path.slice(0, -name.length) + name.replace(SHEET_MARK, fill);
}

function planFormat(path: string): DrawingFormat {
  const format =
    path === '-' ? DRAWING_FORMATS.svg : FORMATS[`.${extname(path).slice(1).toLowerCase()}`];
  if (format?.takes.includes('lines')) return format;
  throw new RangeError(`--plan must name a picture, such as plan.svg, got ${JSON.stringify(path)}`);
}

/** Reads the names, and throws before any work for one that cannot be written. */
export function namesFromFlags(
  flags: JobFileFlags & { out: string; sheet?: unknown },
  format: DrawingFormat,
  inputs: FlagPath[],
): FileNames {
  const { out, pieces } = flags;
  const [mark] = SHEET_MARK.exec(basename(out)) ?? [];
  const isNumbered = Boolean(mark && flags.sheet && format.takes.includes('pieces'));
  if (mark && !isNumbered) warn(`${mark} in --out is filled in only for the pieces on a --sheet`);
  const besideSheets = () => filledIn(out, 'plan').replace(/(\.\w+)?$/, '.svg');
  const plan = flags.plan ?? (isNumbered ? besideSheets() : undefined);
  if (plan !== undefined) planFormat(plan);
  if (pieces !== undefined && !/^-$|\.csv$/i.test(pieces))
    throw new RangeError(`--pieces must name a file ending in .csv, got ${JSON.stringify(pieces)}`);
  const named = Object.entries({
    '--out': isNumbered ? filledIn(out, 1) : out,
    '--plan': plan,
    '--pieces': pieces,
  });
  checkOutputs(
    named.filter((entry): entry is [string, string] => entry[1] !== undefined),
    inputs,
  );
  return { out, format, isNumbered, plan, pieces };
}

const toPng: FormatOptions['toPng'] = async (...job) =>
  (await import('@hatfield/draw/node')).toPng(...job);

function chunksOf(
  format: DrawingFormat,
  drawing: Drawing,
  options: FormatOptions,
): JobFile['chunks'] {
  return async function* (onProgress) {
    const chunks = await format.write(drawing, { ...options, toPng, onProgress });
    yield* format === DRAWING_FORMATS.json ? warnIfUnreadable(chunks) : chunks;
  };
}

/** A file for each sheet of pieces, and for each of the frame. */
function sheetFiles(layout: Layout, { out, format }: FileNames, options: FormatOptions): JobFile[] {
  const { sheets } = layout.report();
  if (sheets > MOST_SHEETS)
    throw new RangeError(
      `the job takes ${sheets} sheets, and the most is ${MOST_SHEETS}; use a larger --sheet`,
    );
  const file = (part: number | string, content: string, drawing: Drawing): JobFile => {
    const chunks = chunksOf(format, drawing, {
      ...options,
      title: `${options.title}, sheet ${part}`,
    });
    return { flag: '--out', path: filledIn(out, part), content, chunks };
  };
  const sizeOf = (number: number) => layout.pieces().filter(({ sheet }) => sheet === number).length;
  return [
    ...layout
      .sheets()
      .map((sheet, at) => file(at + 1, countTiles({ size: sizeOf(at + 1) }, 'piece'), sheet)),
    ...layout
      .frames()
      .map((sheet, at, { length }) =>
        length > 1
          ? file(`frame${at + 1}`, 'bars of the frame', sheet)
          : file('frame', 'the frame', sheet),
      ),
  ];
}

function filesOf(
  { drawing, layout, options: { tile } }: Job,
  names: FileNames,
  options: FormatOptions,
) {
  const { out, format, plan, pieces } = names;
  const content = countTiles(drawing.patch as { size: number }, tile);
  const files: JobFile[] =
    layout && names.isNumbered
      ? sheetFiles(layout, names, options)
      : [{ flag: '--out', path: out, content, chunks: chunksOf(format, drawing, options) }];
  if (layout && plan !== undefined) {
    const chunks = chunksOf(planFormat(plan), layout.plan(), options);
    files.push({ flag: '--plan', path: plan, content: 'the plan', chunks });
  }
  if (layout && pieces !== undefined) {
    async function* chunks() {
      yield (await loadFabricate()).piecesCsv(layout as Layout);
    }
    files.push({ flag: '--pieces', path: pieces, content: 'the list of pieces', chunks });
  }
  return files;
}

/** An earlier job of the same name may have had more sheets, or another frame. */
function warnOfLeftovers(layout: Layout, out: string): void {
  const frames = layout.frames().length;
  const firstUnused = [
    layout.sheets().length + 1,
    `frame${frames > 1 ? frames + 1 : 1}`,
    ...(frames === 1 ? [] : ['frame']),
  ];
  for (const path of firstUnused.map((part) => filledIn(out, part)))
    if (existsSync(path)) warn(`${path} and any after it are left from another job`);
}

/** Writes all the files of a job, or else leaves every older one as it is. */
export async function writeJob(job: Job, names: FileNames, options: FormatOptions): Promise<void> {
  const files = filesOf(job, names, options);
  checkOutputs(files.map(({ flag, path }): FlagPath => [flag, path]));
  await withProgress(names.out, (report) =>
    writeOutputs(
      files.map(({ path, chunks }, at) => ({
        path,
        chunks: chunks((fraction) => report((at + fraction) / files.length)),
      })),
    ),
  );
  for (const { path, content } of files) sayWritten(path, content);
  if (job.layout && names.isNumbered) warnOfLeftovers(job.layout, names.out);
}
