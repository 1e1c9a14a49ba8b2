import type { Hat, Patch, Region, Spectre, SpectrePatch } from '@hatfield/tiling';
import { growRect, rectAround } from '@hatfield/tiling/internal';
import { rimOf } from '../../fabricate/geometry/rim.js';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { clipParts } from '../../fabricate/parts/clip-parts.js';
import { joinSlivers } from '../../fabricate/parts/join-slivers.js';
import { layApart } from '../../fabricate/parts/lay-apart.js';
import { type Blank, offsetParts, partOfBlank } from '../../fabricate/parts/offset-parts.js';
import type { Part } from '../../fabricate/parts/part.js';
import { wholeParts } from '../../fabricate/parts/whole-parts.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { piecesOf } from '../pieces-of.js';
import { chooseTiles } from './choose-tiles.js';
import { type Job, shown } from './job.js';

export type Tile = Hat | Spectre;

/** The tiles of a job, and what is made of them. */
export interface Arrangement {
  patch: Patch | SpectrePatch;
  /** What the tiles were trimmed to, if they were. */
  stencil?: Stencil;
  /** Missing if the tiles stay as they are. */
  parts?: Part<Tile>[];
  /** The same, if there is a gap or a kerf. */
  blanks?: Blank<Tile>[];
}

/** A piece with less than this share of a tile's area is a sliver. */
const SLIVER_SHARE = 0.25;
/** What a gap splits off cannot be joined to anything. Under this share of a tile, it is not worth making. */
const CRUMB_SHARE = 0.02;
/** The paths of two pieces are this many kerfs apart, which leaves a web one kerf wide. */
const KERFS_APART = 2;
const FITTING_STEPS = 8;

const countOf = ({ patch, parts }: Arrangement) => parts?.length ?? patch.size;

/** The bounds of the job's own regions or tiles. Missing if it has only a sheet. */
function subjectOf(job: Job): Bounds | undefined {
  const all = job.regions.map((region) => rimOf(region).bounds);
  if (all.length > 0) return all.sort((a, b) => a.width * a.height - b.width * b.height)[0];
  if (!job.tiles && !job.supertile) return undefined;
  const pieces = piecesOf(chooseTiles(job), job.form);
  function* corners() {
    for (const tile of pieces.tiles) yield* pieces.cornersOf(tile);
  }
  return pieces.size > 0 ? rectAround(corners()) : undefined;
}

const isRect = (region: Region): region is Bounds => 'width' in region && !('radius' in region);

/** The sheet in its place, or else a rectangle that tiles are trimmed to, or that real tiles lie inside. */
export function pageOf(job: Job): Bounds | undefined {
  const { sheet, inside, clip, kerf, edge, regions } = job;
  if (!sheet) return (edge && inside) || (clip && kerf === 0) ? regions.find(isRect) : undefined;
  const subject = subjectOf(job);
  if (!subject) return { x: 0, y: 0, ...sheet };
  const x = subject.x + (subject.width - sheet.width) / 2;
  return { x, y: subject.y + (subject.height - sheet.height) / 2, ...sheet };
}

/** The pieces as they lie in the tiling, within `room` if there is one. */
function assemble(job: Job, room?: Bounds): Arrangement {
  const { form, clip, gap, kerf } = job;
  const regions = room ? [...job.regions, room] : job.regions;
  const isTouchEnough = !clip && !job.inside && job.regions.length > 0;
  let patch = chooseTiles({
    ...job,
    regions,
    inside: job.inside || (!!room && !clip && !isTouchEnough),
  });
  if (room && isTouchEnough)
    patch = chooseTiles({ form, tiles: patch, regions: [room], inside: true });
  if (!job.isReshaped || patch.size === 0) return { patch };

  const stencil = clip ? new Stencil(regions) : undefined;
  let parts = wholeParts(piecesOf(patch, form));
  if (stencil) parts = clipParts(parts, stencil, job.span);
  if (stencil && job.joinSlivers) parts = joinSlivers(parts, SLIVER_SHARE * job.area);
  if (gap === 0 && kerf === 0) return { patch, stencil, parts };
  const blanks = offsetParts(parts, gap, kerf, job.joinSlivers ? CRUMB_SHARE * job.area : 0);
  return { patch, stencil, parts: blanks.map(partOfBlank), blanks };
}

/** Gives nothing if the pieces overflow the room. */
function spread(job: Job, assembled: Arrangement, room?: Bounds): Arrangement | undefined {
  if (countOf(assembled) === 0) return assembled;
  const spacing = KERFS_APART * job.kerf;
  const blanks = layApart(assembled.blanks ?? [], { span: job.span, spacing, room });
  return blanks && { ...assembled, blanks, parts: blanks.map(partOfBlank) };
}

/** Pieces that lie apart need more room, so this finds how much of its longer side they may cover. */
function fillApart(job: Job, room: Bounds): Arrangement | undefined {
  const side = room.width >= room.height ? 'width' : 'height';
  let best: Arrangement | undefined;
  let [fits, fails] = [0, 1];
  for (let step = 0; step < FITTING_STEPS; step++) {
    const share = step === 0 ? 1 : (fits + fails) / 2;
    const tried = spread(job, assemble(job, { ...room, [side]: share * room[side] }), room);
    if (tried && step === 0) return tried;
    if (tried) [best, fits] = [tried, share];
    else fails = share;
  }
  return best;
}

function tooSmall(job: Job, page: Bounds): RangeError {
  const size = `${shown(page.width, job)} by ${shown(page.height, job)}`;
  const margin = job.margin > 0 ? ` with a margin of ${shown(job.margin, job)}` : '';
  return new RangeError(
    `the sheet is too small: no ${job.form.tile.name} fits on ${size}${margin}, as one is ` +
      `${shown(job.span, job)} across; use a larger sheet or a shorter edge`,
  );
}

/** Chooses, trims, joins, offsets and spreads the pieces. Throws if there are none. */
export function arrange(job: Job, page?: Bounds): Arrangement {
  const { sheet, kerf, inside, form } = job;
  const room = page && growRect(page, -job.margin);
  const sources = job.regions.length + Number(Boolean(job.tiles ?? job.supertile));
  const isWholePage = sources === (sheet ? 0 : 1);
  if (sheet && page && room) {
    const isCramped = job.clip && Math.max(room.width, room.height) < job.span;
    if (isCramped || room.width <= 0 || room.height <= 0) throw tooSmall(job, page);
  }

  let result: Arrangement | undefined;
  if (kerf === 0) result = assemble(job, sheet && room);
  else if (room && isWholePage) result = fillApart({ ...job, regions: [] }, room);
  else {
    const assembled = assemble(job);
    result = spread(job, assembled, room);
    if (!result)
      throw new RangeError(
        `the ${countOf(assembled)} pieces do not fit on the sheet when they are laid apart for the kerf; ` +
          'use a larger sheet, a shorter edge or fewer tiles',
      );
  }
  if (result && countOf(result) > 0) return result;
  if (result?.patch.size) {
    throw new RangeError(
      job.gap > 0
        ? 'the gap swallows all that is left of the tiles'
        : 'the region is too thin to clip tiles to',
    );
  }
  if (page && isWholePage) throw tooSmall(job, page);
  if (!sheet && job.regions.length === 0) throw new RangeError('there are no tiles to lay out');
  const place = `${inside ? 'lies inside' : 'touches'} that region${sheet ? ' and fits on the sheet' : ''}`;
  if (page && job.regions.length === 0) throw tooSmall(job, page);
  throw new RangeError(`no ${form.tile.name} ${place}; move it or make it larger`);
}
