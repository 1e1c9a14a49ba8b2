import { baseOutline, TILE_SHAPES } from '@hatfield/tiling';
import { slider } from '../../controls/inputs.js';
import { button, note, section } from '../../controls/layout.js';
import { outlineIcon } from '../../scene/outline-icon.js';
import { element } from '../../shell/element.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';
import { shapeAt } from '../form.js';
import { type Settings, SHAPE_ANGLES, SHAPE_RANGE } from '../settings.js';

const ICON_COLOR = '#7fb0bf';

function formatShape(angle: number): string {
  const { a, b } = shapeAt(angle);
  return `Tile(${formatNumber(a, 2)}, ${formatNumber(b, 2)})`;
}

/** The slider for Tile(a,b), with a button for each named shape. */
export function shapeSection(store: Store<Settings>): HTMLElement {
  const stops = Object.entries(SHAPE_ANGLES).map(([name, shape]) => {
    const corners = baseOutline(TILE_SHAPES[name as keyof typeof TILE_SHAPES]);
    const stop = button(outlineIcon(corners, ICON_COLOR), () => store.set({ shape }), {
      class: 'stop',
    });
    stop.append(capitalized(name));
    store.watch((state, previous) => {
      if (state.shape !== previous?.shape) stop.ariaPressed = String(state.shape === shape);
    });
    return stop;
  });
  return section(
    'Shape',
    store.control('shape', slider, {
      ...SHAPE_RANGE,
      label: 'Morph',
      step: 1,
      format: formatShape,
    }),
    element('div', { class: 'stops' }, ...stops),
    note(
      'Morph sets the tile’s two lengths: those of the edges that are short and long in the hat.',
    ),
  );
}
