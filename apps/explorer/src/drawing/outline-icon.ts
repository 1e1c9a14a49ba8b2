import type { Point } from '@hatfield/tiling';
import { SVG } from '@svgdotjs/svg.js';
import { cameraOn, toScreen } from '../scene/camera.js';
import { boundsOf, polygonData } from '../scene/polygon.js';

const ICON_SIZE = { width: 26, height: 24 };
const ICON_MARGINS = { top: 1, bottom: 1, side: 1 };

/** A small picture of one outline. */
export function outlineIcon(corners: readonly Point[], fill?: string): SVGElement {
  const camera = cameraOn(boundsOf(corners), ICON_SIZE, ICON_MARGINS);
  const icon = SVG().attr({ ...ICON_SIZE, fill, class: 'icon', 'aria-hidden': 'true' });
  icon.path().attr({ d: polygonData([corners.map((at) => toScreen(camera, at))]) });
  return icon.node;
}
