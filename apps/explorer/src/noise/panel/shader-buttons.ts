import type { Recipe } from '@hatfield/render';
import type { ShaderLanguage } from '@hatfield/shaders';
import { downloadButtons } from '../../controls/download-buttons.js';
import { buttonRow, note } from '../../controls/layout.js';
import { runJob } from '../jobs/run-job.js';
import { copyButton } from './copy-button.js';

const LABELS: Record<ShaderLanguage, [label: string, hint: string]> = {
  glsl: ['GLSL', 'For WebGL 2 and three.js'],
  wgsl: ['WGSL', 'For WebGPU'],
  hlsl: ['HLSL', 'For Unity and Unreal'],
  godot: ['Godot', 'An include file for Godot 4'],
};

/** Two rows with a button for each language, which download and copy the recipe's noise as shader source. */
export function shaderButtons(current: () => Recipe): HTMLElement[] {
  const languages = Object.keys(LABELS) as ShaderLanguage[];
  async function fileIn(language: ShaderLanguage): Promise<File> {
    const recipe = current();
    const { source, extension } = await runJob('shader', { recipe, language }, {});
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
  return [downloadButtons(downloads), note('Or copy it to the clipboard:'), buttonRow(...copiers)];
}
