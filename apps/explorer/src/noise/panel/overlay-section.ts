import type { NoiseType } from '@hatfield/render';
import { chips, menu } from '../../controls/choices.js';
import { button, buttonRow, foldingSection, note } from '../../controls/layout.js';
import { showCloseUp } from '../close-up.js';
import { DRAWN_KINDS, type DrawnKind, drawnKindOf } from '../overlay/overlay.js';
import { labelOf } from '../stage/caption.js';
import { editedSide, type OverlayName } from '../state.js';
import type { Editor } from './editor.js';

const POINT = 'Point at the picture to see which kernels reach that spot.';
const ARROWS = 'The noise is 0 at each site, and rises along its arrow.';
const EXPLANATIONS = {
  perlin: `The first octave has a random gradient at each corner of a square. ${ARROWS} A site reaches over the four squares round it (green), so every spot blends four sites. ${POINT}`,
  simplex: `The first octave has a random gradient at each corner of a triangle. ${ARROWS} A site fades out at a circle (green), so every spot adds up at most three sites. ${POINT}`,
  hat: `The first octave has a kernel at each corner of a kite (dark), where it is 0, and four more in each hat (orange). ${POINT}`,
  kite: `The first octave has a kernel at each corner of a kite, where it is 0. The hats play no part. ${POINT}`,
  isotropic: `The first octave has one wave on each hat’s centroid, and about eight overlap. ${POINT}`,
  other: 'Sites and kernels can be drawn for Perlin, simplex, kite, hat and isotropic noise.',
};
const DRAWN_TYPES = Object.keys(DRAWN_KINDS) as DrawnKind[];
const KEPT = 'This is a close-up of one octave. Your own recipe is kept.';

/** What is laid over the noise, and the close-up of one octave. */
export function overlaySection(editor: Editor): HTMLElement {
  const { store } = editor;
  const layers = store.control('overlay', chips<OverlayName>, {
    label: 'Lay over the map',
    choices: [
      { value: 'hats', label: 'Hats' },
      { value: 'kites', label: 'Kites' },
      { value: 'lattice', label: 'Lattice' },
      { value: 'sites', label: 'Sites', hint: 'Where the kernels sit' },
      { value: 'gradients', label: 'Gradients', hint: 'The way the noise rises at each site' },
      { value: 'kernels', label: 'Kernels', hint: 'How far each site’s influence reaches' },
    ],
  });
  const lookInside = () => {
    showCloseUp(store);
    // The menu takes the button's place.
    kinds.element.querySelector('select')?.focus({ preventScroll: true });
  };
  const closeUp = buttonRow(button('See how one octave is built', lookInside));
  const kinds = menu<NoiseType>({
    label: 'One octave of',
    choices: [],
    onChange: (type) => showCloseUp(store, type),
  });
  const [reassurance, explanation] = [note(KEPT), note()];
  store.watch(({ recipe, beside, overlay, kept }) => {
    const drawn = [editor.recipe, recipe, beside ?? recipe].flatMap(
      (one) => drawnKindOf(one) ?? [],
    );
    const names: string[] = drawn.flatMap((kind) => DRAWN_KINDS[kind]);
    for (const input of layers.querySelectorAll('input'))
      input.parentElement?.toggleAttribute('hidden', !names.includes(input.value));
    const kind = drawn.at(0);
    const showsKernels = overlay.includes('kernels') || overlay.includes('sites');
    layers.hidden = !kind;
    explanation.textContent = !kind || showsKernels ? EXPLANATIONS[kind ?? 'other'] : '';
    closeUp.hidden = kept !== undefined;
    kinds.element.hidden = reassurance.hidden = !kept;
    const own = kept?.[editedSide(store.state)] ?? editor.recipe;
    const types = new Set([own.noise.type, editor.recipe.noise.type, ...DRAWN_TYPES]);
    kinds.offer([...types].map((value) => ({ value, label: labelOf(value) })));
    kinds.show(editor.recipe.noise.type);
  });
  return foldingSection(
    'How it is built',
    closeUp,
    reassurance,
    kinds.element,
    explanation,
    layers,
  );
}
