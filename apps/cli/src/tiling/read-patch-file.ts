import { constants } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { readSavedTiles, type SavedTiles } from '@hatfield/draw';
import type { FileChunks } from '@hatfield/draw/formats';
import { readInput } from '../files/read-input.js';
import { warn } from '../terminal/messages.js';

/** A file must fit in one string. */
const MOST_BYTES = constants.MAX_STRING_LENGTH;
const READ_BYTES = 2 ** 20;

const megabytes = (bytes: number) => `${Math.floor(bytes / 1e6)} MB`;

/** Reads a JSON patch. Every error names the file. */
export function readPatchFile(path: string, most = MOST_BYTES): Promise<SavedTiles> {
  return readInput(path, async () => {
    const { size } = await stat(path);
    if (size > most)
      throw new Error(`it has ${megabytes(size)}, and the most is ${megabytes(most)}`);
    // A pipe has no size, so it is counted as it comes.
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES })) {
      length += chunk.length;
      if (length > most) throw new Error(`it has more than ${megabytes(most)}, which is the most`);
      chunks.push(chunk);
    }
    return readSavedTiles(Buffer.concat(chunks.splice(0)));
  });
}

/** Passes a JSON patch on, and warns if it grows too large for `readPatchFile`. */
export function* warnIfUnreadable(chunks: FileChunks, most = MOST_BYTES): FileChunks {
  let length = 0;
  for (const chunk of chunks) {
    length += chunk.length;
    yield chunk;
  }
  if (length > most)
    warn(`the file has ${megabytes(length)}, and --from reads at most ${megabytes(most)}`);
}
