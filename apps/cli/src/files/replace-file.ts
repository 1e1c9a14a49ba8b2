import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, read, renameSync, rmSync, writeFileSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** A file's content, made piece by piece. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const COPY_BYTES = 2 ** 20;

/** A file to make or replace. `explain` turns an error on the way into the one to throw. */
export interface Replacement {
  target: string;
  chunks: Chunks;
  mode?: number;
  explain(error: unknown): unknown;
}

type CreateFile = (folder: string) => { file: number; path: string };

/** Runs `work`, whose new files are removed even if it fails or a signal stops the process. */
async function withTemporaryFiles<Result>(
  work: (create: CreateFile) => Result | Promise<Result>,
): Promise<Result> {
  const paths: string[] = [];
  const create: CreateFile = (folder) => {
    const path = join(folder, `.hatfield-${randomUUID()}.tmp`);
    paths.push(path);
    return { file: openSync(path, 'wx+'), path };
  };
  const removeAll = () => {
    for (const path of paths) rmSync(path, { force: true });
  };
  const stop = (signal: NodeJS.Signals) => {
    removeAll();
    process.off(signal, stop);
    // Dying of the signal, not exiting, tells a calling shell to stop its loop too.
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work(create);
  } finally {
    removeAll();
    // A signal that has just come is lost unless the event loop polls once more.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

async function copyContent(from: number, to: number): Promise<void> {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let position = 0; ; ) {
    const { bytesRead } = await promisify(read)(from, buffer, 0, COPY_BYTES, position);
    if (bytesRead === 0) return;
    writeFileSync(to, buffer.subarray(0, bytesRead));
    position += bytesRead;
  }
}

/**
 * Makes or replaces some files, each in one step, and none until the chunks of all are made.
 *
 * A signal's handler cannot run while a chunk is being computed, which may take minutes. So the
 * chunks go to a file without a name, which needs no handler: the system frees it however the
 * process ends. Only the quick copy to a named file is guarded.
 */
export async function replaceFiles(files: readonly Replacement[]): Promise<void> {
  async function forEach(step: (file: Replacement, at: number) => unknown): Promise<void> {
    for (const [at, file] of files.entries()) {
      try {
        await step(file, at);
      } catch (error) {
        throw file.explain(error);
      }
    }
  }
  const nameless: number[] = [];
  try {
    await forEach(async ({ target, chunks }, at) => {
      // Beside the target, because a rename is atomic only within one file system.
      mkdirSync(dirname(target), { recursive: true });
      nameless[at] = await withTemporaryFiles((create) => create(dirname(target)).file);
      for await (const chunk of chunks) writeFileSync(nameless[at], chunk);
    });
    await withTemporaryFiles(async (create) => {
      const copies: string[] = [];
      await forEach(async ({ target, mode }, at) => {
        const { file, path } = create(dirname(target));
        await copyContent(nameless[at], file).finally(() => closeSync(file));
        if (mode !== undefined) await chmod(path, mode);
        copies[at] = path;
      });
      await forEach(({ target }, at) => renameSync(copies[at], target));
    });
  } finally {
    for (const file of nameless) closeSync(file);
  }
}
