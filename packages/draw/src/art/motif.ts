import type { Matrix, Point } from '@hatfield/tiling';
import { growRect, rectAround, rectCorners, transformed } from '@hatfield/tiling/internal';
import { mustBe } from '../checks.js';
import type { Layer } from '../layers/layer.js';
import type { Bounds } from '../layers/layer-bounds.js';
import type { Design, Motif } from '../layers/stamp.js';
import { scaleOf } from '../paths/cubic-path.js';
import { traceOutline } from '../paths/trace-curved.js';
import { tracePolygon } from '../paths/trace-polygon.js';
import { isMirroring, type Pieces } from '../pieces/pieces.js';

/** A drawing to put on every tile. */
export interface MotifOptions {
  /**
   * A drawing from `readMotif`, made on the page of {@link toTemplate}. It is turned and mirrored
   * with each tile, and lies right above the tiles. Default: none.
   */
  motif?: Motif;
  /** The drawing for mirrored tiles, made on the same template. Default: `motif`. */
  mirroredMotif?: Motif;
  /** Let the drawings reach over their tiles' edges. Default `false`, which clips them. */
  spill?: boolean;
}

/** The template's outline has this colour, by which it is known if an editor drops its id. */
export const GUIDE_COLOR = '#e1218c';
/** The room round the tile on a template, as a share of its longer side. */
const PAGE_MARGIN = 0.2;

/** The template's page, round the base tile. Stored motifs depend on it, so it must never change. */
export function templatePage({ baseCorners }: Pick<Pieces<unknown>, 'baseCorners'>): Bounds {
  const tile = rectAround(baseCorners);
  return growRect(tile, PAGE_MARGIN * Math.max(tile.width, tile.height));
}

export function checkMotifs({ motif, mirroredMotif, spill }: MotifOptions): void {
  for (const [name, given] of Object.entries({ motif, mirroredMotif }))
    if (given !== undefined && !Array.isArray(given?.shapes))
      throw new TypeError(mustBe(name, 'a drawing from `await readMotif(svg)`', given));
  if (spill && !motif && !mirroredMotif) throw new RangeError('spill needs a motif');
}

/** A rectangle round the base tile and all that a design paints. */
function reachOf({ motif, placement }: Design, baseCorners: readonly Point[]): Point[] {
  const painted = motif.shapes.flatMap(({ paths, strokeWidth }) => {
    const points = paths.flatMap((path) => path.points.map((at) => transformed(at, placement)));
    return rectCorners(growRect(rectAround(points), strokeWidth * scaleOf(placement)));
  });
  return rectCorners(rectAround([...baseCorners, ...painted]));
}

/** A stamp for each tile that has a motif. Its figure's outline is where it may paint. */
export function motifLayer<Tile>(pieces: Pieces<Tile>, options: MotifOptions): Layer {
  const { motif, mirroredMotif = motif, spill } = options;
  const { baseCorners, curve } = pieces;
  const { x, y, width, height } = templatePage(pieces);

  function place(drawing: Motif) {
    const placement: Matrix = [
      width / drawing.width,
      0,
      0,
      -height / drawing.height,
      x,
      y + height,
    ];
    const design: Design = { motif: drawing, placement };
    if (spill) return { design, reach: reachOf(design, baseCorners) };
    return { design: { ...design, window: { corners: baseCorners, curve } } };
  }
  const upright = motif && place(motif);
  const mirrored = mirroredMotif === motif ? upright : mirroredMotif && place(mirroredMotif);
  return {
    name: 'motif',
    stroke: 'none',
    strokeWidth: 0,
    hasStamps: true,
    size: pieces.size,
    *shapes() {
      for (const tile of pieces.tiles) {
        const matrix = pieces.matrixOf(tile);
        const { design, reach } = (isMirroring(matrix) ? mirrored : upright) ?? {};
        if (!design) continue;
        const corners = reach?.map((corner) => transformed(corner, matrix));
        yield {
          classes: ['motif'],
          fill: 'transparent',
          stamp: { design, matrix },
          trace: (context) =>
            corners
              ? tracePolygon(corners, context)
              : traceOutline(pieces.cornersOf(tile), curve, context),
        };
      }
    },
  };
}
