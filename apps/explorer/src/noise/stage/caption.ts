import { type Recipe, recipeWarnings } from '@hatfield/render';
import { capitalized, formatCount } from '../../shell/format.js';

/** A key of a table as a label: `waveFrequency` is "Wave frequency", and `sine-3d` is "Sine 3D". */
export function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return capitalized(words.replace(/-(\d)d$/, ' $1D'));
}

export function titleOf({ noise }: Recipe): string {
  return `${labelOf(noise.type)} noise`;
}

/** Such as "4 octaves, ridged, warp". */
export function detailOf({ fractal, transforms }: Recipe): string {
  const octaves = formatCount(fractal.amplitudes?.length ?? fractal.octaves ?? 1, 'octave');
  const mode = fractal.mode === 'fbm' ? [] : [fractal.mode];
  return [octaves, ...mode, ...new Set(transforms.map(({ type }) => type))].join(', ');
}

/** The label of the button that mends a warning. */
export function scaleAdvice(scale: number): string {
  return `Use a scale of ${scale}`;
}

const TOO_FINE_PLANET =
  'Some features are too small for the pixels of a download. Lower the Radius, or raise the Size.';

/** Why the picture may look wrong, and what mends it. */
export function warningsOf(recipe: Recipe): string[] {
  return recipeWarnings(recipe).map(({ about, message, scale }) => {
    if (about === 'seed') return `${capitalized(message)}.`;
    return recipe.view.projection
      ? TOO_FINE_PLANET
      : `${capitalized(message)}. Press “${scaleAdvice(scale)}”, under Scale.`;
  });
}
