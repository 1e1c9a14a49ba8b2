import {
  checkFinite,
  checkInteger,
  checkObject,
  checkOut,
  checkPositive,
  rejectOption,
} from '../checks.js';
import { checkLimit, wrapFar } from '../field/coordinates.js';
import { type Block, type Field, type NoiseParts, spacedBlock } from '../field/field.js';
import { BLOCK_HEIGHT, BLOCK_STRIDE, BLOCK_WIDTH } from '../simd/layout.js';
import type { Grid4D } from '../types.js';
import { fillBatch, forEachBatch } from './blocks-and-batches.js';
import { refuseMistakenKeys } from './mistaken-keys.js';
import { withWorkspace } from './workspace.js';

/** The most samples in one fill: 2²⁸. */
export const MAX_FILL_SAMPLES = 268_435_456;

/** Shorter rows are copied one number at a time, which costs less than making a view of them. */
const MIN_ROW_FOR_VIEW = 64;

const SIZE_NAMES = ['width', 'height', 'depth'];

/** Checks a grid, and gives its size, start and step along all four axes. */
function readGrid({ field, frequency }: NoiseParts, grid: Partial<Grid4D>) {
  const { width, height, depth = 1, x = 0, y = 0, z = 0, w = 0, step = 1 } = grid;
  const sizes = [width, height, depth, 1] as number[];
  const origin = [x, y, z, w];
  refuseMistakenKeys(grid, frequency);
  const isList = Array.isArray(step);
  if (isList && step.length > field.dimensions) {
    rejectOption('step', `a number above 0, or ${field.dimensions} of them`, step);
  }
  const steps: number[] = Array(4).fill(isList ? step[0] : step);
  for (let axis = 0; axis < field.dimensions; axis++) {
    checkInteger(SIZE_NAMES[axis], sizes[axis], 1);
    checkLimit(field, checkFinite('xyzw'[axis], origin[axis]), frequency);
    // A slice needs no step along z or w.
    if (!isList || axis < 2 || axis < step.length || sizes[axis] > 1) {
      steps[axis] = checkPositive(isList ? `step[${axis}]` : 'step', isList ? step[axis] : step);
    }
    const end = origin[axis] + (sizes[axis] - 1) * steps[axis];
    checkLimit(field, checkFinite(`the last ${'xyzw'[axis]}`, end), frequency);
  }
  for (let axis = field.dimensions; axis < 4; axis++) {
    sizes[axis] = 1;
    origin[axis] = 0;
  }
  const samples = sizes[0] * sizes[1] * sizes[2];
  if (samples > MAX_FILL_SAMPLES) {
    throw new RangeError(
      `a fill of ${samples} samples is over the limit of ${MAX_FILL_SAMPLES}; fill it in windows`,
    );
  }
  return [sizes, origin, steps] as const;
}

/** Writes a field's values on a block into rows that lie `columns` apart, from `target` on. */
function writeBlock(field: Field, block: Block, to: Float32Array, target: number, columns: number) {
  const { width, height } = block;
  const copy = (from: Float32Array, stride: number, first: number, count: number) => {
    for (let row = 0; row < count; row++) {
      const start = row * stride;
      const place = target + (first + row) * columns;
      if (width >= MIN_ROW_FOR_VIEW) to.set(from.subarray(start, start + width), place);
      else for (let at = 0; at < width; at++) to[place + at] = from[start + at];
    }
  };
  const values = field.fillBlock?.(block);
  if (values) copy(values, BLOCK_STRIDE, 0, height);
  else {
    forEachBatch(block, field.dimensions, (batch, { first, count }) =>
      copy(fillBatch(field, batch), width, first, count),
    );
  }
}

/** Fills a caller's grid, block by block. */
export function fillGrid(
  parts: NoiseParts,
  grid: Partial<Grid4D>,
  out?: Float32Array,
): Float32Array {
  const [[columns, rows, slices], origin, steps] = readGrid(parts, checkObject('grid', grid));
  const { field, frequency } = parts;
  const samples = checkOut(out, Float32Array, columns * rows * slices);

  withWorkspace(({ axes }) => {
    /** Writes some of an axis's coordinates, and gives their spacing: Infinity if any was wrapped. */
    const placeAxis = (axis: number, first: number, count: number) => {
      const coordinates = axes[axis];
      const start = origin[axis];
      const step = steps[axis];
      let spacing = step * frequency;
      for (let at = 0; at < count; at++) {
        const coordinate = (start + (first + at) * step) * frequency;
        coordinates[at] = wrapFar(coordinate);
        if (coordinates[at] !== coordinate) spacing = Infinity;
      }
      return spacing;
    };
    for (let slice = 0; slice < slices; slice++) {
      for (let top = 0; top < rows; top += BLOCK_HEIGHT) {
        for (let left = 0; left < columns; left += BLOCK_WIDTH) {
          const width = Math.min(BLOCK_WIDTH, columns - left);
          const height = Math.min(BLOCK_HEIGHT, rows - top);
          const stepX = placeAxis(0, left, width);
          const stepY = placeAxis(1, top, height);
          placeAxis(2, slice, 1);
          placeAxis(3, 0, 1);
          const block = spacedBlock({ width, height }, axes, stepX, stepY);
          writeBlock(field, block, samples, (slice * rows + top) * columns + left, columns);
        }
      }
    }
  });
  return samples;
}
