import type { Point } from '@hatfield/tiling';
import { dragsOf } from '../controls/control.js';
import { button, note, section } from '../controls/layout.js';
import { artSection } from '../drawing/art-section.js';
import { downloadSection } from '../drawing/download-section.js';
import { layerSection } from '../drawing/layer-section.js';
import { HIGHEST_LEVEL_TO_MAKE } from '../drawing/showable.js';
import { viewOfTiles } from '../drawing/view-of-tiles.js';
import { addFraming, WHOLE } from '../scene/framing.js';
import { dragByArrow, onGestures } from '../scene/gestures.js';
import { onKeys } from '../scene/keys.js';
import { Scene } from '../scene/scene.js';
import { element } from '../shell/element.js';
import type { Store } from '../shell/store.js';
import { LEVELS } from '../tiles/settings.js';
import { growthSection } from './growth-section.js';
import { Picture } from './picture.js';
import { ALL_SPLITS, type IterationsState, iterationsFields } from './state.js';
import { tileSection } from './tile-section.js';
import { nearestTile, neighborToward } from './walk.js';

const PLAY_LABEL = 'Watch it split';

function stepLevel(store: Store<IterationsState>, step: number): void {
  const level = store.state.level + step;
  if (level >= LEVELS.min && level <= LEVELS.max) store.set({ level, ...WHOLE });
}

function fillToolbar(picture: Picture): void {
  const { store, scene } = picture;
  const lower = button('−', () => stepLevel(store, -1), {
    'aria-label': 'Previous level',
    class: 'button step',
  });
  const higher = button('+', () => stepLevel(store, 1), {
    'aria-label': 'Next level',
    class: 'button step',
  });
  const readout = element('output');
  const playOrStop = () => {
    if (picture.isPlaying) return picture.stop();
    store.set({ splits: ALL_SPLITS });
    play.textContent = 'Stop';
    picture.play(() => play.replaceChildren(PLAY_LABEL));
  };
  const play = button(PLAY_LABEL, playOrStop, { class: 'button primary play' });
  store.watch(({ level }) => {
    readout.textContent = `Level ${level}`;
    // Not `disabled`, which would drop the keyboard's focus.
    lower.ariaDisabled = String(level === LEVELS.min);
    higher.ariaDisabled = String(level === LEVELS.max);
  });
  scene.toolbar.append(lower, readout, higher, play);
}

function listen(picture: Picture): void {
  const { tiling, scene, store, inspector } = picture;
  const middleTile = () =>
    nearestTile(tiling, picture.shownTiles, [picture.camera.x, picture.camera.y]);
  const { move } = addFraming(scene, store, () => picture.fit);
  const walk = dragsOf(scene.picture);
  const arrow = (direction: Point, event: KeyboardEvent) => {
    if (event.shiftKey) return dragByArrow(move)(direction, event);
    const { chosen } = inspector;
    const next = chosen
      ? neighborToward(tiling, chosen, direction, picture.family.holds)
      : middleTile();
    if (next) inspector.choose(tiling.id(next), walk());
  };
  onKeys(scene.picture, {
    arrow,
    step: (sign) => stepLevel(store, sign),
    enter: () => inspector.toggle(inspector.chosen ?? middleTile()),
  });
  onGestures(scene, { move, tap: (at) => inspector.toggle(inspector.tileAt(at)) });
}

/** The Iterations tab: one supertile, level by level. */
export const loadIterations = viewOfTiles<IterationsState>({
  fields: iterationsFields,
  mount(tiling, { stage, panel, store, signal }) {
    const { name, words, cluster } = tiling;
    const scene = new Scene(
      stage,
      `The ${cluster}. Arrow keys go from ${name} to ${name}, or with Shift move the picture; plus and minus change the level.`,
    );
    const picture = new Picture(tiling, scene, store);
    scene.onResize(() => picture.draw(), signal);
    signal.addEventListener('abort', () => picture.stop());
    fillToolbar(picture);
    listen(picture);
    const makeLevel = () => Math.min(store.state.level, HIGHEST_LEVEL_TO_MAKE);
    const makeNote = note();
    store.watch(({ level, border }) => {
      const limits = [
        makeLevel() < level && `at level ${makeLevel()}, the highest that it holds`,
        border && 'without the shared tiles',
      ].filter(Boolean);
      makeNote.textContent = limits.length > 0 ? `Make opens it ${limits.join(', and ')}.` : '';
    });
    const downloads = downloadSection(
      tiling,
      store,
      () => {
        const { kind, level, border } = store.state;
        return {
          name: `${name}s-${kind}${level}`,
          tileCount: picture.family.tileCount,
          tiles: () => tiling.clusterTiles(tiling.supertile(kind, level), { border }),
          shoot: () => picture.shoot(),
          makeKeys: { from: 'supertile', kind, level: String(makeLevel()), sheet: '' },
        };
      },
      makeNote,
    );
    panel.append(
      tileSection(tiling),
      growthSection(picture),
      ...tiling.figureSections(store),
      layerSection(tiling, store),
      tiling.formSection(store),
      artSection(tiling, { store, signal }),
      downloads,
      section('Credit', note(words.credit)),
    );
  },
});
