import type { Rows } from '../field/field.js';
import { wasm } from '../generated/steps.js';
import { AXIS_BYTES, BLOCK_STRIDE, ROW_BYTES } from './layout.js';
import { lazySteps } from './lazy-steps.js';

// What happens to a fill between one noise and the next. A step runs in WebAssembly if its arrays
// are in the shared memory, and otherwise in JavaScript, with the same bits.

type StepName = 'gather4' | 'gather8' | 'scale' | 'shift' | 'add' | 'copyRows';

/** An octave adds `slope · v`, or `slope · |v|` if it is folded. */
export interface Addition {
  readonly isFolded: boolean;
  readonly slope: number;
  /** The first octave adds to this, not to what the sums hold. */
  readonly base?: number;
  /** The sums are held within ±bound. */
  readonly bound: number;
}

const ALL_BITS = -1;
const ALL_BUT_SIGN = 0x7fffffff;

const steps = /* @__PURE__ */ lazySteps<StepName>(wasm);

/**
 * Gives the step that writes `factor` times the `components` of the points in `from`, which lie
 * `stride` numbers apart, to the axes of a workspace. Undefined if that must be done in JavaScript.
 * The step gives false if any coordinate is NaN or may pass ±limit.
 */
export function gatherer(
  from: Float32Array | Float64Array,
  { stride, components }: { stride: number; components: readonly number[] },
  axes: readonly Float64Array[],
  factor: number,
  limit: number,
): ((count: number) => boolean) | undefined {
  const target = steps.addressOf(axes);
  if (!target || from.buffer !== axes[0].buffer) return undefined;
  const size = from.BYTES_PER_ELEMENT;
  const sources = components.map((component) => from.byteOffset + component * size);
  const gather = size === 4 ? steps.run.gather4 : steps.run.gather8;
  return (count) => {
    for (let axis = 0; axis < sources.length; axis++) {
      if (!gather(sources[axis], stride * size, target + axis * AXIS_BYTES, count, factor, limit))
        return false;
    }
    return true;
  };
}

/** Writes `factor · from + offset`. False if that must be done in JavaScript, or passes ±limit. */
export function scaleQuickly(
  from: Float64Array,
  to: Float64Array,
  count: number,
  factor: number,
  offset: number,
  limit: number,
): boolean {
  const source = steps.addressOf(from);
  const target = source && steps.addressOf(to);
  return !!target && !!steps.run.scale(source, target, count, factor, offset, limit);
}

/** Moves a batch's coordinates by `distance` times a block's values. False if any may pass ±limit. */
export function shiftRows(
  from: Float64Array,
  to: Float64Array,
  shifts: Float32Array,
  { first, count, width }: Rows,
  distance: number,
  limit: number,
): boolean {
  const source = steps.addressOf(from);
  const target = steps.addressOf(to);
  const by = steps.addressOf(shifts);
  if (source && target && by) {
    return !!steps.run.shift(source, target, by + first * ROW_BYTES, width, count, distance, limit);
  }
  let isWithin = true;
  for (let row = 0, at = 0; row < count; row++) {
    for (let column = 0; column < width; column++, at++) {
      to[at] = from[at] + distance * shifts[(first + row) * BLOCK_STRIDE + column];
      if (Math.abs(to[at]) > limit) isWithin = false;
    }
  }
  return isWithin;
}

/** Adds an octave's values to the sums of a block. */
export function addRows(
  values: Float32Array,
  sums: Float32Array,
  width: number,
  rows: number,
  { isFolded, slope, base, bound }: Addition,
): void {
  const source = steps.addressOf(values);
  const target = steps.addressOf(sums);
  if (source && target) {
    const valueBits = isFolded ? ALL_BUT_SIGN : ALL_BITS;
    const sumBits = base === undefined ? ALL_BITS : 0;
    steps.run.add(source, target, width, rows, valueBits, slope, sumBits, base ?? 0, bound);
    return;
  }
  const factor = Math.fround(slope);
  for (let start = 0; start < rows * BLOCK_STRIDE; start += BLOCK_STRIDE) {
    if (base !== undefined) sums.fill(base, start, start + width);
    for (let at = start; at < start + width; at++) {
      const sum = sums[at] + Math.fround(factor * (isFolded ? Math.abs(values[at]) : values[at]));
      sums[at] = Math.abs(sum) > bound ? Math.sign(sum) * bound : sum;
    }
  }
}

/** Copies rows that lie `stride` apart into their place in a block. */
export function copyRows(
  from: Float32Array,
  stride: number,
  to: Float32Array,
  { first, count, width }: Rows,
): void {
  const source = steps.addressOf(from);
  const target = steps.addressOf(to);
  if (source && target) {
    steps.run.copyRows(source, stride, target + first * ROW_BYTES, width, count);
    return;
  }
  for (let row = 0; row < count; row++) {
    to.set(from.subarray(row * stride, row * stride + width), (first + row) * BLOCK_STRIDE);
  }
}
