import type { Point } from '@hatfield/tiling';
import { distance } from '@hatfield/tiling/internal';
import type { KeyActions } from './keys.js';
import { middleOf } from './polygon.js';
import type { Scene } from './scene.js';

/** What the pointer asks of the plane. Points are pixels of the picture. */
export interface GestureActions {
  /** Carry what is at `from` to `to`, and magnify about it. */
  move(from: Point, to: Point, factor: number): void;
  tap(at: Point): void;
}

// A press that strays fewer pixels than this is a tap.
const TAP_SLOP = 5;
const PIXELS_PER_WHEEL_UNIT = [1, 30, 600]; // By deltaMode: pixels, lines, pages.
const WHEEL_PIXELS_PER_DOUBLING = 300;
// A pinch on a touchpad arrives as small wheel steps with the Control key.
const PINCH_PIXELS_PER_DOUBLING = 70;
const KEY_STEP_PIXELS = { plain: 40, shift: 240 };

function gripOf(pointers: Map<number, Point>): { middle: Point; spread: number } {
  const points = [...pointers.values()];
  const spread = points.length > 1 ? distance(points[0], points[1]) : 1;
  return { middle: middleOf(points), spread: Math.max(1, spread) };
}

function listenForPointers(scene: Scene, { move, tap }: GestureActions): void {
  const { picture } = scene;
  const pointers = new Map<number, Point>();
  let mayBeTap = false;
  picture.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    picture.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, scene.pointOf(event));
    mayBeTap = pointers.size === 1;
  });
  picture.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const point = scene.pointOf(event);
    if (mayBeTap && distance(last, point) < TAP_SLOP) return;
    mayBeTap = false;
    const before = gripOf(pointers);
    const after = gripOf(pointers.set(event.pointerId, point));
    move(before.middle, after.middle, after.spread / before.spread);
  });
  picture.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && mayBeTap) tap(scene.pointOf(event));
  });
  picture.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
}

/** Listens for drags, pinches, taps, double clicks and the wheel. */
export function onGestures(scene: Scene, actions: GestureActions): void {
  listenForPointers(scene, actions);
  const zoomAt = (event: MouseEvent, doublings: number) => {
    const point = scene.pointOf(event);
    actions.move(point, point, 2 ** doublings);
  };
  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const pixels = event.deltaY * PIXELS_PER_WHEEL_UNIT[event.deltaMode];
    zoomAt(
      event,
      -pixels / (event.ctrlKey ? PINCH_PIXELS_PER_DOUBLING : WHEEL_PIXELS_PER_DOUBLING),
    );
  };
  scene.picture.addEventListener('wheel', onWheel, { passive: false });
  scene.picture.addEventListener('dblclick', (event) => zoomAt(event, event.shiftKey ? -1 : 1));
}

/** Makes the arrow keys drag the picture a step. */
export function dragByArrow(move: GestureActions['move']): KeyActions['arrow'] {
  return ([right, up], { shiftKey }) => {
    const pixels = KEY_STEP_PIXELS[shiftKey ? 'shift' : 'plain'];
    move([right * pixels, -up * pixels], [0, 0], 1);
  };
}
