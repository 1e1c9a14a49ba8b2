import { fillPoints } from '../simplex-noise/batch';

export { sweepPlane as fillBlock } from '../simplex-noise/sweep';

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 2, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 2, true);
}
