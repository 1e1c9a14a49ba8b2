import { dxfChunks, layerBounds, svgChunks } from '@hatfield/draw';
import { describeReport, layOut } from '@hatfield/draw/fabricate';
import { toPng } from '../../drawing/png.js';
import type { Order } from '../order.js';
import { recordLayer } from './recorded-layer.js';

/** An order, with the thickness of its solids. */
export type JobInput = Order & { height: string };

/** What a worker can make of an order. Only that worker loads the clipping library. */
export const JOBS = {
  preview({ options }: JobInput) {
    const { layers, page, patch, report } = layOut(options);
    const bounds = page ?? layerBounds(layers);
    return {
      layers: layers.map(recordLayer),
      page,
      bounds,
      report: describeReport(report()),
      tileCount: patch.size,
    };
  },
  svg({ options, name }: JobInput) {
    const layout = layOut(options);
    return new Blob([...svgChunks(layout.layers, { ...layout, title: name })]);
  },
  dxf({ options }: JobInput) {
    const layout = layOut(options);
    return new Blob([...dxfChunks(layout.layers, layout)]);
  },
  async stl({ options, height }: JobInput) {
    const { stlChunks } = await import('@hatfield/draw/stl');
    const layout = layOut({ ...options, layers: undefined, kerf: undefined });
    return new Blob([...stlChunks(layout.layers, { ...layout, height })] as BlobPart[]);
  },
  png({ options }: JobInput) {
    const { layers, page } = layOut(options);
    return toPng(layers, page);
  },
};
