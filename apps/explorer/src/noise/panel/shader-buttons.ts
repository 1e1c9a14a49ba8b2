import type { Recipe } from '@hatfield/render';
import { hasPhase } from '@hatfield/render/internal';
import type { ShaderLanguage } from '@hatfield/shaders';
import { toggle } from '../../controls/choices.js';
import { downloadButtons } from '../../controls/download-buttons.js';
import { buttonRow, note } from '../../controls/layout.js';
import { runJob } from '../jobs/run-job.js';
import type { Playback } from '../playback.js';
import { copyButton } from './copy-button.js';
import type { Editor } from './editor.js';

const LABELS: Record<ShaderLanguage, [label: string, hint: string]> = {
  glsl: ['GLSL', 'For WebGL 2 and three.js'],
  wgsl: ['WGSL', 'For WebGPU'],
  hlsl: ['HLSL', 'For Unity and Unreal'],
  godot: ['Godot', 'An include file for Godot 4'],
};

/** Buttons for each language, which download and copy the recipe's noise as shader source. */
export function shaderButtons(
  editor: Editor,
  playback: Playback,
  current: () => Recipe,
): HTMLElement[] {
  let takesPhase = false;
  const phase = toggle({
    label: 'Takes the phase',
    hint: 'The function becomes noiseValue(p, phase), to animate. Play turns this on.',
    onChange(isOn) {
      takesPhase = isOn;
    },
  });
  editor.store.watch(() => {
    takesPhase ||= playback.isPlaying;
    phase.show(takesPhase);
    phase.element.hidden = !hasPhase(editor.recipe);
  });
  const languages = Object.keys(LABELS) as ShaderLanguage[];
  async function fileIn(language: ShaderLanguage): Promise<File> {
    const recipe = current();
    const animated = takesPhase && hasPhase(recipe);
    const { source, extension } = await runJob('shader', { recipe, language, animated }, {});
    return new File([source], `${recipe.noise.type}-noise${extension}`, { type: 'text/plain' });
  }
  const downloads = languages.map((language) => {
    const [label, hint] = LABELS[language];
    return { label, hint, create: () => fileIn(language) };
  });
  const copiers = downloads.map(({ label, hint, create }) =>
    copyButton(label, `The ${label} shader`, async () => (await create()).text(), {
      title: hint,
      'aria-label': `Copy ${label}`,
    }),
  );
  return [
    phase.element,
    downloadButtons(downloads),
    note('Or copy it to the clipboard:'),
    buttonRow(...copiers),
  ];
}
