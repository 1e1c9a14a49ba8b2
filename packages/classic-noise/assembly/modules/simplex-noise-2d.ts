import { findCorners, sumCorners } from '../simplex-noise/batch';

export { sweepPlane as fillBlock } from '../simplex-noise/sweep';

function find(count: i32, axesAt: i32): void {
  findCorners(count, axesAt, 2);
}

export function fillBatch(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 2, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  find(count, axesAt);
  sumCorners(count, 2, true);
}
