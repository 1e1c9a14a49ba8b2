/// <reference types="node" />
import { pipeline } from 'node:stream';
import { createDeflate } from 'node:zlib';
import type { Chunks } from '../formats/bytes.js';
import { COMPRESSION_LEVEL } from '../formats/png.js';

/** Each piece waits for the calling thread, which is busy painting, so one should hold a whole strip. */
const PIECE_BYTES = 2 ** 21;

/** Node's own zlib, for the option `deflate`. It works on a thread of its own. */
export function deflate(bytes: Chunks): Chunks {
  const zlib = createDeflate({ level: COMPRESSION_LEVEL, chunkSize: PIECE_BYTES });
  // A failure destroys the stream, and so reaches its reader.
  return pipeline(bytes, zlib, () => {});
}
