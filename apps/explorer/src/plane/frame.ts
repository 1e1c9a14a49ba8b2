import type { Rect } from '@hatfield/tiling';
import { growRect } from '@hatfield/tiling/internal';
import type { Exportable } from '../drawing/download-section.js';
import { layersOfTiles } from '../drawing/layers.js';
import { showable, unseenOnStandIns } from '../drawing/showable.js';
import { type Camera, rectInView, type Size } from '../scene/camera.js';
import type { Caption } from '../scene/scene.js';
import { capitalized, formatRoughly } from '../shell/format.js';
import type { Settings } from '../tiles/settings.js';
import type { Detail, ShownTiling } from '../tiles/shown-tiling.js';
import { contentOf, standInLayers } from './cell-layers.js';
import { detailFor, onPlane, tilesAtMost } from './detail.js';
import { COORDINATES, type PlaneState } from './state.js';

/** What one frame shows: a state on a stage of some size. */
export interface Frame {
  camera: Camera;
  detail: Detail;
  /** With only what can be shown. */
  settings: Settings;
  /** The part of the plane in view. */
  rect: Rect;
  tileCount: number;
  caption: Caption;
}

const EDGE_NOTE = 'The tiling goes on, but exact coordinates end here, at ±2³⁶.';

/** A strand runs through many cells, which are drawn apart and cannot agree on its colour. */
function withOneStrandColor({ settings, notes }: ReturnType<typeof showable>) {
  const { tile, layers, palette } = settings;
  if (!palette || !layers.includes('arcs') || layers.includes(`${tile}s`))
    return { settings, notes };
  const note = 'Strands take your colours only in Iterations and Make.';
  return { settings: { ...settings, palette: '' }, notes: [...notes, note] };
}

export function frameOf(tiling: ShownTiling, state: PlaneState, size: Size): Frame {
  const camera = { ...size, x: state.x, y: state.y, zoom: state.zoom };
  const detail = detailFor(tiling, camera);
  const rect = onPlane(rectInView(camera));
  const tileCount = (rect.width * rect.height) / tiling.details.tiles.tileArea;
  const clusters = capitalized(`${tiling.cluster}s`);
  const { settings, notes } =
    detail.level === undefined
      ? withOneStrandColor(showable(tiling, state, tilesAtMost(camera, detail)))
      : {
          settings: state,
          notes: [
            `${clusters} of level ${detail.level} stand in for them.`,
            ...unseenOnStandIns(tiling, state, 'Zoom in', [`${tiling.cluster}s`]),
          ],
        };
  const sides = [rect.x, rect.y, rect.x + rect.width, rect.y + rect.height];
  const seesEdge = sides.some((side) => Math.abs(side) > COORDINATES.max - 1 / state.zoom);
  const caption = {
    title: 'The endless plane',
    detail: `About ${formatRoughly(Math.max(2, Math.round(tileCount)))} ${tiling.name}s in view`,
    notes: seesEdge ? [...notes, EDGE_NOTE] : notes,
  };
  return { camera, detail, settings, rect, tileCount, caption };
}

/** The tiles in view, to be saved. */
export function exportableOf(tiling: ShownTiling, frame: Frame): Exportable {
  const { camera, detail, settings, rect, tileCount } = frame;
  const { level, reach } = detail;
  const around = onPlane(growRect(rect, reach));
  return {
    name: `${tiling.name}s-at-${Math.round(camera.x)}_${Math.round(camera.y)}`,
    tileCount,
    tiles: () => tiling.select({ regions: [rect] }),
    shoot: () => ({
      camera,
      content: contentOf(tiling, detail, settings),
      layers:
        level === undefined
          ? layersOfTiles(tiling, tiling.select({ regions: [around] }), settings)
          : standInLayers(tiling, around, level, settings),
    }),
  };
}
