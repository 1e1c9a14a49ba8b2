import type { Point } from '@hatfield/tiling';
import { moved } from '@hatfield/tiling/internal';
import { cuttingLayers } from '../../cutting/cutting-layers.js';
import { operationColor } from '../../cutting/operation-colors.js';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { labelLayer, legibleLabelLayers, type Mark } from '../../fabricate/label-layers.js';
import { blankCutLayer, partCutLayer, partLayer } from '../../fabricate/part-layers.js';
import { type Blank, moveOf, partOfBlank } from '../../fabricate/parts/offset-parts.js';
import { movedPart } from '../../fabricate/parts/part.js';
import { trimmerTo, trimToStencil } from '../../fabricate/trim-layers.js';
import type { Layer } from '../../layers/layer.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { once } from '../../layers/once.js';
import { plainLayers } from '../create-layers.js';
import { piecesOf } from '../pieces-of.js';
import type { Arrangement } from './arrange.js';
import type { Job, Tile } from './job.js';
import type { Numbered } from './piece-list.js';

/** A job whose pieces have their places and numbers, on the tiling's own plane. */
export interface Work extends Arrangement {
  job: Job;
  /** The part of the page that pieces may take. */
  room?: Bounds;
  numbers(): Numbered[];
}

/** The height of a number, as a share of the side of a square with a tile's area. */
const NUMBER_HEIGHT = 0.2;

export const numberHeight = ({ area }: Job) => NUMBER_HEIGHT * Math.sqrt(area);

/** A blank's number at its place on a sheet, over some colour. */
export function markOn({ numbers }: Work, blank: Blank<Tile>, color: string): Mark {
  const { at, ...mark } = numbers()[blank.index];
  return { ...mark, at: moved([at], moveOf(blank))[0] as Point, color };
}

/** In a cutting file the numbers are one more operation before the cuts, and stay whole. */
function withLabels(layers: Layer[], marks: Mark[], job: Job): Layer[] {
  if (!job.isCut) return [...layers, ...legibleLabelLayers(marks, numberHeight(job))];
  const place = layers.length - 1;
  const { color: stroke, colorIndex } = operationColor(place);
  const operation = { kind: 'engrave', colorIndex } as const;
  return layers.toSpliced(place, 0, { ...labelLayer(marks, numberHeight(job)), stroke, operation });
}

/** What the drawings of all sheets are made from. */
function sourcesOf({ job, patch, sheets, blanks }: Work) {
  const trimmer = once(() => trimmerTo(sheets ?? [blanks()], job.span));
  return { ...plainLayers(patch, job.drawing), trimmer };
}

/** The drawing of the blanks of one sheet, or else of all as they lie in the tiling. */
function drawSheet(
  work: Work,
  { layers, fill, trimmer }: ReturnType<typeof sourcesOf>,
  sheet?: Blank<Tile>[],
): Layer[] {
  const { job, patch, stencil, room } = work;
  const blanks = () => sheet ?? work.blanks();
  const isPlain = !sheet && !job.isOffset;
  const isUntouched = isPlain && !stencil;
  const parts = once(() => {
    if (job.isOffset) return blanks().map(partOfBlank);
    return (
      sheet?.map((blank) => movedPart(work.parts()[blank.index], moveOf(blank))) ?? work.parts()
    );
  });
  const limits = stencil ?? (room && new Stencil([room]));

  function redraw(layer: Layer): Layer {
    if (layer.isTiles) {
      const look = { pieces: piecesOf(patch, job.form), fill, isPlain };
      const numberAt = (at: number) => work.numbers()[blanks()[at].index].number;
      return { ...(isUntouched ? layer : partLayer<Tile>(layer, parts(), look)), numberAt };
    }
    if (layer.operation?.kind === 'cut') {
      if (isUntouched) return layer;
      const { size, shapes } = job.isOffset ? blankCutLayer(blanks()) : partCutLayer(parts());
      return { ...layer, size, shapes };
    }
    // A diagram may cross the gaps of a picture, but kites and motifs are part of their tile.
    if (sheet || (job.gap > 0 && (layer.name === 'kites' || layer.hasStamps)))
      return trimmer()(layer, blanks());
    return limits ? trimToStencil(layer, limits) : layer;
  }

  const drawn = cuttingLayers(layers.map(redraw));
  if (!job.labels) return drawn;
  const isFilled = layers.some(({ isTiles }) => isTiles);
  const marks = blanks().map((blank) => markOn(work, blank, isFilled ? fill(blank.tile) : 'none'));
  return withLabels(drawn, marks, job);
}

/** The layers of each sheet. */
export function sheetLayers(work: Work): Layer[][] {
  const sources = sourcesOf(work);
  return (work.sheets ?? [undefined]).map((sheet) => drawSheet(work, sources, sheet));
}
