import { turnedCorners } from '../outlines/corners.js';
import { ORIGIN, placeOn, rotate, subtract, TURNS } from '../position.js';
import type { SpectreKind, SpectrePiece, SpectrePlacement, SpectrePosition } from '../types.js';
import { CHILD_KINDS, KEY_CORNERS, PARENT_KEYS, SEAT_JOINS, SEAT_TURNS } from './rules.js';

interface Layout {
  /** The key points of a piece of this level, of any kind. */
  keys: SpectrePosition[];
  /** Where pieces of this level lie in their parent's frame. */
  seats: SpectrePlacement[];
}

const layouts: Layout[] = [];

function keysOf(level: number): SpectrePosition[] {
  if (level === 0) return KEY_CORNERS.map((corner) => turnedCorners(0)[corner]);
  const { keys, seats } = layoutOf(level - 1);
  return PARENT_KEYS.map(([seat, key]) => placeOn(seats[seat], keys[key]));
}

export function layoutOf(level: number): Layout {
  if (!layouts[level]) {
    const keys = keysOf(level);
    const seats = [{ position: ORIGIN, turn: 0 }];
    for (const [before, [ownKey, metKey]] of SEAT_JOINS.entries()) {
      // Turning the other way stands in for the paper's mirroring of every level.
      const turn = level % 2 === 0 ? SEAT_TURNS[before + 1] : TURNS - SEAT_TURNS[before + 1];
      const meeting = placeOn(seats[before], keys[metKey]);
      seats.push({ position: subtract(meeting, rotate(keys[ownKey], turn)), turn });
    }
    layouts[level] = { keys, seats };
  }
  return layouts[level];
}

/** The children of a piece above level 0, each with its seat. */
export function childrenOf(piece: SpectrePiece): { seat: number; child: SpectrePiece }[] {
  const level = piece.level - 1;
  return layoutOf(level).seats.flatMap(({ position, turn }, seat) => {
    const kind = CHILD_KINDS[piece.kind][seat];
    if (!kind) return [];
    const child = {
      kind,
      level,
      position: placeOn(piece, position),
      turn: (piece.turn + turn) % TURNS,
    };
    return [{ seat, child }];
  });
}

/** The pieces that hold the base tile: a Xi in seat 0 of a Delta in seat 1 of a Xi, and so on. */
export function nestedPiece(level: number): SpectrePiece {
  let position = ORIGIN;
  let turn = 0;
  for (let below = 0; below < level; below++) {
    const seat = layoutOf(below).seats[below % 2];
    turn = (turn + TURNS - seat.turn) % TURNS;
    position = subtract(position, rotate(seat.position, turn));
  }
  return { kind: level % 2 === 0 ? 'Xi' : 'Delta', level, position, turn };
}

/** The nested piece if it is of this kind, or else the first such sibling, or else cousin. */
export function placeSupertile(kind: SpectreKind, level: number): SpectrePiece {
  const split = (piece: SpectrePiece) => childrenOf(piece).map(({ child }) => child);
  return [
    nestedPiece(level),
    ...split(nestedPiece(level + 1)),
    ...split(nestedPiece(level + 2)).flatMap(split),
  ].find((piece) => piece.kind === kind) as SpectrePiece;
}
