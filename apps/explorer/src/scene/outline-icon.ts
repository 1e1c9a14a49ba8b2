import type { Point } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { SVG } from '@svgdotjs/svg.js';
import { cameraOn, toScreen } from './camera.js';
import { polygonData } from './polygon.js';

const ICON_SIZE = { width: 26, height: 24 };
const ICON_MARGINS = { top: 1, bottom: 1, side: 1 };

/** A small picture of one outline. */
export function outlineIcon(corners: readonly Point[], fill?: string): SVGElement {
  const camera = cameraOn(rectAround(corners), ICON_SIZE, ICON_MARGINS);
  const icon = SVG().attr({ ...ICON_SIZE, fill, class: 'icon', 'aria-hidden': 'true' });
  icon.path().attr({ d: polygonData([corners.map((at) => toScreen(camera, at))]) });
  return icon.node;
}
