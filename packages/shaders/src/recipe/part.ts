import { farOffset } from '@hatfield/noise-core/internal';
import { eachAxis, type Space } from '../code/space.js';
import type { PlacedLattice } from '../layout.js';
import { MAX_OCTAVE_SCALE } from '../read-fractal.js';
import type { State } from '../state.js';

/** What tells one use of a part from another. All uses share its code, and differ in their records. */
export interface Use {
  /** The indices that the CPU passes to `field.octave`, in turn, to make an unrelated copy. */
  readonly copies: readonly number[];
  /** Where the part is read for the shader's point 0. So every constant shift is free and exact. */
  readonly origin: readonly number[];
  /** How far its point moves, at most, when the shader's moves by one noise unit. */
  readonly zoom: number;
}

/** One octave's share of the state and of the tables that `findSpot` reads. */
export interface OctaveRecord extends State {
  readonly lattice: PlacedLattice;
}

/**
 * One call of a recipe's walk, as one function of the shader. That takes a wide point, in noise units
 * from its use's origin, the turns to add to each phase, and the first of that use's records.
 * It returns the value and the gradient.
 */
export interface Part {
  readonly space: Space;
  /** The frequency of the same noise on the CPU. */
  readonly frequency: number;
  /** Whether the CPU's field has no `octave`, so that its copies are far parts of it. */
  readonly isUnseeded?: boolean;
  /** Starts the name of its function. */
  readonly kind: string;
  readonly inputs: readonly Part[];
  readonly recordCount: number;
  records(use: Use): OctaveRecord[];
  /** The body of its function, and what must be declared before that. `inputs` are their functions. */
  write(name: string, inputs: string[]): { needs?: string; body: string };
}

/** What a part that transforms another has in common with it. */
export function basedOn(input: Part, kind: string) {
  const { space, frequency, recordCount } = input;
  const records = (use: Use) => input.records(use);
  return { space, frequency, kind, inputs: [input], recordCount, records };
}

/** The use that reads a part further on, by an offset in the coordinates of a field of that frequency. */
export function movedOn(use: Use, offset: readonly number[], frequency: number): Use {
  return { ...use, origin: use.origin.map((part, axis) => part + offset[axis] / frequency) };
}

/** The use that stands in for a copy of a part which has no seed. */
export function unseeded(use: Use, frequency: number): Use {
  const move = (moved: Use, index: number) => movedOn(moved, farOffset(index), frequency);
  return use.copies.reduce(move, { ...use, copies: [] });
}

/** The call of a part's function at the caller's own point, with the records from `skip` past its first. */
export function callHere(space: Space, name: string, skip: number | string = 0): string {
  return `${name}(${eachAxis(space, (axis) => axis)}, turns, first${skip ? ` + ${skip}` : ''})`;
}

/** Refuses something so small that a shader could not count how many fit in its window. */
export function checkFineness(subject: string, countInUnit: number): void {
  if (countInUnit <= MAX_OCTAVE_SCALE) return;
  throw new RangeError(
    `the recipe is too fine for a shader: ${subject} fits ${Math.round(countInUnit)} times in a ` +
      `noise unit, and the most is ${MAX_OCTAVE_SCALE}`,
  );
}
