import type { FractalMode } from '@hatfield/noise-core';
import { MODES } from '@hatfield/noise-core/internal';
import { floatList, table } from '../language/literals.js';
import { type Lattice, type PlacedLattice, placeLattice } from '../layout.js';
import type { Space } from './space.js';

/** An octave's lattice, its weight, and how many of the noise's units it takes to one along each axis. */
interface Term {
  readonly index: number;
  readonly lattice: PlacedLattice;
  readonly weight: number;
  readonly paces: readonly number[];
}

/** Places the octaves of a noise. `latticeAt` gives the lattice at a scale, where a period stretches it. */
export function octaveTerms(
  noise: { lattice: Lattice; frequency: number; latticeAt?(scale: number): Lattice },
  octaves: readonly { index: number; scale: number; kept: number }[],
): Term[] {
  const { frequency, lattice: plain } = noise;
  return octaves.map(({ index, scale, kept }) => {
    const lattice = placeLattice(noise.latticeAt?.(scale) ?? plain, index, scale, frequency);
    const paces = lattice.density.map(
      (cells, axis) => scale * frequency * (cells / plain.density[axis]),
    );
    return { index, lattice, weight: kept, paces };
  });
}

/**
 * A table of weights, and the body of a function that sums the octaves. `texts` gives the table's
 * name, the expression for the spot of `octave`, and the one for the noise at `spot`.
 */
export function octaveSumCode(
  { floats, result, slopes, tag }: Space,
  { mode, base, terms }: { mode: FractalMode; base: number; terms: readonly Term[] },
  texts: { table: string; spot: string; noise: string },
): { table: string; body: string } {
  const { isFolded, slope } = MODES[mode];
  const weights = terms.map(
    ({ weight, paces }) =>
      `${result}(${floatList(...[1, ...paces].map((pace) => slope * weight * pace))})`,
  );
  return {
    table: table(texts.table, result, weights),
    body: /* wgsl */ `var sum: ${result} = ${result}(${floatList(base)}, ${floats}(0.0));
  for (var octave: i32 = 0; octave < ${terms.length}; octave++) {
    let spot: Spot${tag} = ${texts.spot};
    let v: ${result} = ${texts.noise};
    sum += ${texts.table}[octave] * ${isFolded ? 'select(v, -v, v.x < 0.0)' : 'v'};
  }
  // Only rounding can take the value out of range.
  return ${result}(clamp(sum.x, -1.0, 1.0), sum.${slopes});`,
  };
}
