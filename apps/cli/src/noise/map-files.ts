import { basename } from 'node:path';
import {
  type Chunks,
  CUBE_FACES,
  exportLoop,
  exportMap,
  type LoopOptions,
  loopFrames,
  MAP_FORMATS,
  type MapFormatName,
  type MapOptions,
  type Recipe,
} from '@hatfield/render';
import type { Command } from 'commander';
import { parseNumber } from '../flags/parsers.js';
import { warn } from '../terminal/messages.js';

/** The flags that ask for a loop. */
export interface LoopFlags {
  frames?: number;
  fps?: number;
}

/** A file to write. */
export interface MapFile {
  path: string;
  chunks(options: MapOptions): Chunks;
}

/** Browsers show a frame of under 11 ms for 100 ms. */
const MAX_BROWSER_FPS = 90;
const FACE_MARK = '{face}';
/** Where a name takes a frame's number: as in ffmpeg, as in Blender, or in words. */
const FRAME_MARK = /%0?(\d)?d|(#+)|\{frame\}/;

/** Adds the flags of `LoopFlags`. */
export function addLoopFlags(command: Command): Command {
  const help =
    'one turn of the phase, as an animated PNG, or as numbered files if --out is like f-%03d.png';
  return command
    .optionsGroup('Loop (for the types with a --phase):')
    .option('--frames <number>', help, parseNumber)
    .option('--fps <number>', 'frames a second of an animated PNG (default: 30)', parseNumber);
}

/** Only the file's own name is searched, as a folder may be called anything. */
function numbered(path: string, frame: number, frames: number): string {
  const name = basename(path);
  const number = (_: string, digits?: string, hashes?: string) =>
    `${frame}`.padStart(Number(digits ?? hashes?.length ?? `${frames - 1}`.length), '0');
  return path.slice(0, -name.length) + name.replace(FRAME_MARK, number);
}

function filesOf(recipe: Recipe, format: MapFormatName, path: string, loop: LoopFlags): MapFile[] {
  const { frames, fps } = loop;
  const still = (path: string, recipe: Recipe): MapFile => ({
    path,
    chunks: (options) => exportMap(recipe, format, options),
  });
  const isNumbered = FRAME_MARK.test(basename(path));
  if (fps !== undefined && (frames === undefined || isNumbered)) {
    throw new RangeError('--fps is for an animated PNG, which needs --frames and a plain --out');
  }
  if (frames === undefined) return [still(path, recipe)];
  const recipes = loopFrames(recipe, frames);
  if (isNumbered) return recipes.map((one, frame) => still(numbered(path, frame, frames), one));
  const { mediaType, extensions } = MAP_FORMATS[format];
  if (mediaType !== 'image/png') {
    throw new RangeError(
      `only a PNG can hold --frames; for numbered files give --out a name like f-%03d${extensions[0]}`,
    );
  }
  if (fps !== undefined && fps > MAX_BROWSER_FPS)
    warn(`above --fps ${MAX_BROWSER_FPS}, browsers play only 10 frames a second; try --fps 60`);
  const animation = { frames, fps, format: format as LoopOptions['format'] };
  return [{ path, chunks: (options) => exportLoop(recipe, { ...animation, ...options }) }];
}

/** Warns of a mark in `--out` that nothing fills in. A # is too common in names to warn of. */
function warnOfIdleMarks({ view }: Recipe, { out, frames }: LoopFlags & { out: string }): void {
  if (out.includes(FACE_MARK) && view.projection !== 'cube')
    warn(`${FACE_MARK} in --out is filled in only with --projection cube`);
  const [mark] = FRAME_MARK.exec(basename(out).replaceAll('#', '')) ?? [];
  if (mark && frames === undefined) warn(`${mark} in --out is filled in only with --frames`);
}

/** The files that `--out` stands for: one, or one for each face of a cube and each frame. */
export function mapFiles(
  recipe: Recipe,
  format: MapFormatName,
  flags: LoopFlags & { out: string },
): MapFile[] {
  const { out } = flags;
  warnOfIdleMarks(recipe, flags);
  if (recipe.view.projection !== 'cube' || !out.includes(FACE_MARK)) {
    return filesOf(recipe, format, out, flags);
  }
  return CUBE_FACES.flatMap((face) => {
    const view = { ...recipe.view, face };
    return filesOf({ ...recipe, view }, format, out.replaceAll(FACE_MARK, face), flags);
  });
}
