import { areaOf, sum } from '../../fabricate/geometry/polygon.js';
import type { Blank, Form } from '../../fabricate/parts/offset-parts.js';
import { layInBlocks } from '../../fabricate/sheets/blocks.js';
import { layApart, type Packing } from '../../fabricate/sheets/lay-apart.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { onceEach } from '../../layers/once.js';
import { type Assembly, assemble, offsetsOf } from './assemble.js';
import { type Job, shown, type Tile } from './job.js';
import { isBareSheet, isBoundBySheet, roomOf } from './place.js';

/** The pieces, and where they go. */
export interface Arrangement extends Assembly {
  /** The blanks on each sheet. Missing if they stay where they lie in the tiling. */
  sheets?: Blank<Tile>[][];
  /** Whether the tiling had to cover less than the page, for its pieces to fit when laid apart. */
  isNarrowed?: boolean;
}

/** The paths of two pieces are this many kerfs apart, which leaves a web one kerf wide. */
const KERFS_APART = 2;
/** Between blocks that share a sheet, as a share of a tile's width. */
const BLOCK_SPACING = 0.05;
/** The longer side of a page is narrowed in steps of one part in this many. */
const NARROWING_STEPS = 128;
/** About the share of a sheet that pieces cover when they are laid apart. */
const USUAL_COVER = 0.6;

export function packingOf({ span, kerf }: Job, room?: Bounds): Packing {
  return { span, spacing: KERFS_APART * kerf, room };
}

/** The blanks that the first sheet takes when they are laid apart, and whether those are all. */
function firstSheet(job: Job, assembly: Assembly, room?: Bounds) {
  const [placed = []] = layApart(assembly.blanks(), packingOf(job, room));
  return { placed, isAll: placed.length === assembly.count() };
}

/** With a kerf: the job's own pieces, apart on one sheet. */
function apart(job: Job, room?: Bounds): Arrangement {
  const assembly = assemble(job);
  const { placed, isAll } = firstSheet(job, assembly, room);
  if (isAll) return { ...assembly, sheets: [placed] };
  throw new RangeError(
    `the ${assembly.count()} pieces do not fit on the sheet when they are laid apart for the kerf; ` +
      'use a larger sheet, several sheets, a shorter edge or fewer tiles',
  );
}

/** With a kerf: as much of the page as still fits on it when it is laid apart. */
function narrowed(job: Job, room: Bounds): Arrangement | undefined {
  const side = room.width >= room.height ? 'width' : 'height';
  const areaOfForm = onceEach((form: Form) => areaOf(form.path));
  const cover = (blanks: Blank<Tile>[]) => sum(blanks, ({ form }) => areaOfForm(form));
  const offsets = offsetsOf(job);
  let best: Arrangement | undefined;
  let [fits, fails, stride] = [0, NARROWING_STEPS + 1, 1];
  for (let guess = USUAL_COVER * NARROWING_STEPS; fails - fits > 1; ) {
    const steps = Math.max(fits + 1, Math.min(fails - 1, Math.floor(guess)));
    const size = (steps / NARROWING_STEPS) * room[side];
    const assembly = assemble({ ...job, regions: [] }, { ...room, [side]: size }, offsets);
    const { placed, isAll } = firstSheet(job, assembly, room);
    if (isAll) {
      best = { ...assembly, sheets: [placed], isNarrowed: steps < NARROWING_STEPS };
      [fits, guess, stride] = [steps, Math.min(steps + stride, (steps + fails) / 2), 2 * stride];
    } else [fails, guess] = [steps, (steps * cover(placed)) / cover(assembly.blanks())];
  }
  return best;
}

/** All the pieces, on as many sheets as they need. Each sheet has its corner at (0, 0). */
function onSheets(job: Job, page: Bounds): Arrangement {
  const assembly = assemble(job, isBoundBySheet(job) ? roomOf(job, page) : undefined);
  const room = roomOf(job, { ...page, x: 0, y: 0 });
  const spacing = Math.max(job.gap, BLOCK_SPACING * job.span);
  const sheets =
    job.kerf > 0
      ? [...layApart(assembly.blanks(), packingOf(job, room))]
      : layInBlocks(assembly.blanks(), { spacing, room });
  if (sheets.flat().length === assembly.count()) return { ...assembly, sheets };
  throw tooSmall(job, page, 'not every piece');
}

function tooSmall(job: Job, page: Bounds, what = `no ${job.form.tile.name}`): RangeError {
  const size = `${shown(page.width, job)} by ${shown(page.height, job)}`;
  const margin = job.margin > 0 ? ` with a margin of ${shown(job.margin, job)}` : '';
  return new RangeError(
    `the sheet is too small: ${what} fits on ${size}${margin}, as a ${job.form.tile.name} is ` +
      `${shown(job.span, job)} across; use a larger sheet or a shorter edge`,
  );
}

/** Whether the page is all that the job names: a sheet, or one rectangle. */
function isWholePage(job: Job): boolean {
  return job.sheet ? isBareSheet(job) : job.regions.length === 1 && !job.tiles && !job.supertile;
}

function whyEmpty(job: Job, hasTiles: boolean, page?: Bounds): RangeError {
  const { sheet, regions } = job;
  if (hasTiles)
    return new RangeError(
      job.gap > 0
        ? 'the gap swallows all that is left of the tiles'
        : 'the region is too thin to clip tiles to',
    );
  if (page && (isWholePage(job) || regions.length === 0)) return tooSmall(job, page);
  if (regions.length === 0) return new RangeError('there are no tiles to lay out');
  const place = `${job.inside ? 'lies inside' : 'touches'} that region${sheet ? ' and fits on the sheet' : ''}`;
  return new RangeError(`no ${job.form.tile.name} ${place}; move it or make it larger`);
}

function checkRoom(job: Job, page: Bounds): void {
  const { width, height } = roomOf(job, page);
  const isCramped = job.clip && Math.max(width, height) < job.span;
  if (isCramped || width <= 0 || height <= 0) throw tooSmall(job, page);
}

function fitToPage(job: Job, page?: Bounds): Arrangement | undefined {
  const room = page && roomOf(job, page);
  if (page && job.split) return onSheets(job, page);
  if (job.kerf === 0) return assemble(job, job.sheet && room);
  return room && isWholePage(job) ? narrowed(job, room) : apart(job, room);
}

/** Makes the pieces, and finds each its place on a sheet. Throws if there are none. */
export function arrange(job: Job, page?: Bounds): Arrangement {
  if (job.sheet && page) checkRoom(job, page);
  const arrangement = fitToPage(job, page);
  if (arrangement?.count()) return arrangement;
  throw whyEmpty(job, Boolean(arrangement?.patch.size), page);
}
