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
/** The x of what is not there: too far away to clash. */
const NOWHERE = -1024;

/** One place for each cell, counted in cells from the corner of the margin. */
interface Places {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

/** How far away in an array the cells lie that can clash with one, nearest first. */
function neighboursOf(stride: number): Int32Array {
  const steps = [-2, -1, 0, 1, 2];
  const pairs = steps.flatMap((x) => steps.map((y) => [x * x + y * y, y * stride + x]));
  const near = pairs.filter(([squared]) => squared > 0 && squared < 2 * REACH ** 2);
  return Int32Array.from(near.sort(([a], [b]) => a - b).map(([, offset]) => offset));
}

function clashes({ xs, ys }: Places, at: number, x: number, y: number): boolean {
  return (xs[at] - x) * (xs[at] - x) + (ys[at] - y) * (ys[at] - y) < DIAGONAL_SQUARED;
}

/** Some cells with their margin, and the rounds that fill them. */
class Board {
  readonly stride: number;
  readonly points: Places;
  readonly #darts: Places;
  readonly #ranks: Int32Array;
  readonly #neighbours: Int32Array;
  readonly #lines: Int32Array;
  readonly #rows: number;
  readonly #top: number;
  readonly #key: SeedKey;

  constructor(key: SeedKey, { left, top, columns, rows }: Cells) {
    this.stride = columns + 2 * MARGIN;
    this.#rows = rows + 2 * MARGIN;
    this.#top = top - MARGIN;
    this.#key = key;
    const count = this.stride * this.#rows;
    const places = () => ({
      xs: new Float64Array(count).fill(NOWHERE),
      ys: new Float64Array(count),
    });
    [this.points, this.#darts] = [places(), places()];
    this.#ranks = new Int32Array(count);
    this.#neighbours = neighboursOf(this.stride);
    this.#lines = new Int32Array(this.stride).map((_, at) =>
      hashLine(key.line, left - MARGIN + at),
    );
  }

  /** Throws a dart in each empty cell but those within `border` of the edge, and keeps the clear ones. */
  throwDarts(round: number, border: number): void {
    const { stride, points } = this;
    const [darts, neighbours, key] = [this.#darts, this.#neighbours, this.#key];
    darts.xs.fill(NOWHERE);
    for (let row = border; row < this.#rows - border; row++) {
      for (let column = border; column < stride - border; column++) {
        const at = row * stride + column;
        if (points.xs[at] !== NOWHERE) continue;
        const hash = hashSite(key, this.#lines[column], this.#top + row, 2 * round);
        const x = column + (hash >>> 16) / PLACES;
        const y = row + (hash & 0xffff) / PLACES;
        let next = round === 0 ? neighbours.length : 0;
        while (next < neighbours.length && !clashes(points, at + neighbours[next], x, y)) next++;
        if (next < neighbours.length) continue;
        darts.xs[at] = x;
        darts.ys[at] = y;
        this.#ranks[at] = hashSite(key, this.#lines[column], this.#top + row, 2 * round + 1);
      }
    }
  }

  /** Makes a point of each dart that outranks all that it clashes with. */
  keepWinners(border: number): void {
    const { stride, points } = this;
    const [darts, neighbours, ranks] = [this.#darts, this.#neighbours, this.#ranks];
    for (let row = border; row < this.#rows - border; row++) {
      for (let at = row * stride + border; at < (row + 1) * stride - border; at++) {
        const x = darts.xs[at];
        const y = darts.ys[at];
        let wins = x !== NOWHERE;
        for (let next = 0; wins && next < neighbours.length; next++) {
          const other = at + neighbours[next];
          wins = !clashes(darts, other, x, y) || ranks[other] < ranks[at];
        }
        if (!wins) continue;
        points.xs[at] = x;
        points.ys[at] = y;
      }
    }
  }
}

/** Visits each of some cells that holds a point, with the point's place in it from 0 to 1. */
export function visitPoints(
  key: SeedKey,
  cells: Cells,
  visit: (i: number, j: number, u: number, v: number) => void,
): void {
  const board = new Board(key, cells);
  for (let round = 0; round < ROUNDS; round++) {
    board.throwDarts(round, (2 * round + 1) * REACH);
    board.keepWinners((2 * round + 2) * REACH);
  }
  const { xs, ys } = board.points;
  for (let row = MARGIN; row < MARGIN + cells.rows; row++) {
    for (let column = MARGIN; column < MARGIN + cells.columns; column++) {
      const at = row * board.stride + column;
      if (xs[at] === NOWHERE) continue;
      visit(cells.left + column - MARGIN, cells.top + row - MARGIN, xs[at] - column, ys[at] - row);
    }
  }
}
