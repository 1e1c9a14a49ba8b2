import { flushLink } from '../shell/history.js';
import { joinLink } from '../shell/link.js';
import { carryLook } from './carry.js';

/** Goes to the Make view, with the look of the open view and some keys of its own. */
export function openMake(keys: Partial<Record<string, string | boolean>>): void {
  flushLink();
  const link = carryLook(new URLSearchParams(), new URLSearchParams(location.hash.slice(1)));
  for (const [key, value] of Object.entries(keys))
    link.set(key, typeof value === 'string' ? value : String(Number(value)));
  location.hash = joinLink(new URLSearchParams([['view', 'make'], ...link]));
}
