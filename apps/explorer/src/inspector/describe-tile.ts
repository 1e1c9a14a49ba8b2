import { button, facts } from '../controls/layout.js';
import { element } from '../shell/element.js';
import { capitalized, formatCluster, formatTuple } from '../shell/format.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';

/** What the card says of a tile. `choose` takes an id, or an empty one to close the card. */
export function describeTile(
  tiling: ShownTiling,
  tile: Tile,
  parents: Cluster[],
  choose: (id: string) => void,
): Node[] {
  const neighbors = tiling
    .neighbors(tile)
    .map(tiling.id)
    .map((id) => button(id, () => choose(id), { class: 'neighbor' }));
  const chain = parents.map(({ kind, level }) => formatCluster(tiling.symbol(kind), level));
  const close = button('×', () => choose(''), { class: 'close', 'aria-label': 'Close' });
  return [
    element('h2', {}, `${capitalized(tiling.name)} `, element('code', {}, tiling.id(tile))),
    close,
    facts(
      ['Centre (x, y)', formatTuple(tiling.centroid(tile))],
      ...tiling.facts(tile),
      ['Parents', chain.join(' › ')],
      ['Neighbours', element('span', { class: 'neighbors' }, ...neighbors)],
    ),
  ];
}
