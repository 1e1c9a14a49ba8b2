import { fillPoints, fillRows } from '../simplex-noise/batch';

export function fillBlock(width: i32, height: i32): void {
  fillRows(width, height, 3);
}

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 3, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 3, true);
}
