import type { Point } from '@hatfield/tiling';
import { growRect, rectAround, sidesOf, signedArea } from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import { sum } from '../geometry/polygon.js';
import type { Blank, Form } from './offset-parts.js';

/** The lowest and highest point of a form, with its clearance, in each of some upright strips. */
interface Silhouette {
  bounds: Bounds;
  bottom: Float64Array;
  top: Float64Array;
}

/** The blanks of one form that are still to be placed. */
interface Batch<Tile> extends Silhouette {
  members: Blank<Tile>[];
  size: number;
}

const STRIPS_PER_SPAN = 48;
/** How many forms are tried at each step, the largest first. Whole tiles have at most 12. */
const CHOICES = 24;
/** A gap that takes no form is given up in steps of this share. */
const RISES_PER_SPAN = 2;
/** Without it, forms that fit each other would pile up in towers. */
const COST_OF_RISE = 0.5;

function silhouetteOf({ path }: Form, strip: number, clearance: number): Silhouette {
  const bounds = growRect(rectAround(path.flat()), clearance);
  // Rounding must not add a strip that no side reaches.
  const count = Math.ceil(bounds.width / strip - 1e-9);
  const bottom = new Float64Array(count).fill(Infinity);
  const top = new Float64Array(count).fill(-Infinity);
  for (const segment of path.flatMap(sidesOf)) {
    const [[x0, y0], [x1, y1]] = segment.toSorted((a, b) => a[0] - b[0]);
    const heightAt = (x: number) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const first = Math.max(0, Math.floor((x0 - clearance - bounds.x) / strip));
    for (let at = first; at < count && bounds.x + at * strip <= x1 + clearance; at++) {
      const left = bounds.x + at * strip - clearance;
      const right = left + strip + 2 * clearance;
      const ends = [left <= x0 ? y0 : heightAt(left), right >= x1 ? y1 : heightAt(right)];
      bottom[at] = Math.min(bottom[at], Math.min(...ends) - clearance);
      top[at] = Math.max(top[at], Math.max(...ends) + clearance);
    }
  }
  return { bounds, bottom, top };
}

/** Of the places over one strip where a batch's form can rest, the one that lies low and buries least room. */
function bestPlace<Tile>(
  batches: Batch<Tile>[],
  skyline: Float64Array,
  over: number,
  ceiling: number,
) {
  let best: { batch: Batch<Tile>; column: number; y: number } | undefined;
  let least = Infinity;
  for (const batch of batches) {
    const { bounds, bottom } = batch;
    const last = Math.min(over, skyline.length - bottom.length);
    for (let column = Math.max(0, over + 1 - bottom.length); column <= last; column++) {
      let [y, levels] = [-Infinity, 0];
      for (let at = 0; at < bottom.length; at++) {
        const level = skyline[column + at] - bottom[at];
        if (level > y) y = level;
        levels += level;
      }
      const buried = y - levels / bottom.length;
      const rise = y + bounds.y - skyline[over];
      const waste = ((buried + COST_OF_RISE * rise) * bottom.length) / batch.size;
      if (waste < least && y + bounds.y + bounds.height <= ceiling)
        [best, least] = [{ batch, column, y }, waste];
    }
  }
  return best;
}

function lowestStrip(skyline: Float64Array): number {
  let lowest = 0;
  for (let at = 1; at < skyline.length; at++) if (skyline[at] < skyline[lowest]) lowest = at;
  return lowest;
}

/**
 * Packs the blanks from the bottom up, with at least `spacing` between their paths: the lowest gap gets
 * the form that fits it best. They are about `span` across. Gives nothing if they overflow `room`;
 * without one, they fill about a square.
 */
export function layApart<Tile>(
  blanks: Blank<Tile>[],
  { span, spacing, room }: { span: number; spacing: number; room?: Bounds },
): Blank<Tile>[] | undefined {
  const strip = span / STRIPS_PER_SPAN;
  const alike = new Map<Form, Blank<Tile>[]>();
  for (const blank of blanks)
    if (!alike.get(blank.form)?.push(blank)) alike.set(blank.form, [blank]);
  const batches = [...alike]
    .map(([form, members]): Batch<Tile> => {
      const size = sum(form.path, signedArea);
      return { members, size, ...silhouetteOf(form, strip, spacing / 2) };
    })
    .sort((a, b) => b.size - a.size);
  const area = sum(batches, ({ members, bounds }) => members.length * bounds.width * bounds.height);
  const widest = batches.reduce((most, { bounds }) => Math.max(most, bounds.width), 0);
  const square = { x: 0, y: 0, width: Math.max(Math.sqrt(area), widest + strip), height: Infinity };
  const { x, y, width, height } = room ?? square;

  const skyline = new Float64Array(Math.floor(width / strip));
  const placed: Blank<Tile>[] = [];
  const choices = batches.splice(0, CHOICES);
  while (choices.length > 0) {
    const lowest = lowestStrip(skyline);
    if (!(skyline[lowest] < height)) return undefined;
    const place = bestPlace(choices, skyline, lowest, height);
    if (!place) {
      skyline[lowest] += span / RISES_PER_SPAN;
      continue;
    }
    const { batch, column } = place;
    for (const [at, level] of batch.top.entries()) skyline[column + at] = place.y + level;
    const at: Point = [x + column * strip - batch.bounds.x, y + place.y];
    placed.push({ ...(batch.members.pop() as Blank<Tile>), at });
    if (batch.members.length === 0)
      choices.splice(choices.indexOf(batch), 1, ...batches.splice(0, 1));
  }
  return placed;
}
