import { say } from '../terminal/messages.js';
import { followLinks, outputTarget } from './output-target.js';
import { type Chunks, replaceFiles } from './replace-file.js';
import { systemReason } from './system-reason.js';

/** The path that stands for standard output. */
export const STANDARD_OUTPUT = '-';

/** A path, with the flag that gave it. */
export type FlagPath = readonly [flag: string, path: string];

const nameOf = (path: string) => (path === STANDARD_OUTPUT ? 'standard output' : path);

function writeError(path: string, error: unknown): unknown {
  const reason = systemReason(error);
  return reason ? new Error(`cannot write ${nameOf(path)}: ${reason}`, { cause: error }) : error;
}

function checkedTarget(path: string): { target: string; mode?: number } {
  try {
    return path === STANDARD_OUTPUT ? { target: path } : outputTarget(path);
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Throws, before any work, if an output is protected or would replace another or one of `inputs`. */
export function checkOutputs(outputs: FlagPath[], inputs: FlagPath[] = []): void {
  const flagAt = new Map(inputs.map(([flag, path]) => [inputPlace(path), flag]));
  for (const [flag, path] of outputs) {
    const { target } = checkedTarget(path);
    const other = flagAt.get(target);
    if (other) {
      throw new RangeError(`${flag} and ${other} must differ, but both lead to ${nameOf(target)}`);
    }
    flagAt.set(target, flag);
  }
}

function inputPlace(path: string): string | undefined {
  try {
    return followLinks(path);
  } catch {
    // A pipe has no place, and no output can replace it.
    return undefined;
  }
}

/** No text has a zero byte, or the end-of-file mark in a PNG's signature. */
const isBinaryMark = (byte: number) => byte === 0 || byte === 0x1a;

async function pipeOut(chunks: Chunks): Promise<void> {
  const { stdout } = process;
  for await (const chunk of chunks) {
    if (stdout.isTTY && typeof chunk !== 'string' && chunk.some(isBinaryMark)) {
      throw new Error('a terminal cannot show this format; send it to a file or a pipe');
    }
    const error = await new Promise((resolve) => stdout.write(chunk, resolve));
    if ((error as NodeJS.ErrnoException)?.code === 'EPIPE') return;
    if (error) throw error;
  }
}

/** Streams each output to its path, through its links. Older files stay whole until all are made. */
export async function writeOutputs(outputs: { path: string; chunks: Chunks }[]): Promise<void> {
  const all = outputs.map(({ path, chunks }) => {
    return { ...checkedTarget(path), chunks, explain: (error: unknown) => writeError(path, error) };
  });
  await replaceFiles(all.filter(({ target }) => target !== STANDARD_OUTPUT));
  for (const { chunks, explain } of all.filter(({ target }) => target === STANDARD_OUTPUT))
    await pipeOut(chunks).catch((error) => Promise.reject(explain(error)));
}

/** Streams `chunks` to `path`, through its links. An older file stays whole until the end. */
export const writeOutput = (path: string, chunks: Chunks) => writeOutputs([{ path, chunks }]);

/** Tells what has been written to `path`. */
export function sayWritten(path: string, content: string): void {
  say(`Wrote ${nameOf(path)}: ${content}`);
}
