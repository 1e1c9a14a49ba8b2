import {
  FIRST_AXIS_COPY,
  FIRST_NESTED_OCTAVE,
  octaveOffset,
  rejectOption,
} from '@hatfield/noise-core/internal';
import { eachAxis } from '../code/space.js';
import { floatList } from '../language/literals.js';
import { basedOn, callHere, movedOn, type Part } from './part.js';

/** In noise units. A float's rounding of a longer move would be as large as the features. */
const MAX_STRENGTH = 1e6;

/** The part that reads another where one copy of `by` for each axis has moved the point. */
export function warpPart(input: Part, { by, strength }: { by: Part; strength: number }): Part {
  if (Math.abs(strength) > MAX_STRENGTH) {
    rejectOption("a warp's furthest move", `at most ${MAX_STRENGTH} units in a shader`, strength);
  }
  const { space, frequency } = input;
  const { axes, result, slopes, dimensions } = space;
  // The CPU gives a noise of another frequency an `octave`, whether it has a seed or not.
  const hasCopies = !by.isUnseeded || by.frequency / frequency !== 1;
  return {
    ...basedOn(input, 'warp'),
    inputs: [input, by],
    recordCount: input.recordCount + dimensions * by.recordCount,
    records(use) {
      const copies = use.copies.map((copy) => FIRST_NESTED_OCTAVE + copy);
      const movers = axes.flatMap((_, axis) => {
        const index = FIRST_AXIS_COPY + axis;
        const mover = { ...use, copies: [...copies, index] };
        return by.records(hasCopies ? movedOn(mover, octaveOffset(index), frequency) : mover);
      });
      return [...input.records({ ...use, copies }), ...movers];
    },
    write(_, [inner, mover]) {
      const move = callHere(space, mover, `${input.recordCount} + axis * ${by.recordCount}`);
      const moved = eachAxis(space, (axis) => `addWide(${axis}, toWide(${axis}Move.x))`);
      const pulls = axes.map((axis, at) => `v.${slopes[at]} * ${axis}Move.${slopes}`);
      // Compilers copy a function to each of its calls, so a loop keeps the program short.
      const body = /* wgsl */ `${axes.map((axis) => `var ${axis}Move: ${result} = ${result}(0.0);`).join('\n  ')}
  for (var axis: i32 = 0; axis < ${dimensions}; axis++) {
    let along: ${result} = ${floatList(strength)} * ${move};
    ${axes.map((axis, at) => `if (axis == ${at}) { ${axis}Move = along; }`).join('\n    ')}
  }
  let v: ${result} = ${inner}(${moved}, turns, first);
  return v + ${result}(0.0, ${pulls.join(' + ')});`;
      return { body };
    },
  };
}
