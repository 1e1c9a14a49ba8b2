// The transforms that change or join values, and leave the point alone.
import type {
  ContrastOptions,
  CutOffOptions,
  ExtremeOptions,
  RemapOptions,
  SelectOptions,
  SineOfOptions,
  TerraceOptions,
} from '@hatfield/noise-core';
import {
  HARD_STEP_WIDTH,
  type Knot,
  type SlopeRule,
  splinePieces,
} from '@hatfield/noise-core/internal';
import { directionsCode } from '../code/directions.js';
import type { Space } from '../code/space.js';
import {
  absoluteCode,
  lineCode,
  sineOfCode,
  splineCode,
  terracesCode,
} from '../code/transforms/curves.js';
import {
  extremeCode,
  mixCode,
  productCode,
  selectCode,
  sumCode,
} from '../code/transforms/joins.js';
import { floatList } from '../language/literals.js';
import { basedOn, callHere, type Part } from './part.js';

/** A function of the shader that takes some values, and then some numbers. */
type Formula = readonly [name: string, code: (space: Space) => string];

const LINE: Formula = ['clampedLine', lineCode];
const SUM: Formula = ['weightedSum', sumCode];
const EXTREME: Formula = ['extreme', extremeCode];

function applied(
  kind: string,
  inputs: Part[],
  [formula, code]: Formula,
  ...numbers: number[]
): Part {
  const { space } = inputs[0];
  const recordsBefore = (end: number) =>
    inputs.slice(0, end).reduce((count, input) => count + input.recordCount, 0);
  return {
    ...basedOn(inputs[0], kind),
    inputs,
    recordCount: recordsBefore(inputs.length),
    records: (use) => inputs.flatMap((input) => input.records(use)),
    write(_, names) {
      const values = names.map((name, at) => callHere(space, name, recordsBefore(at)));
      const all = [...values, ...numbers.map((number) => floatList(number))];
      return { needs: code(space), body: `return ${formula}(${all.join(', ')});` };
    },
  };
}

/** The steepness of a step, and the factor of its slope, which the CPU leaves out of a hard one. */
export function steepnessOf(smoothness: number): [number, number] {
  return [1 / (smoothness || HARD_STEP_WIDTH), smoothness && 1 / smoothness];
}

/** The curve through some knots. */
export function splinePart(input: Part, knots: Knot[], rule: SlopeRule): Part {
  const { space } = input;
  return {
    ...basedOn(input, 'curve'),
    write: (name, [inner]) => ({
      needs: splineCode(space, `${name}Spline`, splinePieces(knots, rule)),
      body: `return ${name}Spline(${callHere(space, inner)});`,
    }),
  };
}

/** By the name of the CPU's function. A complete recipe leaves out no option. */
export const VALUE_PARTS = {
  absolute: (input: Part) => applied('absolute', [input], ['absoluteValue', absoluteCode]),
  sineOf: (input: Part, { frequency, phase }: Required<SineOfOptions>) =>
    applied(
      'sine',
      [input],
      ['sineOfValue', (space) => directionsCode() + sineOfCode(space)],
      frequency / (2 * Math.PI),
      Math.atan2(Math.sin(phase), Math.cos(phase)) / (2 * Math.PI),
    ),
  cutOff: (input: Part, { level }: Required<CutOffOptions>) =>
    applied('cutOff', [input], LINE, 0, 0, 1, level, 1),
  contrast: (input: Part, { amount }: Required<ContrastOptions>) =>
    applied('contrast', [input], LINE, 0, 0, amount, -1, 1),
  remap(input: Part, { from, to }: Required<RemapOptions>) {
    const slope = (to[1] - to[0]) / (from[1] - from[0]);
    return applied('remap', [input], LINE, from[0], to[0], slope, Math.min(...to), Math.max(...to));
  },
  terraces: (input: Part, { steps, smoothness }: Required<TerraceOptions>) =>
    applied('terraces', [input], ['terraced', terracesCode], steps / 2, ...steepnessOf(smoothness)),
  add: (a: Part, b: Part) => applied('add', [a, b], SUM, 1, 1),
  multiply: (a: Part, b: Part) => applied('multiply', [a, b], ['product', productCode]),
  mix: (a: Part, b: Part, { amount }: { amount: number | Part }) =>
    typeof amount === 'number'
      ? applied('mix', [a, b], SUM, 1 - amount, amount)
      : applied('mix', [a, b, amount], ['mixBy', mixCode]),
  min: (a: Part, b: Part, { smoothness }: Required<ExtremeOptions>) =>
    applied('min', [a, b], EXTREME, -1, Math.max(smoothness, HARD_STEP_WIDTH)),
  max: (a: Part, b: Part, { smoothness }: Required<ExtremeOptions>) =>
    applied('max', [a, b], EXTREME, 1, Math.max(smoothness, HARD_STEP_WIDTH)),
  select: (a: Part, b: Part, { by, threshold, smoothness }: Required<SelectOptions<Part>>) =>
    applied('select', [a, b, by], ['selectBy', selectCode], threshold, ...steepnessOf(smoothness)),
};
