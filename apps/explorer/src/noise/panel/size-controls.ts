import { changeRecipe, NOISE_KINDS, type Pair, type Recipe, resolveRecipe } from '@hatfield/render';
import { textBox } from '../../controls/inputs.js';
import { readNumber } from '../../shell/fields.js';
import { notify } from '../../shell/messages.js';
import { isTileable, panStep, recipeFor, viewportOfView } from '../viewport.js';
import type { Editor } from './editor.js';

// After a single digit, a comma or a space groups thousands, as in 1,920 x 1,080.
const SEPARATOR = /\s*[x×*]\s*|(?<!\b\d)[,\s]+|[,\s]+(?!\d{3}\b)/i;
// A scale that has been multiplied and divided comes back as it was.
const SCALE_DIGITS = 12;

const PAIR_FIELD = {
  read(text: string): Pair | undefined {
    if (text.trim() === '') return undefined;
    const sides = text
      .replace(/\s*(px|pixels)/gi, '')
      .trim()
      .split(SEPARATOR)
      .map(readNumber);
    // A recipe file may repeat along one axis only, and the box must take back what it shows.
    const isPixels = (side: number) => Number.isInteger(side) || side === Infinity;
    if (sides.length > 2 || !sides.every(isPixels))
      throw new RangeError('must be pixels, such as 512 or 1920x1080');
    return [sides[0], sides[1] ?? sides[0]];
  },
  write: (pair: Pair | undefined) => pair?.join(' × ') ?? '',
};

/** A world map is twice as wide as it is high, so only the width counts. */
function resizedPlanet(recipe: Recipe, [width, height]: Pair): Recipe {
  if (recipe.view.projection === 'cube') return changeRecipe(recipe, { view: { width, height } });
  const next = changeRecipe(recipe, { view: { width, height: Math.ceil(width / 2) } });
  if (height !== width && height !== next.view.height)
    notify('A world map is twice as wide as it is high, so its height follows the width.');
  return next;
}

/**
 * The picture with more or fewer pixels. Its middle stays, and so does the land along its longer
 * side, in which a pan is counted. The old size therefore brings the old picture back.
 */
function resized(recipe: Recipe, [width, height]: Pair): Recipe {
  if (recipe.view.projection) return resizedPlanet(recipe, [width, height]);
  // Checked first, so that a bad size is not blamed on the scale.
  resolveRecipe({ view: { width, height } });
  const old = viewportOfView(recipe.view);
  const growth = panStep({ width, height }) / panStep(old);
  const scale = Number((old.scale * growth).toPrecision(SCALE_DIGITS));
  const next = recipeFor(recipe, { ...old, width, height, scale });
  const period: Pair | undefined =
    isTileable(recipe) && !isTileable(next) ? [width, height] : next.view.period;
  return resolveRecipe({ ...next, view: { ...next.view, period } });
}

/** The size of the files, and the period for kinds that can repeat. */
export function sizeControls(editor: Editor): HTMLElement[] {
  const size = textBox({
    label: 'Size',
    hint: 'The pixels in a file',
    field: PAIR_FIELD,
    onChange: (pair) => editor.edit((recipe) => (pair ? resized(recipe, pair) : { ...recipe })),
  });
  const repeat = textBox({
    label: 'Repeat every',
    hint: 'The pixels after which the map repeats, before any zoom',
    placeholder: 'never',
    field: PAIR_FIELD,
    onChange: (period) =>
      editor.edit((recipe) => resolveRecipe({ ...recipe, view: { ...recipe.view, period } })),
  });
  editor.watch(({ noise, view }) => {
    size.show([view.width, view.height]);
    repeat.show(view.period);
    repeat.element.hidden = !('tiles' in NOISE_KINDS[noise.type]) || view.projection !== undefined;
  });
  return [size.element, repeat.element];
}
