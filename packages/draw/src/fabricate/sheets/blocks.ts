import { moved, rectAround } from '@hatfield/tiling/internal';
import type { Bounds } from '../../layers/layer-bounds.js';
import type { Placed } from '../parts/offset-parts.js';

/** Some blanks that keep their places beside each other, with the rectangle round them. */
interface Block<Item> extends Bounds {
  members: Item[];
}

/** Lets a piece that was trimmed to the room's own size fit it. */
const ROUNDING = 1e-5;

const topOf = ({ y, height }: Bounds) => y + height;
const rightOf = ({ x, width }: Bounds) => x + width;
const fits = (inner: Bounds, outer: Bounds) =>
  inner.width <= outer.width + ROUNDING && inner.height <= outer.height + ROUNDING;

function merged<Item>(blocks: Block<Item>[]): Block<Item> {
  const corners = blocks.flatMap((block) => [
    [block.x, block.y] as const,
    [rightOf(block), topOf(block)] as const,
  ]);
  return { ...rectAround(corners), members: blocks.flatMap(({ members }) => members) };
}

/** Groups blocks that each fit `size` into runs that do, by where they start and end along one axis. */
function runsOf<Item>(blocks: Item[], size: number, spanOf: (block: Item) => [number, number]) {
  const runs: { end: number; members: Item[] }[] = [];
  for (const block of blocks.toSorted((a, b) => spanOf(a)[0] - spanOf(b)[0])) {
    const [from, to] = spanOf(block);
    const run = runs.find(({ end }) => to <= end + ROUNDING);
    if (run) run.members.push(block);
    else runs.push({ end: from + size, members: [block] });
  }
  return runs.map(({ members }) => members);
}

/** What is left of a free rectangle when a block takes its upper left corner. */
function restOf(free: Bounds, { width, height }: Bounds, spacing: number): Bounds[] {
  const [across, down] = [width + spacing, height + spacing];
  return [
    { ...free, x: free.x + across, width: free.width - across },
    { ...free, width, height: free.height - down },
  ];
}

/**
 * Shares blanks out among sheets without parting neighbours that fit on one, so that they keep their
 * common cuts and the grain runs on. The blocks are taken in reading order, and small ones share a
 * sheet, `spacing` apart. A blank that is larger than `room` is left out.
 */
export function layInBlocks<Item extends Placed>(
  blanks: Item[],
  { spacing, room }: { spacing: number; room: Bounds },
): Item[][] {
  const singles = blanks
    .map((blank) => ({ ...rectAround(moved(blank.form.path.flat(), blank.at)), members: [blank] }))
    .filter((single) => fits(single, room));
  const blocks = runsOf(singles, room.height, (each) => [-topOf(each), -each.y])
    .flatMap((band) => runsOf(band, room.width, (each) => [each.x, rightOf(each)]))
    .map(merged);

  const sheets: { free: Bounds[]; placed: Item[] }[] = [];
  for (const block of blocks) {
    const takes = (free: Bounds) => fits(block, free);
    const sheet = sheets.find(({ free }) => free.some(takes)) ?? { free: [room], placed: [] };
    if (sheet.placed.length === 0) sheets.push(sheet);
    const [free] = sheet.free.splice(sheet.free.findIndex(takes), 1);
    sheet.free.push(...restOf(free, block, spacing));
    const [dx, dy] = [free.x - block.x, topOf(free) - topOf(block)];
    for (const blank of block.members)
      sheet.placed.push({ ...blank, at: [blank.at[0] + dx, blank.at[1] + dy] });
  }
  return sheets.map(({ placed }) => placed);
}
