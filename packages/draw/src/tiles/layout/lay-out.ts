import type { Patch, Point, SpectrePatch } from '@hatfield/tiling';
import type { Length } from '../../exporters/length.js';
import { movedLayer } from '../../fabricate/trim-layers.js';
import type { Layer } from '../../layers/layer.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { once } from '../../layers/once.js';
import { checkAllowances } from './allowances.js';
import { arrange } from './arrange.js';
import { frameLayers, frameOf } from './frame.js';
import { type Job, readJob } from './job.js';
import type { LayoutOptions } from './options.js';
import { listPieces, numberBlanks, type Piece } from './piece-list.js';
import { pageOf, roomOf, shiftOf, unshifted, withMosaic } from './place.js';
import { planLayers } from './plan.js';
import { type LayoutReport, reportOn } from './report.js';
import { sheetLayers, type Work } from './sheet-layers.js';
import { type LayoutWarning, warningsOf } from './warnings.js';

/** What goes into one file. It serves as an exporter's options: `toSvg(drawing.layers, drawing)`. */
export interface LayoutDrawing {
  /** The tiles that the pieces of the whole layout come from. */
  patch: Patch | SpectrePatch;
  layers: Layer[];
  /** In the sheet's unit, if there is one. */
  edge?: Length;
  /** In tile units. Missing if the page just fits the drawing. */
  page?: Bounds;
  /** The sheet's lower left corner. */
  origin?: Point;
}

/** Pieces that are ready to be made. It is itself the drawing of their one sheet, or with `split` of their plan. */
export interface Layout extends LayoutDrawing {
  /** How far the tiling was moved. Give it as `shift` to get the same pieces again. */
  placement: Point;
  /** Measures the pieces and the cuts, and counts the tiles to buy. */
  report: () => LayoutReport;
  /** What the maker should know before making it, such as that tiles were left off the sheet. */
  warnings: () => LayoutWarning[];
  /** Every piece, in the order of their numbers. */
  pieces: () => Piece[];
  /** A drawing for each sheet. Every piece lies whole on exactly one. */
  sheets: () => LayoutDrawing[];
  /** A drawing for each sheet of the frame, if there is one. A large frame comes in bars. */
  frames: () => LayoutDrawing[];
  /**
   * The pieces put together, with their numbers. Those of several sheets have the colour of their
   * sheet, unless you chose a colouring.
   */
  plan: () => LayoutDrawing;
}

/** Does a job on the tiling's own plane, where a shift moves the regions and the page the other way. */
function workOn(asked: Job, shownPage?: Bounds): Work {
  const shift = shiftOf(asked, shownPage);
  const regions = asked.regions.map((region) => unshifted(region, shift));
  const page = shownPage && unshifted(shownPage, shift);
  const job = withMosaic({ ...asked, shift, regions }, page);
  const arrangement = arrange(job, page);
  const numbers = once(() => numberBlanks(arrangement.blanks(), job));
  return { ...arrangement, job, room: page && roomOf(job, page), numbers };
}

/**
 * Turns a tiling into real pieces. It chooses the tiles by their final shape, fits them to a sheet,
 * trims them, and allows for a gap and a kerf. It throws if no piece is left.
 *
 * **The page.** A sheet starts at the plane's origin, or is centred on the regions or tiles if
 * there are any. Tiles that do not fit are left out, or trimmed with `clip`, and a warning says so.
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
 * **Several sheets.** With `split`, neighbours stay together in blocks as large as a sheet, and share
 * their cuts. With a kerf they are laid apart instead. A sheet with no region or tiles stands for
 * the pieces that would fill it.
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
  checkAllowances(job);
  const page = pageOf(job);
  const work = workOn(job, page);
  const { patch } = work;
  const { edge, shift } = work.job;
  const shifted = (layers: Layer[]) => layers.map((layer) => movedLayer(layer, shift));
  const onPage = (layers: Layer[], page?: Bounds): LayoutDrawing => {
    return { patch, layers, edge, page, origin: job.sheet && page && [page.x, page.y] };
  };

  const blankPage = job.split && page ? { ...page, x: 0, y: 0 } : undefined;
  const frame = blankPage && frameOf(work, blankPage);
  const sheets = once(() =>
    sheetLayers(work).map((layers) =>
      blankPage ? onPage(layers, blankPage) : onPage(shifted(layers), page),
    ),
  );
  const frames = once(() =>
    (frame?.sheets ?? []).map((bars) => onPage(frameLayers(work, bars), blankPage)),
  );
  const plan = once(() => onPage(shifted(planLayers(work, frame?.bars ?? []))));
  const report = once(() =>
    reportOn(
      work,
      [...sheets(), ...frames()].flatMap(({ layers }) => layers),
    ),
  );
  return {
    ...(job.split ? plan() : sheets()[0]),
    ...{ placement: shift, report, sheets, frames, plan },
    warnings: once(() => warningsOf(work, report())),
    pieces: once(() => listPieces(work.job, work, work.numbers())),
  };
}
