import { type Land, type Rect, type River, riverMask } from '@hatfield/terrain';
import type { ResolvedView } from '../raster/view.js';
import { rgb } from './color.js';

/** The rivers of eroded land. */
export type Rivers = Pick<Land, 'riversInRect'>;

/** The colour of a river: a little bluer than a shallow sea, so that it shows against woods. */
export const RIVER_WATER = /* @__PURE__ */ rgb(0x45a0cc);

/** A river's width over the root of the area that it drains. Real ones follow such a law too. */
const WIDTH_PER_ROOT_AREA = 0.019;
/** Rivers are drawn this many pixels thinner, so that they taper to nothing and the least are left out. */
const TRIM = 0.6;
/** In pixels. It bounds how far outside a strip a river can lie and still show in it. */
const MAX_WIDTH = 48;

/** The rows whose rivers are traced together. Each reach is traced whole, and crosses many strips. */
const BAND_ROWS = 512;

/** The land of a view, which answers for a strip with the rivers of a whole band of rows. */
function inBands(land: Rivers, { origin, height, scale }: ResolvedView): Rivers {
  const bottom = (origin[1] + height + MAX_WIDTH) / scale;
  let band: { rect: Rect; rivers: River[] } | undefined;
  return {
    riversInRect(strip, options) {
      const end = strip.y + strip.height;
      if (!band || strip.y < band.rect.y || end > band.rect.y + band.rect.height) {
        const rect = {
          ...strip,
          height: Math.max(strip.height, Math.min(BAND_ROWS / scale, bottom - strip.y)),
        };
        band = { rect, rivers: land.riversInRect(rect, options) };
      }
      return band.rivers;
    },
  };
}

/** Which rivers a view shows, and how many pixels wide. `size` multiplies their widths. */
export function riverSizes({ scale }: ResolvedView, size: number) {
  const pixelsPerRootArea = size * WIDTH_PER_ROOT_AREA * scale;
  return {
    minArea: (TRIM / pixelsPerRootArea) ** 2,
    pixelsWide: (area: number) =>
      Math.max(0, Math.min(MAX_WIDTH, pixelsPerRootArea * Math.sqrt(area) - TRIM)) || 0,
  };
}

/**
 * Gives the share of each pixel that rivers cover, for `count` rows of a view from `top` down. It is
 * the same in every window. `size` multiplies the widths, and the cover fades over `reach` more pixels.
 */
export function riverCover(land: Rivers, view: ResolvedView, size: number, reach = 0) {
  const { origin, scale } = view;
  const { minArea, pixelsWide } = riverSizes(view, size);
  const banded = inBands(land, view);
  const options = {
    minArea,
    reach: reach / scale,
    width: (area: number) => pixelsWide(area) / scale,
  };
  return (top: number, height: number): Float32Array => {
    const corner = { x: origin[0] / scale, y: (origin[1] + top) / scale };
    return riverMask(banded, { ...corner, width: view.width, height, step: 1 / scale }, options);
  };
}
