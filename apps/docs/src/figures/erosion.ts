import { changeRecipe, exportMap, PRESETS, type RecipeInput } from '@hatfield/render';
import type { Panel } from './panel.js';

const SIDE = 560;
const { recipe } = PRESETS.valleys;
const [lift, erode] = recipe.transforms;

/** A window of the preset `valleys`, with some of its recipe changed. */
export function valleysPicture(view: RecipeInput['view'], changes: Partial<RecipeInput> = {}) {
  return exportMap(changeRecipe({ ...recipe, ...changes }, { view }), 'png');
}

/** A fractal, and the land that is made of it. */
export function erosion(): Panel[] {
  const view = { width: SIDE, height: SIDE };
  const before = { fractal: { octaves: 8 }, transforms: [lift] };
  return [
    { label: 'Before', format: 'png', content: valleysPicture(view, before) },
    { label: 'After', format: 'png', content: valleysPicture(view) },
  ];
}

/** Land from close by, at three settings of smoothness and roughness. */
export function erosionClose(): Panel[] {
  const view = { width: 360, height: 360, scale: 3600, origin: [2500, 2300] } as const;
  return [0, 0.5, 1].map((amount) => {
    const transforms = [lift, { ...erode, smoothness: amount, roughness: amount }];
    return { label: `${amount}`, format: 'png', content: valleysPicture(view, { transforms }) };
  });
}
