import { SKEW_4D, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D } from '../../src/simplex/constants';
import { hashCorners, locate, sumCorners } from '../simplex/space';
import { sweepVertices } from '../simplex/sweep';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepVertices(width, height, stepX, stepY, 4, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D);
}

function findCorners(count: i32, axesAt: i32): void {
  locate(count, axesAt, 4, SKEW_4D, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D);
  hashCorners(count, 4);
}

export function fillBatch(count: i32, axesAt: i32): void {
  findCorners(count, axesAt);
  sumCorners(count, 4, UNSKEW_HEAD_4D + UNSKEW_TAIL_4D, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  findCorners(count, axesAt);
  sumCorners(count, 4, UNSKEW_HEAD_4D + UNSKEW_TAIL_4D, true);
}
