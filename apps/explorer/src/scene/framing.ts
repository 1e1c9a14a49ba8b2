import type { Point, Rect } from '@hatfield/tiling';
import { button, zoomButtons } from '../controls/layout.js';
import { element } from '../shell/element.js';
import { clamp, type Fields, roundedField } from '../shell/fields.js';
import type { Store } from '../shell/store.js';
import { type Camera, cameraOn, type Margins, type Size, toPlane } from './camera.js';
import type { GestureActions } from './gestures.js';
import type { Scene } from './scene.js';

/** A pan and zoom of a bounded picture, measured from the view that shows all of it. */
export interface Framing {
  /** In hundredths of the picture's longer side. */
  x: number;
  y: number;
  /** A factor. */
  zoom: number;
}

/** The camera that shows all of a picture, and the tile units in one step of a `Framing`'s x or y. */
export interface Fit {
  camera: Camera;
  step: number;
}

// Far enough to bring any corner to the middle, and no farther.
const SHIFTS = { min: -60, max: 60 };
const ZOOMS = { min: 0.5, max: 64 };
const ZOOM_STEP = 2;

export const WHOLE: Framing = { x: 0, y: 0, zoom: 1 };

export const FRAMING_FIELDS: Fields<Framing> = {
  x: roundedField(SHIFTS, WHOLE.x, 3),
  y: roundedField(SHIFTS, WHOLE.y, 3),
  zoom: roundedField(ZOOMS, WHOLE.zoom, 3),
};

export function isWhole({ x, y, zoom }: Framing): boolean {
  return x === WHOLE.x && y === WHOLE.y && zoom === WHOLE.zoom;
}

export function fitOf(bounds: Rect, size: Size, margins: Margins): Fit {
  const step = Math.max(bounds.width, bounds.height) / 100;
  return { camera: cameraOn(bounds, size, margins), step };
}

export function framed({ camera, step }: Fit, { x, y, zoom }: Framing): Camera {
  return { ...camera, x: camera.x + x * step, y: camera.y + y * step, zoom: camera.zoom * zoom };
}

/** Adds the zoom buttons to a scene, and gives the actions for its pointer and keys. */
export function addFraming(scene: Scene, store: Store<Framing>, currentFit: () => Fit) {
  const move: GestureActions['move'] = (from, to, factor) => {
    const fit = currentFit();
    const zoom = clamp(store.state.zoom * factor, ZOOMS);
    const held = toPlane(framed(fit, store.state), from);
    const unshifted = toPlane(framed(fit, { ...WHOLE, zoom }), to);
    const [x, y] = held.map((value, axis) => clamp((value - unshifted[axis]) / fit.step, SHIFTS));
    store.set({ x, y, zoom }, { gesture: 'move' });
  };
  const step = (sign: number) => {
    const middle: Point = [scene.size.width / 2, scene.size.height / 2];
    move(middle, middle, ZOOM_STEP ** sign);
  };
  const fit = button('Fit', () => store.set(WHOLE), { title: 'Show the whole picture' });
  const [out, closer] = zoomButtons(step);
  store.watch((state) => {
    fit.ariaDisabled = String(isWhole(state));
    out.ariaDisabled = String(state.zoom === ZOOMS.min);
    closer.ariaDisabled = String(state.zoom === ZOOMS.max);
    scene.stage.classList.toggle('moved', !isWhole(state));
  });
  scene.stage.append(element('div', { class: 'zoom-bar card' }, fit, out, closer));
  return { move, step };
}
