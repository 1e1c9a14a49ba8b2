import { checkInteger, checkOptionNames, type MapIndex, unlessIndex } from '../../checks.js';
import { type Point, transformed } from '../../geometry/point.js';
import type { ClusterOutlineOptions } from '../../tilings/tiling.js';
import { checkPiece } from '../checks.js';
import { spectreMatrix } from '../outlines/spectre-outline.js';
import { ORIGIN, subtract, toPoint } from '../position.js';
import type { SpectreKind, SpectrePiece, SpectrePosition } from '../types.js';
import { piecesInRect } from './pieces-in-rect.js';
import { spectreChildren, spectresOfPiece } from './spectre-children.js';
import { MAX_OUTLINE_LEVEL, spectrePieceOutline } from './spectre-piece-outline.js';
import { spectreSupertilePiece } from './spectre-supertile.js';

/*
 * A supertile's true outline has four times as many corners with each level, too many to show.
 * But supertiles of any level fit together just as those of level 0 do, mirrored if the level is
 * odd. So level 0 can stand in for them, with its edges in the even directions multiplied by one
 * complex number and those in the odd directions by another. Points are complex numbers here.
 */

/** A point, as the sum of its steps in even directions and that of its steps in odd ones. */
type Steps = readonly [even: Point, odd: Point];

/** How many levels of detail an outline has where the exact one would have too many corners. */
const USUAL_DETAIL = 3;
/** Well under the distance from a corner to any edge that does not end there. */
const NEAR = 0.01;
const STEP_ANGLE = Math.PI / 6;

const plus = (p: Point, q: Point): Point => [p[0] + q[0], p[1] + q[1]];
const minus = (p: Point, q: Point): Point => [p[0] - q[0], p[1] - q[1]];
const times = ([a, b]: Point, [c, d]: Point): Point => [a * c - b * d, a * d + b * c];
const over = (p: Point, [c, d]: Point) => times(p, [c / (c * c + d * d), -d / (c * c + d * d)]);
const determinant = (p: Steps, q: Steps) => minus(times(p[0], q[1]), times(p[1], q[0]));

function stepsOf([a, b, c, d]: SpectrePosition): Steps {
  return [toPoint([a, 0, c, 0]), toPoint([0, b, 0, d])];
}

/** Children 1 and 2 have one turn, and so have 3 and 7. Child 4 is turned by 180°. */
function landmarks(level: number): SpectrePosition[] {
  const children = spectreChildren({ kind: 'Delta', level: level + 1, position: ORIGIN, turn: 0 });
  const between = (from: number, to: number) =>
    subtract(children[to].position, children[from].position);
  return [between(1, 2), between(3, 7), between(0, 4)];
}

/** The map that takes the landmarks of level 0 to those of a level. */
function stretchTo(level: number): (steps: Steps) => Point {
  const flip = ([x, y]: Point): Point => [x, level % 2 === 0 ? y : -y];
  const mirrored = ([even, odd]: Steps): Steps => [flip(even), flip(odd)];
  const [first, second, opposite] = landmarks(0).map(stepsOf).map(mirrored);
  const [p, q, far] = landmarks(level).map(toPoint);
  // Cramer's rule.
  const divisor = determinant(first, second);
  const evenFactor = over(determinant([p, first[1]], [q, second[1]]), divisor);
  const oddFactor = over(determinant([first[0], p], [second[0], q]), divisor);
  const stretched = ([even, odd]: Steps) => plus(times(evenFactor, even), times(oddFactor, odd));
  const shift = times(minus(far, stretched(opposite)), [0.5, 0]);
  return (steps) => plus(shift, stretched(mirrored(steps)));
}

const isJunction = ([x, y]: Point) =>
  piecesInRect({ x: x - NEAR, y: y - NEAR, width: 2 * NEAR, height: 2 * NEAR }, 0).length > 2;

const junctionsByKind: { [kind in SpectreKind]?: boolean[] } = {};

/** The corners at which a piece's clusters of level 0 meet two others or more. Their kinds decide. */
function junctionsOf(piece: SpectrePiece): Point[] {
  const { kind, level } = piece;
  if (level > 0) return spectreChildren(piece).flatMap(junctionsOf);
  junctionsByKind[kind] ??= spectrePieceOutline(spectreSupertilePiece(kind, 0)).map(isJunction);
  return spectrePieceOutline(piece).filter((_, corner) => junctionsByKind[kind]?.[corner]);
}

/** The junctions on the rim of a piece, found by walking round it from a spectre's position. */
function rimSteps(piece: SpectrePiece): Steps[] {
  const corners = spectrePieceOutline(piece);
  const junctions = new Set(junctionsOf(piece).map(String));
  const known = new Map(
    Array.from(spectresOfPiece(piece), ({ position }) => [`${toPoint(position)}`, position]),
  );
  const start = corners.findIndex((corner) => known.has(`${corner}`));
  const steps = [...stepsOf(known.get(`${corners[start]}`) ?? ORIGIN)];
  return corners.flatMap((_, index) => {
    const here: Steps = [steps[0], steps[1]];
    const [from, to] = [0, 1].map((ahead) => corners[(start + index + ahead) % corners.length]);
    const edge = minus(to, from);
    const parity = Math.round(Math.atan2(edge[1], edge[0]) / STEP_ANGLE) & 1;
    steps[parity] = plus(steps[parity], edge);
    return junctions.has(`${from}`) ? [here] : [];
  });
}

const outlines = /* @__PURE__ */ new Map<string, Point[]>();

/**
 * A supertile's outline, straight from each point where three supertiles of level `finest` meet to
 * the next, or exact if that level is 0. Outlines with the same `finest` fit without a gap.
 */
export function coarseOutline(
  piece: SpectrePiece,
  given?: ClusterOutlineOptions | MapIndex,
): Point[] {
  const options = unlessIndex(given) ?? {};
  checkPiece(piece);
  checkOptionNames(options, ['finest']);
  const { kind, level } = piece;
  const { finest = level > MAX_OUTLINE_LEVEL ? level - USUAL_DETAIL : 0 } = options;
  checkInteger('finest', finest, Math.max(0, level - MAX_OUTLINE_LEVEL), level);
  if (finest === 0) return spectrePieceOutline(piece);
  const key = `${kind} ${level} ${finest}`;
  let corners = outlines.get(key);
  if (!corners) {
    const standIn = { kind, level: level - finest, position: ORIGIN, turn: 0 };
    corners = rimSteps(standIn).map(stretchTo(finest));
    if (finest % 2 === 1) corners.reverse(); // The mirroring has made it clockwise.
    outlines.set(key, corners);
  }
  const matrix = spectreMatrix(piece);
  return corners.map((corner) => transformed(corner, matrix));
}
