import { SKEW_4D, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D } from '../../src/simplex/constants';
import { fillPoints } from '../simplex/space';
import { sweepVertices } from '../simplex/sweep';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepVertices(width, height, stepX, stepY, 4, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D);
}

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 4, SKEW_4D, UNSKEW_HEAD_4D, UNSKEW_TAIL_4D);
}
