import type { Purchase } from '@hatfield/draw/fabricate';
import { facts, note } from '../controls/layout.js';
import { type Child, element } from '../shell/element.js';
import { formatNumber } from '../shell/format.js';

// A photograph without a palette has a colour for nearly every tile.
const MAX_ROWS = 24;

const total = (purchases: readonly Purchase[]) =>
  purchases.reduce((sum, { count }) => sum + count, 0);

function byHand(toBuy: readonly Purchase[]): Purchase[] {
  return [false, true]
    .map((mirrored) => ({
      mirrored,
      count: total(toBuy.filter((each) => each.mirrored === mirrored)),
    }))
    .filter(({ count }) => count > 0);
}

function rowOf({ mirrored, color, count }: Purchase): [Child, string] {
  const swatch = color && element('span', { class: 'swatch' });
  if (swatch) swatch.style.background = color;
  const name = `${mirrored ? 'Mirrored' : 'Plain'}${color ? `, ${color}` : ''}`;
  return [element('span', {}, swatch, name), formatNumber(count)];
}

/** How many whole tiles the pieces are cut from, by hand and colour. */
export function shoppingList(toBuy: readonly Purchase[]): HTMLElement[] {
  const isLong = toBuy.length > MAX_ROWS;
  const rows = (isLong ? byHand(toBuy) : toBuy).map(rowOf);
  return [
    facts(...rows, ['In all, with none to spare', formatNumber(total(toBuy))]),
    note(isLong && 'The colours are too many to list. A short palette gives fewer.'),
  ];
}
