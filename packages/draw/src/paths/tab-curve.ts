import type { Point } from '@hatfield/tiling';
import { type EdgeCurve, POLYLINE_TOLERANCE } from './edge-curve.js';

/** Part of a circle, between two angles. */
interface Arc {
  centre: Point;
  radius: number;
  from: number;
  to: number;
}

// Shares of the knob's height. Its head is a circle, and a smaller one on each side forms the neck.
const HEAD_RADIUS = 0.42;
const NECK_RADIUS = 0.15;
const RISE = 1 - HEAD_RADIUS - NECK_RADIUS;
/** From the knob's axis to the centre of each smaller circle, which touches the edge and the head. */
const SPREAD = /* @__PURE__ */ Math.sqrt((HEAD_RADIUS + NECK_RADIUS) ** 2 - RISE ** 2);
const QUARTER_TURN = Math.PI / 2;

/** The three arcs of a knob of height 1 on the point (0, 0), from left to right. */
function knobArcs(): Arc[] {
  const touch = Math.atan2(RISE, SPREAD);
  return [
    { centre: [-SPREAD, NECK_RADIUS], radius: NECK_RADIUS, from: -QUARTER_TURN, to: touch },
    { centre: [0, 1 - HEAD_RADIUS], radius: HEAD_RADIUS, from: Math.PI + touch, to: -touch },
    {
      centre: [SPREAD, NECK_RADIUS],
      radius: NECK_RADIUS,
      from: Math.PI - touch,
      to: 3 * QUARTER_TURN,
    },
  ];
}

/** The point at an angle, moved along the tangent by a share of the radius. */
function pointOn({ centre: [x, y], radius }: Arc, angle: number, along = 0): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x + radius * (cos - along * sin), y + radius * (sin + along * cos)];
}

/** Parts an arc into equal turns of at most `largest`, and makes the points of each. */
function inSteps(arc: Arc, largest: number, pointsOf: (from: number, to: number) => Point[]) {
  const length = Math.ceil(Math.abs(arc.to - arc.from) / largest);
  const angle = (step: number) => arc.from + ((arc.to - arc.from) * step) / length;
  return Array.from({ length }, (_, step) => pointsOf(angle(step), angle(step + 1))).flat();
}

const controlsOf = (arc: Arc) =>
  inSteps(arc, QUARTER_TURN, (from, to) => {
    const handle = (4 / 3) * Math.tan((to - from) / 4);
    return [pointOn(arc, from, handle), pointOn(arc, to, -handle), pointOn(arc, to)];
  });

/** A jigsaw knob in the middle of an edge. Its height is `depth`, and the rest is in proportion. */
export function tabCurve(depth: number): EdgeCurve {
  const size = Math.abs(depth);
  const placed = (points: Point[]) => points.map(([x, y]): Point => [0.5 + x * size, y * depth]);
  // A chord over an angle strays from its arc by radius × angle² / 8.
  const cornersOf = (arc: Arc) =>
    inSteps(arc, Math.sqrt((8 * POLYLINE_TOLERANCE) / (arc.radius * size)), (_, to) => [
      pointOn(arc, to),
    ]);
  const foot = 0.5 - SPREAD * size;
  const onEdge = (...places: number[]) => places.map((along): Point => [along, 0]);
  return {
    controls: [
      ...onEdge(foot / 3, (2 * foot) / 3, foot),
      ...placed(knobArcs().flatMap(controlsOf)),
      ...onEdge(1 - (2 * foot) / 3, 1 - foot / 3),
    ],
    corners: [...onEdge(foot), ...placed(knobArcs().flatMap(cornersOf))],
    knob: { head: 2 * HEAD_RADIUS * size, neck: 2 * (SPREAD - NECK_RADIUS) * size },
  };
}

/** The top of the head of a knob of some height, at a place along its edge, as a share of that height. */
export function tabSilhouette(along: number, depth: number): number {
  const aside = Math.abs(along - 0.5) / depth;
  return aside > HEAD_RADIUS ? 0 : 1 - HEAD_RADIUS + Math.sqrt(HEAD_RADIUS ** 2 - aside ** 2);
}
