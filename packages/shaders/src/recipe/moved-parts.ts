// The transforms that read a part at another point, by a fixed rule.
import type { ShiftOptions, StretchOptions, TurnOptions } from '@hatfield/noise-core';
import { checkFinite, readPerAxis } from '@hatfield/noise-core/internal';
import type { SlicePlace } from '@hatfield/render';
import { eachAxis, spaceOf } from '../code/space.js';
import { exact, toBits, toWords } from '../exact.js';
import { floatList, words } from '../language/literals.js';
import { CELL_BITS } from '../layout.js';
import {
  basedOn,
  callHere,
  checkFineness,
  movedOn,
  type Part,
  type Use,
  unseeded,
} from './part.js';

const NEGATE_CODE = /* wgsl */ `
fn negateWide(a: vec2u) -> vec2u {
  return addWide(~a, vec2u(1u, 0u));
}
`;

function wideProduct(axis: string, factor: number): string {
  const signed = factor < 0 ? `negateWide(${axis})` : axis;
  if (Math.abs(factor) === 1) return signed;
  return `multiplyWide(${signed}, ${words(toWords(toBits(exact(Math.abs(factor)), CELL_BITS)))})`;
}

/** The part that reads another at `matrix · p`. */
function linearPart(kind: string, input: Part, matrix: number[][]): Part {
  const { space } = input;
  const apply = (point: readonly number[]) =>
    matrix.map((row) => row.reduce((sum, factor, from) => sum + factor * point[from], 0));
  const coordinates = matrix.map((row) =>
    row
      .flatMap((factor, from) => (factor === 0 ? [] : [wideProduct(space.axes[from], factor)]))
      .reduce((sum, term) => `addWide(${sum}, ${term})`),
  );
  const slopes = eachAxis(space, (_, from) => {
    const column = floatList(...matrix.map((row) => row[from]));
    return `dot(v.${space.slopes}, ${space.floats}(${column}))`;
  });
  return {
    ...basedOn(input, kind),
    records(use) {
      const zoom = use.zoom * Math.max(...matrix.map((row) => Math.hypot(...row)));
      checkFineness('a stretched layer', zoom);
      return input.records({ ...use, origin: apply(use.origin), zoom });
    },
    write: (_, [inner]) => ({
      needs: coordinates.some((text) => text.includes('negateWide')) ? NEGATE_CODE : '',
      body: /* wgsl */ `let v: ${space.result} = ${inner}(${coordinates.join(', ')}, turns, first);
  return ${space.result}(v.x, ${slopes});`,
    }),
  };
}

function diagonal(factors: readonly number[]): number[][] {
  return factors.map((factor, row) => factors.map((_, column) => (row === column ? factor : 0)));
}

/** The part that reads another at `factor · p`. */
export function scaledPart(input: Part, factor: number): Part {
  if (factor === 1) return input;
  return linearPart('scale', input, diagonal(input.space.axes.map(() => factor)));
}

/** A part that changes only the uses of another. */
function placedPart(kind: string, input: Part, change: (use: Use) => Use): Part {
  return {
    ...basedOn(input, kind),
    records: (use) => input.records(change(use)),
    write: (_, [inner]) => ({ body: `return ${callHere(input.space, inner)};` }),
  };
}

/** By the name of the CPU's function. A complete recipe leaves out no option but the axis of a turn. */
export const MOVED_PARTS = {
  stretch(input: Part, { by }: StretchOptions) {
    const sizes = readPerAxis('by', by, input.space.dimensions, checkFinite, 1);
    return linearPart('stretch', input, diagonal(sizes.map((size) => 1 / size)));
  },
  turn(input: Part, { angle }: TurnOptions) {
    const matrix = diagonal(input.space.axes.map(() => 1));
    matrix[0].splice(0, 2, Math.cos(angle), Math.sin(angle));
    matrix[1].splice(0, 2, -Math.sin(angle), Math.cos(angle));
    return linearPart('turn', input, matrix);
  },
  shift(input: Part, { by }: ShiftOptions) {
    const lengths = readPerAxis('by', by, input.space.dimensions, checkFinite, 0);
    const offset = lengths.map((length) => -length);
    return placedPart('shift', input, (use) => movedOn(use, offset, 1));
  },
  volume(input: Part, { z = 0 }: SlicePlace): Part {
    const place = (use: Use) => movedOn(unseeded(use, input.frequency), [0, 0, z], 1);
    return { ...placedPart('volume', input, place), isUnseeded: true };
  },
  slice: (input: Part, { z = 0 }: SlicePlace): Part => ({
    ...basedOn(input, 'slice'),
    space: spaceOf(2),
    isUnseeded: true,
    records(use) {
      const flat = unseeded(use, input.frequency);
      return input.records({ ...flat, origin: [...flat.origin, z] });
    },
    write: (_, [inner]) => ({ body: `return ${inner}(x, y, vec2u(0u), turns, first).xyz;` }),
  }),
};
