import { checkInteger, checkRange, rejectOption } from '../checks.js';
import type { Field } from '../field/field.js';
import { scaledField } from '../field/scaled-field.js';

/** The number of octaves, and their frequencies and amplitudes. */
export interface OctaveOptions {
  /** How many copies of the noise to sum, from 1 to 32. Default 4, or the number of `amplitudes`. */
  octaves?: number;
  /** The frequency of an octave over that of the one before. Default 2. */
  lacunarity?: number;
  /** The amplitude of an octave over that of the one before. Default 0.5. */
  gain?: number;
  /**
   * Each octave's amplitude, in place of `gain`. Only their ratios count. Default: the powers of
   * `gain`.
   */
  amplitudes?: readonly number[];
}

/** One of the copies of a noise that a fractal sums. */
export interface Octave {
  /** The octave's frequency over the first octave's. */
  readonly scale: number;
  /** The octave's share of the sum. All shares add up to 1. */
  readonly weight: number;
}

const MAX_OCTAVES = 32;
const DEFAULT_OCTAVES = 4;
const MIN_LACUNARITY = 0.01;
const MAX_RATIO = 100;
const MAX_AMPLITUDE = 1e100;
/** The square roots of these primes are independent, so an octave's offset lines up with no lattice. */
export const AXIS_PRIMES = [2, 7, 11, 19];
/** How far apart the octaves lie in a field that cannot give each its own seed. */
const UNSEEDED_SPREAD = 1000;
// Octaves take the indices below MAX_OCTAVES. Copies for other ends take their own, or two parts
// of one noise would share a seed.
/** The index of the copy that moves a warp's points along x. */
export const FIRST_AXIS_COPY = MAX_OCTAVES;
/** What {@link nestedOctave} adds to an index. */
export const FIRST_NESTED_OCTAVE = 2 * MAX_OCTAVES;

function readAmplitudes({ octaves, gain, amplitudes }: OctaveOptions): readonly number[] {
  if (amplitudes === undefined) {
    const length = checkInteger('octaves', octaves ?? DEFAULT_OCTAVES, 1, MAX_OCTAVES);
    const ratio = checkRange('gain', gain ?? 0.5, 0, MAX_RATIO);
    return Array.from({ length }, (_, index) => ratio ** index);
  }
  if (!Array.isArray(amplitudes) || amplitudes.length < 1 || amplitudes.length > MAX_OCTAVES) {
    rejectOption('amplitudes', `an array of 1 to ${MAX_OCTAVES} numbers`, amplitudes);
  }
  if (gain !== undefined) rejectOption('gain', 'left out when amplitudes are given', gain);
  if (octaves !== undefined && octaves !== amplitudes.length) {
    rejectOption('octaves', `the number of amplitudes, ${amplitudes.length}`, octaves);
  }
  return Array.from(amplitudes, (amplitude, index) =>
    checkRange(`amplitudes[${index}]`, amplitude, 0, MAX_AMPLITUDE),
  );
}

/** Checks a fractal's options and lists its octaves. */
export function readOctaves(options: OctaveOptions): Octave[] {
  const lacunarity = checkRange('lacunarity', options.lacunarity ?? 2, MIN_LACUNARITY, MAX_RATIO);
  const amplitudes = readAmplitudes(options);
  const total = amplitudes.reduce((sum, amplitude) => sum + amplitude, 0);
  if (total === 0) rejectOption('the sum of amplitudes', 'above 0', total);
  return amplitudes.map((amplitude, index) => ({
    scale: lacunarity ** index,
    weight: amplitude / total,
  }));
}

/** Shifts an octave by part of a cell, so that its zeros miss those of the other octaves. */
export function octaveOffset(index: number): number[] {
  return AXIS_PRIMES.map((prime) => (index * Math.sqrt(prime)) % 1);
}

/** Where octave `index` lies in a field that has no seed. */
export function farOffset(index: number): number[] {
  return AXIS_PRIMES.map((prime) => index * Math.sqrt(prime) * UNSEEDED_SPREAD);
}

/** The field that octave `index` reads, and the offset that it adds to the scaled point. */
export function octaveSource(field: Field, index: number, scale: number): [Field, number[]] {
  if (index === 0 || !field.octave) return [field, farOffset(index)];
  return [field.octave(index, scale), octaveOffset(index)];
}

/** An unrelated copy of a field: with a seed of its own, or else a far part of the same field. */
export function reseeded(field: Field, index: number, scale: number): Field {
  return field.octave?.(index, scale) ?? scaledField(field, 1, farOffset(index));
}

/** An unrelated copy of a field, whose seed differs from those of the field's own octaves too. */
export function nestedOctave(field: Field, index: number, scale: number): Field {
  return reseeded(field, FIRST_NESTED_OCTAVE + index, scale);
}

/** An unrelated copy of a field for each of its axes, with the same period. */
export function axisCopies(field: Field): Field[] {
  return Array.from({ length: field.dimensions }, (_, axis) => {
    const [source, offset] = octaveSource(field, FIRST_AXIS_COPY + axis, 1);
    return scaledField(source, 1, offset);
  });
}
