import type { Land, River } from '@hatfield/terrain';
import type { ResolvedView } from '../raster/view.js';
import { rgb } from './color.js';

/** The rivers of eroded land. */
export type Rivers = Pick<Land, 'riversInRect'>;

/** The colour of a river: a little bluer than a shallow sea, so that it shows against woods. */
export const RIVER_WATER = /* @__PURE__ */ rgb(0x3f9bd0);

/** A river's width over the root of the area that it drains. Real ones follow such a law too. */
const WIDTH_PER_ROOT_AREA = 0.022;
/** Rivers are drawn this many pixels thinner, so that they taper to nothing and the least are left out. */
const TRIM = 0.9;
/** In pixels. It bounds how far outside a strip a river can lie and still show in it. */
const MAX_WIDTH = 48;

/** A run of whole rows, with the share of each pixel that is water. */
interface Strip {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly cover: Float32Array;
}

/** Draws a line with round ends between two points of the endless picture, in pixels. */
function stroke(strip: Strip, from: number[], to: number[], thickness: number): void {
  const { left, top, width, height, cover } = strip;
  const [alongX, alongY] = [to[0] - from[0], to[1] - from[1]];
  const lengthSquared = alongX * alongX + alongY * alongY || 1;
  // A line under a pixel wide is drawn paler instead.
  const [reach, most] = [Math.max(1, thickness) / 2 + 0.5, Math.min(1, thickness)];
  const span = (axis: number, start: number, count: number) => [
    Math.max(0, Math.ceil(Math.min(from[axis], to[axis]) - reach - start)),
    Math.min(count - 1, Math.max(from[axis], to[axis]) + reach - start),
  ];
  const [firstColumn, lastColumn] = span(0, left, width);
  const [firstRow, lastRow] = span(1, top, height);
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      const x = left + column - from[0];
      const y = top + row - from[1];
      const share = Math.min(1, Math.max(0, (x * alongX + y * alongY) / lengthSquared));
      const distance = Math.sqrt((x - share * alongX) ** 2 + (y - share * alongY) ** 2);
      const at = row * width + column;
      cover[at] = Math.max(cover[at], most * Math.min(1, reach - distance));
    }
  }
}

/**
 * Gives the share of each pixel that rivers cover, for `count` rows of a view from `top` down. It
 * is the same in every window. `size` multiplies the rivers' widths.
 */
export function riverCover(land: Rivers, view: ResolvedView, size: number) {
  const { width, origin, scale } = view;
  const pixelsPerRootArea = size * WIDTH_PER_ROOT_AREA * scale;
  const thicknessOf = ({ area }: River) =>
    Math.min(MAX_WIDTH, pixelsPerRootArea * Math.sqrt(area) - TRIM);
  const margin = MAX_WIDTH / 2 + 1;
  return (top: number, height: number): Float32Array => {
    const cover = new Float32Array(width * height);
    const strip = { left: origin[0], top: origin[1] + top, width, height, cover };
    const rect = {
      x: (strip.left - margin) / scale,
      y: (strip.top - margin) / scale,
      width: (width + 2 * margin) / scale,
      height: (height + 2 * margin) / scale,
    };
    for (const river of land.riversInRect(rect, { minArea: (TRIM / pixelsPerRootArea) ** 2 })) {
      const points = river.points.map(([x, y]) => [x * scale, y * scale]);
      for (let at = 1; at < points.length; at++)
        stroke(strip, points[at - 1], points[at], thicknessOf(river));
    }
    return cover;
  };
}
