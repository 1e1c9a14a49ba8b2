import { type Bounds, drawLayers, fitView, type Layer, layerBounds } from '@hatfield/draw';

const LONGER_SIDE = 2400;

/** A picture of the layers on a clear ground: exactly `page`, or else all of them. */
export async function toPng(
  layers: readonly Layer[],
  { page }: { page?: Bounds },
): Promise<Uint8Array> {
  const bounds = page ?? layerBounds(layers);
  const scale = LONGER_SIDE / Math.max(bounds.width, bounds.height);
  const pixels = (units: number) => Math.max(1, Math.round(units * scale));
  const canvas = new OffscreenCanvas(pixels(bounds.width), pixels(bounds.height));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the browser gave no canvas to draw on.');
  const view = page && { origin: [page.x, page.y + page.height] as const, scale };
  drawLayers(context, layers, view ?? fitView(bounds, canvas));
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
