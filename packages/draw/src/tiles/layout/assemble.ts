import type { Patch, SpectrePatch } from '@hatfield/tiling';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { SCRAP_SHARE } from '../../fabricate/parts/best-shift.js';
import { clipParts } from '../../fabricate/parts/clip-parts.js';
import { joinSlivers } from '../../fabricate/parts/join-slivers.js';
import { type Blank, type Offsets, offsetParts } from '../../fabricate/parts/offset-parts.js';
import type { Part } from '../../fabricate/parts/part.js';
import { wholeParts } from '../../fabricate/parts/whole-parts.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { once } from '../../layers/once.js';
import { piecesOf } from '../pieces-of.js';
import { chooseTiles } from './choose-tiles.js';
import type { Job, Tile } from './job.js';

/** The pieces as they lie in the tiling. Each stage is worked out when it is first asked for. */
export interface Assembly {
  /** First, the chosen tiles. */
  patch: Patch | SpectrePatch;
  /** What they are trimmed to, if they are. */
  stencil?: Stencil;
  /** Second, the tiles trimmed and joined. */
  parts(): Part<Tile>[];
  /** Third, the parts with their gap and kerf. With neither, there is one for each part. */
  blanks(): Blank<Tile>[];
  /** The number of finished pieces. */
  count(): number;
}

/** A piece with less than this share of a tile's area is a sliver. */
const SLIVER_SHARE = 0.25;

/** Tiles may reach over the rim of a region, but not over that of the room. */
function chooseWithin(job: Job, room?: Bounds): Assembly['patch'] {
  if (!room) return chooseTiles(job);
  const regions = [...job.regions, room];
  if (job.clip) return chooseTiles({ ...job, regions });
  if (job.inside || job.regions.length === 0) return chooseTiles({ ...job, regions, inside: true });
  const tiles = chooseTiles({ ...job, regions });
  return chooseTiles({ form: job.form, tiles, regions: [room], inside: true });
}

function keptOf({ isKept, form }: Job, patch: Assembly['patch']): Assembly['patch'] {
  if (!isKept || patch.size === 0) return patch;
  const kept = form.tile.patch([...patch].filter(isKept));
  if (kept.size > 0) return kept as Assembly['patch'];
  throw new RangeError(`the picture is mostly transparent under every ${form.tile.name}`);
}

export function offsetsOf({ gap, kerf, joinSlivers, area }: Job): Offsets {
  // What a gap splits off cannot be joined to anything.
  return { gap, kerf, leastArea: joinSlivers ? SCRAP_SHARE * area : 0, known: new Map() };
}

/** Chooses, trims, joins and offsets the pieces, within `room` if there is one. */
export function assemble(job: Job, room?: Bounds, offsets = offsetsOf(job)): Assembly {
  const { form, clip, area } = job;
  const patch = keptOf(job, chooseWithin(job, room));
  const stencil = clip ? new Stencil(room ? [...job.regions, room] : job.regions) : undefined;
  const parts = once(() => {
    const whole = patch.size > 0 ? wholeParts(piecesOf(patch, form)) : [];
    if (!stencil) return whole;
    const trimmed = clipParts(whole, stencil, job.span);
    return job.joinSlivers ? joinSlivers(trimmed, SLIVER_SHARE * area) : trimmed;
  });
  const blanks = once(() => offsetParts(parts(), offsets));
  const count = () => (job.isOffset ? blanks().length : clip ? parts().length : patch.size);
  return { patch, stencil, parts, blanks, count };
}
