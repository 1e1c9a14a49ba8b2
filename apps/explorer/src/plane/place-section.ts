import { COORDINATE_LIMIT } from '@hatfield/tiling';
import { textBox } from '../controls/inputs.js';
import { button, buttonRow, note, section } from '../controls/layout.js';
import { clamp } from '../shell/fields.js';
import { capitalized } from '../shell/format.js';
import type { Store } from '../shell/store.js';
import { idField } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { COORDINATE_FIELD, COORDINATES, type PlaneState, ZOOM_FIELD } from './state.js';

const FAR = 1e10;
const SETTLE_MILLISECONDS = 120;

/** A box that catches up when the plane rests: new text in each frame would make the browser repaint. */
function coordinateBox(store: Store<PlaneState>, axis: 'x' | 'y'): HTMLElement {
  const box = textBox({
    label: `Centre ${axis}`,
    field: COORDINATE_FIELD,
    onChange: (value: number) => store.set({ [axis]: value }),
  });
  let timer: number | undefined;
  let isFirst = true;
  store.watchKey(axis, (value) => {
    clearTimeout(timer);
    if (isFirst) box.show(value);
    else timer = window.setTimeout(() => box.show(value), SETTLE_MILLISECONDS);
    isFirst = false;
  });
  box.element.addEventListener('input', () => clearTimeout(timer));
  return box.element;
}

/** The controls that jump to a point or to a tile. */
export function placeSection(tiling: ShownTiling, store: Store<PlaneState>): HTMLElement {
  const { name } = tiling;
  const jump = (x: number, y: number, id = '') =>
    store.set({
      x: clamp(x, COORDINATES),
      y: clamp(y, COORDINATES),
      zoom: ZOOM_FIELD.initial,
      [name]: id,
    });
  const anywhere = () => Math.round((2 * Math.random() - 1) * COORDINATE_LIMIT);
  const idBox = textBox({
    label: `${capitalized(name)} id`,
    placeholder: `such as ${tiling.portrait.id}`,
    field: idField(tiling),
    onChange: (id: string) =>
      id ? jump(...tiling.centroid(tiling.fromId(id)), id) : store.set({ [name]: id }),
  });
  store.watchKey(name, idBox.show);
  return section(
    'Go anywhere',
    note(
      'Drag to move, and scroll or pinch to zoom. On the keyboard, use the arrows, + and −; ' +
        `Enter picks the ${name} in the middle.`,
    ),
    coordinateBox(store, 'x'),
    coordinateBox(store, 'y'),
    idBox.element,
    buttonRow(
      button('Origin', () => jump(0, 0)),
      button('10¹⁰ out', () => jump(FAR, FAR)),
      button('At random', () => jump(anywhere(), anywhere())),
    ),
  );
}
