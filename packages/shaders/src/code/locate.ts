import { exact, times, toBits, toWords } from '../exact.js';
import { float, table, words } from '../language/literals.js';
import { CELL_BITS, type Layout, latticeFactors, type PlacedLattice } from '../layout.js';
import { VECTORS_PER_OCTAVE } from '../state.js';
import { hashCode } from './hash.js';
import { eachAxis, type Space, spaceOf } from './space.js';

const SCALES = ['factors.xy', 'factors.zw', 'moreFactors.xy'];
const ORIGIN_FRACTIONS = ['origin.x', 'origin.z', 'last.x'];

function spotCode(space: Space, isSkewed: boolean, isTileable: boolean): string {
  const { tag, axes, floats, ints, uints } = space;
  const isFlat = space.dimensions === 2;
  const sum = axes.reduce((first, axis) => `addWide(${first}, ${axis})`);
  const coordinates = axes.map(
    (axis, at) =>
      `let ${axis}Cell: vec2u = addWide(addWide(multiplyWide(${axis}, ${SCALES[at]}), skew), ` +
      `vec2u(${ORIGIN_FRACTIONS[at]}, 0u));`,
  );
  const originParts = isFlat ? 'origin.yw, last' : 'vec3u(origin.yw, last.y)';
  const period = isTileable ? `, PERIODS[octave].${axes.join('')}` : '';
  return /* wgsl */ `
struct Spot${tag} {
  key: vec2u,
  phase: f32, // In turns.
  originCell: ${uints}, // Modulo 2³², like the indices that the hash takes.${isFlat ? '\n  originOnTorus: vec4u,' : ''}
  cell: ${ints}, // Counted from the origin's.
  within: ${uints},${isTileable ? `\n  period: ${uints},` : ''}
}

fn findSpot${tag}(${eachAxis(space, (axis) => `${axis}: vec2u`)}, turns: f32, octave: i32) -> Spot${tag} {
  let seed: vec4u = $State[${VECTORS_PER_OCTAVE} * octave];
  let origin: vec4u = $State[${VECTORS_PER_OCTAVE} * octave + 1];
  let last: vec4u = $State[${VECTORS_PER_OCTAVE} * octave + 2];
  let factors: vec4u = FACTORS[2 * octave];
  let moreFactors: vec4u = FACTORS[2 * octave + 1];
  let skew: vec2u = ${isSkewed ? `multiplyWide(${sum}, moreFactors.zw)` : 'vec2u(0u)'};
  ${coordinates.join('\n  ')}
  let cell: ${ints} = ${ints}(${uints}(${eachAxis(space, (axis) => `${axis}Cell.y`)}));
  let within: ${uints} = ${uints}(${eachAxis(space, (axis) => `${axis}Cell.x`)});
  return Spot${tag}(seed.xy, toFractions(seed.zw).x + turns, ${originParts}, cell, within${period});
}

// The spot's place in its cell, from 0 to 1.
fn placeInCell${tag}(spot: Spot${tag}) -> ${floats} {
  return ${floats}(spot.within) / 4294967296.0;
}
${hashCode(space, isTileable)}`;
}

/**
 * `findSpot`, which finds the cell of a wide point in the lattice of an octave, and the hash of
 * cells. The point must already be multiplied by `prescale`. `turns` adds to the phase.
 */
export function findSpotCode(octaves: readonly PlacedLattice[], prescale = 1): string {
  const toFactor = (value: bigint) => toWords(toBits(times(value, exact(1 / prescale)), CELL_BITS));
  const factors = octaves.flatMap((octave) => {
    const { scales, skew } = latticeFactors(octave);
    const [x, y, z = 0n] = scales;
    return [words([x, y].flatMap(toFactor)), words([z, skew].flatMap(toFactor))];
  });
  const isSkewed = octaves.some((octave) => octave.isSkewed);
  const isTileable = octaves.some((octave) => octave.periods);
  const periods = octaves.map((octave) => words([0, 1, 2].map((at) => octave.periods?.[at] ?? 0)));
  const spaces = [...new Set(octaves.map(({ density }) => density.length))].map(spaceOf);
  return `
${table('FACTORS', 'vec4u', factors)}
${isTileable ? table('PERIODS', 'vec3u', periods) : ''}
${spaces.map((space) => spotCode(space, isSkewed, isTileable)).join('')}`;
}

/**
 * The arguments that give `p` as wide numbers, times a power of two near the frequency. A float takes
 * that without rounding, and what is left of the frequency is near 1, so that factors keep their bits.
 */
export function widePoint(space: Space, frequency: number): { prescale: number; point: string } {
  const prescale = 2 ** Math.ceil(Math.log2(frequency));
  return { prescale, point: eachAxis(space, (axis) => `toWide(p.${axis} * ${float(prescale)})`) };
}

/** Finds a point's cell in the lattice of an octave. Floats only hold a place within a cell. */
export function locateCode({ dimensions, frequency, octaves }: Layout): string {
  const space = spaceOf(dimensions);
  const { prescale, point } = widePoint(space, frequency);
  return /* wgsl */ `${findSpotCode(octaves, prescale)}
fn locate(p: ${space.floats}, octave: i32) -> Spot${space.tag} {
  return findSpot${space.tag}(${point}, 0.0, octave);
}
`;
}
