import { type Recipe, recipeWarnings } from '@hatfield/render';
import { riverFault } from '@hatfield/render/internal';
import { capitalized, formatCount } from '../../shell/format.js';
import { isTileable, type Pan } from '../viewport.js';

/** A key of a table as a label: `waveFrequency` is "Wave frequency", and `sine-3d` is "Sine 3D". */
export function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return capitalized(words.replace(/-(\d)d$/, ' $1D'));
}

/** Such as "hats, kites and sites". */
export function listOf(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(words);
}

/** The heading of a transform's card, such as "1. Warp". */
export function stepName(index: number, type: string): string {
  return `${index + 1}. ${labelOf(type)}`;
}

/** The controls whose labels do not follow from the keys that they set. */
const LABELS: Record<string, string> = { width: 'Size', height: 'Size', period: 'Repeat every' };

/** A library's refusal of a recipe, with the labels of the controls in place of its keys. */
export function inScreenWords(reason: string): string {
  const label = (key: string) => (Object.hasOwn(LABELS, key) ? LABELS[key] : labelOf(key));
  return reason
    .replace(/transforms\[(\d+)\] \(([\w-]+)\)/, (_, at, type) => `“${stepName(+at, type)}”`)
    .replace(
      /^(?:transforms\[\d+\]\.|\w+\.)?(\w+)(\[\d+\])? must/,
      (_, key, item) => `${item ? 'each of ' : ''}${label(key)} must`,
    )
    .replace('used with a period', 'used in a picture that repeats');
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

/** Why the picture may look wrong, and what mends it. `shownScale` is the scale on the screen. */
export function warningsOf(recipe: Recipe, shownScale: number): string[] {
  const ofRivers = riverFault({ ...recipe, view: { ...recipe.view, scale: shownScale } });
  const others = recipeWarnings(recipe).filter(({ about }) => about !== 'rivers');
  const sentences = others.map(({ about, message, scale }) => {
    if (about !== 'scale') return `${capitalized(message)}.`;
    return recipe.view.projection
      ? TOO_FINE_PLANET
      : `${capitalized(message)}. Press “${scaleAdvice(scale)}”, under Scale.`;
  });
  return ofRivers ? [...sentences, `${capitalized(ofRivers)}.`] : sentences;
}

/** How the downloads of a recipe are framed, where that is not as on the screen. */
export function framingNotes(recipe: Recipe, { x, y, zoom }: Pan): string[] {
  const { projection } = recipe.view;
  if (projection === 'cube') return ['The downloads hold the faces of the cube.'];
  if (projection) return x || y || zoom !== 1 ? ['The downloads hold the whole planet.'] : [];
  return isTileable(recipe) && zoom !== 1
    ? ['Downloads ignore the zoom, so they stay tileable.']
    : [];
}
