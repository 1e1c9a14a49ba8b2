import type { Patch, Point, SpectrePatch } from '@hatfield/tiling';
import { growRect } from '@hatfield/tiling/internal';
import { cuttingLayers } from '../../cutting/cutting-layers.js';
import type { Length } from '../../exporters/length.js';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { blankCutLayer, partCutLayer, partLayer } from '../../fabricate/part-layers.js';
import { trimmerTo, trimToStencil } from '../../fabricate/trim-layers.js';
import type { Layer } from '../../layers/layer.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { once } from '../../layers/once.js';
import { plainLayers } from '../create-layers.js';
import { piecesOf } from '../pieces-of.js';
import { type Arrangement, arrange, pageOf, type Tile } from './arrange.js';
import { type Job, type LayoutOptions, readJob } from './job.js';
import { type LayoutReport, reportOn } from './report.js';

/** Pieces that are ready to be made. It serves as an exporter's options: `toSvg(layout.layers, layout)`. */
export interface Layout {
  /** The tiles that the pieces come from. */
  patch: Patch | SpectrePatch;
  layers: Layer[];
  /** In the sheet's unit, if there is one. */
  edge?: Length;
  /** In tile units. Missing if the page just fits the drawing. */
  page?: Bounds;
  /** The sheet's lower left corner. */
  origin?: Point;
  /** Measures the pieces and the cuts. */
  report: () => LayoutReport;
}

function layersOf(
  job: Job,
  { patch, stencil, parts, blanks }: Arrangement,
  page?: Bounds,
): Layer[] {
  const { layers, fill } = plainLayers(patch, job.drawing);
  const pieces = piecesOf(patch, job.form);
  const limits = stencil ?? (page && new Stencil([growRect(page, -job.margin)]));
  const trimToPieces = once(() => trimmerTo(blanks ?? [], job.span));
  return cuttingLayers(
    layers.map((layer) => {
      if (layer.name === 'cuts' && blanks) return blankCutLayer(blanks);
      if (layer.name === 'cuts') return parts ? partCutLayer(parts) : layer;
      if (layer.name === `${pieces.name}s`) {
        const look = { pieces, fill: fill as (tile: Tile) => string, isOffset: Boolean(blanks) };
        return parts ? partLayer(layer, parts, look) : layer;
      }
      // A diagram may cross the gaps of a picture, but kites and motifs are part of their tile.
      if (job.kerf > 0 || (job.gap > 0 && (layer.name === 'kites' || layer.hasStamps)))
        return trimToPieces()(layer);
      return limits ? trimToStencil(layer, limits) : layer;
    }),
  );
}

/**
 * Turns a tiling into real pieces. It chooses the tiles by their final shape, fits them to a sheet,
 * trims them, and allows for a gap and a kerf. It throws if no piece is left.
 *
 * **The page.** A sheet starts at the plane's origin, or is centred on the regions or tiles if
 * there are any. Tiles that do not fit are left out, or trimmed with `clip`.
 *
 * **Clipping.** A tile that the rim does not cross stays as it is, curves included. Any other piece
 * has the further class `clipped`. A *sliver*, which has less than a quarter of a tile's area, can
 * join the neighbour with which it shares the longest border. Other layers are trimmed too.
 *
 * **Gaps and kerfs.** With either, curves become short lines that stray at most 0.001 edges. A gap
 * may swallow a clipped piece, but one that swallows or splits a whole tile is an error. Where
 * slivers are joined, a crumb that the gap splits off is left out if it is under 2% of a tile.
 *
 * **Laying apart.** With a kerf, the pieces and their engraving are moved, but never turned, until
 * their paths are at least two kerfs apart. On a plain sheet, the patch is narrowed until its
 * pieces fit. Regions or tiles of your own that do not fit are an error.
 *
 * Clipping and offsets are computed by clipper2-ts, a port of Angus Johnson's Clipper2, which only
 * this entry loads.
 * @param options What to make. It takes the options of `createLayers` too.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { toDxf } from '@hatfield/draw';
 * import { describeReport, layOut } from '@hatfield/draw/fabricate';
 *
 * const layout = layOut({ sheet: 'A4', edge: '8mm', layers: ['cuts'] });
 * writeFileSync('sheet.dxf', toDxf(layout.layers, layout));
 * console.log(describeReport(layout.report()));
 * ```
 */
export function layOut(options: LayoutOptions): Layout {
  const job = readJob(options);
  const page = pageOf(job);
  const arrangement = arrange(job, page);
  const layers = layersOf(job, arrangement, page);
  const cuts = layers.find(({ name }) => name === 'cuts');
  return {
    patch: arrangement.patch,
    layers,
    edge: job.edge,
    page,
    origin: job.sheet && page && [page.x, page.y],
    report: once(() => reportOn(arrangement, job, cuts)),
  };
}
