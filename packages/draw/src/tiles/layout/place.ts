// Where a job lies on the plane: its page, and the tiling's shift under it.
import type { Point, Region } from '@hatfield/tiling';
import { growRect, isRect, moved } from '@hatfield/tiling/internal';
import { pictureColoring } from '../../art/picture-colors.js';
import { rimOf } from '../../fabricate/geometry/rim.js';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { bestShift } from '../../fabricate/parts/best-shift.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { boundsOfPieces } from '../../pieces/pieces.js';
import { piecesOf } from '../pieces-of.js';
import { chooseTiles } from './choose-tiles.js';
import type { Job, Tile } from './job.js';

/** The tiling may move this many tiles' widths along each axis, to avoid slivers. */
const SPANS_OF_REACH = 1.5;

/** Whether the job names nothing but a sheet, which it is to fill. */
export const isBareSheet = ({ regions, tiles, supertile }: Job) =>
  regions.length === 0 && !tiles && !supertile;

/** The bounds of the smallest of some regions. */
export function boundsOfRegions(regions: readonly Region[]): Bounds | undefined {
  const all = regions.map((region) => rimOf(region).bounds);
  return all.sort((a, b) => a.width * a.height - b.width * b.height)[0];
}

/** The bounds of the job's own regions or tiles. */
function subjectOf(job: Job): Bounds | undefined {
  if (job.regions.length > 0 || isBareSheet(job)) return boundsOfRegions(job.regions);
  const pieces = piecesOf(chooseTiles(job), job.form);
  return pieces.size > 0 ? boundsOfPieces(pieces) : undefined;
}

/** The sheet in its place, or else a rectangle that tiles are trimmed to, or that real tiles lie inside. */
export function pageOf(job: Job): Bounds | undefined {
  const { sheet, inside, clip, kerf, edge, regions } = job;
  if (!sheet) return (edge && inside) || (clip && kerf === 0) ? regions.find(isRect) : undefined;
  const subject = subjectOf(job);
  if (!subject) return { x: 0, y: 0, ...sheet };
  const x = subject.x + (subject.width - sheet.width) / 2;
  return { x, y: subject.y + (subject.height - sheet.height) / 2, ...sheet };
}

/** The part of the page that pieces may take. */
export const roomOf = ({ margin }: Job, page: Bounds) => growRect(page, -margin);

/** The job with its picture as its colouring. The picture covers its regions or tiles, or else its page. */
export function withMosaic(job: Job, page?: Bounds): Job {
  const { picture, form, drawing } = job;
  const area = picture && (subjectOf(job) ?? (page && roomOf(job, page)));
  if (!picture || !area) return job;
  const coloring = pictureColoring(piecesOf([], form), picture, { area, palette: drawing.palette });
  const isKept = (tile: Tile) => coloring(tile) !== 'none';
  return { ...job, isKept, drawing: { ...drawing, coloring, palette: undefined } };
}

/** Whether the sheet's margin bounds the tiling. It does not if the pieces leave their places to fit it. */
export const isBoundBySheet = (job: Job) =>
  Boolean(job.sheet) && (isBareSheet(job) || (!job.split && job.kerf === 0));

/** The job's own shift, or the one that avoids slivers. */
export function shiftOf(job: Job, page?: Bounds): Point {
  const regions = page && isBoundBySheet(job) ? [...job.regions, roomOf(job, page)] : job.regions;
  const bounds = job.avoidSlivers && boundsOfRegions(regions);
  if (!bounds || bounds.width <= 0 || bounds.height <= 0) return job.shift;
  const reach = SPANS_OF_REACH * job.span;
  const { tiles, cornersOf, curve } = piecesOf(
    chooseTiles({ ...job, regions: [growRect(bounds, reach)] }),
    job.form,
  );
  function* outlines() {
    for (const tile of tiles) yield flatOutline(cornersOf(tile), curve);
  }
  return bestShift(outlines(), {
    stencil: new Stencil(regions),
    gap: job.gap,
    tileArea: job.area,
    reach,
  });
}

/** Where a region lies on the tiling's own plane, if the tiling is shifted under it. */
export function unshifted<Place extends Region>(region: Place, [dx, dy]: Point): Place {
  if ('x' in region) return { ...region, x: region.x - dx, y: region.y - dy };
  const back = (ring: readonly Point[]) => moved(ring, [-dx, -dy]);
  const result: Region = 'rings' in region ? { rings: region.rings.map(back) } : back(region);
  return result as Place;
}
