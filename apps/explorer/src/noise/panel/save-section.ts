import {
  CUBE_FACES,
  MAP_FORMATS,
  type MapFormat,
  type MapFormatName,
  type Recipe,
  recipeToCode,
  stringifyRecipe,
} from '@hatfield/render';
import { type Download, downloadButtons } from '../../controls/download-buttons.js';
import { button, buttonRow, foldingSection, note } from '../../controls/layout.js';
import { element } from '../../shell/element.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import { notify } from '../../shell/messages.js';
import type { FileOrder } from '../jobs/jobs.js';
import { runJob } from '../jobs/run-job.js';
import type { Playback } from '../playback.js';
import { framingNotes } from '../stage/caption.js';
import { editedRecipe, editedSide, type NoiseState, SIDE_LETTERS } from '../state.js';
import { pannedRecipe } from '../viewport.js';
import { copyButton } from './copy-button.js';
import type { Editor } from './editor.js';
import { meshControls, meshRecipe } from './mesh-controls.js';
import { printControls, printOptions } from './print-controls.js';
import { shaderButtons } from './shader-buttons.js';
import { sizeControls } from './size-controls.js';

// A file is held in memory until it is saved.
const MAX_SIDE = 8192;
type Labels = Partial<Record<MapFormatName, string>>;
const MASK_FILES: Labels = { slope: 'Slope', rivers: 'Rivers', splat: 'Splat' };
const PRINT_FILES: Labels = { svg: 'SVG', geojson: 'GeoJSON', stl: 'STL' };
/** The formats whose size is set by the mesh detail. */
const MESH_FILES: MapFormatName[] = ['glb', 'stl'];
const ENGINE_FILES: Labels = {
  png16: '16-bit PNG',
  raw: 'RAW',
  exr: 'EXR',
  'normals-opengl': 'Normals',
  glb: 'GLB',
};

function checkSize({ view: { width, height, projection, face } }: Recipe): void {
  const pixels = width * height * (projection === 'cube' && !face ? CUBE_FACES.length : 1);
  if (pixels <= MAX_SIDE ** 2) return;
  throw new RangeError(
    `it would have ${formatNumber(pixels)} pixels, and the page saves up to ` +
      `${MAX_SIDE} × ${MAX_SIDE}. The command “hatfield noise” saves more from the recipe.`,
  );
}

/** What the files hold, where the screen could mislead. */
function contentNotes(state: NoiseState): string[] {
  const recipe = editedRecipe(state);
  return [
    state.beside ? `The files are of ${SIDE_LETTERS[editedSide(state)]}.` : '',
    recipe.view.projection ? '' : 'The screen shows as much of the picture as fits its shape.',
    ...framingNotes(recipe, state),
    state.show === 'map' ? '' : 'The PNG is the coloured map.',
    state.overlay.length > 0 ? 'The lines over the map are left out.' : '',
  ].filter(Boolean);
}

/** Makes a file in workers, with a bar and a way to stop it in `holder` meanwhile. */
async function makeFile(order: FileOrder, holder: HTMLElement) {
  const { recipe, format } = order;
  const { extensions, whyNot }: MapFormat = MAP_FORMATS[format];
  const reason = whyNot?.(recipe);
  if (reason) throw new RangeError(`${reason}.`);
  checkSize(recipe);
  const stopper = new AbortController();
  const bar = element('progress', { 'aria-label': 'Making the file' });
  const stop = button('Stop', () => stopper.abort(new Error('it was stopped.')));
  const row = holder.appendChild(element('div', { class: 'saving' }, bar, stop));
  try {
    const onProgress = (done: number) => bar.setAttribute('value', `${done}`);
    const blob = await runJob('file', order, { signal: stopper.signal, onProgress });
    const [extension] = extensions;
    const variant = extension === `.${format}` ? '' : `-${format}`;
    return new File([blob], `${recipe.noise.type}-noise${variant}${extension}`, {
      type: blob.type,
    });
  } finally {
    row.remove();
  }
}

/** The picture, its recipe, the code that makes it, files for engines, and shaders. */
export function saveSection(editor: Editor, playback: Playback): HTMLElement {
  const { store } = editor;
  /** The state, with an animation stopped on the frame that is saved. */
  const still = () => {
    if (playback.pause()) notify('Paused on the frame that you saved.');
    return store.state;
  };
  const current = () => {
    const state = still();
    return pannedRecipe(editedRecipe(state), state);
  };
  const framing = note();
  store.watch((state) => {
    framing.textContent = contentNotes(state).join(' ');
  });
  const mapFile = (format: MapFormatName, label: string): Download => ({
    label,
    hint: capitalized(MAP_FORMATS[format].summary),
    create() {
      const recipe = MESH_FILES.includes(format) ? meshRecipe(still()) : current();
      return makeFile({ recipe, format, options: printOptions(format, store.state) }, whole);
    },
  });
  const recipeFile: Download = {
    label: 'Recipe',
    hint: 'JSON for this page, the command and scripts',
    create() {
      const name = `${editor.recipe.noise.type}-noise.json`;
      return new File([stringifyRecipe(current())], name, { type: 'application/json' });
    },
  };
  const copyCode = copyButton('Copy the code', 'The code', () => recipeToCode(current()), {
    title: 'A program that writes this PNG',
  });
  const mapButtons = (labels: Labels) =>
    downloadButtons(
      Object.entries(labels).map(([format, label]) => mapFile(format as MapFormatName, label)),
    );
  const whole = foldingSection(
    'Download',
    ...sizeControls(editor),
    framing,
    downloadButtons([mapFile('png', 'PNG'), recipeFile]),
    buttonRow(copyCode),
    note('Heights and meshes, for game engines:'),
    mapButtons(ENGINE_FILES),
    ...meshControls(editor),
    note('Masks, pixel for pixel with the heights:'),
    mapButtons(MASK_FILES),
    note('Coast, contours and rivers as lines, and a solid to print:'),
    mapButtons(PRINT_FILES),
    ...printControls(store),
    note('The noise as a shader function:'),
    ...shaderButtons(editor, playback, current),
  );
  return whole;
}
