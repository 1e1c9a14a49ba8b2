import { rectAround, rectCorners } from '@hatfield/tiling/internal';
import { HAIR } from '../../fabricate/geometry/stencil.js';
import { SCRAP_SHARE } from '../../fabricate/parts/best-shift.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { assemble } from './assemble.js';
import { type Job, shown } from './job.js';
import { boundsOfRegions, isBareSheet, isBoundBySheet } from './place.js';
import { finishedBounds, type LayoutReport } from './report.js';
import type { Work } from './sheet-layers.js';

/** Something about a layout that its maker may not have meant. */
export interface LayoutWarning {
  /** What is wrong, in lower case and without a full stop. */
  message: string;
  /** The option of `layOut` that mends it. Missing if the message says what does. */
  remedy?: 'split' | 'avoidSlivers' | 'gap' | 'kerf';
}

/** Of more tiles than this, the regions tell the size well enough. */
const MEASURING_LIMIT = { most: 100_000, holder: 'a measure' };

/** The bounds of what the job would make if its sheet had no end. */
function fullBounds(job: Job): Bounds | undefined {
  const { regions, tiles, supertile } = job;
  const isFilled = job.clip && !tiles && !supertile;
  if (isFilled && regions.length === 1) return boundsOfRegions(regions);
  const clip = job.clip && regions.length > 0;
  const limit = regions.length > 0 ? MEASURING_LIMIT : job.limit;
  const endless = { ...job, clip, limit, isOffset: false, joinSlivers: false };
  try {
    return finishedBounds(endless, assemble(endless));
  } catch {
    return boundsOfRegions(regions);
  }
}

function leftOut({ job, room }: Work): LayoutWarning | undefined {
  const full = room && isBoundBySheet(job) && !isBareSheet(job) && fullBounds(job);
  if (!full) return undefined;
  // A sheet stays centred where it is, so it must grow as much on both sides.
  const [middleX, middleY] = [room.x + room.width / 2, room.y + room.height / 2];
  const { width, height } = rectAround(
    rectCorners(full).flatMap(([x, y]) => [
      [x, y] as const,
      [2 * middleX - x, 2 * middleY - y] as const,
    ]),
  );
  if (width < room.width + HAIR && height < room.height + HAIR) return undefined;
  const [across, up] = [width, height].map((side) => shown(side + 2 * job.margin, job, Math.ceil));
  const message = `the job needs a sheet of ${across.split(' ')[0]} × ${up}, so what does not fit on this one is left out`;
  return { message, remedy: 'split' };
}

function narrowing({ job, isNarrowed }: Work): LayoutWarning | undefined {
  if (!isNarrowed || !job.clip) return undefined;
  const message =
    'pieces that lie apart for a kerf need more room, so the job is narrower than the sheet and has no frame';
  return { message, remedy: 'split' };
}

function scraps({ job }: Work, { slivers }: LayoutReport): LayoutWarning | undefined {
  if (slivers === 0 || !job.edge) return undefined;
  const count = slivers === 1 ? '1 piece is a sliver' : `${slivers} pieces are slivers`;
  const canMove = !job.avoidSlivers && !job.tiles && !job.supertile;
  const message = `${count} of under ${100 * SCRAP_SHARE}% of a tile`;
  return canMove ? { message, remedy: 'avoidSlivers' } : { message };
}

/** A gap narrows a knob's head and widens the mouth that it must not pass. */
function looseTabs({ job }: Work): LayoutWarning | undefined {
  const { head = Infinity, neck = 0 } = job.curve?.knob ?? {};
  const most = (head - neck) / 2;
  if (job.gap < most) return undefined;
  return {
    message: `the tabs do not hold with this gap; keep it under ${shown(most, job, Math.floor)}`,
  };
}

export function warningsOf(work: Work, report: LayoutReport): LayoutWarning[] {
  return [leftOut, narrowing, scraps, looseTabs].flatMap((check) => check(work, report) ?? []);
}
