import { sumCorners } from '../kite/kite-batch';
import { sweepKernels } from '../kite/kite-sweep';

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepKernels(width, height, stepX, stepY, false);
}

export function fillBatch(count: i32, axesAt: i32): void {
  sumCorners(4 * count, axesAt, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  sumCorners(4 * count, axesAt, true);
}
