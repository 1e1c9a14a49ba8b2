import type { Point } from '@hatfield/tiling';
import type { Svg } from '@svgdotjs/svg.js';
import { type Camera, toScreen } from '../scene/camera.js';
import { polygonData } from '../scene/polygon.js';
import { outlineOverTiles, shownOutlines } from '../tiles/form.js';
import type { Settings } from '../tiles/settings.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';

/** Outlines by their class, lowest first. */
export type Highlight = Record<string, Point[][]>;

const PARENTS_OUTLINED = 3;

/** A tile, its neighbours and its nearest parents. */
export function highlightOf(
  tiling: ShownTiling,
  tile: Tile,
  parents: readonly Cluster[],
  settings: Settings,
): Highlight {
  return {
    beside: shownOutlines(tiling, tiling.neighbors(tile), settings),
    above: parents
      .slice(0, PARENTS_OUTLINED)
      .map((parent) => outlineOverTiles(tiling, parent, settings))
      .filter((corners) => corners.length > 0),
    pointed: shownOutlines(tiling, [tile], settings),
  };
}

export function drawHighlight(overlay: Svg, highlight: Highlight, camera: Camera): void {
  for (const [name, polygons] of Object.entries(highlight)) {
    const d = polygonData(polygons.map((corners) => corners.map((at) => toScreen(camera, at))));
    if (d) overlay.path().attr({ class: name, d });
  }
}
