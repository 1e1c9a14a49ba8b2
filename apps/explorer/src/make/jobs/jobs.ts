import { layerBounds, type Picture } from '@hatfield/draw';
import {
  describeReport,
  type Layout,
  type LayoutOptions,
  layOut,
  piecesCsv,
} from '@hatfield/draw/fabricate';
import { DRAWING_FORMATS, type DrawingFormatName } from '@hatfield/draw/formats';
import { toPng } from '../../drawing/png.js';
import type { Order } from '../order.js';
import { recordLayer } from './recorded-layer.js';

// The most that Safari on a phone gives a canvas.
const MAX_PIXELS = 4096 ** 2;

async function pixelsOf(file: Blob): Promise<Picture> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (bitmap.width * bitmap.height)));
  const [width, height] = [bitmap.width, bitmap.height].map(
    (side) => Math.floor(side * scale) || 1,
  );
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser gave no canvas to read the photograph on');
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** The order's options, with the pixels of its photograph. */
async function optionsOf({ options, photograph }: Order): Promise<LayoutOptions> {
  return { ...options, picture: photograph && (await pixelsOf(photograph)) };
}

/** The drawings of a job by their names: its one picture, or its plan and all its sheets. */
function drawingsOf(layout: Layout, { options }: Order) {
  if (!options.split) return [{ name: '', drawing: layout }];
  return [
    { name: 'plan', drawing: layout.plan() },
    ...layout.sheets().map((drawing, index) => ({ name: `sheet ${index + 1}`, drawing })),
    ...layout.frames().map((drawing, index) => ({ name: `frame ${index + 1}`, drawing })),
  ];
}

/** A printer takes the bare pieces, and has no kerf. */
function forPrinter({ options, ...order }: Order): Order {
  const { layers, kerf, labels, motif, mirroredMotif, spill, ...bare } = options;
  return { ...order, options: bare };
}

async function zipped(files: File[], name: string): Promise<File> {
  const { zipSync } = await import('fflate');
  const entries = files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]);
  const bytes = zipSync(Object.fromEntries(await Promise.all(entries)));
  return new File([bytes as BlobPart], name, { type: 'application/zip' });
}

/** What a worker can make of an order. Only that worker loads the clipping library. */
export const JOBS = {
  async preview(order: Order) {
    const layout = layOut(await optionsOf(order));
    const report = layout.report();
    const drawings = drawingsOf(layout, order).map(({ name, drawing: { layers, page } }) => {
      return { name, page, bounds: page ?? layerBounds(layers), layers: layers.map(recordLayer) };
    });
    const [{ toBuy }, { placement }] = [report, layout];
    return {
      drawings,
      report: describeReport(report),
      toBuy,
      placement,
      warnings: layout.warnings(),
    };
  },

  /** One file, or a ZIP archive with the plan and a file for each sheet. */
  async file({ extension, ...asked }: Order & { extension: DrawingFormatName }) {
    const { isSolid, mediaType, warnings } = DRAWING_FORMATS[extension];
    const order = isSolid ? forPrinter(asked) : asked;
    const { name: title, height } = order;
    const options = await optionsOf(order);
    const files: File[] = [];
    for (const { name, drawing } of drawingsOf(layOut(options), order)) {
      const format = name === 'plan' && isSolid ? 'svg' : extension;
      const chunks = await DRAWING_FORMATS[format].write(drawing, {
        ...options,
        title,
        height,
        toPng,
      });
      const fileName = `${name.replace(' ', '-') || title}.${format}`;
      files.push(new File([...chunks] as BlobPart[], fileName, { type: mediaType }));
    }
    const file = files.length > 1 ? await zipped(files, `${title}-${extension}.zip`) : files[0];
    return { file, warnings: warnings?.(options) ?? [] };
  },

  async list(order: Order) {
    return new File([piecesCsv(layOut(await optionsOf(order)))], `${order.name}.csv`, {
      type: 'text/csv',
    });
  },
};
