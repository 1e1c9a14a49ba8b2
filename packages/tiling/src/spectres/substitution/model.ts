import { type Bounds, boundsOf, growBounds } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { outlineOf, turnedCorners } from '../outlines/corners.js';
import { add, ORIGIN, stepsApart, TURNS, toPoint } from '../position.js';
import type { SpectreKind, SpectrePiece, SpectrePosition } from '../types.js';
import { childrenOf } from './placement.js';
import { CHILD_KINDS, MYSTIC_CORNER } from './rules.js';

/** The level of a model that is one spectre. A piece of level 0 has one or two as children. */
export const TILE_LEVEL = -1;

/** What a spectre's bounds are grown by: well over the rounding of any point on the plane. */
export const MARGIN = 2 ** -8;

/** What a piece's bounds are grown by for the rounding of their own size, as a share of it. */
const ROUNDING_SHARE = 2 ** -44;

/** What the pieces of one shape, level and turn have in common. Only Gamma has a shape of its own. */
export interface Model {
  level: number;
  turn: number;
  children: readonly Child[];
  spectreCount: number;
  /** Around the model at the origin, with a margin for rounding. */
  bounds: Bounds;
  /** No integer in the position of one of its spectres is larger than this. */
  reach: number;
}

export interface Child {
  seat: number;
  model: Model;
  offset: SpectrePosition;
  /** The child's bounds in its parent's frame. */
  bounds: Bounds;
}

/** A piece or a spectre on the plane. */
export interface PlacedModel {
  model: Model;
  kind: SpectreKind;
  position: SpectrePosition;
}

const models: Model[][] = [];

function childAt(seat: number, model: Model, offset: SpectrePosition): Child {
  const [x, y] = toPoint(offset);
  const { minX, minY, maxX, maxY } = model.bounds;
  return {
    seat,
    model,
    offset,
    bounds: { minX: x + minX, minY: y + minY, maxX: x + maxX, maxY: y + maxY },
  };
}

function buildChildren(kind: SpectreKind, level: number, turn: number): Child[] {
  if (level > 0)
    return childrenOf({ kind, level, position: ORIGIN, turn }).map(({ seat, child }) =>
      childAt(seat, modelOf(child.kind, child.level, child.turn), child.position),
    );
  const first = childAt(0, modelOf(kind, TILE_LEVEL, turn), ORIGIN);
  if (kind !== 'Gamma') return [first];
  return [
    first,
    childAt(1, modelOf(kind, TILE_LEVEL, turn + 1), turnedCorners(turn)[MYSTIC_CORNER]),
  ];
}

function buildModel(kind: SpectreKind, level: number, turn: number): Model {
  if (level === TILE_LEVEL) {
    const bounds = growBounds(boundsOf(outlineOf({ position: ORIGIN, turn })), MARGIN);
    return { level, turn, children: [], spectreCount: 1, bounds, reach: 0 };
  }
  const children = buildChildren(kind, level, turn);
  const extremes: Point[] = [];
  let spectreCount = 0;
  let reach = 0;
  for (const { model, offset, bounds } of children) {
    extremes.push([bounds.minX, bounds.minY], [bounds.maxX, bounds.maxY]);
    spectreCount += model.spectreCount;
    reach = Math.max(reach, stepsApart(offset, ORIGIN) + model.reach);
  }
  const bounds = growBounds(boundsOf(extremes), reach * ROUNDING_SHARE);
  return { level, turn, children, spectreCount, bounds, reach };
}

export function modelOf(kind: SpectreKind, level: number, turn: number): Model {
  models[level - TILE_LEVEL] ??= [];
  const ofLevel = models[level - TILE_LEVEL];
  const index = kind === 'Gamma' ? TURNS + turn : turn;
  ofLevel[index] ??= buildModel(kind, level, turn);
  return ofLevel[index];
}

export function placeModel({ kind, level, position, turn }: SpectrePiece): PlacedModel {
  return { model: modelOf(kind, level, turn), kind, position };
}

/** A spectre has the kind of its level-0 piece. */
export function kindOfChild(parentKind: SpectreKind, { model, seat }: Child): SpectreKind {
  return model.level === TILE_LEVEL ? parentKind : (CHILD_KINDS[parentKind][seat] as SpectreKind);
}

export function placeChild({ kind, position }: PlacedModel, child: Child): PlacedModel {
  return {
    model: child.model,
    kind: kindOfChild(kind, child),
    position: add(position, child.offset),
  };
}
