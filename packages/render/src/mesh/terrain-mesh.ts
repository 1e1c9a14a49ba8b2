import { checkInteger } from '@hatfield/noise-core/internal';
import { type ChunkMesh, chunkMesh, type SolidOptions, terrainSolid } from '@hatfield/terrain';
import { toLinear } from '../paint/color.js';
import { resolveStyle } from '../paint/style.js';
import { gather, renderStrips } from '../pool/render.js';
import { checkRenderOptions } from '../pool/render-options.js';
import type { RenderOptions } from '../pool/types.js';
import { fillMap } from '../pool/whole-map.js';
import { isPlanet } from '../raster/view.js';
import { createNoise, paintingOf } from '../recipe/build-noise.js';
import { completeRecipe } from '../recipe/complete-recipe.js';
import type { Recipe, TypedRecipe } from '../recipe/types.js';
import { noiseInPixels } from '../surface/row-sampler.js';
import { flooded } from '../surface/sea.js';
import { globeMesh } from './globe-mesh.js';
import { MAX_VERTICES, type Mesh } from './mesh.js';

function checkSize({ width, height }: Recipe['view']): void {
  checkInteger("a mesh's width", width, 2);
  checkInteger("a mesh's height", height, 2);
  if (width * height <= MAX_VERTICES) return;
  throw new RangeError(
    `a mesh of ${width}x${height} would have ${width * height} vertices, but the most is ` +
      `${MAX_VERTICES} (2049x2049); make it as several windows, each with its own origin`,
  );
}

/** Adds a sample beyond every edge. A larger view would not do, as it might pass a view's limits. */
function withApron(heights: Float32Array, recipe: Recipe): Float32Array {
  const { width, height, origin } = recipe.view;
  const [x, y] = origin;
  const { fill } = noiseInPixels(flooded(createNoise(recipe), recipe.style), recipe.view);
  const [left, right] = [x - 1, x + width].map((x) => fill({ width: 1, height, x, y }));
  const stride = width + 2;
  const padded = new Float32Array(stride * (height + 2));
  for (const row of [-1, height]) {
    padded.set(fill({ width, height: 1, x, y: y + row }), (row + 1) * stride + 1);
  }
  for (let row = 0, start = stride; row < height; row++, start += stride) {
    padded[start] = left[row];
    padded.set(heights.subarray(row * width, (row + 1) * width), start + 1);
    padded[start + width + 1] = right[row];
  }
  return padded;
}

/** What `chunkMesh` takes, with pixels as the unit, for heights that have one more sample on every side. */
function chunkOf(heights: Float32Array, { view, style }: Recipe) {
  const cells = [view.width - 1, view.height - 1];
  const ground = (x: number, y: number) => heights[(y + 1) * (view.width + 2) + x + 1];
  return [ground, { x: 0, y: 0, size: cells, cells, height: style.relief * view.scale }] as const;
}

/** The mesh of heights with an apron. Its `uvs` are the centres of the pixels. */
function meshOf(heights: Float32Array, recipe: Recipe): ChunkMesh {
  const { width, height } = recipe.view;
  const mesh = chunkMesh(...chunkOf(heights, recipe));
  for (let at = 0; at < width * height; at++) {
    mesh.uvs[2 * at] = ((at % width) + 0.5) / width;
    mesh.uvs[2 * at + 1] = (Math.floor(at / width) + 0.5) / height;
  }
  return mesh;
}

/** The terrain in a complete recipe's flat view, as a closed solid in millimetres. */
export async function solidOf(
  recipe: Recipe,
  { printWidth, base, ...options }: RenderOptions & Pick<SolidOptions, 'printWidth' | 'base'>,
) {
  checkSize(recipe.view);
  const [ground, chunk] = chunkOf(withApron(await fillMap(recipe, options), recipe), recipe);
  return terrainSolid(ground, { ...chunk, printWidth, base });
}

async function vertexColors(recipe: Recipe, options: RenderOptions) {
  const unshaded = { ...recipe, style: { ...recipe.style, shading: 0 } };
  const picture = renderStrips(unshaded, 'colors', options);
  const { width, height, channels } = picture;
  const bytes = await gather(picture, new Uint8ClampedArray(width * height * channels));
  const linear = Float32Array.from({ length: 256 }, (_, byte) => toLinear(byte));
  const colors = new Float32Array(width * height * 3);
  return colors.map((_, at) => linear[bytes[Math.floor((at * channels) / 3)]]);
}

/** The terrain in a recipe's view, `relief` high where the value is 1, or its globe. */
export async function terrainMesh(input: TypedRecipe, options: RenderOptions = {}): Promise<Mesh> {
  const { onProgress } = checkRenderOptions(options);
  const recipe = completeRecipe(input);
  const { view } = recipe;
  if (isPlanet(view)) {
    const painting = paintingOf(recipe);
    return globeMesh(painting.noise, view, resolveStyle(painting.options), options);
  }
  checkSize(view);
  const half = (start: number): RenderOptions => ({
    ...options,
    onProgress: (fraction) => onProgress?.(start + fraction / 2),
  });
  const heights = withApron(await fillMap(recipe, half(0)), recipe);
  const colors = await vertexColors(recipe, half(0.5));
  return { ...meshOf(heights, recipe), colors };
}
