import { UNSKEW_HEAD, UNSKEW_TAIL } from '@hatfield/noise-core/assembly/constants';
import { locateInSimplexCells } from '@hatfield/noise-core/assembly/simplex-cell';
import { hashCorners, sumCorners } from '../simplex/plane';
import { sweepVertices } from '../simplex/sweep';
import { hashWrappedCorners, isTileable, locateInPeriod, sweepTileable } from '../simplex/tileable';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  if (isTileable()) sweepTileable(width, height, stepX, stepY);
  else sweepVertices(width, height, stepX, stepY, 2, UNSKEW_HEAD, UNSKEW_TAIL);
}

export function fillBatch(count: i32, axesAt: i32): void {
  const end = (4 * count + 15) & -16;
  if (isTileable()) {
    locateInPeriod(end, axesAt);
    hashWrappedCorners(end);
  } else {
    locateInSimplexCells(end, axesAt);
    hashCorners(end);
  }
  sumCorners(end);
}
