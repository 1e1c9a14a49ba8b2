export { type ErodeOptions, erode, type Land } from './erosion/erode.js';
export type { River, RiverOptions } from './erosion/rivers.js';
export type { Height, Point, Rect } from './plane.js';
