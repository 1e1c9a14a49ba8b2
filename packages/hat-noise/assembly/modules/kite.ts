import { sumCorners } from '../kite/kite-batch';
import { addKernels, sweepKernels } from '../kite/kite-sweep';

function visit(i: f64, j: f64): void {
  addKernels(i, j, false);
}

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  sweepKernels(visit, width, height, stepX, stepY);
}

export function fillBatch(count: i32, axesAt: i32): void {
  sumCorners(4 * count, axesAt, false);
}

export function fillGradients(count: i32, axesAt: i32): void {
  sumCorners(4 * count, axesAt, true);
}
