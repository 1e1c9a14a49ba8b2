import { CUBE_FACES, changeRecipe, type Recipe } from '@hatfield/render';
import { menu } from '../../controls/choices.js';
import { note } from '../../controls/layout.js';
import { formatNumber, formatRoughly } from '../../shell/format.js';
import { editedRecipe, MESH_SIDES, type NoiseState } from '../state.js';
import { pannedRecipe, recipeFor, viewportOfView } from '../viewport.js';
import type { Editor } from './editor.js';

/** A position, a normal, a colour and a texture coordinate, and two triangles. */
const BYTES_A_VERTEX = 4 * (3 + 3 + 3 + 2 + 6);
/** A picture's width over its detail, which for a globe is the squares from pole to pole. */
const WIDTHS = { flat: 1, sphere: 2, cube: 0.5 };

/** The picture that a download would hold, at no more pixels than the mesh may have vertices. */
export function meshRecipe(state: NoiseState): Recipe {
  const recipe = pannedRecipe(editedRecipe(state), state);
  const { view } = recipe;
  const side = Number(state.mesh) * WIDTHS[view.projection ?? 'flat'];
  const share = side / Math.max(view.width, view.height);
  if (share >= 1) return recipe;
  if (!view.projection) return recipeFor(recipe, viewportOfView(view), share);
  const [width, height] = [view.width, view.height].map((pixels) => Math.ceil(pixels * share));
  return changeRecipe(recipe, { view: { width, height } });
}

/** How fine the GLB file is, and how large that makes it. */
export function meshControls({ store }: Editor): HTMLElement[] {
  const detail = store.control('mesh', menu<NoiseState['mesh']>, {
    label: 'Mesh detail',
    hint: 'Vertices along a side of the GLB and the STL, up to one for each pixel',
    choices: MESH_SIDES.map((value) => ({ value, label: value })),
  });
  const size = note();
  store.watch((state) => {
    const { width, height, projection, face } = meshRecipe(state).view;
    const faces = projection === 'cube' && !face ? CUBE_FACES.length : 1;
    const vertices = projection ? faces * (width + 1) * (height + 1) : width * height;
    size.textContent =
      `The GLB will have ${formatNumber(vertices)} vertices, ` +
      `and take about ${formatRoughly((vertices * BYTES_A_VERTEX) / 1e6)} MB.`;
  });
  return [detail, size];
}
