import { createLayers, TILES, type TileName } from '@hatfield/draw';
import type { Layout, LayoutOptions, LayoutWarning } from '@hatfield/draw/fabricate';
import type { Drawing, DrawingFormat } from '@hatfield/draw/formats';
import type { Region, TileLimit } from '@hatfield/tiling';
import { isQuiet, say, warn } from '../terminal/messages.js';
import { describeColors } from './art-flags.js';

/** Which tiles to draw and how, as options of `layOut`. */
type Order = Omit<LayoutOptions, 'tile'> & { tile: TileName; regions: Region[] };

/** What there is to write. Only real pieces have a layout. */
export interface Job {
  drawing: Drawing;
  options: Order;
  layout?: Layout;
}

/** What to type for each remedy of a warning. */
const ADVICE: Record<NonNullable<LayoutWarning['remedy']>, string> = {
  split: 'to use several sheets, give --out a name like sheet-%d.svg',
  avoidSlivers: 'try --avoid-slivers',
  gap: 'give them a --gap, such as 0.4mm',
  kerf: 'use --gap in place of --kerf',
};

/** Only a job that needs it loads the clipping library. */
export const loadFabricate = () => import('@hatfield/draw/fabricate');

async function layOutJob(options: Order): Promise<Job> {
  const layout = (await loadFabricate()).layOut(options);
  return { drawing: layout, options, layout };
}

function chooseTiles(order: Order, limit?: TileLimit): Drawing['patch'] {
  const { tile, tiles, supertile, regions, inside } = order;
  const { tiling } = TILES[tile];
  if (inside && regions.length === 0)
    throw new RangeError('--inside needs --circle, --polygon, --rect or --outline');
  const patch = tiles
    ? regions.reduce((some, region) => tiling.narrow(some, region, { inside }), tiling.patch(tiles))
    : tiling.select({ supertile, regions, inside, limit });
  if (patch.size > 0) return patch as Drawing['patch'];
  if (regions.length === 0)
    throw new RangeError(`no ${tile} is selected, so there is nothing to write`);
  const verb = inside ? 'lies inside' : 'touches';
  throw new RangeError(`no ${tile} ${verb} that region; move it or make it larger`);
}

/** Chooses and draws the tiles, and lays them out if they are to be made. More than `limit` are refused. */
export async function makeJob(
  order: Order,
  layout?: LayoutOptions,
  limit?: TileLimit,
): Promise<Job> {
  if (layout) return layOutJob({ ...layout, ...order });
  const patch = chooseTiles(order, limit);
  const { tiles, supertile, regions, inside, edge, joinSlivers, ...look } = order;
  if (edge && (joinSlivers || look.layers?.includes('cuts')))
    return layOutJob({ ...look, edge, tiles: patch, regions: [] });
  return { drawing: { patch, edge, layers: createLayers(patch, look) }, options: order };
}

/** Tells what the pieces measure, what to buy for them, and what to beware of. */
export async function reportJob(
  { layout, options }: Job,
  format: DrawingFormat,
  flags: { pieces?: string },
) {
  if (!layout || isQuiet()) return;
  const { describeReport, describePurchase } = await loadFabricate();
  say(describeReport(layout.report()));
  if (options.picture && options.palette) say(describeColors(layout.report()));
  // Arcs or a diagram alone are lines on paper, with nothing to buy and no slivers.
  const hasPieces = options.layers?.some((name) => name === 'cuts' || name === `${options.tile}s`);
  const isBought =
    hasPieces && options.edge && !format.isSolid && !options.layers?.includes('cuts');
  if (isBought || flags.pieces) say(`To buy: ${describePurchase(layout.report())}`);
  if (options.avoidSlivers)
    say(`To get this placement again, use --shift ${layout.placement} in place of --avoid-slivers`);
  for (const { message, remedy } of [...layout.warnings(), ...(format.warnings?.(options) ?? [])])
    if (hasPieces || flags.pieces || remedy !== 'avoidSlivers')
      warn(remedy ? `${message}; ${ADVICE[remedy]}` : message);
}
