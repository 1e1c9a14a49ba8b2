import { MAX_RECIPE_SIZE, PRESETS, type PresetName } from '@hatfield/render';
import { button, section } from '../../controls/layout.js';
import { element } from '../../shell/element.js';
import { capitalized } from '../../shell/format.js';
import { quote, reasonOf } from '../../shell/link.js';
import { notify, warn } from '../../shell/messages.js';
import { costOf } from '../cost.js';
import { runJob } from '../jobs/run-job.js';
import { admit, PRESET_NAMES, presetRecipe, textOf } from '../recipes.js';
import type { PaneHost } from '../stage/pane.js';
import { NO_PAN, recipeFor, viewportOf } from '../viewport.js';
import type { Editor } from './editor.js';

const THUMBNAIL = { width: 160, height: 88 };

function presetButton(name: PresetName, editor: Editor) {
  const recipe = presetRecipe(name);
  const canvas = element('canvas', THUMBNAIL);
  const look = recipe.view.projection ? { ...NO_PAN, show: '3d' as const } : NO_PAN;
  const node = button(canvas, () => editor.replace(recipe, look), {
    class: 'preset',
    title: capitalized(PRESETS[name].summary),
  });
  node.append(capitalized(name.replace('-', ' ')));
  editor.watch((edited) => node.setAttribute('aria-pressed', `${textOf(edited) === name}`));
  return { node, canvas, recipe };
}

/** One at a time, and the cheap ones first, so that the map itself does not wait behind them all. */
async function paintThumbnails(
  presets: ReturnType<typeof presetButton>[],
  { painter, signal }: PaneHost,
) {
  for (const { canvas, recipe } of presets.toSorted(
    (a, b) => costOf(a.recipe) - costOf(b.recipe),
  )) {
    const framed = recipeFor(recipe, viewportOf(recipe, NO_PAN, THUMBNAIL));
    // The button works without its picture, and a broken pool is reported by the pane.
    if (!signal.aborted) await painter.paint(canvas, framed, signal).catch(() => {});
  }
}

function openButton(editor: Editor, signal: AbortSignal): HTMLElement[] {
  const input = element('input', { type: 'file', accept: '.json,application/json', hidden: true });
  input.addEventListener('change', async () => {
    const file = input.files?.[0];
    if (!file) return;
    try {
      // One byte past the limit is enough to refuse a file of any size.
      const bytes = await file.slice(0, MAX_RECIPE_SIZE + 1).arrayBuffer();
      const recipe = admit(await runJob('parse', bytes, { signal }));
      // First, so that a warning about the recipe takes its place.
      notify(`Opened ${quote(file.name)}.`);
      editor.replace(recipe, NO_PAN);
    } catch (error) {
      if (!signal.aborted) warn(`${quote(file.name)} could not be opened: ${reasonOf(error)}.`);
    }
    input.value = '';
  });
  return [button('Open a recipe…', () => input.click(), { class: 'preset open' }), input];
}

/** Where a recipe comes from. */
export function startSection(editor: Editor, host: PaneHost): HTMLElement {
  const presets = PRESET_NAMES.map((name) => presetButton(name, editor));
  paintThumbnails(presets, host);
  const open = openButton(editor, host.signal);
  return section(
    'Start from',
    element('div', { class: 'presets' }, ...presets.map(({ node }) => node), ...open),
  );
}
