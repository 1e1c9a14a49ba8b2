import { hasPhase } from '@hatfield/render/internal';
import type { Point } from '@hatfield/tiling';
import { Scene } from '../../scene/scene.js';
import { element } from '../../shell/element.js';
import type { Store } from '../../shell/store.js';
import type { Painter } from '../jobs/painter.js';
import { isDrained } from '../new-step.js';
import { Overlay } from '../overlay/overlay.js';
import { type Playback, shifted } from '../playback.js';
import { editedSides, type NoiseState, SIDE_LETTERS, type Side } from '../state.js';
import { isTileable, shownRecipe, viewportOf } from '../viewport.js';
import { detailOf, framingNotes, titleOf, warningsOf } from './caption.js';
import { addNavigation } from './navigation.js';
import { NoiseMap } from './noise-map.js';
import { Status } from './status.js';
import { Terrain } from './terrain.js';
import { ValueLabel } from './value-label.js';

const KEYS = 'Arrow keys move or turn it, and plus and minus zoom.';
const NO_WEBGL = 'The 3D view needs WebGL 2, which this browser does not give. Here is the map.';
const DRAINED = 'The cut-off has lifted all the water to land. Lower it, or raise the sea level.';
const ZOOM_OUT = 'Zoom out to see it repeat.';
const NO_LINES = 'Lines are laid only over the flat map.';

const LAYERS_SHOWN = { map: 'colors', normals: 'normals-opengl', '3d': 'colors' } as const;

/** What the panes share. */
export interface PaneHost {
  store: Store<NoiseState>;
  painter: Painter;
  playback: Playback;
  signal: AbortSignal;
}

/** The picture of one of the two recipes. It hides while there is no such recipe. */
export function addPane(parent: HTMLElement, side: Side, host: PaneHost) {
  const { store, painter, playback, signal } = host;
  const pane = parent.appendChild(element('div', { class: 'pane' }));
  const scene = new Scene(pane, `Noise ${SIDE_LETTERS[side]}. ${KEYS}`);
  const status = new Status(pane, nextFrame);
  const map = new NoiseMap(painter, status, signal);
  const terrain = new Terrain(painter, status, signal);
  const overlay = new Overlay();
  const label = new ValueLabel(signal);
  let pointer: Point | undefined;
  let request = 0;
  let isSolid = false;
  // It moves on only when a frame is done, or a drag would cancel every frame.
  let shift = 0;

  const size = () => ({ width: pane.clientWidth || 1, height: pane.clientHeight || 1 });

  function nextFrame(): void {
    const recipe = store.state[side];
    if (!playback.isPlaying || !recipe || !hasPhase(recipe)) return;
    shift = playback.shift;
    drawSoon();
  }

  /** The keyboard points at the middle. */
  function point(at: Point | undefined): void {
    pointer = at;
    const middle: Point = [scene.size.width / 2, scene.size.height / 2];
    const target = at ?? (scene.picture.matches(':focus-visible') ? middle : undefined);
    overlay.point(target);
    label.point(target);
  }

  function draw(): void {
    request = 0;
    const { state } = store;
    const recipe = state[side];
    isSolid = recipe !== undefined && state.show === '3d' && terrain.isPossible();
    map.element.hidden = isSolid;
    terrain.element.hidden = !isSolid;
    if (!isSolid) terrain.stop();
    if (isSolid || !recipe) map.stop();
    if (!recipe) return;
    const isFrame = playback.isPlaying && hasPhase(recipe);
    if (!isFrame) shift = 0;
    const shown = shifted(shownRecipe(recipe), shift);
    const viewport = viewportOf(shown, state, size());
    if (isSolid) terrain.show(shown, state, size(), isFrame);
    else map.show({ recipe: shown, viewport, isFrame, layer: LAYERS_SHOWN[state.show] });
    const notes = overlay.draw(shown, viewport, isSolid ? [] : state.overlay);
    notes.push(...warningsOf(recipe, viewport.scale));
    if (isDrained(recipe)) notes.push(DRAINED);
    if (state.show === '3d') notes.push(isSolid ? 'Drag to look around.' : NO_WEBGL);
    if (isTileable(recipe) && !isSolid && state.zoom >= 1) notes.push(ZOOM_OUT);
    if (isSolid && state.overlay.length > 0) notes.push(NO_LINES);
    notes.push(...framingNotes(recipe, state));
    label.setPicture(isSolid ? undefined : shown, viewport);
    point(pointer);
    const letter = state.beside ? `${SIDE_LETTERS[side]} · ` : '';
    scene.setCaption({ title: letter + titleOf(recipe), detail: detailOf(recipe), notes });
    pane.classList.toggle(
      'edited',
      state.beside !== undefined && editedSides(state).includes(side),
    );
    pane.classList.remove('waiting');
  }
  function drawSoon(): void {
    if (signal.aborted) return;
    pane.classList.add('waiting');
    request ||= requestAnimationFrame(draw);
  }

  // One toolbar serves both panes.
  scene.toolbar.remove();
  scene.artwork.replaceChildren(map.element, terrain.element, overlay.svg.node, label.element);
  scene.picture.addEventListener('pointermove', (event) => point(scene.pointOf(event)));
  scene.picture.addEventListener('pointerleave', () => point(undefined));
  scene.picture.addEventListener('focus', () => point(pointer));
  scene.picture.addEventListener('blur', () => point(undefined));
  scene.onResize(drawSoon, signal);
  signal.addEventListener('abort', () => cancelAnimationFrame(request));
  store.watch((state) => {
    pane.hidden = !state[side];
    drawSoon();
  });
  const select = (at?: Point) => {
    if (store.state.beside && store.state.edit !== 'both') store.set({ edit: side });
    // A tap is how a finger points; the redraw that the choice starts comes first.
    requestAnimationFrame(() => at && point(at));
  };
  return { zoomBy: addNavigation(scene, store, { side, isSolid: () => isSolid, select }), size };
}
