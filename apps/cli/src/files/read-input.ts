import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { systemReason } from './system-reason.js';

const READ_BYTES = 2 ** 20;

export const megabytes = (bytes: number) => `${Math.floor(bytes / 1e6)} MB`;

/** A file's bytes. One that has more than `most` is refused before it fills the memory. */
export async function readBytes(path: string, most: number): Promise<Buffer> {
  const { size } = await stat(path);
  if (size > most) throw new Error(`it has ${megabytes(size)}, and the most is ${megabytes(most)}`);
  // A pipe has no size, so it is counted as it comes.
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES })) {
    length += chunk.length;
    if (length > most) throw new Error(`it has more than ${megabytes(most)}, which is the most`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A plain error that names the file which could not be read. */
export function readError(path: string, error: unknown): Error {
  const reason = systemReason(error) ?? (error as Error).message;
  return new Error(`cannot read ${path}: ${reason}`, { cause: error });
}

/** Runs `read`, which reads the file at `path`. Any error becomes a plain one that names it. */
export async function readInput<Content>(
  path: string,
  read: () => Promise<Content>,
): Promise<Content> {
  try {
    return await read();
  } catch (error) {
    throw readError(path, error);
  }
}
