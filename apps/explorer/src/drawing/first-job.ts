import { signedArea } from '@hatfield/tiling/internal';
import { OUTLINES, PHOTOGRAPHS } from '../own-files/shelves.js';
import { formOf } from '../tiles/form.js';
import type { Settings } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

const MOSAIC = { longerSideMm: 1200, tiles: 3000 };
const TILES_IN_OUTLINE = 150;

/** The area of one tile in its chosen shape. Curves leave it as it is. */
export const tileAreaOf = (tiling: ShownTiling, settings: Settings) =>
  signedArea(tiling.pieces([], formOf(tiling, settings)).baseCorners);

/** The settings of Make that show a photograph or an outline well. */
export function firstJob(
  tiling: ShownTiling,
  settings: Settings,
  { use, name }: { use: 'picture' | 'outline'; name: string },
) {
  const edgeFor = (squareMm: number, tiles: number) =>
    `${Number(Math.sqrt(squareMm / tiles / tileAreaOf(tiling, settings)).toPrecision(2))}mm`;
  const { width = 1, height = 1 } = (use === 'outline' ? OUTLINES : PHOTOGRAPHS).get(name) ?? {};
  if (use === 'outline') {
    const edge = edgeFor(width * height, TILES_IN_OUTLINE);
    return { from: 'outline', outline: name, sheet: '', edge, clip: true } as const;
  }
  const scale = MOSAIC.longerSideMm / Math.max(width, height);
  const [across, down] = [width, height].map((side) => Math.ceil(side * scale));
  const edge = edgeFor(across * down, MOSAIC.tiles);
  return { picture: name, sheet: `${across}x${down}mm`, margin: '', edge, clip: true } as const;
}
