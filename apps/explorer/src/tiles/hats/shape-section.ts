import { baseOutline, TILE_SHAPES } from '@hatfield/tiling';
import { slider } from '../../controls/inputs.js';
import { button, note, section } from '../../controls/layout.js';
import { SHAPE_ANGLES, shapeAt } from '../../drawing/morph.js';
import { outlineIcon } from '../../drawing/outline-icon.js';
import { type Settings, SHAPE_RANGE } from '../../drawing/settings.js';
import { element } from '../../shell/element.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';

function formatShape(angle: number): string {
  const { a, b } = shapeAt(angle);
  return `Tile(${formatNumber(a, 2)}, ${formatNumber(b, 2)})`;
}

/** The slider for Tile(a,b), with a button for each named shape. */
export function shapeSection(store: Store<Settings>, iconColor: string): HTMLElement {
  const stops = Object.entries(SHAPE_ANGLES).map(([name, shape]) => {
    const corners = baseOutline(TILE_SHAPES[name as keyof typeof TILE_SHAPES]);
    const stop = button(outlineIcon(corners, iconColor), () => store.set({ shape }), {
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
