import { checkChoice, checkFinite, checkOptions, checkRange, rejectOption } from '../checks.js';
import type { NoiseParts } from '../field/field.js';
import { partsOf } from '../field/parts.js';
import { toNoise } from '../field/to-noise.js';
import { derive } from '../functions/derive.js';
import type { Noise, NoiseFunction, NoiseOf } from '../types.js';
import { type Motion, movedField, stillMotion } from './moved-field.js';
import { axesNamed, type PerAxis, readPerAxis } from './per-axis.js';

const AXES = ['x', 'y', 'z'] as const;
const MAX_STRETCH = 1e6;
const MAX_SHIFT = 1e12;

/** The options of {@link stretch}. */
export interface StretchOptions {
  /** How many times as large features become along x, y and so on. A negative factor mirrors. */
  by: PerAxis;
}

/** The options of {@link turn}. */
export interface TurnOptions {
  /** How far to turn, in radians from x towards y. */
  angle: number;
  /** In space, the axis to turn round. Default `z`, the only one in the plane. */
  axis?: (typeof AXES)[number];
}

/** The options of {@link shift}. */
export interface ShiftOptions {
  /** How far features move along x, y and so on, in the caller's coordinates. */
  by: PerAxis;
}

function moved(
  noise: NoiseFunction,
  axes: number,
  change: (motion: Motion, parts: NoiseParts) => void,
): Noise {
  const build = (dimensions?: number) => {
    const parts = partsOf(noise, 'noise', dimensions);
    const motion = stillMotion();
    change(motion, parts);
    return toNoise(movedField(parts.field, motion), parts.frequency);
  };
  return derive([noise], build, axes);
}

function checkFactor(name: string, factor: number): number {
  const size = Math.abs(checkFinite(name, factor));
  if (size >= 1 / MAX_STRETCH && size <= MAX_STRETCH) return factor;
  return rejectOption(name, `of a size from ${1 / MAX_STRETCH} to ${MAX_STRETCH}`, factor);
}

/**
 * Stretches a noise along each axis, from the origin: wood grain, strata or streaks of rain. The
 * period of a tileable noise is stretched too, so divide it by the same factors beforehand.
 */
export function stretch<N extends Noise>(noise: N, options: StretchOptions): N;
export function stretch<F extends NoiseFunction>(noise: F, options: StretchOptions): NoiseOf<F>;
export function stretch(noise: NoiseFunction, options: StretchOptions): Noise {
  const { by } = checkOptions(options, ['by']);
  return moved(noise, axesNamed(by), ({ matrix }, { field }) => {
    for (const [axis, factor] of readPerAxis(
      'by',
      by,
      field.dimensions,
      checkFactor,
      1,
    ).entries()) {
      matrix[axis][axis] = 1 / factor;
    }
  });
}

/** Turns a noise round the origin. */
export function turn<N extends Noise>(noise: N, options: TurnOptions): N;
export function turn<F extends NoiseFunction>(noise: F, options: TurnOptions): NoiseOf<F>;
export function turn(noise: NoiseFunction, options: TurnOptions): Noise {
  const { angle, axis = 'z' } = checkOptions(options, ['angle', 'axis']);
  checkFinite('angle', angle);
  return moved(noise, axis === 'z' ? 2 : 3, ({ matrix }, { field }) => {
    if (field.dimensions < 2) rejectOption('the dimension of noise', 'at least 2, to turn it', 1);
    const fixed = AXES.indexOf(checkChoice('axis', axis, field.dimensions > 2 ? AXES : ['z']));
    const [from, to] = [(fixed + 1) % 3, (fixed + 2) % 3];
    matrix[from][from] = matrix[to][to] = Math.cos(angle);
    matrix[from][to] = Math.sin(angle);
    matrix[to][from] = -Math.sin(angle);
  });
}

/** Moves a noise along each axis. */
export function shift<N extends Noise>(noise: N, options: ShiftOptions): N;
export function shift<F extends NoiseFunction>(noise: F, options: ShiftOptions): NoiseOf<F>;
export function shift(noise: NoiseFunction, options: ShiftOptions): Noise {
  const { by } = checkOptions(options, ['by']);
  const check = (name: string, length: number) => checkRange(name, length, -MAX_SHIFT, MAX_SHIFT);
  return moved(noise, axesNamed(by), ({ offset }, { field, frequency }) => {
    offset.set(
      readPerAxis('by', by, field.dimensions, check, 0).map((length) => -length * frequency),
    );
  });
}
