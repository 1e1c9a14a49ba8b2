import {
  FRACTAL_OPTIONS,
  type LayerInput,
  NOISE_KINDS,
  type NoiseLayer,
  type NoiseType,
  type Recipe,
  type RecipeLayer,
  renameLayer,
  resolveRecipe,
} from '@hatfield/render';
import { usedLayersOf } from '@hatfield/render/internal';
import { menu } from '../../controls/choices.js';
import type { Control } from '../../controls/control.js';
import { slider, textBox } from '../../controls/inputs.js';
import { note } from '../../controls/layout.js';
import type { Change } from '../../shell/change.js';
import { element } from '../../shell/element.js';
import { formatNumber } from '../../shell/format.js';
import { quote } from '../../shell/link.js';
import { newStep } from '../new-step.js';
import { layerNamesOf, octavesOf } from '../recipes.js';
import type { Editor } from './editor.js';
import {
  choicesOf,
  layerChoices,
  optionControls,
  rebuilding,
  type Setting,
} from './option-controls.js';
import { fractalControls } from './recipe-sections.js';
import { transformControls } from './transform-section.js';

type EditLayer<Layer> = (
  make: (layer: Layer, recipe: Recipe) => LayerInput,
  change?: Change,
) => void;

/** A layer's frequency, as a power of 2. */
const FREQUENCY_POWERS = { min: -3, max: 6, step: 0.125 };
const FREQUENCY_DIGITS = 3;
const MAX_NAME_LENGTH = 64;

const frequencyAt = (power: number) => Number((2 ** power).toPrecision(FREQUENCY_DIGITS));

function layerIn({ layers = {} }: Recipe, name?: string): RecipeLayer | undefined {
  return name !== undefined && Object.hasOwn(layers, name) ? layers[name] : undefined;
}

function readName(text: string, oldName: string, recipe: Recipe): string {
  const name = text.trim();
  if (name === '' || name.length > MAX_NAME_LENGTH)
    throw new RangeError(`must have 1 to ${MAX_NAME_LENGTH} characters`);
  if (name !== oldName && layerNamesOf(recipe).includes(name))
    throw new RangeError(`must be new, and ${quote(name)} is taken`);
  return name;
}

/** Amplitudes stand in place of the octaves and the gain. */
function withFractalOption(layer: NoiseLayer, key: string, value: Setting): LayerInput {
  const { octaves: _, gain, amplitudes, ...shared } = layer.fractal;
  const isWeight = ['octaves', 'gain', 'amplitudes'].includes(key);
  const counted = key === 'amplitudes' && value ? {} : { octaves: octavesOf(layer), gain };
  return {
    ...layer,
    fractal: { ...(isWeight ? { ...shared, ...counted } : layer.fractal), [key]: value },
  };
}

function noiseControls(edit: EditLayer<NoiseLayer>): Control<NoiseLayer> {
  const kinds = menu<NoiseType>({
    label: 'Kind',
    choices: choicesOf(NOISE_KINDS),
    onChange: (type) => edit((old) => ({ ...old, noise: { type, seed: old.noise.seed } })),
  });
  const frequency = slider({
    label: 'Frequency',
    hint: "How many times finer than the recipe's own noise",
    ...FREQUENCY_POWERS,
    format: (power) => formatNumber(frequencyAt(power), FREQUENCY_DIGITS),
    onChange: (power, change) => edit((old) => ({ ...old, frequency: frequencyAt(power) }), change),
  });
  const options = rebuilding<NoiseLayer['noise']>(
    ({ type }) => type,
    ({ type }) =>
      optionControls(NOISE_KINDS[type].options, (key, value, change) =>
        edit(
          (old) =>
            old.noise.type === type ? { ...old, noise: { ...old.noise, [key]: value } } : old,
          change,
        ),
      ),
  );
  const fractal = fractalControls(
    { ...FRACTAL_OPTIONS, octaves: { ...FRACTAL_OPTIONS.octaves, default: 1 } },
    (key, value, change) => edit((old) => withFractalOption(old, key, value), change),
  );
  const parts = [kinds, frequency, options, fractal].map((part) => part.element);
  return {
    element: element('div', { class: 'options' }, ...parts),
    show(layer) {
      kinds.show(layer.noise.type);
      frequency.show(Math.log2(layer.frequency));
      options.show(layer.noise);
      fractal.show(layer);
    },
  };
}

/** The controls of the layer whose name they are shown. They hide if there is none. */
export function layerControls(
  editor: Editor,
  onRename: (name: string) => void,
): Control<string | undefined> {
  let name = '';
  let isRenaming = false;
  const edit: EditLayer<RecipeLayer> = (make, change) =>
    editor.edit((old) => {
      // A compared recipe may lack it.
      const layer = layerIn(old, name);
      return layer
        ? resolveRecipe({ ...old, layers: { ...old.layers, [name]: make(layer, old) } })
        : old;
    }, change);
  const naming = textBox<string>({
    label: 'Name',
    field: { read: (text) => readName(text, name, editor.recipe), write: String },
    onChange(newName) {
      const oldName = name;
      // For a moment no layer has the picked name, and the controls must keep their focus.
      isRenaming = true;
      editor.edit((old) => (layerIn(old, oldName) ? renameLayer(old, oldName, newName) : old));
      isRenaming = false;
      onRename(layerIn(editor.recipe, oldName) ? oldName : newName);
    },
  });
  const source = rebuilding<{ names: string[]; from?: string }>(
    ({ names }) => JSON.stringify(names),
    ({ names }) => {
      const control = menu({
        label: 'Starts from',
        choices: layerChoices(names, 'Its own noise'),
        onChange: (from) => edit(({ transforms }) => ({ from: from || undefined, transforms })),
      });
      return { element: control.element, show: ({ from = '' }) => control.show(from) };
    },
  );
  const noise = noiseControls((make, change) =>
    edit((old, recipe) => (old.from === undefined ? make(old, recipe) : old), change),
  );
  const transforms = transformControls(
    (make, change) =>
      edit((old, recipe) => ({ ...old, transforms: make(old.transforms, recipe) }), change),
    (type, recipe) => newStep(type, recipe, editor.shownPart(recipe)),
  );
  const parts = [naming, source, noise, transforms].map((part) => part.element);
  const unread = note('The map does not change until a transform, such as Mix, reads this layer.');
  const card = element('div', { class: 'layer-controls options', role: 'group' }, unread, ...parts);
  const holder = element('div', { class: 'options' });
  return {
    element: holder,
    show(picked) {
      if (isRenaming) return;
      const layer = layerIn(editor.recipe, picked);
      if (!layer || picked === undefined) return card.remove();
      if (!card.parentNode) holder.append(card);
      name = picked;
      const names = layerNamesOf(editor.recipe).filter((other) => other !== name);
      card.ariaLabel = `The layer ${name}`;
      naming.show(name);
      source.show({ names, from: layer.from });
      noise.element.hidden = layer.from !== undefined;
      if (layer.from === undefined) noise.show(layer);
      transforms.show({ steps: layer.transforms, names, hasLayers: true });
      unread.hidden = usedLayersOf(editor.recipe).has(name);
    },
  };
}
