import { UNSKEW_HEAD, UNSKEW_TAIL } from '@hatfield/noise-core/assembly/constants';
import { locateInSimplexCells } from '@hatfield/noise-core/assembly/simplex-cell';
import { clearSlopes } from '@hatfield/noise-core/assembly/slopes';
import { hashCorners, sumCorners } from '../simplex/plane';
import { sweepVertices } from '../simplex/sweep';
import {
  hashWrappedCorners,
  isTileable,
  locateInPeriod,
  sweepTileable,
  turnSlopesBack,
} from '../simplex/tileable';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  if (isTileable()) sweepTileable(width, height, stepX, stepY);
  else sweepVertices(width, height, stepX, stepY, 2, UNSKEW_HEAD, UNSKEW_TAIL);
}

function fillPoints(count: i32, axesAt: i32, withSlopes: bool): void {
  const end = (4 * count + 15) & -16;
  if (isTileable()) {
    locateInPeriod(end, axesAt);
    hashWrappedCorners(end);
  } else {
    locateInSimplexCells(end, axesAt);
    hashCorners(end);
  }
  sumCorners(end, withSlopes);
}

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  clearSlopes(2);
  fillPoints(count, axesAt, true);
  if (isTileable()) turnSlopesBack(4 * count);
}
