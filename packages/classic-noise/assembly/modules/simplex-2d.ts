import { UNSKEW_HEAD, UNSKEW_TAIL } from '@hatfield/noise-core/assembly/constants';
import { locateInSimplexCells } from '@hatfield/noise-core/assembly/simplex-cell';
import { hashCorners, sumCorners, sumCornersWithSlopes } from '../simplex/plane';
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

function findCorners(end: i32, axesAt: i32): void {
  if (isTileable()) {
    locateInPeriod(end, axesAt);
    hashWrappedCorners(end);
  } else {
    locateInSimplexCells(end, axesAt);
    hashCorners(end);
  }
}

export function fillBatch(count: i32, axesAt: i32): void {
  findCorners(4 * count, axesAt);
  sumCorners(4 * count);
}

export function fillGradients(count: i32, axesAt: i32): void {
  findCorners(4 * count, axesAt);
  sumCornersWithSlopes(4 * count);
  if (isTileable()) turnSlopesBack(4 * count);
}
