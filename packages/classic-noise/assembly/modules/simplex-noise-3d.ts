import { findCorners, sumCorners } from '../simplex-noise/batch';

function find(count: i32, axesAt: i32): void {
  findCorners(count, axesAt, 3);
}

export function fillBatch(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 3, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 3, true);
}
