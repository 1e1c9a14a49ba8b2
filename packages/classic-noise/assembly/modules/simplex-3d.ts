import { SKEW_3D, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D } from '../../src/simplex/constants';
import { fillPoints } from '../simplex/space';
import { sweepVertices } from '../simplex/sweep';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepVertices(width, height, stepX, stepY, 3, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D);
}

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 3, SKEW_3D, UNSKEW_HEAD_3D, UNSKEW_TAIL_3D);
}
