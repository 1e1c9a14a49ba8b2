export { type PngOptions, toPng } from './png.js';
export { readMotif, readOutline, readPicture } from './read-art.js';
export type { ResvgOptions } from './resvg.js';
