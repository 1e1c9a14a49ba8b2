import { type Figure, type Layer, toSvg } from '@hatfield/draw';
import { type Chunks, exportMap, type RecipeInput } from '@hatfield/render';

/** One picture of a figure. */
export interface Panel {
  readonly label?: string;
  readonly format: 'svg' | 'png';
  readonly content: string | Chunks | Uint8Array[];
}

/** The side of a map in a gallery, in pixels. */
export const MAP_SIZE = 320;

/** A layer of one figure. */
export function figureLayer(
  figure: Omit<Figure, 'classes'>,
  stroke: string,
  strokeWidth: number,
): Layer {
  return { name: 'figure', stroke, strokeWidth, shapes: () => [{ classes: [], ...figure }] };
}

/** A drawing as a panel. */
export function drawingPanel(label: string, layers: Layer[]): Panel {
  return { label, format: 'svg', content: toSvg(layers, { title: label }) };
}

/** A recipe's picture as a square panel. */
export function mapPanel(label: string, recipe: RecipeInput): Panel {
  const view = { ...recipe.view, width: MAP_SIZE, height: MAP_SIZE };
  return { label, format: 'png', content: exportMap({ ...recipe, view }, 'png') };
}
