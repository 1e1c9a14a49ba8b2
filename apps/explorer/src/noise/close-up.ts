import { changeRecipe, NOISE_KINDS, type NoiseType, type Recipe } from '@hatfield/render';
import { button } from '../controls/layout.js';
import type { Store } from '../shell/store.js';
import { DRAWN_KINDS } from './overlay/overlay.js';
import { editedSide, keptOf, type NoiseState, SIDES } from './state.js';
import { NO_PAN } from './viewport.js';

/** The close-up's width, in the kind's feature sizes. */
const FEATURES_ACROSS: { [Type in NoiseType]?: number } = { perlin: 3, kite: 6, hat: 6 };
const USUAL_FEATURES_ACROSS = 4;

/** One plain octave of a noise, so large that its kernels show. */
function closeUpOf(noise: Recipe['noise'], { width }: Recipe['view']): Recipe {
  const across = FEATURES_ACROSS[noise.type] ?? USUAL_FEATURES_ACROSS;
  const scale = Math.ceil(width / across / NOISE_KINDS[noise.type].featureSize);
  return changeRecipe(
    { noise, view: { width, height: width, scale } },
    { fractal: { octaves: 1 }, style: { colormap: 'blue-red' } },
  );
}

/** Shows a close-up of each recipe's noise, and keeps what was there. `type` is another kind for the edited side. */
export function showCloseUp(store: Store<NoiseState>, type?: NoiseType): void {
  const { state } = store;
  const kept = state.kept ?? keptOf(state);
  const [recipe, beside] = SIDES.map((side) => {
    const shown = state[side];
    if (!shown) return undefined;
    if (!type || side !== editedSide(state)) return closeUpOf(shown.noise, shown.view);
    const own = kept[side]?.noise;
    return closeUpOf(own?.type === type ? own : { type, seed: shown.noise.seed }, shown.view);
  });
  const overlay = [...DRAWN_KINDS.perlin, 'hats' as const];
  store.set({ recipe, beside, ...NO_PAN, overlay, show: 'map', kept });
}

/** Leaves the close-up. It hides while there is none. */
export function wayBack(store: Store<NoiseState>): HTMLElement {
  const back = () => {
    store.set({ ...store.state.kept, kept: undefined });
    // The button hides, and the focus would be lost with it.
    document.querySelector<HTMLElement>('.pane .picture')?.focus({ preventScroll: true });
  };
  const node = button('Back to my recipe', back, { class: 'button primary way-back' });
  store.watch(({ kept }) => {
    node.hidden = !kept;
  });
  return node;
}
