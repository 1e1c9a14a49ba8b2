import { isWanted, type PreparedRegion, toleranceIn } from '../../regions/prepared-region.js';
import { boundsOfBox, boxMeets, boxWithin, growBox, moveBox } from '../grid/box.js';
import { hatOutline } from '../outlines/hat-outline.js';
import { type PackedPatch, writeHat } from '../patch/packed-patch.js';
import { writeModel } from '../patch/write-model.js';
import type { MetatileModel, PlacedModel } from '../substitution/metatile-model.js';
import type { Hat } from '../types.js';
import { hatOverlaps, hatWithin, type Window } from './window.js';

/** Chooses hats, whole models at a time where it can. */
export interface Sieve {
  /** For the hats of a model anchored at m + nω. It may say `some` when in doubt. */
  takesOf(model: MetatileModel, m: number, n: number): 'all' | 'some' | 'none';
  /** For a hat of a level-0 model anchored at m + nω. */
  takes(hat: Hat, m: number, n: number): boolean;
}

const TAKEN_BY_SIDE = { inside: 'all', across: 'some', outside: 'none' } as const;

export function regionSieve(region: PreparedRegion, inside: boolean): Sieve {
  return {
    takesOf: (model, m, n) =>
      TAKEN_BY_SIDE[region.sideOfBounds(boundsOfBox(moveBox(model.box, m, n)))],
    takes: (hat, m, n) =>
      isWanted(region.sideOf(hatOutline({ ...hat, m: m + hat.m, n: n + hat.n })), inside),
  };
}

/** Unlike a prepared region, it has no tolerance. */
export function windowSieve(window: Window): Sieve {
  const hasArea = window.width > 0 && window.rows > 0;
  return {
    takesOf({ box }, m, n) {
      if (!hasArea || !boxMeets(box, m, n, window)) return 'none';
      return boxWithin(box, m, n, window) ? 'all' : 'some';
    },
    takes: (hat, m, n) => hatOverlaps(hat, m, n, window),
  };
}

/** Takes the hats that lie wholly in a window, to the tolerance of a prepared region. */
export function insideSieve(window: Window): Sieve {
  const box = growBox(window, toleranceIn(boundsOfBox(window)));
  return { ...windowSieve(window), takes: (hat, m, n) => hatWithin(hat, m, n, box) };
}

/** Takes the hats that both take. */
export function bothSieves(first: Sieve, second: Sieve): Sieve {
  return {
    takesOf(model, m, n) {
      const byFirst = first.takesOf(model, m, n);
      if (byFirst === 'none') return byFirst;
      const bySecond = second.takesOf(model, m, n);
      return bySecond === 'all' ? byFirst : bySecond;
    },
    takes: (hat, m, n) => first.takes(hat, m, n) && second.takes(hat, m, n),
  };
}

/** Counts the hats that a sieve takes, up to a little past `most`, and stores them in any patch. */
export function sift(
  pieces: readonly PlacedModel[],
  sieve: Sieve,
  most: number,
  patch?: PackedPatch,
): number {
  let count = 0;
  function descend(model: MetatileModel, m: number, n: number): void {
    const taken = sieve.takesOf(model, m, n);
    if (taken === 'none' || count > most) return;
    if (taken === 'all') {
      if (patch) writeModel(patch, count, model, m, n);
      count += model.hatCount;
      return;
    }
    for (const child of model.children) descend(child.model, m + child.m, n + child.n);
    for (const hat of model.hats) {
      if (!sieve.takes(hat, m, n)) continue;
      if (patch) writeHat(patch, count, hat, m, n);
      count++;
    }
  }
  for (const { model, m, n } of pieces) descend(model, m, n);
  return count;
}
