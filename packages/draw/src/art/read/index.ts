import { checkOptions } from '../../check-options.js';
import type { Motif } from '../../layers/stamp.js';
import type { Outline } from '../outline.js';
import type { Picture } from '../picture-colors.js';
import type { FileContent } from './file-content.js';
import { parseMotif } from './motif.js';
import { parseOutline } from './outline.js';
import { decodePicture } from './picture.js';
import { type ResvgSource, startResvg } from './start-resvg.js';

export { GUIDE_COLOR } from '../motif.js';
export type { FileContent, ResvgSource };

/** How to start resvg, which reads the files. */
export interface ReadOptions {
  /**
   * `@resvg/resvg-wasm/index_bg.wasm`, as bytes, an address or a response. Only the first call needs
   * it. Default: none, but the functions of the same names in `@hatfield/draw/node` find it.
   */
  wasm?: ResvgSource;
}

function start(options: ReadOptions): Promise<void> {
  checkOptions(options, 'read');
  return startResvg(() => {
    if (options.wasm) return options.wasm;
    throw new TypeError(
      'give @resvg/resvg-wasm/index_bg.wasm as the wasm option, or import from @hatfield/draw/node',
    );
  });
}

/**
 * Reads a drawing that was made on the page of `toTemplate`, for the option `motif`. The guide is
 * left out. Scripts, handlers and links are dropped, and nothing is fetched.
 * @param content An SVG file's text or bytes, of up to 16 MB and 20,000 shapes.
 * @param options Where resvg is.
 */
export async function readMotif(content: FileContent, options: ReadOptions = {}): Promise<Motif> {
  await start(options);
  return parseMotif(content);
}

/**
 * Reads the area that an SVG file's closed shapes enclose, at its real size, for `outlineRegion`.
 * Shapes join, and one that lies wholly in another is a hole. Lines whose ends meet count as a shape.
 * Curves become short lines that stray at most 1/50,000 of the outline's size.
 * @param content An SVG file's text or bytes, of up to 16 MB and 2000 shapes.
 * @param options Where resvg is.
 */
export async function readOutline(
  content: FileContent,
  options: ReadOptions = {},
): Promise<Outline> {
  await start(options);
  return parseOutline(content);
}

/**
 * Reads a PNG or JPEG file, for `createMosaic`. A photograph is turned upright, as its Exif says.
 * Its colours count as sRGB.
 * @param content The file's bytes, with up to 110 million pixels.
 * @param options Where resvg is.
 */
export async function readPicture(
  content: Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<Picture> {
  await start(options);
  return decodePicture(content);
}
