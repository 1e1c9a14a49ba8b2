export type { Height, Point, Rect } from './plane.js';
