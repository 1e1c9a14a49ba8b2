export { type PngOptions, toPng } from './png.js';
export type { ResvgOptions } from './resvg.js';
