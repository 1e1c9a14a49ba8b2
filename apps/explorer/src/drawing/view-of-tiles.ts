import type { TileName } from '@hatfield/draw';
import { segments } from '../controls/choices.js';
import { element } from '../shell/element.js';
import type { Fields } from '../shell/fields.js';
import { capitalized } from '../shell/format.js';
import { readField, readState, writeState } from '../shell/link.js';
import type { View, ViewHost } from '../shell/view.js';
import { type Settings, TILE_FIELD, TILE_NAMES } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { TILINGS } from '../tiles/tilings.js';

/** A view that can show either tile. It is built afresh when the tile changes. */
export interface ViewOfTiles<State extends Settings> {
  fields(tiling: ShownTiling): Fields<State>;
  mount(tiling: ShownTiling, host: ViewHost<State>): void;
}

/** One tile's layers under the names of another, without those that it lacks. */
function layersFor(next: ShownTiling, last: ShownTiling, layers: readonly string[]): string[] {
  const renamed = {
    [`${last.name}s`]: `${next.name}s`,
    [`${last.cluster}s`]: `${next.cluster}s`,
  };
  const kept = layers.map((name) => renamed[name] ?? name).filter((name) => name in next.layers);
  return kept.length > 0 ? kept : [`${next.name}s`];
}

/** Gives the `load` of a tab: the view for the link's tile, under a switch to the other tile. */
export function viewOfTiles<State extends Settings>({ fields, mount }: ViewOfTiles<State>) {
  const views = new Map<ShownTiling, View<State>>();

  function switchTile(last: ShownTiling, name: TileName, host: ViewHost<State>): void {
    const next = TILINGS[name];
    const { state } = host.store;
    const link = new URLSearchParams(writeState(fields(last), state).join('&'));
    link.set('tile', name);
    link.set('layers', layersFor(next, last, state.layers).join(','));
    if (!next.hasMirrored) link.delete('mirrored');
    // What does not fit the other tile falls back to its default, and is no problem to report.
    host.reopen(viewOf(next), readState(fields(next), link, []));
    document.querySelector<HTMLElement>('.tile-switch :checked')?.focus({ preventScroll: true });
  }

  function tileSwitch(tiling: ShownTiling, host: ViewHost<State>): HTMLElement {
    const control = segments<TileName>({
      label: 'Tile',
      choices: TILE_NAMES.map((value) => ({ value, label: capitalized(`${value}s`) })),
      onChange: (name) => switchTile(tiling, name, host),
    });
    control.show(tiling.name);
    return element('div', { class: 'tile-switch' }, control.element);
  }

  function viewOf(tiling: ShownTiling): View<State> {
    const view = views.get(tiling) ?? {
      fields: fields(tiling),
      mount(host) {
        host.panel.append(tileSwitch(tiling, host));
        mount(tiling, host);
      },
    };
    views.set(tiling, view);
    return view;
  }

  return (link: URLSearchParams) => viewOf(TILINGS[readField('tile', TILE_FIELD, link, [])]);
}
