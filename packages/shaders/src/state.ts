import { CENTRE, TORUS_SHIFT } from '@hatfield/kite-grid/internal';
import { deriveKey, type SeedKey } from '@hatfield/noise-core/internal';
import { exact, goldenRatio, ONE, toBits, toWords } from './exact.js';
import { cellOf, type Layout, latticeOrigin, type PlacedLattice } from './layout.js';

/** All that may change without a new source. */
export interface State {
  readonly key: SeedKey;
  readonly phase: number;
  readonly origin: readonly number[];
}

/** Vectors of four words that one octave takes: its key and phase, origin, and torus point or z. */
export const VECTORS_PER_OCTAVE = 3;

/** Where hexagon (i, j) lands on the torus of the kite grid, as two 64-bit fractions. */
function torusWords(i: bigint, j: bigint): number[] {
  const phiSquared = goldenRatio() + ONE;
  const coordinate = (quarters: bigint, n: bigint, shift: number) =>
    toWords(toBits((quarters * ONE + n * phiSquared) / 4n + exact(shift), 64));
  const di = i - BigInt(CENTRE);
  const dj = j - BigInt(CENTRE);
  return [...coordinate(di + 3n * dj, -dj, TORUS_SHIFT.u), ...coordinate(dj, di, TORUS_SHIFT.v)];
}

/** The words of one octave that `locate`, in the shader, reads. */
export function octaveWords(octave: PlacedLattice, { key, phase, origin }: State): number[] {
  const { line, site } = octave.rekey?.(key) ?? key;
  const turn = Math.round(((phase / (2 * Math.PI)) % 1) * 2 ** 32);
  const [i, j, k] = latticeOrigin(octave, origin);
  const last = k === undefined ? torusWords(cellOf(i), cellOf(j)) : [...toWords(k), 0, 0];
  return [line, site, turn, 0, ...toWords(i), ...toWords(j), ...last];
}

/** The key of a fractal's octave. The first has the noise's own. */
export function octaveKey(key: SeedKey, index: number): SeedKey {
  return index === 0 ? key : deriveKey(key, index);
}

/** The words of all octaves of one noise. */
export function packState(layout: Layout, state: State): Uint32Array<ArrayBuffer> {
  const words = layout.octaves.flatMap((octave, index) =>
    octaveWords(octave, { ...state, key: octaveKey(state.key, index) }),
  );
  return Uint32Array.from(words);
}
