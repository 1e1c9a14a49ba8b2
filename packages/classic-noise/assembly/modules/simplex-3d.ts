import { SKEW_3D, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D } from '../../src/simplex/constants';
import { hashCorners, locate, sumCorners } from '../simplex/space';
import { sweepVertices } from '../simplex/sweep';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepVertices(width, height, stepX, stepY, 3, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D);
}

function findCorners(count: i32, axesAt: i32): void {
  locate(count, axesAt, 3, SKEW_3D, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D);
  hashCorners(count, 3);
}

export function fillBatch(count: i32, axesAt: i32): void {
  findCorners(count, axesAt);
  sumCorners(count, 3, UNSKEW_HEAD_3D + UNSKEW_TAIL_3D, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  findCorners(count, axesAt);
  sumCorners(count, 3, UNSKEW_HEAD_3D + UNSKEW_TAIL_3D, true);
}
