import type { FalloffOptions } from '@hatfield/noise-core';
import { readPerAxis, seedKey } from '@hatfield/noise-core/internal';
import type { Space } from '../code/space.js';
import { SOFT_STEP_CODE } from '../code/transforms/curves.js';
import { blendCode } from '../code/transforms/joins.js';
import { floatList } from '../language/literals.js';
import { placeLattice } from '../layout.js';
import { basedOn, callHere, checkFineness, type Part } from './part.js';
import { steepnessOf } from './value-parts.js';

/** In radii. A centre that is further off is as good as there, and its cell keeps a 32-bit index. */
const FURTHEST = 1_073_741_824;

/** `islandMask`, which is 1 in the middle and 0 outside. Its spot's cells are one radius long. */
function maskCode({ tag, floats, ints, result }: Space): string {
  return /* wgsl */ `${SOFT_STEP_CODE}
fn islandMask(spot: Spot${tag}, isSquare: bool, scales: ${floats}, steepness: f32, slope: f32) -> ${result} {
  let whole: ${floats} = ${floats}(${ints}(spot.originCell) + spot.cell);
  let place: ${floats} = clamp(whole + placeInCell${tag}(spot), ${floats}(-2.0), ${floats}(2.0));
  let reach: f32 = select(length(place), sqrt(length(place * place)), isSquare);
  let share: ${floats} = place / max(reach, 1e-9);
  let rise: vec2f = softStep((1.0 - reach) * steepness);
  return ${result}(rise.x, -slope * rise.y * scales * select(share, share * share * share, isSquare));
}
`;
}

/** The part that fades away from a centre. The centre has a record, so that it follows the origin. */
export function falloffPart(input: Part, options: Required<FalloffOptions>): Part {
  const { space } = input;
  const perAxis = (name: 'center' | 'radius', fallback: number) =>
    readPerAxis(name, options[name], space.dimensions, (_, length) => length, fallback);
  const center = perAxis('center', 0);
  const radii = perAxis('radius', Infinity);
  const scales = radii.map((radius) => 1 / radius);
  const lattice = placeLattice({ isSkewed: false, density: scales }, 0, 1);
  return {
    ...basedOn(input, 'falloff'),
    recordCount: 1 + input.recordCount,
    records(use) {
      checkFineness("a falloff's radius", use.zoom * Math.max(...scales));
      const origin = use.origin.map((part, axis) => {
        const limit = FURTHEST * radii[axis];
        return Math.max(-limit, Math.min(part - center[axis], limit));
      });
      return [{ lattice, key: seedKey(0), phase: 0, origin }, ...input.records(use)];
    },
    write(_, [inner]) {
      const { result, floats, tag } = space;
      const shape = `${options.outline === 'square'}, ${floats}(${floatList(...scales)})`;
      const rim = floatList(...steepnessOf(options.smoothness));
      return {
        needs: maskCode(space) + blendCode(space),
        body: /* wgsl */ `let mask: ${result} = islandMask(${callHere(space, `findSpot${tag}`)}, ${shape}, ${rim});
  return blendByShare(${result}(${floatList(options.to)}, ${floats}(0.0)), ${callHere(space, inner, 1)}, mask);`,
      };
    },
  };
}
