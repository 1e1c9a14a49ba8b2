import { checkInteger } from '../../checks.js';
import type { Point } from '../../geometry/point.js';
import { checkPiece } from '../checks.js';
import { turnedCorners } from '../outlines/corners.js';
import { placeOn, toPoint } from '../position.js';
import { kindOfChild, modelOf, TILE_LEVEL } from '../substitution/model.js';
import type { SpectreKind, SpectrePiece, SpectrePosition } from '../types.js';

/** Outlines grow fourfold with each level. */
export const MAX_OUTLINE_LEVEL = 7;

type Loop = readonly SpectrePosition[];

const loopByShape = /* @__PURE__ */ new Map<string, Loop>();

/** The rim of loops that fit together without a hole: the edges that are not walked both ways. */
function mergeLoops(loops: readonly Loop[]): Loop {
  const edges = new Map<string, [from: SpectrePosition, to: SpectrePosition]>();
  for (const loop of loops)
    for (const [index, from] of loop.entries()) {
      const to = loop[(index + 1) % loop.length];
      if (!edges.delete(`${to} ${from}`)) edges.set(`${from} ${to}`, [from, to]);
    }
  const following = new Map([...edges.values()].map(([from, to]) => [`${from}`, to]));
  const rim = [...following.values()].slice(0, 1);
  while (rim.length < following.size)
    rim.push(following.get(`${rim[rim.length - 1]}`) as SpectrePosition);
  return rim;
}

/** The outline of an unturned piece at the origin. */
function loopOf(kind: SpectreKind, level: number): Loop {
  if (level === TILE_LEVEL) return turnedCorners(0);
  const shape = `${kind === 'Gamma'} ${level}`;
  const loop =
    loopByShape.get(shape) ??
    mergeLoops(
      modelOf(kind, level, 0).children.map((child) =>
        loopOf(kindOfChild(kind, child), level - 1).map((corner) =>
          placeOn({ position: child.offset, turn: child.model.turn }, corner),
        ),
      ),
    );
  loopByShape.set(shape, loop);
  return loop;
}

/** The outline of a piece of level 0 to 7, counter-clockwise along the edges of its spectres. */
export function spectrePieceOutline(piece: SpectrePiece): Point[] {
  checkPiece(piece);
  checkInteger('piece.level', piece.level, 0, MAX_OUTLINE_LEVEL);
  return loopOf(piece.kind, piece.level).map((corner) => toPoint(placeOn(piece, corner)));
}
