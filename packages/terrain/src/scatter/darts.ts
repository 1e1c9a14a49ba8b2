// An endless Poisson-disc set. A cell's diagonal is the least distance, so it holds at most one point.
// In each round every empty cell throws a hashed dart, which stays if it is clear of earlier rounds and
// outranks the darts that it clashes with. With a fixed number of rounds, only nearby cells matter.
import { hashLine, hashSite, type SeedKey } from '@hatfield/noise-core/internal';

/** A rectangle of cells. */
export interface Cells {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
}

/** Five rounds give 0.58 points to a square of the least distance, and six only 0.59. */
const ROUNDS = 5;
/** Each round takes two salts: one for the dart's place and one for its rank. */
export const FIRST_FREE_SALT = 2 * ROUNDS;
/** The cells across which two darts can clash. */
const REACH = 2;
/** A round looks that far twice: for the darts that clash, and for the points that rule those out. */
const MARGIN = 2 * REACH * ROUNDS;
/** A dart has 16 bits for each axis, so distances are exact, and alike in every window. */
const PLACES = 65_536;
const DIAGONAL_SQUARED = 2;
const WON = 128;

/** The steps along x and y to the cells that can clash with one, nearest first. */
const NEIGHBOURS = /* @__PURE__ */ (() => {
  const steps = [-2, -1, 0, 1, 2];
  const pairs = steps.flatMap((x) => steps.map((y) => [x * x + y * y, x, y]));
  const near = pairs.filter(([squared]) => squared > 0 && squared < 2 * REACH ** 2);
  return Int8Array.from(near.sort(([a], [b]) => a - b).flatMap(([, x, y]) => [x, y]));
})();

/** Whether two darts clash, when the second one's cell lies a step of `NEIGHBOURS` away. */
function clashes(dart: number, other: number, step: number): boolean {
  const x = NEIGHBOURS[step] + ((other >>> 16) - (dart >>> 16)) / PLACES;
  const y = NEIGHBOURS[step + 1] + ((other & 0xffff) - (dart & 0xffff)) / PLACES;
  return x * x + y * y < DIAGONAL_SQUARED;
}

/** Some cells and their margin. A cell's rounds are played only when they are asked for, so most of the margin never is. */
class Board {
  readonly #key: SeedKey;
  readonly #top: number;
  readonly #stride: number;
  readonly #lines: Int32Array;
  /** For each cell, the number of rounds that it has lost, plus `WON` if it won the next. */
  readonly #states: Uint8Array;
  /** For each cell that has won, its dart. */
  readonly #points: Int32Array;

  constructor(key: SeedKey, { left, top, columns, rows }: Cells) {
    this.#key = key;
    this.#top = (top - MARGIN) | 0; // The hash takes only 32 bits.
    this.#stride = columns + 2 * MARGIN;
    this.#states = new Uint8Array(this.#stride * (rows + 2 * MARGIN));
    this.#points = new Int32Array(this.#states.length);
    this.#lines = new Int32Array(this.#stride).map((_, at) =>
      hashLine(key.line, left - MARGIN + at),
    );
  }

  /** The point that a cell has after all rounds, if any. Its x is in the high 16 bits, and its y in the low. */
  pointAt(column: number, row: number): number | undefined {
    return this.#hasPoint(column, row, ROUNDS)
      ? this.#points[row * this.#stride + column]
      : undefined;
  }

  #hasPoint(column: number, row: number, rounds: number): boolean {
    const at = row * this.#stride + column;
    if (this.#states[at] < rounds) this.#play(column, row, rounds);
    return this.#states[at] >= WON && this.#states[at] < WON + rounds;
  }

  #play(column: number, row: number, rounds: number): void {
    const at = row * this.#stride + column;
    for (let round = this.#states[at]; round < rounds; round = this.#states[at]) {
      this.#points[at] = this.#dart(column, row, round);
      this.#states[at] += this.#wins(column, row, round) ? WON : 1;
    }
  }

  #dart(column: number, row: number, round: number): number {
    return hashSite(this.#key, this.#lines[column], this.#top + row, 2 * round);
  }

  #rank(column: number, row: number, round: number): number {
    return hashSite(this.#key, this.#lines[column], this.#top + row, 2 * round + 1);
  }

  /** Whether a cell is still empty in a round, and its dart is clear of all earlier points. */
  #isClear(column: number, row: number, round: number): boolean {
    if (round === 0) return true;
    if (this.#hasPoint(column, row, round)) return false;
    const dart = this.#dart(column, row, round);
    for (let step = 0; step < NEIGHBOURS.length; step += 2) {
      const i = column + NEIGHBOURS[step];
      const j = row + NEIGHBOURS[step + 1];
      if (this.#hasPoint(i, j, round) && clashes(dart, this.#points[j * this.#stride + i], step))
        return false;
    }
    return true;
  }

  #wins(column: number, row: number, round: number): boolean {
    if (!this.#isClear(column, row, round)) return false;
    const dart = this.#dart(column, row, round);
    const rank = this.#rank(column, row, round);
    for (let step = 0; step < NEIGHBOURS.length; step += 2) {
      const i = column + NEIGHBOURS[step];
      const j = row + NEIGHBOURS[step + 1];
      const isRival =
        clashes(dart, this.#dart(i, j, round), step) && this.#rank(i, j, round) >= rank;
      if (isRival && this.#isClear(i, j, round)) return false;
    }
    return true;
  }
}

/** Visits each of some cells that holds a point, with the point's place in it from 0 to 1. */
export function visitPoints(
  key: SeedKey,
  cells: Cells,
  visit: (i: number, j: number, u: number, v: number) => void,
): void {
  const board = new Board(key, cells);
  for (let row = 0; row < cells.rows; row++) {
    for (let column = 0; column < cells.columns; column++) {
      const dart = board.pointAt(MARGIN + column, MARGIN + row);
      if (dart === undefined) continue;
      visit(cells.left + column, cells.top + row, (dart >>> 16) / PLACES, (dart & 0xffff) / PLACES);
    }
  }
}
