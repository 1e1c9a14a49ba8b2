import { constants } from 'node:buffer';
import { readSavedTiles, type SavedTiles } from '@hatfield/draw';
import type { FileChunks } from '@hatfield/draw/formats';
import { megabytes, readBytes, readInput } from '../files/read-input.js';
import { warn } from '../terminal/messages.js';

/** A file must fit in one string. */
const MOST_BYTES = constants.MAX_STRING_LENGTH;

/** Reads a JSON patch. Every error names the file. */
export function readPatchFile(path: string, most = MOST_BYTES): Promise<SavedTiles> {
  return readInput(path, async () => readSavedTiles(await readBytes(path, most)));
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
