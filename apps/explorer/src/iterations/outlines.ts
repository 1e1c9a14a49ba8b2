import type { Point } from '@hatfield/tiling';
import { type Camera, toScreen } from '../scene/camera.js';
import type { Ink, Mark } from '../scene/marks.js';
import { middleOf } from '../scene/polygon.js';
import { outlineOverTiles } from '../tiles/form.js';
import type { Cluster } from '../tiles/shown-tiling.js';
import type { Family } from './family.js';
import type { IterationsState } from './state.js';

/** What is drawn over a family, in tile units. */
export interface Outlines {
  /** Empty if the outlines are not shown. */
  rim: Point[];
  children: Point[][];
  arrows: [from: Point, to: Point][];
  /** Why they are not shown, if they were to be. */
  notes: string[];
}

// On more stand-ins than these, arrows would be mere grain.
const MAX_ARROWS = 600;
const LONGEST_ARROW_PIXELS = 52;
// As shares of an arrow's length: along it from its middle, and to its left.
// biome-ignore format: from the tail round the tip
const ARROW = [[-0.5, -0.045], [0.14, -0.045], [0.14, -0.17], [0.5, 0], [0.14, 0.17], [0.14, 0.045], [-0.5, 0.045]];

const DARK_LINE: Ink = ['#15252e', '#0b1216'];
// Shows the dark lines where they cross a dark page.
const GLOW: Ink = ['transparent', '#ece8dd70'];
const ARROW_FILL: Ink = ['#15252e', '#15252e'];
const ARROW_RIM: Ink = ['#fffefb', '#fffefb'];

function arrowOutline(ends: Point[]): Point[] {
  const [[fromX, fromY], [toX, toY]] = ends;
  const [x, y] = middleOf(ends);
  const share = Math.min(1, LONGEST_ARROW_PIXELS / Math.hypot(toX - fromX, toY - fromY));
  const [dx, dy] = [share * (toX - fromX), share * (toY - fromY)];
  return ARROW.map(([along, left]) => [x + along * dx - left * dy, y + along * dy + left * dx]);
}

/** The outline of the whole, those of its children once they are split too, and which way each is turned. */
export function outlinesOf(family: Family, state: IterationsState, showsTiles: boolean): Outlines {
  const none = (reason: string) => ({ rim: [], children: [], arrows: [], notes: [reason] });
  if (state.marks && showsTiles && state.layers.includes('cuts'))
    return none('The outlines are left out of a cutting file.');
  const { tiling, root, generations } = family;
  const outlineOf = (cluster: Cluster) =>
    showsTiles ? outlineOverTiles(tiling, cluster, state) : family.outline(cluster);
  const rim = state.marks ? outlineOf(root) : [];
  if (state.marks && rim.length === 0)
    return none('The outlines and lengths fit only the hat shape.');
  const children = rim.length > 0 && state.splits > 1 ? (generations[1] ?? []) : [];
  const outlined = rim.length === 0 || children.length > 0 ? children : [root];
  const standIns = showsTiles ? undefined : generations[Math.min(state.splits, family.splits)];
  const turned = standIns && standIns.length <= MAX_ARROWS ? standIns : outlined;
  const arrows = turned.map((cluster) => tiling.arrow?.(cluster)).filter((arrow) => !!arrow);
  return { rim, children: children.map(outlineOf), arrows, notes: [] };
}

/** The outlines as a camera sees them. */
export function marksOf({ tiling, root }: Family, outlines: Outlines, camera: Camera): Mark[] {
  const pixelsOf = (corners: Point[]) => corners.map((corner) => toScreen(camera, corner));
  const children = outlines.children.map(pixelsOf);
  const arrows = outlines.arrows.map(pixelsOf).map(arrowOutline);
  return [
    { name: 'glow', polygons: children, line: { ink: GLOW, width: 3.5 } },
    { name: 'children', polygons: children, line: { ink: DARK_LINE, width: 1.75 } },
    { name: 'arrow-rims', polygons: arrows, line: { ink: ARROW_RIM, width: 2 } },
    { name: 'arrows', polygons: arrows, fill: ARROW_FILL },
    ...(outlines.rim.length > 0 ? tiling.outlineMarks(root, pixelsOf(outlines.rim)) : []),
  ];
}
