import { section } from '../controls/layout.js';
import { artSection } from '../drawing/art-section.js';
import { layerSection } from '../drawing/layer-section.js';
import { viewOfTiles } from '../drawing/view-of-tiles.js';
import { addFraming } from '../scene/framing.js';
import { dragByArrow, onGestures } from '../scene/gestures.js';
import { onKeys } from '../scene/keys.js';
import { Scene } from '../scene/scene.js';
import { adoptFile } from './adopt-file.js';
import { dismissWorker } from './jobs/run-job.js';
import { ownLayers } from './order.js';
import { Preview } from './preview.js';
import {
  fileSection,
  pieceSection,
  sheetSection,
  startSection,
  subjectSection,
} from './sections.js';
import { type MakeState, makeFields } from './state.js';
import './make.css';

/** The Make tab: real pieces on a sheet, and the files for a cutter or a printer. */
export const loadMake = viewOfTiles<MakeState>({
  fields: makeFields,
  mount(tiling, { stage, panel, store, signal }) {
    const scene = new Scene(stage, 'The pieces. Arrow keys move them, and plus and minus zoom.');
    signal.addEventListener('abort', dismissWorker);
    const preview = new Preview(tiling, scene, store, signal);
    const { move, step } = addFraming(scene, store, () => preview.fit);
    onGestures(scene, { move, tap() {} });
    onKeys(scene.picture, { arrow: dragByArrow(move), step, enter() {} });
    panel.append(
      startSection(tiling, store),
      subjectSection(tiling, store),
      sheetSection(store),
      pieceSection(tiling, store),
      fileSection(store, () => preview.order),
      section('Tiles to buy', preview.purchase),
      artSection(tiling, {
        store,
        signal,
        adopt: (use, name) => adoptFile(tiling, store, use, name),
      }),
      tiling.formSection(store),
      layerSection(tiling, store, {
        without: ownLayers(tiling),
        hasColors: () => !store.state.cut,
        hasColoring: () => !store.state.picture,
      }),
    );
  },
});
