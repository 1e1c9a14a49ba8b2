import type { Point } from '@hatfield/tiling';
import { zoomButtons } from '../controls/layout.js';
import type { Inspector } from '../inspector/inspector.js';
import { toPlane } from '../scene/camera.js';
import { dragByArrow, onGestures } from '../scene/gestures.js';
import { onKeys } from '../scene/keys.js';
import type { Scene } from '../scene/scene.js';
import { clamp } from '../shell/fields.js';
import type { Store } from '../shell/store.js';
import { COORDINATES, type PlaneState, ZOOMS } from './state.js';

const ZOOM_STEP = 2;

/** Lets the pointer, the keyboard and the toolbar move the plane. */
export function addNavigation(scene: Scene, store: Store<PlaneState>, inspector: Inspector): void {
  const middle = (): Point => [scene.size.width / 2, scene.size.height / 2];
  const move = (from: Point, to: Point, factor: number) => {
    const zoom = clamp(store.state.zoom * factor, ZOOMS);
    const held = toPlane({ ...store.state, ...scene.size }, from);
    const offset = toPlane({ ...scene.size, x: 0, y: 0, zoom }, to);
    const [x, y] = held.map((value, axis) => clamp(value - offset[axis], COORDINATES));
    store.set({ x, y, zoom }, { gesture: 'move' });
  };
  const step = (sign: number) => move(middle(), middle(), ZOOM_STEP ** sign);
  const tap = (at: Point) => inspector.toggle(inspector.tileAt(at));

  onGestures(scene, { move, tap });
  onKeys(scene.picture, {
    arrow: dragByArrow(move),
    step,
    enter: () => tap(middle()),
  });
  const [out, closer] = zoomButtons(step);
  store.watchKey('zoom', (zoom) => {
    out.ariaDisabled = String(zoom === ZOOMS.min);
    closer.ariaDisabled = String(zoom === ZOOMS.max);
  });
  scene.toolbar.prepend(out, closer);
}
