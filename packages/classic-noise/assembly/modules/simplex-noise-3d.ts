import { fillPoints } from '../simplex-noise/batch';

export function fillBatch(count: i32, axesAt: i32): void {
  fillPoints(count, axesAt, 3);
}
