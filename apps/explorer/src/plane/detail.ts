import type { Rect } from '@hatfield/tiling';
import { growRect } from '@hatfield/tiling/internal';
import { MAX_TILES } from '../drawing/showable.js';
import { type Camera, rectInView } from '../scene/camera.js';
import { clamp } from '../shell/fields.js';
import type { Detail, ShownTiling } from '../tiles/shown-tiling.js';
import { COORDINATES } from './state.js';

// Fewer than the page could hold: smaller stand-ins would be mere grain.
const MAX_STAND_INS = 5500;

function standIns({ inflation, details }: ShownTiling, level: number): Detail {
  const unit = inflation ** level;
  const { cellSize, reach, tileArea } = details.clusters;
  return { level, cellSize: cellSize * unit, reach: reach * unit, tileArea: tileArea * unit ** 2 };
}

/** The most tiles that a camera's cells can hold, wherever it points. */
export function tilesAtMost(
  { width, height, zoom }: Camera,
  { cellSize, reach, tileArea }: Detail,
): number {
  const span = (pixels: number) =>
    (Math.ceil((pixels / zoom + 2 * reach) / cellSize) + 1) * cellSize;
  return (span(width) * span(height)) / tileArea;
}

/** The finest detail that the page can hold. It depends on the zoom alone, so no pan changes it. */
export function detailFor(tiling: ShownTiling, camera: Camera): Detail {
  const { tiles } = tiling.details;
  if (tilesAtMost(camera, tiles) <= MAX_TILES) return tiles;
  let level = 0;
  while (tilesAtMost(camera, standIns(tiling, level)) > MAX_STAND_INS) level++;
  return standIns(tiling, level);
}

/** The part of a rectangle that lies within the plane's limit. It may have no area. */
export function onPlane(rect: Rect): Rect {
  const [x, y, right, top] = [rect.x, rect.y, rect.x + rect.width, rect.y + rect.height].map(
    (value) => clamp(value, COORDINATES),
  );
  return { x, y, width: right - x, height: top - y };
}

/** The cells whose tiles a camera can see, by a key. */
export function cellsInView(camera: Camera, { cellSize, reach }: Detail): Map<string, Rect> {
  const { x, y, width, height } = onPlane(growRect(rectInView(camera), reach));
  const cells = new Map<string, Rect>();
  for (let row = Math.floor(y / cellSize); row * cellSize < y + height; row++) {
    for (let column = Math.floor(x / cellSize); column * cellSize < x + width; column++) {
      const cell = { x: column * cellSize, y: row * cellSize, width: cellSize, height: cellSize };
      cells.set(`${column} ${row}`, cell);
    }
  }
  return cells;
}
