import { GUIDE_COLOR, readMotif, readOutline } from '@hatfield/draw/art';
import wasm from '@resvg/resvg-wasm/index_bg.wasm?url';

// More than the library reads, so that it refuses a larger file.
const MOST_BYTES = 2 ** 26;
const GUIDE = new RegExp(`\\bid=["']guide|${GUIDE_COLOR}`, 'i');

const bytesOf = (file: Blob) => file.slice(0, MOST_BYTES).arrayBuffer();

/** What a worker makes of an SVG file. Only that worker loads resvg. */
export const JOBS = {
  motif: async (file: Blob) => readMotif(await bytesOf(file), { wasm }),
  outline: async (file: Blob) => readOutline(await bytesOf(file), { wasm }),
  // Without its zero bytes, UTF-16 reads like any other encoding.
  isOnTemplate: async (file: Blob) =>
    GUIDE.test((await file.slice(0, MOST_BYTES).text()).replaceAll('\0', '')),
};
