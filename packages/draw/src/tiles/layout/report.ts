import { moved, rectAround } from '@hatfield/tiling/internal';
import { LENGTH_UNITS, type Length, type LengthUnit } from '../../exporters/length.js';
import { sum } from '../../fabricate/geometry/polygon.js';
import { flatRing } from '../../fabricate/parts/part.js';
import { lengthOf, linesOf } from '../../fabricate/trim-layers.js';
import type { Layer } from '../../layers/layer.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { piecesOf } from '../pieces-of.js';
import type { Arrangement, Tile } from './arrange.js';
import type { Job } from './job.js';

/** The figures of a layout. */
export interface LayoutReport {
  /** That of the lengths. Missing if they are in tile units. */
  unit?: LengthUnit;
  /** The size of the finished pieces when they are put together. */
  width: number;
  height: number;
  pieces: number;
  /** How many of the pieces are of mirrored hats. */
  mirrored: number;
  /** How many of the pieces are not one whole tile. */
  clipped: number;
  /** Missing if there is no `cuts` layer. */
  cutLength?: number;
}

function* finishedCorners({ patch, parts, blanks }: Arrangement, { form }: Job) {
  const { cornersOf, curve } = piecesOf(patch, form);
  if (blanks) for (const blank of blanks) yield* moved(blank.form.finished[0], blank.home);
  else if (parts) for (const part of parts) yield* part.rings().flatMap(flatRing);
  else for (const tile of patch) yield* flatOutline(cornersOf(tile), curve);
}

export function reportOn(arrangement: Arrangement, job: Job, cuts?: Layer): LayoutReport {
  const { patch, parts } = arrangement;
  const { value, unit }: Partial<Length> & { value: number } = job.edge ?? { value: 1 };
  const { width, height } = rectAround(finishedCorners(arrangement, job));
  const tiles = parts?.map(({ tile }) => tile) ?? patch;
  return {
    unit,
    width: width * value,
    height: height * value,
    pieces: parts?.length ?? patch.size,
    mirrored: sum<Tile>(tiles, (tile) => Number('mirrored' in tile && tile.mirrored)),
    clipped: sum(parts ?? [], ({ isWhole }) => Number(!isWhole)),
    cutLength: cuts && value * sum(cuts.shapes(), (path) => sum(linesOf(path), lengthOf)),
  };
}

const MM_PER_METRE = 1000;

/** A report in one line, such as `290 × 190 mm, 160 pieces (20 mirrored, 51 clipped), 8.12 m of cuts`. */
export function describeReport(report: LayoutReport): string {
  const { unit, width, height, pieces, mirrored, clipped, cutLength } = report;
  const rounded = (value: number) => Number(value.toFixed(unit === 'mm' ? 1 : 2));
  const cuts = (length: number) =>
    unit === 'mm' || unit === 'cm'
      ? `${Number(((length * LENGTH_UNITS[unit]) / MM_PER_METRE).toFixed(2))} m`
      : `${rounded(length)} ${unit ?? 'units'}`;
  const kinds = `${mirrored} mirrored${clipped > 0 ? `, ${clipped} clipped` : ''}`;
  return [
    `${rounded(width)} × ${rounded(height)} ${unit ?? 'units'}`,
    `${pieces} piece${pieces === 1 ? '' : 's'} (${kinds})`,
    ...(cutLength === undefined ? [] : [`${cuts(cutLength)} of cuts`]),
  ].join(', ');
}
