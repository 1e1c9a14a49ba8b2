import type { Outline } from '../art/outline.js';
import type { Picture } from '../art/picture-colors.js';
import * as art from '../art/read/index.js';
import type { Motif } from '../layers/stamp.js';
import { loadResvg, type ResvgOptions } from './resvg.js';

function inNode<Content, Result>(
  read: (content: Content, options?: ResvgOptions) => Promise<Result>,
) {
  return async (content: Content, options?: ResvgOptions) => {
    await loadResvg(options);
    return read(content, options);
  };
}

/** Reads an SVG drawing for the option `motif`. It is that function of `@hatfield/draw/art`, and finds resvg by itself. */
export const readMotif: (content: art.FileContent, options?: ResvgOptions) => Promise<Motif> =
  /* @__PURE__ */ inNode(art.readMotif);

/** Reads the area that an SVG file shows. It is that function of `@hatfield/draw/art`, and finds resvg by itself. */
export const readOutline: (content: art.FileContent, options?: ResvgOptions) => Promise<Outline> =
  /* @__PURE__ */ inNode(art.readOutline);

/** Reads a PNG or JPEG file's pixels. It is that function of `@hatfield/draw/art`, and finds resvg by itself. */
export const readPicture: (
  content: Uint8Array | ArrayBuffer,
  options?: ResvgOptions,
) => Promise<Picture> = /* @__PURE__ */ inNode(art.readPicture);
