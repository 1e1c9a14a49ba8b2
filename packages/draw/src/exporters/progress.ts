import type { Layer } from '../layers/layer.js';

type Report = (fraction: number) => void;

const ITEMS_PER_REPORT = 256;

/** Maps a step's progress to the part of the whole job between `from` and `to`. */
export function partOf(report: Report | undefined, from: number, to: number): Report | undefined {
  return report && ((fraction) => report(Math.min(to, from + fraction * (to - from))));
}

function* reporting<Item>(items: Iterable<Item>, size: number, report: Report): Generator<Item> {
  let seen = 0;
  for (const item of items) {
    if (seen++ % ITEMS_PER_REPORT === 0) report(Math.min(1, seen / size));
    yield item;
  }
  report(1);
}

/** Passes items on, with reports of how many of about `size` have gone by. */
export function watched<Item>(
  items: Iterable<Item>,
  size: number,
  report?: Report,
): Iterable<Item> {
  return report ? reporting(items, size, report) : items;
}

/** Wraps layers for one pass, each with an equal share of the reports. */
export function watchedLayers(layers: readonly Layer[], report?: Report): readonly Layer[] {
  if (!report) return layers;
  return layers.map((layer, index) => {
    const part = partOf(report, index / layers.length, (index + 1) / layers.length);
    return { ...layer, shapes: () => watched(layer.shapes(), layer.size ?? Infinity, part) };
  });
}
