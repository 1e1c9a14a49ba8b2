import { FAR, octaveOffset, type SeedKey } from '@hatfield/noise-core/internal';
import { exact, simplexSkew, times, toBits } from './exact.js';

/** The cells of a noise at frequency 1. */
export interface Lattice {
  /** Whether its cells are those of simplices, and not squares or cubes. */
  readonly isSkewed: boolean;
  /** For each of its axes, the cells in one unit. */
  readonly density: readonly number[];
  /** For each axis, the cells after which it repeats, or 0. */
  readonly periods?: readonly number[];
  /** The key that the noise's code takes, if that is not the seed's own. */
  readonly rekey?: (key: SeedKey) => SeedKey;
}

/** One octave of a noise. It reads its lattice at `scale · p + offset`. */
export interface PlacedLattice extends Lattice {
  readonly scale: bigint;
  readonly offset: readonly number[];
}

/** How a caller's coordinates map onto the lattice of each octave. It is fixed in the source. */
export interface Layout {
  readonly dimensions: 2 | 3;
  readonly frequency: number;
  readonly octaves: readonly PlacedLattice[];
}

/** A point, in the coordinates that the shader's functions take. */
export type Origin = readonly [x: number, y: number];

/** A point in space, in the coordinates that a 3D shader's functions take. */
export type Origin3D = readonly [x: number, y: number, z: number];

/** The bits of a lattice coordinate that place a point within its cell. */
export const CELL_BITS = 32;

/** Octave `index` of a noise, at `scale` times its frequency. */
export function placeLattice(
  lattice: Lattice,
  index: number,
  scale: number,
  frequency = 1,
): PlacedLattice {
  return { ...lattice, scale: times(exact(frequency), exact(scale)), offset: octaveOffset(index) };
}

function skewOf({ isSkewed, density }: Lattice): bigint {
  return isSkewed ? simplexSkew(density.length) : 0n;
}

/** Lattice coordinate i is x·scales[0] + (x + y)·skew, with z too in space. All are exact numbers. */
export function latticeFactors(octave: PlacedLattice): { scales: bigint[]; skew: bigint } {
  const scales = octave.density.map((cells) => times(octave.scale, exact(cells)));
  return { scales, skew: times(octave.scale, skewOf(octave)) };
}

/** The lattice coordinates of `origin` in an octave, with CELL_BITS after the point. */
export function latticeOrigin(octave: PlacedLattice, origin: readonly number[]): bigint[] {
  const { scale, offset, density, periods } = octave;
  // The CPU wraps an octave's coordinates at FAR, which fine octaves of a far window can reach.
  const place = density.map((cells, axis) =>
    times((times(exact(origin[axis]), scale) + exact(offset[axis])) % exact(FAR), exact(cells)),
  );
  const skew = times(
    place.reduce((sum, part) => sum + part),
    skewOf(octave),
  );
  return place.map((part, axis) =>
    toBits(periods?.[axis] ? part % exact(periods[axis]) : part + skew, CELL_BITS),
  );
}

/** The whole part of such a coordinate. */
export function cellOf(coordinate: bigint): bigint {
  return coordinate >> BigInt(CELL_BITS);
}
