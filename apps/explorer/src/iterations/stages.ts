import type { Point } from '@hatfield/tiling';
import { paler } from '../drawing/layers.js';
import { showable } from '../drawing/showable.js';
import { kindColors } from '../drawing/stand-ins.js';
import { type Camera, toScreen } from '../scene/camera.js';
import { shownOutlines } from '../tiles/form.js';
import { paletteOf } from '../tiles/settings.js';
import type { Cluster } from '../tiles/shown-tiling.js';
import type { Family } from './family.js';
import type { Face } from './split-animation.js';
import type { IterationsState } from './state.js';

// An outline with more corners is a curve or a supertile's, and too costly to move in full.
const MOST_CORNERS_KEPT = 20;
const SHORTEST_EDGE_PIXELS = 2;

function thinned(corners: Point[]): Point[] {
  if (corners.length <= MOST_CORNERS_KEPT) return corners;
  const kept = [corners[0]];
  for (const [x, y] of corners) {
    const last = kept[kept.length - 1];
    if (Math.hypot(x - last[0], y - last[1]) >= SHORTEST_EDGE_PIXELS) kept.push([x, y]);
  }
  return kept;
}

/** The faces after each split of a family, as a camera sees them. */
export function stagesOf(family: Family, state: IterationsState, camera: Camera): Face[][] {
  const { tiling, tiles } = family;
  const face = (corners: Point[], fill: string, owner: Cluster) => ({
    corners: thinned(corners.map((corner) => toScreen(camera, corner))),
    fill: family.owns(owner) ? fill : paler(fill),
  });
  const kindColor = kindColors(tiling, state);
  const stages = family.generations.map((clusters) =>
    clusters.map((each) => face(family.outline(each), kindColor(each.kind), each)),
  );
  if (!tiles) return stages;
  const { settings } = showable(tiling, state, tiles.length);
  const color = tiling.colorings[settings.coloring].create(state.parents, paletteOf(settings));
  const outlines = shownOutlines(tiling, tiles, state);
  return [
    ...stages,
    tiles.map((tile, index) => face(outlines[index], color(tile), tiling.parent(tile, 0))),
  ];
}
