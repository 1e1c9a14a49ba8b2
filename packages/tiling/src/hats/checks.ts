import { checkBoolean, checkInteger, checkObject, checkPosition, mustBe } from '../checks.js';
import { MAX_LEVEL } from './substitution/placement.js';
import type { HatPlacement, Metatile, MetatileKind } from './types.js';

export const METATILE_KINDS: readonly MetatileKind[] = ['H', 'T', 'P', 'F'];

export function checkKind(name: string, kind: MetatileKind): void {
  if (!METATILE_KINDS.includes(kind))
    throw new RangeError(mustBe(name, '"H", "T", "P" or "F"', kind));
}

export function checkHatPlacement(hat: HatPlacement): void {
  checkObject('hat', hat, 'm, n, turn, mirrored');
  checkPosition('hat.m', hat.m);
  checkPosition('hat.n', hat.n);
  checkInteger('hat.turn', hat.turn, 0, 5);
  checkBoolean('hat.mirrored', hat.mirrored);
}

export function checkMetatile(metatile: Metatile): void {
  checkObject('metatile', metatile, 'kind, level, m, n, turn');
  checkKind('metatile.kind', metatile.kind);
  checkInteger('metatile.level', metatile.level, 0, MAX_LEVEL);
  checkPosition('metatile.m', metatile.m);
  checkPosition('metatile.n', metatile.n);
  checkInteger('metatile.turn', metatile.turn, 0, 5);
}
