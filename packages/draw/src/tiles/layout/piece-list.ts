import type { Point } from '@hatfield/tiling';
import { moved, rectAround } from '@hatfield/tiling/internal';
import { chunkLines } from '../../exporters/chunk-lines.js';
import { type Length, scaledRounder } from '../../exporters/length.js';
import { areaOf } from '../../fabricate/geometry/polygon.js';
import { type Spot, spotIn } from '../../fabricate/label-layers.js';
import { type Blank, type Form, shrunk } from '../../fabricate/parts/offset-parts.js';
import { onceEach } from '../../layers/once.js';
import { isMirroring } from '../../pieces/pieces.js';
import { plainLayers } from '../create-layers.js';
import { csvRow } from '../data/csv.js';
import type { Arrangement } from './arrange.js';
import type { Job, Tile } from './job.js';

/** One object that can be picked up: a whole tile, or what trimming and joining make of tiles. */
export interface Piece {
  /** From 1, in reading order: rows from the top, each from the left. */
  number: number;
  /** The tile that it is cut from. A trimmed tile may fall into several pieces. */
  tile: Tile;
  /** The tile's id. */
  id: string;
  mirrored: boolean;
  /** Whether it is anything but one whole tile. */
  clipped: boolean;
  /** The tile's colour in the drawing's colouring. */
  color: string;
  /**
   * Its finished outline, counter-clockwise, and then any holes. They are in tile units and lie as
   * assembled, with the gap and the shift, but without the kerf.
   */
  rings: Point[][];
  /** Its area, as a share of a whole piece's. */
  share: number;
  /** The point farthest inside it, where its number goes. */
  center: Point;
  /** The sheet that it is on, from 1. */
  sheet: number;
}

/** A blank's number, and the place for it on the tiling's own plane. */
export interface Numbered extends Spot {
  number: number;
}

/** The numbers of the blanks, in the blanks' order. Rows are about as high as a tile. */
export function numberBlanks(blanks: Blank<Tile>[], { area }: Job): Numbered[] {
  const spotOf = onceEach((form: Form) => spotIn(form.finished));
  const numbered = blanks.map(({ form, home }) => {
    const spot = spotOf(form);
    return { number: 0, at: moved([spot.at], home)[0], radius: spot.radius };
  });
  const { y, height } = rectAround(numbered.map(({ at }) => at));
  const lastRow = Math.round(height / Math.sqrt(area));
  const rowOf = ({ at }: Spot) => Math.round(((y + height - at[1]) * lastRow) / (height || 1));
  const inOrder = numbered.toSorted((a, b) => rowOf(a) - rowOf(b) || a.at[0] - b.at[0]);
  for (const [place, each] of inOrder.entries()) each.number = place + 1;
  return numbered;
}

/** Makes the function that gives a blank's area as a share of a whole one's. */
export function shareMeasure({ outline, gap }: Job): (blank: Blank<Tile>) => number {
  const whole = areaOf(shrunk([outline], gap).flat());
  return ({ isWhole, form }) => (isWhole ? 1 : areaOf(form.finished) / whole);
}

/** The sheet of each blank, from 1, by its index. */
export function sheetNumbers({ sheets = [], count }: Arrangement): Uint32Array {
  const numbers = new Uint32Array(count()).fill(1);
  for (const [at, sheet] of sheets.entries())
    for (const { index } of sheet) numbers[index] = at + 1;
  return numbers;
}

export function listPieces(job: Job, arrangement: Arrangement, numbered: Numbered[]): Piece[] {
  const { id, matrix } = job.form.tile;
  const { fill } = plainLayers(arrangement.patch, job.drawing);
  const [shareOf, sheets] = [shareMeasure(job), sheetNumbers(arrangement)];
  const pieces = arrangement.blanks().map((blank): Piece => {
    const { tile, index, form } = blank;
    const [home, center] = moved([blank.home, numbered[index].at], job.shift);
    return {
      number: numbered[index].number,
      tile,
      id: id(tile),
      mirrored: isMirroring(matrix(tile)),
      clipped: !blank.isWhole,
      color: fill(tile),
      rings: form.finished.map((ring) => moved(ring, home)),
      share: shareOf(blank),
      center,
      sheet: sheets[index],
    };
  });
  return pieces.sort((a, b) => a.number - b.number);
}

const SHARE_DIGITS = 6;

function* csvLines(pieces: Piece[], edge?: Length): Generator<string> {
  const scaled = scaledRounder(edge?.value ?? 1);
  yield 'number,id,mirrored,share,sheet,clipped,color,x,y,width,height,unit';
  for (const { number, id, mirrored, share, sheet, clipped, color, center, rings } of pieces) {
    const { width, height } = rectAround(rings[0]);
    const lengths = [...center, width, height].map(scaled);
    const rounded = Number(share.toFixed(SHARE_DIGITS));
    yield csvRow([
      number,
      id,
      mirrored,
      rounded,
      sheet,
      clipped,
      color,
      ...lengths,
      edge?.unit ?? 'tile',
    ]);
  }
}

/**
 * Lists a layout's pieces as a CSV table, by their numbers. Its columns are those of {@link Piece},
 * with the centre as `x` and `y`, and the upright `width` and `height`, in the `unit` of the edge.
 */
export function piecesCsv(layout: {
  pieces(): Piece[];
  /** The real length of a tile unit. Default: lengths stay in tile units. */
  edge?: Length;
}): string {
  return [...chunkLines(csvLines(layout.pieces(), layout.edge))].join('');
}
