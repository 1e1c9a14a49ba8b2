import { CUBE_FACES, PROJECTIONS } from '../raster/projections.js';
import type { PlanetView } from '../raster/view.js';

/** The indices of the faces that a view shows, from the top down. */
export function facesOf({ projection, face }: PlanetView): number[] {
  if (face) return [CUBE_FACES.indexOf(face)];
  return Array.from({ length: PROJECTIONS[projection].faces }, (_, index) => index);
}

/**
 * How many columns to each side a slope is measured over, at the share `v` of the way down. Columns
 * narrow towards a pole, so a slope there spans more of them, to be as wide as it is high.
 */
export function reachOf({ projection, width, height }: PlanetView, v: number): number {
  if (projection !== 'sphere') return 1;
  const angle = Math.asin(Math.min(1, Math.PI / height / Math.sin(Math.PI * v)));
  return Math.max(1, Math.round((angle * width) / (2 * Math.PI)));
}
