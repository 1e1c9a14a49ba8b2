import { mustBe } from '../checks.js';

/** The limit of layers that hold something for every tile at once. A level-8 H is within it. */
export const MOST_TILES_HELD = 20_000_000;

/** Throws unless `tiles` can be read more than once. */
export function checkList(name: string, tiles: Iterable<unknown>): void {
  // An iterator would be spent after the first pass, and the export silently empty.
  if (
    typeof tiles !== 'object' ||
    typeof tiles?.[Symbol.iterator] !== 'function' ||
    'next' in tiles
  )
    throw new TypeError(mustBe(`${name}s`, `a patch or an array of ${name}s`, tiles));
}

/** For a layer that would run out of memory with more than `most` tiles. */
export function checkSize(
  { name, size }: { name: string; size: number },
  most: number,
  layerName: string,
): void {
  if (size <= most) return;
  throw new RangeError(
    `the ${layerName} layer takes at most ${most.toLocaleString('en-US')} ${name}s, ` +
      `got ${size.toLocaleString('en-US')}; draw smaller windows`,
  );
}

/** Throws for a level that a tiling's clusters do not have. */
export function checkLevel(level: number, cluster: string, highest: number): void {
  if (Number.isInteger(level) && level >= 0 && level <= highest) return;
  throw new RangeError(mustBe(`the ${cluster} level`, `an integer from 0 to ${highest}`, level));
}

/** Throws if `options` has one of `names`, which are for the `owner` tile alone. */
export function refuseOptions(options: object, names: readonly string[], owner: string): void {
  const name = names.find((each) => Reflect.get(options, each) !== undefined);
  if (name) throw new RangeError(`the option ${name} fits only ${owner}s`);
}
