import type { Point } from '@hatfield/tiling';
import { growRect, rectAround, sidesOf } from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import { areaOf, sum } from '../geometry/polygon.js';
import type { Form, Placed } from '../parts/offset-parts.js';

/** The lowest and highest point of a form, with its clearance, in each of some upright strips. */
interface Silhouette {
  bounds: Bounds;
  bottom: Float64Array;
  top: Float64Array;
}

/** The blanks of one form that are still to be placed. */
interface Batch<Item> extends Silhouette {
  members: Item[];
  size: number;
  meanBottom: number;
}

/** Where and how far apart blanks of about `span` across are laid. */
export interface Packing {
  span: number;
  spacing: number;
  room?: Bounds;
}

const STRIPS_PER_SPAN = 48;
/** How many forms are tried at each step, the largest first. Whole tiles have at most 12. */
const CHOICES = 24;
/** A gap that takes no form is given up in steps of this share. */
const RISES_PER_SPAN = 2;
/** Without it, forms that fit each other would pile up in towers. */
const COST_OF_RISE = 0.5;
/** Most places are hopeless, which a look at every so many strips shows soonest. */
const GLANCE_STRIDE = 8;

function silhouetteOf({ path }: Form, strip: number, clearance: number): Silhouette {
  const bounds = growRect(rectAround(path.flat()), clearance);
  // Rounding must not add a strip that no side reaches.
  const count = Math.ceil(bounds.width / strip - 1e-9);
  const bottom = new Float64Array(count).fill(Infinity);
  const top = new Float64Array(count).fill(-Infinity);
  for (const segment of path.flatMap(sidesOf)) {
    const isRightward = segment[0][0] <= segment[1][0];
    const [x0, y0] = segment[isRightward ? 0 : 1];
    const [x1, y1] = segment[isRightward ? 1 : 0];
    const heightAt = (x: number) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const first = Math.max(0, Math.floor((x0 - clearance - bounds.x) / strip));
    for (let at = first; at < count && bounds.x + at * strip <= x1 + clearance; at++) {
      const left = bounds.x + at * strip - clearance;
      const right = left + strip + 2 * clearance;
      // By rounding, a strip may just miss a side, which must not be followed beyond its ends.
      const start = left <= x0 || x0 === x1 ? y0 : heightAt(Math.min(left, x1));
      const end = right >= x1 || x0 === x1 ? y1 : heightAt(Math.max(right, x0));
      bottom[at] = Math.min(bottom[at], Math.min(start, end) - clearance);
      top[at] = Math.max(top[at], Math.max(start, end) + clearance);
    }
  }
  return { bounds, bottom, top };
}

/** How high a form rests when it is dropped at a column. It gives up once that is over `most`. */
function restingHeight(bottom: Float64Array, skyline: Float64Array, column: number, most: number) {
  let y = -Infinity;
  for (let start = 0; start < GLANCE_STRIDE && y <= most; start++) {
    for (let at = start; at < bottom.length; at += GLANCE_STRIDE) {
      const level = skyline[column + at] - bottom[at];
      if (level > y) y = level;
    }
  }
  return y;
}

/** Of the places over one strip where a batch's form can rest, the one that lies low and buries least room. */
function bestPlace<Item>(
  batches: Batch<Item>[],
  skyline: Float64Array,
  over: number,
  ceiling: number,
) {
  let best: { batch: Batch<Item>; column: number; y: number } | undefined;
  let least = Infinity;
  for (const batch of batches) {
    const { bounds, bottom, meanBottom, size } = batch;
    const { length } = bottom;
    const first = Math.max(0, over + 1 - length);
    const last = Math.min(over, skyline.length - length);
    const highest = ceiling - bounds.y - bounds.height;
    // The waste is the room buried under the form and the cost of its rise, so it grows with y.
    const slope = ((1 + COST_OF_RISE) * length) / size;
    const fixed = meanBottom + COST_OF_RISE * (bounds.y - skyline[over]);
    // The sum of the skyline under the form, kept up as it slides.
    let ground = 0;
    for (let at = first; at < first + length - 1; at++) ground += skyline[at];
    for (let column = first; column <= last; ground -= skyline[column++]) {
      ground += skyline[column + length - 1];
      const wasteAtZero = (fixed * length - ground) / size;
      const most = Math.min(highest, (least - wasteAtZero) / slope);
      if (skyline[over] - bottom[over - column] > most) continue;
      const y = restingHeight(bottom, skyline, column, most);
      if (y > highest || wasteAtZero + slope * y >= least) continue;
      best = { batch, column, y };
      least = wasteAtZero + slope * y;
    }
  }
  return best;
}

function lowestStrip(skyline: Float64Array): number {
  let lowest = 0;
  for (let at = 1; at < skyline.length; at++) if (skyline[at] < skyline[lowest]) lowest = at;
  return lowest;
}

/** The blanks by their forms, the largest first. */
function batchesOf<Item extends Placed>(blanks: Item[], strip: number, clearance: number) {
  const alike = new Map<Form, Item[]>();
  for (const blank of blanks)
    if (!alike.get(blank.form)?.push(blank)) alike.set(blank.form, [blank]);
  return [...alike]
    .map(([form, members]): Batch<Item> => {
      const { bounds, bottom, top } = silhouetteOf(form, strip, clearance);
      const meanBottom = sum(bottom, Number) / bottom.length;
      return { members, size: areaOf(form.path), bounds, bottom, top, meanBottom };
    })
    .sort((a, b) => b.size - a.size);
}

function squareFor<Item>(batches: Batch<Item>[], strip: number): Bounds {
  const area = sum(batches, ({ members, bounds }) => members.length * bounds.width * bounds.height);
  const widest = batches.reduce((most, { bounds }) => Math.max(most, bounds.width), 0);
  return { x: 0, y: 0, width: Math.max(Math.sqrt(area), widest + strip), height: Infinity };
}

/**
 * Packs blanks onto one sheet after another, from the bottom up, with at least `spacing` between their
 * paths: the lowest gap gets the form that fits it best. It ends when none that is left fits an empty
 * sheet. Without a `room`, they fill about a square.
 */
export function* layApart<Item extends Placed>(
  blanks: Item[],
  { span, spacing, room }: Packing,
): Generator<Item[]> {
  const strip = span / STRIPS_PER_SPAN;
  const batches = batchesOf(blanks, strip, spacing / 2);
  const { x, y, width, height } = room ?? squareFor(batches, strip);
  const choices = batches.splice(0, CHOICES);
  while (choices.length > 0) {
    const skyline = new Float64Array(Math.floor(width / strip));
    const placed: Item[] = [];
    while (choices.length > 0) {
      const lowest = lowestStrip(skyline);
      if (!(skyline[lowest] < height)) break;
      const place = bestPlace(choices, skyline, lowest, height);
      if (!place) {
        skyline[lowest] += span / RISES_PER_SPAN;
        continue;
      }
      const { batch, column } = place;
      for (const [at, level] of batch.top.entries()) skyline[column + at] = place.y + level;
      const at: Point = [x + column * strip - batch.bounds.x, y + place.y];
      placed.push({ ...(batch.members.pop() as Item), at });
      if (batch.members.length === 0)
        choices.splice(choices.indexOf(batch), 1, ...batches.splice(0, 1));
    }
    if (placed.length === 0) return;
    yield placed;
  }
}
