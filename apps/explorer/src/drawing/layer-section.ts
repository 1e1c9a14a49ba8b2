import { chips, menu } from '../controls/choices.js';
import { slider, textBox } from '../controls/inputs.js';
import { note, section } from '../controls/layout.js';
import { capitalized } from '../shell/format.js';
import type { Store } from '../shell/store.js';
import { PALETTE_FIELD, PARENT_LEVELS, type Settings } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

const COLORING_LABELS: Record<string, string> = { four: 'Four colours', kite: 'Kite number' };

/** What a view leaves out of the section. */
interface Omissions {
  /** Layers that get no button, and stay as they are. */
  without?: readonly string[];
  /** Whether the tiles have colours. It is asked after each change. */
  hasColors?(): boolean;
  /** Whether a colouring chooses the colours, and not a photograph. */
  hasColoring?(): boolean;
}

function layerChips(tiling: ShownTiling, store: Store<Settings>, without: readonly string[]) {
  const control = chips<string>({
    label: 'Layers',
    choices: Object.entries(tiling.layers)
      .filter(([name]) => !without.includes(name))
      .map(([value, { summary }]) => ({
        value,
        label: capitalized(value),
        hint: capitalized(summary),
      })),
    onChange(chosen) {
      const kept = store.state.layers.filter((name) => without.includes(name));
      store.set({ layers: [...kept, ...chosen] });
    },
  });
  store.watchKey('layers', control.show);
  return control.element;
}

/** The controls for layers and colours. */
export function layerSection(
  tiling: ShownTiling,
  store: Store<Settings>,
  { without = [], hasColors = () => true, hasColoring = () => true }: Omissions = {},
): HTMLElement {
  const clusters = `${tiling.cluster}s`;
  const layers = layerChips(tiling, store, without);
  const coloring = store.control('coloring', menu<string>, {
    label: 'Colouring',
    choices: Object.keys(tiling.colorings).map((value) => ({
      value,
      label: COLORING_LABELS[value] ?? capitalized(value),
    })),
  });
  const summary = note();
  const palette = store.control('palette', textBox<string>, {
    label: 'Palette',
    hint: 'Your own colours, in place of those of the colouring',
    field: PALETTE_FIELD,
    placeholder: 'such as teal, #e9c46a',
  });
  const parents = store.control('parents', slider, {
    ...PARENT_LEVELS,
    label: `${capitalized(clusters)} to outline or colour`,
    step: 1,
    format: (level) => `level ${level}`,
  });
  store.watch((state, previous) => {
    parents.hidden = !state.layers.includes(clusters) && state.coloring !== 'parent';
    coloring.hidden = summary.hidden = !hasColors() || !hasColoring();
    palette.hidden = !hasColors() || (hasColoring() && state.coloring === 'none');
    if (state.coloring === previous?.coloring && state.palette === previous.palette) return;
    summary.textContent =
      state.palette && !palette.hidden
        ? 'Your palette takes the place of its own colours.'
        : `${capitalized(tiling.colorings[state.coloring].summary)}.`;
  });
  return section('Drawing', layers, coloring, summary, palette, parents);
}
