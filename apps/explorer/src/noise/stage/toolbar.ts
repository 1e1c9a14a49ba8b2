import { segments } from '../../controls/choices.js';
import { button, zoomButtons } from '../../controls/layout.js';
import { element } from '../../shell/element.js';
import type { Store } from '../../shell/store.js';
import { canPlay, type Playback } from '../playback.js';
import { NOISE_FIELDS, type NoiseState } from '../state.js';
import { NO_PAN } from '../viewport.js';

/** The buttons over the picture. */
export function toolbar(
  store: Store<NoiseState>,
  playback: Playback,
  zoomBy: (sign: number) => void,
): HTMLElement {
  const { turn, tilt, closeness } = NOISE_FIELDS;
  const eye = { turn: turn.initial, tilt: tilt.initial, closeness: closeness.initial };
  const play = button('Play', () => playback.toggle(), { title: 'Turn the phase, in a loop' });
  store.watch((state) => {
    play.hidden = !canPlay(state);
    play.textContent = playback.isPlaying ? 'Pause' : 'Play';
  });
  return element(
    'div',
    { class: 'toolbar card' },
    ...zoomButtons(zoomBy),
    button('Reset', () => store.set({ ...NO_PAN, ...eye }), { title: 'Undo the pan and zoom' }),
    play,
    store.control('show', segments<NoiseState['show']>, {
      label: 'Show as',
      choices: [
        { value: 'map', label: 'Map' },
        { value: 'normals', label: 'Normals', hint: 'The normal map, whose strength Relief sets' },
        { value: '3d', label: '3D' },
      ],
    }),
  );
}
