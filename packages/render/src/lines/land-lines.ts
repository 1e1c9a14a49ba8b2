import { checkRange } from '@hatfield/noise-core/internal';
import { type Contour, contours, type Height, type River } from '@hatfield/terrain';
import { riverSizes } from '../paint/rivers.js';
import type { RenderOptions } from '../pool/types.js';
import { fillMap } from '../pool/whole-map.js';
import type { ResolvedView } from '../raster/view.js';
import { paintingOf } from '../recipe/build-noise.js';
import { coastOf } from '../recipe/coast.js';
import type { Recipe } from '../recipe/types.js';

/** What a map of lines shows. Its points are in pixels from the view's top left one. */
export interface LandLines {
  readonly view: ResolvedView;
  /** The value at the pixel nearest to a point. */
  readonly valueAt: Height;
  readonly coast: Contour;
  /** From the lowest up, one interval apart, and the first one interval above the coast. */
  readonly contours: Contour[];
  /** Whole reaches, which may leave the view. `width` is that of a picture's river, in pixels. */
  readonly rivers: (River & { width: number })[];
}

const MIN_INTERVAL = 0.002;

function riversOf(recipe: Recipe, seaLevel: number): LandLines['rivers'] {
  const { noise, options } = paintingOf(recipe);
  const { width, height, origin, scale } = recipe.view;
  const { minArea, pixelsWide } = riverSizes(recipe.view, recipe.style.rivers ?? 1);
  const [x, y] = origin.map((pixels) => pixels / scale);
  const rect = { x, y, width: width / scale, height: height / scale };
  return (options.land?.riversInRect(rect, { minArea }) ?? [])
    .filter(({ points }) => points.some(([x, y]) => noise(x, y) > seaLevel))
    .map((river) => ({
      ...river,
      width: pixelsWide(river.area),
      points: river.points.map(([x, y, z]) => [x * scale - origin[0], y * scale - origin[1], z]),
    }));
}

/** Traces the coast, the contours above it and the rivers of a complete recipe. */
export async function landLines(
  recipe: Recipe,
  { interval, ...options }: RenderOptions & { interval: number },
): Promise<LandLines> {
  checkRange('interval', interval, MIN_INTERVAL, 2);
  const { view, style } = recipe;
  const { width, height } = view;
  const seaLevel = coastOf(recipe);
  // A flat sea would hide where between two pixels the coast lies.
  const values = await fillMap({ ...recipe, style: { ...style, seaLevel: undefined } }, options);
  const index = (place: number, count: number) =>
    Math.min(count - 1, Math.max(0, Math.round(place)));
  const valueAt: Height = (x, y) => values[index(y, height) * width + index(x, width)];
  const levels = Array.from({ length: Math.floor((1 - seaLevel) / interval) + 1 }, (_, step) =>
    Number((seaLevel + step * interval).toFixed(12)),
  );
  const [coast, ...above] = contours(valueAt, { width, height }, levels);
  return { view, valueAt, coast, contours: above, rivers: riversOf(recipe, seaLevel) };
}
