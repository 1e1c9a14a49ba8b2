import { element } from '../shell/element.js';
import type { View } from '../shell/view.js';
import { wayBack } from './close-up.js';
import { Painter } from './jobs/painter.js';
import { Editor } from './panel/editor.js';
import { histogramSection } from './panel/histogram-section.js';
import { isotropySection } from './panel/isotropy-section.js';
import { layerSection } from './panel/layer-section.js';
import { mainSection } from './panel/main-section.js';
import { overlaySection } from './panel/overlay-section.js';
import { fractalSection, kindSection, styleSection } from './panel/recipe-sections.js';
import { saveSection } from './panel/save-section.js';
import { startSection } from './panel/start-section.js';
import { transformSection } from './panel/transform-section.js';
import { Playback } from './playback.js';
import { addPane } from './stage/pane.js';
import { toolbar } from './stage/toolbar.js';
import { NOISE_FIELDS, type NoiseState, SIDES } from './state.js';
import './styles/stage.css';
import './styles/overlay.css';
import './styles/panel.css';
import './styles/layers.css';
import './styles/isotropy.css';
import './styles/histogram.css';

/** The Noise tab: any recipe, live, alone or beside another. */
export const noiseView: View<NoiseState> = {
  fields: NOISE_FIELDS,
  mount(host) {
    const { stage, panel, store, signal } = host;
    const shared = { store, signal, painter: new Painter(signal), playback: new Playback(store) };
    const panes = stage.appendChild(element('div', { class: 'panes' }));
    const [{ zoomBy, size }] = SIDES.map((side) => addPane(panes, side, shared));
    const editor = new Editor(store, size);
    stage.append(toolbar(store, shared.playback, zoomBy), wayBack(store));
    panel.append(
      startSection(editor, shared),
      mainSection(editor),
      kindSection(editor),
      fractalSection(editor),
      layerSection(editor, shared),
      transformSection(editor),
      styleSection(editor),
      histogramSection(host),
      overlaySection(editor),
      isotropySection(host),
      saveSection(editor, shared.playback),
    );
  },
};
