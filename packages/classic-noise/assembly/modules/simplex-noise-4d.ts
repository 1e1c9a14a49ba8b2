import { findCorners, sumCorners } from '../simplex-noise/batch';

function find(count: i32, axesAt: i32): void {
  findCorners(count, axesAt, 4);
}

export function fillBatch(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 4, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 4, true);
}
