import type { Point } from '@hatfield/tiling';
import { checkPositive } from '../checks.js';
import { dxfChunks } from '../exporters/dxf/document.js';
import type { LayerExportOptions } from '../exporters/export-options.js';
import { type Length, parseAllowance } from '../exporters/length.js';
import { svgChunks } from '../exporters/svg/document.js';
import type { Layer } from '../layers/layer.js';
import type { Bounds } from '../layers/layer-bounds.js';
import type { TileDrawingOptions } from './create-layers.js';
import { csvChunks } from './data/csv.js';
import { jsonChunks } from './data/json.js';
import type { DataOptions } from './data/tile-records.js';
import type { LayoutOptions } from './layout/options.js';
import type { LayoutWarning } from './layout/warnings.js';
import type { TileList } from './tile-form.js';

/** What there is to write. A layout is one, and so is each of its sheets. */
export interface Drawing {
  /** The tiles that the layers come from. */
  patch: TileList;
  layers: readonly Layer[];
  /** The real length of one tile unit. Default: none. */
  edge?: string | Length;
  /** The exact page, in tile units. Default: the drawing's bounds. */
  page?: Bounds;
  /** The point that is written as (0, 0). Default: that of each exporter. */
  origin?: Point;
}

/** What the formats read besides the drawing. Each passes over those that it does not take. */
export interface FormatOptions
  extends TileDrawingOptions,
    Pick<LayoutOptions, 'picture'>,
    Omit<DataOptions, 'edge'> {
  /** The picture's name. Default: none. */
  title?: string;
  /** The width of a picture in pixels. Default: that of each exporter. */
  width?: number;
  /** The thickness of solids. Default `3mm`. */
  height?: string | Length;
  /** What paints a PNG: `toPng` of `@hatfield/draw/node`, or a canvas in a page. Default: none. */
  toPng?(layers: readonly Layer[], options: LayerExportOptions): Promise<Uint8Array>;
}

/** A file's content, made piece by piece. */
export type FileChunks = Iterable<string | Uint8Array>;

/**
 * What a format can show: `lines` are cuts, labels and every layer but the tiles; `pieces` are tiles
 * that are clipped, shrunk or moved; the last three are options.
 */
export type FormatFeature = 'lines' | 'colors' | 'pieces' | 'height' | 'width' | 'outlines';

/** A row of {@link DRAWING_FORMATS}. */
export interface DrawingFormat {
  summary: string;
  mediaType: string;
  takes: readonly FormatFeature[];
  /** Its pieces are printed, so it needs an `edge` and has no use for a kerf. */
  isSolid?: boolean;
  /** Checks the job, and gives the file in pieces that are made as they are read. */
  write(drawing: Drawing, options?: FormatOptions): Promise<FileChunks>;
  /** What would go wrong with a layout in this format. */
  warnings?(options: LayoutOptions): LayoutWarning[];
}

/** The options of an exporter of layers. */
function placing({ edge, page, origin }: Drawing, { onProgress }: FormatOptions = {}) {
  return { edge, page, origin, onProgress };
}

function dataOptions({ edge }: Drawing, options: FormatOptions = {}): DataOptions {
  const { tile, shape, curve, depth, outlines, onProgress } = options;
  return { edge, tile, shape, curve, depth, outlines, onProgress };
}

function printerWarnings({ gap = 0, kerf = 0 }: LayoutOptions): LayoutWarning[] {
  if (parseAllowance('kerf', kerf).value > 0) {
    const message = 'a printer has no kerf, so these pieces are too large to fit together';
    return [{ message, remedy: 'kerf' }];
  }
  const message = 'the pieces touch, so they print as one slab, or too tight to fit together';
  return parseAllowance('gap', gap).value > 0 ? [] : [{ message, remedy: 'gap' }];
}

const table = {
  svg: {
    summary: 'a picture or a cutting file',
    mediaType: 'image/svg+xml',
    takes: ['lines', 'colors', 'pieces', 'width'],
    write: async (drawing, options) =>
      svgChunks(drawing.layers, {
        ...placing(drawing, options),
        title: options?.title,
        width: options?.width === undefined ? undefined : checkPositive('width', options.width),
      }),
  },
  dxf: {
    summary: 'for CAD programs and cutters',
    mediaType: 'image/vnd.dxf',
    takes: ['lines', 'colors', 'pieces'],
    write: async (drawing, options) =>
      dxfChunks(drawing.layers, {
        ...placing(drawing, options),
        fills: Boolean(options?.coloring ?? options?.fill ?? options?.palette ?? options?.picture),
      }),
  },
  png: {
    summary: 'a picture in pixels',
    mediaType: 'image/png',
    takes: ['lines', 'colors', 'pieces', 'width'],
    async write(drawing, options) {
      if (!options?.toPng) throw new TypeError('a PNG needs the toPng option, which paints it');
      const settings = { ...placing(drawing, options), width: options.width };
      return [await options.toPng(drawing.layers, settings)];
    },
  },
  stl: {
    summary: 'solids for a 3D printer',
    mediaType: 'model/stl',
    takes: ['pieces', 'height'],
    isSolid: true,
    async write(drawing, options) {
      const { stlChunks } = await import('../solids/stl.js');
      const { page, ...place } = placing(drawing, options);
      return stlChunks(drawing.layers, { ...place, height: options?.height });
    },
    warnings: printerWarnings,
  },
  '3mf': {
    summary: 'a coloured object for each piece, for a 3D printer',
    mediaType: 'model/3mf',
    takes: ['colors', 'pieces', 'height'],
    isSolid: true,
    async write(drawing, options) {
      const { threeMfChunks } = await import('../solids/3mf.js');
      const { page, ...place } = placing(drawing, options);
      return threeMfChunks(drawing.layers, { ...place, height: options?.height });
    },
    warnings: printerWarnings,
  },
  json: {
    summary: 'the tiles, to be read again',
    mediaType: 'application/json',
    takes: ['outlines'],
    write: async (drawing, options) => jsonChunks(drawing.patch, dataOptions(drawing, options)),
  },
  csv: {
    summary: 'the tiles as a table',
    mediaType: 'text/csv',
    takes: ['outlines'],
    write: async (drawing, options) => csvChunks(drawing.patch, dataOptions(drawing, options)),
  },
} satisfies Record<string, DrawingFormat>;

/** The name of a format, which is also its extension. */
export type DrawingFormatName = keyof typeof table;

/**
 * Every format of a drawing by its extension, for menus and flags. The first is the default. A
 * heavy exporter is loaded only when it is used.
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { layOut } from '@hatfield/draw/fabricate';
 * import { DRAWING_FORMATS } from '@hatfield/draw/formats';
 *
 * const layout = layOut({ sheet: 'A6', edge: '6mm', gap: '0.4mm' });
 * for (const name of ['svg', '3mf'])
 *   await writeFile(`tiles.${name}`, await DRAWING_FORMATS[name].write(layout));
 * ```
 */
export const DRAWING_FORMATS: Readonly<Record<DrawingFormatName, DrawingFormat>> = table;
